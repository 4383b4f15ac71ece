import type { Claims, Evidence } from 'capacity-report/claims';

const auction = ({ at }: Evidence, column: string): number => at(`auctions/@zoned/${column}`);
const balance = ({ at }: Evidence, column: string): number => at(`peak-and-supply/@zoned/${column}`);
const first = ({ all }: Evidence, column: string): number => all(`peak-and-supply/*/${column}`)[0];

const isAt = ({ at }: Evidence, bound: string): boolean =>
  at('data-center-cost/@zoned/price') === at(`data-center-cost/@zoned/${bound}`);

/** The cost rose, and so did the load that shares it, but by less. */
const costRose = (e: Evidence): boolean =>
  auction(e, 'growth') > auction(e, 'growth-per-peak') && auction(e, 'growth-per-peak') > 1;

const isPartlyExplained = (e: Evidence): boolean =>
  auction(e, 'explained-low') > 0 && auction(e, 'explained-high') < 100;

/** The large load is within 15% of all the growth in the peak. */
const growthIsDataCenters = (e: Evidence): boolean => Math.abs(balance(e, 'large-load-share') - 100) <= 15;

const lessWasOffered = (e: Evidence): boolean =>
  first(e, 'offered') > first(e, 'can-serve') && balance(e, 'offered-fall') >= 1 && auction(e, 'short') > 0;

/** More than half of the rise came in one auction that lists no large load. */
function cameAtOnce(e: Evidence): boolean {
  const [costs, loads] = ['cost', 'large-load'].map((column) => e.all(`data-center-cost/*/${column}`));
  const rise = auction(e, 'rise');
  return rise > 0 && costs.some((cost, i) => cost - costs[i - 1] > rise / 2 && !(loads[i] > 0));
}

export default {
  'cost-rose': costRose,
  'cost-is': (e) => !costRose(e),

  'supply-falls-short': (e) => auction(e, 'short') > 0,
  'supply-is-enough': (e) => auction(e, 'short') <= 0,

  'rise-partly-explained': isPartlyExplained,
  'rise-not-split': (e) => !isPartlyExplained(e),

  'rise-came-at-once': cameAtOnce,
  'rise-came-otherwise': (e) => !cameAtOnce(e),

  'price-at-cap': (e) => isAt(e, 'cap'),
  'price-at-floor': (e) => isAt(e, 'floor'),
  'price-between': (e) => !isAt(e, 'cap') && !isAt(e, 'floor'),

  'some-areas-higher': (e) => auction(e, 'higher-count') > 0,
  'one-price': (e) => auction(e, 'higher-count') === 0,

  'growth-is-data-centers': growthIsDataCenters,
  'growth-is-not-just-data-centers': (e) => !growthIsDataCenters(e),

  'less-was-offered': lessWasOffered,
  'offers-unknown-or-no-less': (e) => !lessWasOffered(e),
} satisfies Claims;
