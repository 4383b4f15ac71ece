import { sum } from '../../support/numeric.ts';
import { stepKey } from '../../economics/calibration/extra-supply.ts';
import { miss, TOLERANCE, type ConditionRow } from './conditions-sheet.ts';
import type { CurvesSheet } from './curves-sheet.ts';
import { setName, type InputsSheet } from './inputs-sheet.ts';
import { HOLDS, ColumnSheet, verdict, type SheetRow, type Computed } from './column-sheet.ts';
import type { MarketRow } from './markets-sheet.ts';
import type { RunRow, Solved } from './runs-sheet.ts';

const HEADINGS = {
  id: { label: 'Run', width: 7 },
  holds: { label: 'Optimal', width: 10 },
  welfare: { label: 'Total welfare', unit: '$M/month', decimals: 3 },
  premiumCost: { label: 'Premiums on extra equipment', unit: '$M/month', decimals: 3 },
  topUp: { label: 'Backstop’s top-up', unit: '$M/month', decimals: 3 },
  supply: { label: 'Equipment K·(1 − σ)', unit: 'MW', decimals: 1 },
  used: { label: 'Equipment used', unit: 'MW', decimals: 1 },
  extra: { label: 'Of which extra', unit: 'MW', decimals: 1 },
  offSupply: { label: 'Miss: use is what is offered at the rent μ', unit: 'MW', decimals: 2, width: 13 },
  offBackstop: {
    label: 'Miss: the backstop meets its target below its limit, and buys nothing above it',
    unit: 'MW',
    decimals: 2,
    width: 18,
  },
} as const;
type Id = keyof typeof HEADINGS;

/** A run's rows on the other sheets. */
export interface RowsOfRun {
  given: RunRow;
  markets: MarketRow[];
  conditions: ConditionRow[];
}

/** A run's row of totals. */
export type TotalRow = SheetRow<Id>;

type Step = Record<'capacity' | 'premium', Computed>;

/** The sheet of what belongs to a run as a whole. */
export function totalsSheet(): ColumnSheet<Id> {
  return new ColumnSheet(
    'Totals',
    'A run is optimal when both of its markets are, and the two misses here are zero.',
    HEADINGS,
    { frozenColumns: 2 },
  );
}

/** The premiums in all, against the extra MW bought. The steps are taken in their present order of cost. */
function premiumPoints(steps: Step[]): [Computed, Computed][] {
  const total = (count: number, amount: (step: Step) => Computed): Computed => {
    const amounts = steps.slice(0, count).map(amount);
    return {
      formula: amounts.map(({ formula }) => formula).join('+') || '0',
      value: sum(amounts, ({ value }) => value),
    };
  };
  return Array.from({ length: steps.length + 1 }, (_, count) => [
    total(count, ({ capacity }) => capacity),
    total(count, ({ capacity, premium }) => ({
      formula: `${capacity.formula}*${premium.formula}`,
      value: capacity.value * premium.value,
    })),
  ]);
}

/** Writes a run's row. */
export function addTotals(
  sheet: ColumnSheet<Id>,
  { id, lab, run, outcome }: Solved,
  { given, markets, conditions }: RowsOfRun,
  inputs: InputsSheet,
  curves: CurvesSheet,
): TotalRow {
  const input = (key: string): Computed => inputs.of(lab, run.overrides, key);
  const steps = (lab.economy.extraSupply ?? [])
    .map((_, i) => ({ capacity: input(stepKey(i, 'capacity')), premium: input(stepKey(i, 'premium')) }))
    .sort((one, other) => one.premium.value - other.premium.value);
  const premiums =
    steps.length > 0
      ? curves.through(`${setName(lab)}: premiums on extra equipment, $ a month`, premiumPoints(steps))('{extra}')
      : '0';
  const [mu, b, target, limit] = (['mu', 'b', 'backstop', 'backstopPrice'] as const).map(
    (column) => given(column).formula,
  );
  const offered = (test: string): string =>
    ['{supply}', ...steps.map(({ capacity, premium }) => `IF(${premium.formula}${test},${capacity.formula},0)`)].join(
      '+',
    );
  const across = (...columns: Parameters<MarketRow['cell']>[0][]): string =>
    markets.flatMap(({ cell }) => columns.map((column) => cell(column).formula)).join('+');
  const [cost, x] = [conditions[0]('cost').formula, markets[0].cell('x').formula];
  const beyond = (test: string, otherwise: string): string => `IF(ISNUMBER(${limit}),${cost}${test},${otherwise})`;

  return sheet.add({
    id,
    holds: verdict(
      `AND(${conditions.map((line) => `${line('holds').formula}="${HOLDS}"`).join(',')},${mu}>=0,MAX({offSupply},{offBackstop})<=${TOLERANCE})`,
    ),
    welfare: { value: outcome.welfare, formula: `${across('welfare')}-{premiumCost}` },
    premiumCost: { value: outcome.premiumCost, formula: `(${premiums})/1000000` },
    topUp: { value: outcome.topUp, formula: `${b}*MAX(0,${cost}-${markets[0].cell('price').formula})/1000000` },
    supply: {
      value: lab.economy.equipmentSupply * (1 - run.sigma),
      formula: `${input('equipment_supply').formula}*(1-${given('sigma').formula})`,
    },
    used: { value: sum(outcome.markets, (market) => market.x + market.y), formula: across('x', 'y') },
    extra: { value: outcome.extraSupply, formula: 'MAX(0,{used}-{supply})' },
    offSupply: miss(
      `{used}-(${offered(`<=${mu}+${TOLERANCE}`)})`,
      `IF(${mu}>${TOLERANCE},${offered(`<${mu}-${TOLERANCE}`)}-{used},0)`,
    ),
    offBackstop: miss(
      `${b}-${target}`,
      `IF(${beyond(`>${limit}+${TOLERANCE}`, 'FALSE()')},${b},0)`,
      `IF(${beyond(`<${limit}-${TOLERANCE}`, 'TRUE()')},MIN(${target},${offered('>=0')})-${x},0)`,
    ),
  });
}
