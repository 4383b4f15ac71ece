import type { Side } from '../../economics/study/lab.ts';
import { curveKeys } from '../../economics/calibration/calibration.ts';
import type { CurveAt, CurvesSheet } from './curves-sheet.ts';
import { setName, type InputsSheet } from './inputs-sheet.ts';
import { ColumnSheet, type Heading, type SheetRow, type Computed } from './column-sheet.ts';
import type { RunRow, Solved } from './runs-sheet.ts';

const megawatts = (label: string): Heading => ({ label, unit: 'MW', decimals: 1, width: 10 });
const price = (label: string): Heading => ({ label, unit: '$/MW-month', decimals: 1, width: 10 });
const money = (label: string): Heading => ({ label, unit: '$M/month', decimals: 3, width: 10.8 });

const HEADINGS = {
  id: { label: 'Run', width: 6.5 },
  name: { label: 'Market', width: 10, wrap: true },
  x: megawatts('Grid entry x'),
  d: megawatts('Data centers d'),
  n: { ...megawatts('Curtailable n'), width: 11 },
  y: megawatts('Self-built y'),
  Q: megawatts('Capacity position Q'),
  price: price('Price P, on the curve'),
  reliability: money('Value of reliability'),
  dataCenterValue: money('Value of data centers'),
  investment: money('Investment'),
  curtailment: money('Cost of curtailing'),
  welfare: money('Welfare'),
  R: { ...megawatts('Requirement R'), width: 13, screenOnly: true },
  C: price('Net CONE C'),
  existing: megawatts('Existing capacity'),
  pipeline: megawatts('Pipeline'),
  beta: { label: 'Reliability slope β', width: 11 },
  v0: price('Value of the first MW v₀'),
  theta: { label: 'θ', width: 6 },
  kappa: { label: 'κ', width: 6 },
  thetaFirm: { label: 'θf', width: 6 },
  phi: price('φ'),
};
type Id = keyof typeof HEADINGS;

/** A market's row in a run, and the formula of the curve that it clears on, given the cells of its inputs. */
export interface MarketRow {
  cell: SheetRow<Id>;
  demand(quantity: string, cellOf: (id: Id) => string): string;
}

/** The sheet of what happens in each market of each run. */
export function marketsSheet(): ColumnSheet<Id> {
  return new ColumnSheet(
    'Markets',
    'Q, the price and the terms of welfare, from the solver’s answer and the inputs.',
    HEADINGS,
    { frozenColumns: 2 },
  );
}

function administrativeCurve({ lab, run }: Solved, side: Side, inputs: InputsSheet, curves: CurvesSheet): CurveAt {
  const name = `${setName(lab)}: demand in ${lab.name(side)}`;
  if (side === 0 && run.demandCurve)
    return curves.through(`${name}, the policy’s own`, inputs.curve(lab, run.demandCurve));
  const [at, prices] = (['at', 'price'] as const).map((part) =>
    curveKeys(lab.calibration.markets[side], part).map((key) => inputs.of(lab, run.overrides, key)),
  );
  return curves.through(
    name,
    at.map((quantity, i) => [quantity, prices[i]]),
  );
}

/** Writes a market's row. */
export function addMarket(
  sheet: ColumnSheet<Id>,
  solved: Solved,
  side: Side,
  given: RunRow,
  inputs: InputsSheet,
  curves: CurvesSheet,
): MarketRow {
  const { id, lab, run, outcome } = solved;
  const own = outcome.markets[side];
  const input = (name: string): Computed => inputs.of(lab, run.overrides, lab.key(side, name));
  const administrative = administrativeCurve(solved, side, inputs, curves);
  const demand: MarketRow['demand'] = (quantity, cell) =>
    `IF(${given('clearing').formula}="VOLL",${cell('C')}*EXP(-${cell('beta')}*(${quantity}/${cell('R')}-1)),${administrative(quantity)})`;
  const cell = sheet.add({
    id,
    name: lab.name(side),
    x: given(`x${side}`),
    d: given(`d${side}`),
    n: side === 0 && run.curtailmentCost ? given('n') : { value: own.curtailable, formula: '(1-{kappa})*{d}' },
    y: { value: own.y, formula: '{theta}*{d}+{thetaFirm}*({d}-{n})' },
    Q: { value: own.Q, formula: '{existing}+{pipeline}+{x}+{y}-({d}-{n})' },
    price: { value: own.price, formula: demand('{Q}', (column) => `{${column}}`) },
    reliability: { value: own.reliability, formula: '{C}*{R}*(1-EXP(-{beta}*({Q}/{R}-1)))/{beta}/1000000' },
    dataCenterValue: {
      value: own.dataCenterValue,
      formula: 'IF({pipeline}>0,{v0}*{d}*(1-{d}/(2*{pipeline})),0)/1000000',
    },
    investment: { value: own.investment, formula: '{C}*({x}+{y})/1000000' },
    curtailment: { value: own.curtailment, formula: '{phi}*{n}/1000000' },
    welfare: { value: own.welfare, formula: '{reliability}+{dataCenterValue}-{investment}-{curtailment}' },
    R: input('requirement'),
    C: input('net_cone'),
    existing: input('existing_capacity'),
    pipeline: input('pipeline'),
    beta: input('reliability_slope'),
    v0: inputs.of(lab, run.overrides, 'data_center_value'),
    theta: given(side === 0 ? 'theta' : 'thetaNextDoor'),
    kappa: given(side === 0 ? 'kappa' : 'kappaNextDoor'),
    thetaFirm: side === 0 ? given('thetaFirm') : 0,
    phi: side === 0 ? given('curtailmentCost') : 0,
  });
  return { cell, demand };
}
