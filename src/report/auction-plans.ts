// Rows, columns and wording that the exhibits on the auctions' areas and zones share.
import type { ColumnPlan, Lab, RowPlan } from 'capacity-report/exhibits';
import { isSecondHand, yearLabel, yearName, zonedYears, type Year } from '../economics/analysis/years.ts';
import { ELASTICITY } from '../economics/auction/large-load.ts';
import { formatSetting } from '../support/format.ts';

/** The two cases of supply. `suffix` ends the ids of their columns. */
export const SUPPLY_CASES = [
  { suffix: '', label: 'If every plant stays', elasticity: 0 },
  { suffix: '-elastic', label: 'If some withdraw', elasticity: ELASTICITY },
];

/** What the second of them assumes. */
export const WITHDRAWAL_NOTE = `Where plants withdraw, we assume about ${formatSetting(10 * ELASTICITY)}% less supply for a 10% lower price (ε = ${formatSetting(ELASTICITY)}).`;

/** A row for each year that has zones. */
export function zonedRows(lab: Lab): RowPlan<Lab>[] {
  return zonedYears(lab.years).map((year) => ({ id: year.id, label: yearLabel(year), of: lab.inYear(year.id) }));
}

/** What the results of one year's auction rest on. */
export function auctionSetting(lab: Lab): string {
  const year = lab.year as Year;
  const caution = isSecondHand(year.calibration) ? ' Some of its figures are second-hand.' : '';
  return `Our extension: the auction for ${yearName(year)} cleared again, in UCAP.${caution}`;
}

/** What the results of several rest on. */
export const AUCTIONS_SETTING =
  'Our extension: each auction cleared again, in UCAP (MW net of outages). The model of Liu and Mays plays no part.';

/** A column for each end of the study's range of households, if it has one. `rate` is in dollars a month for each kW. */
export function householdColumns<Subject>(
  { study }: Lab,
  column: Pick<ColumnPlan<Subject>, 'id' | 'group' | 'formula' | 'dataOnly'>,
  rate: (subject: Subject) => number | null,
): ColumnPlan<Subject>[] {
  return Object.entries(study.household ?? {}).map(([end, kilowatts]) => ({
    ...column,
    id: `${column.id}-${end}`,
    label: `Home of ${formatSetting(kilowatts)}\u00a0kW`,
    unit: '$/month',
    formula: `${formatSetting(kilowatts)} kW × ${column.formula}`,
    value(subject) {
      const own = rate(subject);
      return own === null ? null : own * kilowatts;
    },
  }));
}

/** How a household's share is worked out. */
export const HOUSEHOLD_FORMULA =
  'a month of the zone’s price × (1 − its cost for each MW of peak without the large load / the same as cleared)';
