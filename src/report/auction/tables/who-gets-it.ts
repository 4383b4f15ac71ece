import { defineTable, mention, say, type ColumnPlan, type Lab } from 'capacity-report/exhibits';
import type { AuctionOutcome } from '../../../economics/auction/clear.ts';
import { auctionOf, reclear, supplyResponse, WITHOUT_LARGE_LOAD } from '../../../economics/auction/large-load.ts';
import { splitAddedCost, type MoneySplit } from '../../../economics/auction/who-gets-it.ts';
import { BILLION } from '../../../economics/calibration/zones/figures.ts';
import { totalLargeLoad } from '../../../economics/calibration/zones/posted-auction.ts';
import { hasLargeLoad, yearName } from '../../../economics/study/years.ts';
import { formatSetting } from '../../../support/format.ts';
import { dataOnly } from '../../paper/plans.ts';
import { AUCTIONS_SETTING, zonedRows } from '../auction-plans.ts';

/** A year's auction as it cleared and without its large load, at the middle response of supply. */
function clearings(year: Lab): [AuctionOutcome, AuctionOutcome] {
  const { middle } = supplyResponse(year);
  return [reclear(year, {}, middle), reclear(year, WITHOUT_LARGE_LOAD, middle)];
}

const splitIn = (year: Lab): MoneySplit =>
  splitAddedCost(auctionOf(year), ...clearings(year), supplyResponse(year).middle);

/** The MW of supply that stay only because of the large load. */
function supplyKept(year: Lab): number {
  const [asCleared, without] = clearings(year);
  return asCleared.cleared - without.cleared;
}

/** The MW that the large load adds to the requirement. */
const loadNeeds = (year: Lab): number => auctionOf(year).poolRequirement * totalLargeLoad(auctionOf(year));

const money = (id: string, part: keyof MoneySplit, group: string, label: string, formula: string): ColumnPlan<Lab> => ({
  id,
  group,
  label,
  formula,
  unit: '$B/year',
  value: (year) => splitIn(year)[part] / BILLION,
});

export default defineTable<Lab>({
  id: 'who-gets-it',
  title: 'Who pays what new data centers add, and who gets it',
  needs: 'large-load',
  plan: (lab) => ({
    stub: 'Delivery year',
    assumptions: `${AUCTIONS_SETTING} Supply follows our middle assumption, ε = ${formatSetting(supplyResponse(lab).middle)}, and no new plant is offered above the posted price.`,
    notes: [
      'Each row compares an auction with the same auction without its large load. Before rounding, the first two columns add up to the same as the last two.',
      'The two auctions do not buy the same reliability. What the load takes from the reserve is a real cost that the table does not price, so no column is the cost of serving data centers.',
    ],
    rows: zonedRows(lab).filter(({ of }) => hasLargeLoad(of)),
    columns: [
      money(
        'others-pay',
        'othersPay',
        'Who pays',
        'Other customers',
        'Other customers’ cost as cleared − their cost without the large load',
      ),
      money(
        'data-centers-pay',
        'dataCentersPay',
        'Who pays',
        'Data centers, if all arrive',
        'The cost as cleared − other customers’ part of it',
      ),
      money(
        'plants-cost',
        'plantsCost',
        'Where it goes',
        'Cost of the supply that would otherwise withdraw',
        'Over the areas, own cleared MW × posted price × days × ε / (1 + ε) × [1 − (price without the load / posted price)^(1 + ε)]',
      ),
      money(
        'owners-gain',
        'ownersGain',
        'Where it goes',
        'Suppliers’ gain, before hedges and credits to customers',
        'What other customers and data centers pay − the cost of the supply that would otherwise withdraw',
      ),
      ...dataOnly<Lab>([
        {
          id: 'added',
          label: 'Added to the auction’s cost',
          unit: '$B/year',
          formula: 'What other customers pay + what data centers pay',
          value: (year) => (splitIn(year).othersPay + splitIn(year).dataCentersPay) / BILLION,
        },
        {
          id: 'stayers-share',
          label: 'Share that goes to supply which would have stayed anyway',
          unit: '%',
          decimals: 0,
          formula: 'Over the areas, supply without the load × the rise in price × days, over what is added to the cost',
          value(year) {
            const { othersPay, dataCentersPay, stayersGain } = splitIn(year);
            // A dollar is more than the arithmetic's noise.
            return othersPay + dataCentersPay > 1 ? (100 * stayersGain) / (othersPay + dataCentersPay) : null;
          },
        },
        {
          id: 'load-needs',
          label: 'Capacity that the load needs',
          unit: 'MW',
          formula: 'The large load × the forecast pool requirement',
          value: loadNeeds,
        },
        {
          id: 'supply-kept',
          label: 'Supply that would otherwise withdraw',
          unit: 'MW',
          formula: 'Supply as cleared − supply without the large load',
          value: supplyKept,
        },
        {
          id: 'supply-share',
          label: 'That supply over the need',
          unit: '%',
          decimals: 0,
          formula: 'The supply that would otherwise withdraw / the capacity that the load needs',
          value: (year) => (100 * supplyKept(year)) / loadNeeds(year),
        },
        {
          id: 'from-reserve',
          label: 'Taken from the reserve',
          unit: 'MW',
          formula: 'The capacity that the load needs − the supply that would otherwise withdraw',
          value: (year) => loadNeeds(year) - supplyKept(year),
        },
      ]),
    ],
  }),
  caption(results) {
    const cell = (column: string): ReturnType<typeof mention> =>
      mention(results, `who-gets-it/@zoned/${column}`, { short: true });
    const split =
      results.at('who-gets-it/@zoned/added') > 0
        ? say`suppliers gain ${cell('owners-gain')} of the ${cell('added')} that is added`
        : say`the load adds nothing to the auction’s cost`;
    return say`For ${yearName(results.year('zoned'))}, ${split}.
      The load needs ${cell('load-needs')}, and ${cell('from-reserve')} of that comes out of the reserve, a cost that is not
      priced here.`;
  },
});
