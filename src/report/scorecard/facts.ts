// Single figures behind the scorecard, as rows of a table with one column.
import { NO_POLICY, type Lab, type RowPlan } from 'capacity-report/exhibits';
import { auctionOf, endsShortage, lowersBills, reclear, shareNeeded } from '../../economics/auction/large-load.ts';
import { totalLargeLoad } from '../../economics/calibration/zones/posted-auction.ts';
import { capHeadroom } from '../../economics/paper/variations.ts';
import { BLACKOUT_LEVELS, blackoutValues, casesOf } from '../../economics/scorecard/cases.ts';
import type { TablePlan } from '../../exhibits/table.ts';
import { casesSetting } from './scorecard-plans.ts';

/** A row, which computes its own value. */
export type Fact = RowPlan<() => number | string | null>;

const percent = (share: number | null): number | null => share && 100 * share;

/** A table of such rows, under their headings. */
export function factsPlan(lab: Lab, groups: Record<string, Fact[]>): TablePlan<Fact['of']> {
  return {
    stub: 'Quantity',
    assumptions: casesSetting(lab),
    rows: Object.entries(groups).flatMap(([group, facts]) => facts.map((fact) => ({ ...fact, group }))),
    columns: [{ id: 'value', label: 'Value', value: (fact) => fact() }],
  };
}

/** The load, the shortage, and how much of that load must leave the auction. */
export function auctionFacts(lab: Lab): Fact[] {
  const search = 'The least share of the large load whose leaving does so under every response of supply';
  return [
    {
      id: 'load',
      label: 'Large load',
      unit: 'MW',
      formula: 'The sum of the zones’ load adjustments',
      of: () => totalLargeLoad(auctionOf(lab)),
    },
    {
      id: 'short',
      label: 'Short by, as cleared',
      unit: 'MW',
      formula: 'The region’s requirement − its supply',
      of: () => reclear(lab).short,
    },
    {
      id: 'ends-shortage',
      label: 'Share that must leave the auction to end the shortage',
      unit: '%',
      formula: search,
      of: () => percent(shareNeeded(lab, endsShortage)),
    },
    {
      id: 'lowers-bills',
      label: 'Share that must leave to lower others’ bills',
      unit: '%',
      formula: search,
      of: () => percent(shareNeeded(lab, lowersBills)),
    },
  ];
}

/** What the model's cases start from. */
export function modelFacts(lab: Lab): Fact[] {
  const cases = casesOf(lab);
  return [
    { id: 'cases', label: 'Cases of the other doubts', decimals: 0, formula: 'A count', of: () => cases.length },
    ...BLACKOUT_LEVELS.map((level): Fact => ({
      id: `blackout-${level}`,
      label: `The ${level} value of a blackout`,
      unit: '$/kWh',
      formula: level === 'low' ? 'An input' : '12·C / [loss-of-load hours × (1 − forced outage rate)]',
      of: () => blackoutValues(lab)[level] / 1000,
    })),
    {
      id: 'headroom',
      label: 'The region’s cap above the cost of a new plant',
      unit: '%',
      signed: true,
      formula: 'The cap / Net CONE − 1',
      of: () => capHeadroom(lab),
    },
    ...[Math.min, Math.max].map((pick, i): Fact => ({
      id: `connected-${['low', 'high'][i]}`,
      label: `Large load that connects with no policy, ${['at least', 'at most'][i]}`,
      unit: 'MW',
      formula: `The ${['least', 'most'][i]}, over the cases, of d with no policy`,
      of: () => pick(...cases.map((oneCase) => oneCase.lab.solve(oneCase.sigma, NO_POLICY).markets[0].d)),
    })),
  ];
}
