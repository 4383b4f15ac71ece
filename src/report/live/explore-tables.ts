import type { Run } from '../../economics/study/lab.ts';
import { WELFARE_CHANGE, withUnit, type Style } from '../../support/format.ts';
import type { Markup } from '../../support/markup.ts';
import { sum } from '../../support/numeric.ts';
import type { MarketOutcome, Outcome } from '../../economics/model/outcome.ts';
import { grid, type Line } from './widgets.ts';

/** What each market builds, admits and pays. */
export function quantities(names: string[], run: Run, { mu, markets, backstop, topUp }: Outcome): Markup {
  const line = (
    label: string,
    unit: Style['unit'],
    read: (market: MarketOutcome, i: number) => number | null,
  ): Line => [withUnit(label, unit), { unit }, markets.map(read)];
  const hasBackstop = run.backstop !== undefined;
  return grid('Quantities and prices', names, [
    line('Grid entry x', 'MW', ({ x }) => x),
    hasBackstop && line('Of which the backstop’s', 'MW', (_, i) => (i === 0 ? backstop : null)),
    line('Self-built y', 'MW', ({ y }) => y),
    line('Data centers d', 'MW', ({ d }) => d),
    run.curtailmentCost !== undefined && line('Of which curtailable, n', 'MW', ({ curtailable }) => curtailable),
    line('Capacity position Q', 'MW', ({ Q }) => Q),
    line('Price P', '$/MW-month', ({ price }) => price),
    line('Premium γ', '$/MW-month', ({ gamma }) => gamma),
    line('Equipment rent μ', '$/MW-month', () => mu),
    hasBackstop && line('Customers’ top-up', '$M/month', (_, i) => (i === 0 ? topUp : null)),
  ]);
}

/** The change in welfare and in each of its terms. */
export function welfare(names: string[], run: Run, outcome: Outcome, baseline: Outcome): Markup {
  const changes = (term: keyof MarketOutcome): number[] =>
    outcome.markets.map((market, i) => market[term] - baseline.markets[i][term]);
  const line = (label: string, term: keyof MarketOutcome, total = sum(changes(term), Number)): Line => [
    label,
    WELFARE_CHANGE,
    [...changes(term), total],
  ];
  const premiums = [...names.map(() => null), outcome.premiumCost - baseline.premiumCost];
  return grid(
    'Change from no policy ($M/month)',
    [...names, 'Total'],
    [
      line('Reliability value', 'reliability'),
      line('Plus data-center value', 'dataCenterValue'),
      line('Less investment cost', 'investment'),
      run.curtailmentCost !== undefined && line('Less cost of curtailing', 'curtailment'),
      outcome.extraSupply + baseline.extraSupply > 0 && ['Less premiums on extra equipment', WELFARE_CHANGE, premiums],
      line('Welfare', 'welfare', outcome.welfare - baseline.welfare),
    ],
  );
}
