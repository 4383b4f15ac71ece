// Made-up auctions for 2029/30, written as in cases.js. Each is 2028/29's with other supply, and the prices that gives.
import { join } from 'node:path';
import { clearAuction } from '../../../src/economics/auction/clear.ts';
import { loadCalibration } from '../../../src/folder/reading/calibration-source.ts';
import { AUCTIONS } from '../../helpers/auctions.js';
import { CHECKOUT } from '../../helpers/folders.js';

const calibration = join(CHECKOUT, 'content/years/2028-29.yaml');

/** No area but those in `constrained` is held up by its import limit. */
function nextYear(cleared, others = [], constrained = []) {
  const free = AUCTIONS['2028-29'].areas.filter(({ name, parent }) => parent && !constrained.includes(name));
  const set = [
    `auction.areas.RTO.cleared=${cleared} MW`,
    ...free.map(({ name }) => `auction.areas.${name}.import_limit=30000 MW`),
    ...others,
  ];
  const { prices } = clearAuction(loadCalibration({ root: CHECKOUT, calibration, set }).calibration.auction);
  const posted = Object.entries(prices).map(([area, price]) => `auction.areas.${area}.price=${price} $/MW-day`);
  return { added: { year: '2028-29', set: [...set, ...posted] } };
}

/** Settings that raise the region's peak to some MW, with all the growth as Dominion's large load. */
function grownTo(peak) {
  const { inputs, auction } = loadCalibration({ root: CHECKOUT, calibration }).calibration;
  const { regionPeak, poolRequirement, areas, zones } = auction;
  const [region, zone] = [areas[0], zones.find(({ name }) => name === 'DOM')];
  const growth = peak - regionPeak;
  const scale = 1 + (poolRequirement * growth) / region.requirement;
  return [
    `auction.region_peak=${peak} MW`,
    `markets.A.requirement=${(inputs['markets.A.requirement'].value * peak) / regionPeak} MW`,
    `auction.areas.RTO.requirement=${scale * region.requirement} MW`,
    ...region.curve.map(({ at }, i) => `auction.areas.RTO.curve.${i}.at=${scale * at} MW`),
    `auction.zones.DOM.peak=${zone.peak + growth} MW`,
    `auction.zones.DOM.large_load=${zone.largeLoad + growth} MW`,
  ];
}

/** The year as PJM forecasts it, before the monitor has run it again. */
const AS_FORECAST = [...grownTo(171_916), 'auction.monitor=[]'];

const OUTCOMES = {
  'at the floor': nextYear(156_000, ['markets.A.existing_capacity=107%']),
  'below the cap, with capacity to spare': nextYear(148_000, ['markets.A.existing_capacity=102%']),
  'with Dominion higher than the rest': nextYear(148_000, [], ['DOM']),
  'short even with no large load': nextYear(130_000, ['markets.A.net_cone=9500 $/MW-month']),
};

export const NEXT_YEARS = {
  ...Object.fromEntries(Object.entries(OUTCOMES).map(([name, market]) => [`a next auction ${name}`, market])),
  'a next auction at the floor, and the proposals on the year before': {
    ...OUTCOMES['at the floor'],
    proposals: '2028-29',
  },
  'a next auction at the cap with nothing short': nextYear(145_500),
  'a next auction so short that the large load may lower some zones’ charges': {
    added: { year: '2028-29', set: ['auction.areas.RTO.cleared=134500 MW'] },
  },
  'a next auction at its cap, with the forecast peak': nextYear(139_000, AS_FORECAST),
  'a next auction with the forecast peak, and supply for years to come': nextYear(165_000, AS_FORECAST),
  'a next year with a price and no areas': { added: { year: '2028-29', withAreas: false } },
};
