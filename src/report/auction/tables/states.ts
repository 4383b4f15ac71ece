import { defineTable, range, say, type Lab } from 'capacity-report/exhibits';
import { max, sort } from 'd3-array';
import { STATES } from '../../../economics/study/states.ts';
import { markedYear, yearName, type Year } from '../../../economics/study/years.ts';
import { zonedHomes } from '../../../economics/auction/homes.ts';
import { auctionOf, zonedLab } from '../../../economics/auction/large-load.ts';
import { addedInState } from '../../../economics/auction/state-totals.ts';
import { BILLION } from '../../../economics/calibration/zones/figures.ts';
import { formatAmount, formatList } from '../../../support/format.ts';
import { sum } from '../../../support/numeric.ts';
import { rangeColumns } from '../auction-plans.ts';
import { markOwnPlants, rangeSetting, STATE_NOTES } from '../home-plans.ts';

const [widerRanges, noTotal] = STATE_NOTES;

/** A zone that the file of homes lacks is in no state's total, which a reader could not tell. */
function zonesLeftOut(lab: Lab): string[] {
  const listed = zonedHomes(lab).map(({ latest }) => latest.name);
  const zones = auctionOf(lab).zones.filter(({ name, peak }) => peak > 0 && !listed.includes(name));
  if (zones.length === 0) return [];
  const load = sum(zones, ({ peak }) => peak);
  return [
    `No total includes ${formatList(zones.map(({ name }) => name))}, with a peak load of ${formatAmount(load, { unit: 'MW' })}.`,
  ];
}

export default defineTable<string>({
  id: 'states',
  title: 'What new data centers add to other customers’ bills, state by state',
  needs: ['homes', 'large-load'],
  plan(base) {
    const lab = zonedLab(base);
    const states = sort(new Set(zonedHomes(lab).flatMap((home) => home.states)));
    const dearestFirst = sort(states, (state) => -(max(addedInState(lab, state)) ?? -Number.MAX_VALUE));
    return {
      stub: 'State',
      assumptions: `For ${markedYear(lab.year as Year)}. ${rangeSetting(lab)}`,
      notes: [noTotal, ...zonesLeftOut(lab)],
      rows: dearestFirst.map((state) => ({
        id: state.toLowerCase(),
        label: markOwnPlants(lab, state, STATES[state]),
        of: state,
      })),
      columns: rangeColumns<string>(
        {
          id: 'added',
          unit: '$B/year',
          absent: 'no total',
          formula:
            'Σ over the state’s zones of its share × the fall in other customers’ cost there, without the large load',
        },
        (state) => addedInState(lab, state).map((added) => added / BILLION),
      ),
    };
  },
  caption(results) {
    const [first] = results.table('states')?.rows ?? [];
    const ends: [string, string] = [`states/${first?.id}/added-low`, `states/${first?.id}/added-high`];
    const cautions = say`${widerRanges} In a state marked *, most utilities own their plants, so customers pay far less than this.`;
    return first && results.at(ends[0]) > 0
      ? say`For ${yearName(results.year('zoned'))} they may add most in ${STATES[first.id.toUpperCase()]}: ${range(results, ends, { round: false })}. ${cautions}`
      : cautions;
  },
});
