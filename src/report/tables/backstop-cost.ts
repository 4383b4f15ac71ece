import { defineTable, mention, say, type Lab } from 'capacity-report/exhibits';
import { sort } from 'd3-array';
import { statedInput } from '../../economics/analysis/bills.ts';
import { proposalLab } from '../../economics/analysis/proposals.ts';
import { hasLargeLoad, yearName, type Year } from '../../economics/analysis/years.ts';
import { auctionOf, zonedLab } from '../../economics/auction/large-load.ts';
import { placeId, zoneLabel } from '../../economics/auction/zone-bills.ts';
import { BILLION } from '../../economics/calibration/zones/figures.ts';
import { totalLargeLoad } from '../../economics/calibration/zones/posted-auction.ts';
import { MILLION } from '../../economics/model/outcome.ts';

/** The longest contract that PJM's filing allows. */
const CONTRACT_YEARS = 15;

/** The backstop's target at its price limit, in dollars a year. The study has both in ICAP, and PJM pays on UCAP. */
function yearlyCost(lab: Lab): number {
  const { target = 0, priceLimit = 0 } = lab.study.proposals?.backstop ?? {};
  const [pool, reference] = ['pool_factor', 'reference_resource_factor'].map((name) => statedInput(lab, name));
  return 12 * target * priceLimit * (pool && reference ? pool / reference : 1);
}

export default defineTable<number>({
  id: 'backstop-cost',
  title: 'What the backstop could cost, and who would pay',
  needs: ['large-load', 'proposals'],
  plan(base) {
    const proposed = proposalLab(base);
    const lab = hasLargeLoad(proposed) ? proposed : zonedLab(base);
    const auction = auctionOf(lab);
    const zones = sort(
      auction.zones.filter(({ largeLoad }) => largeLoad),
      ({ largeLoad = 0 }) => -largeLoad,
    );
    const formula = 'The share × the backstop’s target × its price limit, both in UCAP, for a year';
    return {
      stub: 'Utility (zone)',
      assumptions: `Our extension. The whole target is bought at the price limit, on contracts of ${CONTRACT_YEARS} years, and nothing is discounted. Shares are those of the large load in ${yearName(lab.year as Year)}, which stand in for the filing’s rule.`,
      rows: [
        ...zones.map((zone) => ({
          id: placeId(zone),
          label: zoneLabel(zone),
          of: (zone.largeLoad ?? 0) / totalLargeLoad(auction),
        })),
        { id: 'all-zones', label: 'All zones', of: 1 },
      ],
      columns: [
        {
          id: 'share',
          label: 'Share',
          unit: '%',
          formula: 'The zone’s large load / that of all zones',
          value: (share) => 100 * share,
        },
        {
          id: 'yearly',
          label: 'Each year',
          unit: '$M/year',
          formula,
          value: (share) => (share * yearlyCost(proposed)) / MILLION,
        },
        {
          id: 'lifetime',
          label: `Over ${CONTRACT_YEARS} years`,
          unit: '$B',
          decimals: 2,
          formula: `${formula}, × ${CONTRACT_YEARS}`,
          value: (share) => (CONTRACT_YEARS * share * yearlyCost(proposed)) / BILLION,
        },
      ],
    };
  },
  caption: (results) =>
    say`At its price limit the backstop costs ${mention(results, 'backstop-cost/all-zones/yearly')}, or
      ${mention(results, 'backstop-cost/all-zones/lifetime')} over the longest contracts.`,
});
