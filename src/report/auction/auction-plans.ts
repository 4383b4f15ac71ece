// Rows, columns and wording that the exhibits on the auctions' areas and zones share.
import type { ColumnPlan, Lab, RowPlan } from 'capacity-report/exhibits';
import { markedYear, yearName, zonedYears, type Year } from '../../economics/study/years.ts';
import { ELASTICITY, supplyResponse } from '../../economics/auction/large-load.ts';
import { formatList, formatSetting } from '../../support/format.ts';

/** The two cases of supply. `suffix` ends the ids of their columns. */
export const SUPPLY_CASES = [
  { suffix: '', label: 'If every plant stays', elasticity: 0 },
  { suffix: '-elastic', label: 'If some withdraw', elasticity: ELASTICITY },
];

/** What the second of them assumes. */
export const WITHDRAWAL_NOTE = `Where plants withdraw, we assume about ${formatSetting(10 * ELASTICITY)}% less supply for a 10% lower price (ε = ${formatSetting(ELASTICITY)}).`;

/** What the study assumes about supply. */
export function responseNote(lab: Lab): string {
  const { levels, middle } = supplyResponse(lab);
  const shares = formatList(
    levels.map((level) => `${formatSetting(10 * level)}%`),
    'or',
  );
  return `Offers are secret, so we assume that a 10% lower price loses about ${shares} of supply (ε = ${formatList(levels.map(formatSetting), 'or')}). The middle estimate has ε = ${formatSetting(middle)}.`;
}

/** What a cell says for a year that lists no large load. It must never read as zero. */
export const NO_ESTIMATE = { absent: 'no estimate' };

/** Columns that say so, but for those of a cap or a floor, which an auction can really lack. */
export function withNoEstimate<Subject>(columns: ColumnPlan<Subject>[]): ColumnPlan<Subject>[] {
  return columns.map((column) => (/^(cap|floor)$/.test(column.id) ? column : { ...NO_ESTIMATE, ...column }));
}

/** The two ends of a range, as columns. An empty list of values has neither. */
export function rangeColumns<Subject>(
  { id, ...column }: Omit<ColumnPlan<Subject>, 'label' | 'value'>,
  values: (subject: Subject) => number[],
  labels = ['Low', 'High'],
): ColumnPlan<Subject>[] {
  return [Math.min, Math.max].map((pick, i) => ({
    ...column,
    id: [id, ['low', 'high'][i]].filter(Boolean).join('-'),
    label: labels[i],
    formula: `${['The least', 'The most'][i]} of: ${column.formula}`,
    value(subject) {
      const all = values(subject);
      return all.length > 0 ? pick(...all) : null;
    },
  }));
}

/** A row for each year that has zones. */
export function zonedRows(lab: Lab): RowPlan<Lab>[] {
  return zonedYears(lab.years).map((year) => ({ id: year.id, label: markedYear(year), of: lab.inYear(year.id) }));
}

/** The years of some labs as a list in words, each once. Null if there are none. */
export function namesOf(labs: Lab[]): string | null {
  return formatList([...new Set(labs.map(({ year }) => yearName(year as Year)))]) || null;
}

/** What the results of one year's auction rest on. */
export function auctionSetting(lab: Lab): string {
  return `Our extension: the auction for ${markedYear(lab.year as Year)} cleared again, in UCAP.`;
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
