import type { Side } from '../../economics/study/lab.ts';
import { loadConditions } from '../../economics/model/conditions.ts';
import { priceCeiling } from '../../economics/model/duals.ts';
import { GRID, type Staircase } from '../../economics/model/grid.ts';
import { marginsAt } from '../../economics/model/margins.ts';
import { onGrid, SAME_MW, smoothProblem } from '../../economics/model/problem.ts';
import { ColumnSheet, verdict, type Heading, type SheetRow, type Computed } from './column-sheet.ts';
import type { MarketRow } from './markets-sheet.ts';
import type { RunRow, Solved } from './runs-sheet.ts';

const price = (label: string): Heading => ({ label, unit: '$/MW-month', decimals: 2, width: 14 });
const megawatts = (label: string): Heading => ({ label, unit: 'MW', decimals: 2 });

const HEADINGS = {
  id: { label: 'Run', width: 7 },
  name: { label: 'Market', width: 12 },
  holds: { label: 'Optimal', width: 11 },
  offCurve: price('Miss: the price is between the values of the last and next MW'),
  offEntry: price('Miss: data centers enter until value meets the charge'),
  offCredit: price('Miss: load is curtailable only if that is cheaper'),
  offBounds: megawatts('Miss: x, d and n are within their bounds'),
  cost: price('Full cost C + μ'),
  dualPrice: price('Price P, in the LP'),
  gamma: price('Premium γ'),
  firmCharge: { ...price('Charge on a firm MW, P + θf·γ'), screenOnly: true },
  charge: price('Least charge on a MW of data centers'),
  width: megawatts('Width of a segment of demand'),
  nextMiddle: megawatts('Middle of the segment after Q'),
  lastMiddle: megawatts('Middle of the segment before Q'),
  nextCapacity: price('Value of the next MW of capacity'),
  lastCapacity: price('Value of the last MW of capacity'),
  nextEntry: price('Value of the next MW of data centers'),
  lastEntry: price('Value of the last MW of data centers'),
  waived: megawatts('Load that stays firm by choice'),
  ceiling: price('Highest price at which data centers would do the same'),
};
type Id = keyof typeof HEADINGS;

/** A market's row of conditions. */
export type ConditionRow = SheetRow<Id>;

/** Prices and quantities closer than this pass as equal. It is above the LP's tie-breaking nudges. */
export const TOLERANCE = 0.01;

/** By how much the worst of some amounts is above zero. It is none when the workbook is written. */
export function miss(...amounts: string[]): Computed {
  return { formula: `ROUND(MAX(0,${amounts.join(',')}),2)`, value: 0 };
}

/** The sheet that proves each market's answer optimal. */
export function conditionsSheet(): ColumnSheet<Id> {
  return new ColumnSheet(
    'Conditions',
    'A market is optimal when its four misses are zero. Each of the LP’s segments is worth the curve at its middle.',
    HEADINGS,
    { frozenColumns: 3, printsSample: true },
  );
}

