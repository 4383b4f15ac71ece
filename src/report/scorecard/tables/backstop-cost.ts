import { defineTable, mention, say } from 'capacity-report/exhibits';
import { sort } from 'd3-array';
import { proposalLab } from '../../../economics/study/proposal-year.ts';
import { proposalsOf } from '../../../economics/study/proposal.ts';
import type { Proposal } from '../../../economics/study/study.ts';
import { hasLargeLoad, yearName, type Year } from '../../../economics/study/years.ts';
import { auctionOf, zonedLab } from '../../../economics/auction/large-load.ts';
import { backstopYearlyCost } from '../../../economics/scorecard/in-auction.ts';
import { placeId, zoneLabel } from '../../../economics/auction/zone-bills.ts';
import { BILLION } from '../../../economics/calibration/zones/figures.ts';
import { totalLargeLoad } from '../../../economics/calibration/zones/posted-auction.ts';
import { MILLION } from '../../../economics/model/outcome.ts';

/** The longest contract that PJM's filing allows. */
const CONTRACT_YEARS = 15;

export default defineTable<number>({
  id: 'backstop-cost',
  title: 'What the backstop could cost, and who would pay',
  needs: ['large-load', 'backstop'],
  plan(base) {
    const proposed = proposalLab(base);
    const lab = hasLargeLoad(proposed) ? proposed : zonedLab(base);
    const proposal = proposalsOf(base).find(({ backstop }) => backstop) as Proposal;
    const yearly = (): number => backstopYearlyCost(proposal.backstop?.inModelUnits ? proposed : lab, proposal);
    const auction = auctionOf(lab);
    const zones = sort(
      auction.zones.filter(({ largeLoad }) => largeLoad),
      ({ largeLoad = 0 }) => -largeLoad,
    );
    const formula = 'The share × the backstop’s target × its price limit, both in UCAP, for a year';
    return {
      stub: 'Utility (zone)',
      assumptions: `Our extension. The whole target of “${proposal.name}” is bought at the price limit, on contracts of ${CONTRACT_YEARS} years, and nothing is discounted. Shares are those of the large load in ${yearName(lab.year as Year)}, which stand in for the filing’s rule.`,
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
          value: (share) => (share * yearly()) / MILLION,
        },
        {
          id: 'lifetime',
          label: `Over ${CONTRACT_YEARS} years`,
          unit: '$B',
          decimals: 2,
          formula: `${formula}, × ${CONTRACT_YEARS}`,
          value: (share) => (CONTRACT_YEARS * share * yearly()) / BILLION,
        },
      ],
    };
  },
  caption: (results) =>
    say`At its price limit the backstop costs ${mention(results, 'backstop-cost/all-zones/yearly')}, or
      ${mention(results, 'backstop-cost/all-zones/lifetime')} over the longest contracts.`,
});