/** Writes a market's row. */
export function addConditions(
  sheet: ColumnSheet<Id>,
  { id, lab, run, outcome }: Solved,
  side: Side,
  given: RunRow,
  market: MarketRow,
): ConditionRow {
  const own = outcome.markets[side];
  const problem = onGrid(smoothProblem(lab.economy, run)).markets[side];
  const choice = { x: own.x, d: own.d, waived: (1 - problem.kappa) * own.d - own.curtailable };
  const margins = marginsAt(problem, choice);
  const cost = problem.market.netCone + outcome.mu;
  const middle = (stairs: Staircase, at: number): number => (stairs.indexAt(Math.max(0, at)) + 0.5) * stairs.width;
  const firmCharge = own.dualPrice + problem.thetaFirm * own.gamma;

  const at: Parameters<MarketRow['demand']>[1] = (column) => market.cell(column).formula;
  const [x, d, n, Q, pipeline, theta, kappa, thetaFirm, phi] = (
    ['x', 'd', 'n', 'Q', 'pipeline', 'theta', 'kappa', 'thetaFirm', 'phi'] as const
  ).map(at);
  const [tiny, segments] = [SAME_MW.toFixed(6), GRID.entrySegments];
  const contracted = side === 0 ? given('b').formula : '0';
  const entryAt = (sign: string): string =>
    `${at('v0')}*(1-(INT((${d}${sign}${tiny})/${pipeline}*${segments})+0.5)/${segments})`;
  // Each kind of data center, as long as it enters or could, keeps the price from rising past some point.
  const limitOf = (builds: string, firm: string, fee: string, present: string): string =>
    `IF(OR(${firm}<${builds},AND(${firm}>${builds},${present}>${tiny})),(IF(${firm}<${builds},{nextEntry},{lastEntry})-${fee}-${builds}*{cost})/(${firm}-${builds}),{cost})`;
  const limits = [
    limitOf(`(${theta}+${thetaFirm}*${kappa})`, kappa, `${phi}*(1-${kappa})`, problem.curtailmentCost > 0 ? n : d),
  ];
  if (problem.curtailmentCost > 0) {
    limits.push(
      limitOf(`(${theta}+${thetaFirm})`, '1', '0', '{waived}'),
      `IF(AND({waived}>${tiny},${thetaFirm}<1),(${phi}-${thetaFirm}*{cost})/(1-${thetaFirm}),{cost})`,
    );
  }

  return sheet.add({
    id,
    name: lab.name(side),
    holds: verdict(
      `AND(MAX({offCurve},{offEntry},{offCredit})<=${TOLERANCE}+{cost}/10000000,{offBounds}<=${TOLERANCE})`,
    ),
    offCurve: miss('{nextCapacity}-{dualPrice}', '{dualPrice}-{lastCapacity}'),
    offEntry: miss('{nextEntry}-{charge}', `IF(${d}>${tiny},{charge}-{lastEntry},0)`),
    offCredit: miss(`IF(${n}>${tiny},${phi}-{firmCharge},0)`, `IF({waived}>${tiny},{firmCharge}-${phi},0)`),
    offBounds: miss(`${contracted}-${x}`, `-${d}`, `${d}-${pipeline}`, `-${n}`, '-{waived}'),
    cost: { value: cost, formula: `${at('C')}+${given('mu').formula}` },
    dualPrice: {
      value: own.dualPrice,
      formula: `IF(${x}>${contracted}+${tiny},{cost},MIN({cost},MAX({nextCapacity},MIN({lastCapacity},{ceiling}))))`,
    },
    gamma: { value: own.gamma, formula: '{cost}-{dualPrice}' },
    firmCharge: { value: firmCharge, formula: `{dualPrice}+${thetaFirm}*{gamma}` },
    charge: {
      value:
        market.cell('theta').value * own.gamma +
        problem.kappa * firmCharge +
        (1 - problem.kappa) * Math.min(firmCharge, problem.curtailmentCost),
      formula: `${theta}*{gamma}+${kappa}*{firmCharge}+(1-${kappa})*MIN({firmCharge},${phi})`,
    },
    width: { value: problem.demand.width, formula: `${GRID.demandSpan}*${at('R')}/${GRID.demandSegments}` },
    nextMiddle: {
      value: middle(problem.demand, own.Q + SAME_MW),
      formula: `(INT((${Q}+${tiny})/{width})+0.5)*{width}`,
    },
    lastMiddle: {
      value: middle(problem.demand, own.Q - SAME_MW),
      formula: `(INT(MAX(0,${Q}-${tiny})/{width})+0.5)*{width}`,
    },
    nextCapacity: { value: margins.nextCapacity, formula: market.demand('{nextMiddle}', at) },
    lastCapacity: { value: margins.lastCapacity, formula: market.demand('{lastMiddle}', at) },
    nextEntry: { value: Math.max(0, margins.nextEntry), formula: `IF(${d}+${tiny}<${pipeline},${entryAt('+')},0)` },
    lastEntry: {
      value: Math.min(lab.economy.dataCenterValue, margins.lastEntry),
      formula: `IF(AND(${d}>${tiny},${pipeline}>0),${entryAt('-')},${at('v0')})`,
    },
    waived: { value: choice.waived, formula: `(1-${kappa})*${d}-${n}` },
    ceiling: {
      value: Math.min(cost, priceCeiling(loadConditions(problem, choice, margins), cost)),
      formula: `MIN({cost},${limits.join(',')})`,
    },
  });
}
