import type { Claims, Evidence } from 'capacity-report/claims';

/** Reads the row of the latest year that has zones. */
const latest = ({ at }: Evidence, column: string): number => at(`data-center-cost/@zoned/${column}`);
const added = ({ at }: Evidence, column: string): number => at(`added-cost/@zoned/${column}`);

const hasCollar = (e: Evidence): boolean => ['cap', 'floor'].some((bound) => latest(e, bound) >= 0);
const isAt = (e: Evidence, bound: string): boolean => latest(e, 'price') === latest(e, bound);

const collarHoldsItDown = (e: Evidence): boolean =>
  added(e, 'uncollared-low') > Math.max(0, added(e, 'low')) && added(e, 'uncollared-high') > added(e, 'high');

/** With every plant staying, the price goes from its cap to its floor, and that case is about the highest. */
const highIsTheCollar = (e: Evidence): boolean =>
  isAt(e, 'cap') &&
  latest(e, 'price-without') === latest(e, 'floor') &&
  latest(e, 'added-to-others') >= 0.95 * added(e, 'high');

/** The monitor's largest figure is for a year that lists no large load. */
function largestIsLeftOut({ all }: Evidence): boolean {
  const figures = all('monitor-comparison/*/monitor').map((figure) => figure || 0);
  return Number.isNaN(all('data-center-cost/*/large-load')[figures.indexOf(Math.max(...figures))]);
}

/** Each of the monitor's figures that we can match is within a twentieth of our range for that year. */
function isNearMonitor({ all }: Evidence): boolean {
  const theirs = all('monitor-comparison/*/monitor');
  const ours = all('monitor-comparison/*/ours*');
  const width = ours.length / theirs.length;
  return theirs.every((figure, year) => {
    const range = ours.slice(year * width, (year + 1) * width);
    return !(figure < 0.95 * Math.min(...range) || figure > 1.05 * Math.max(...range));
  });
}

export default {
  'collar-holds-it-down': collarHoldsItDown,
  'collar-may-not-hold-it-down': (e) => !collarHoldsItDown(e),

  'price-at-cap': (e) => isAt(e, 'cap'),
  'price-at-floor': (e) => isAt(e, 'floor'),
  'price-between': (e) => !isAt(e, 'cap') && !isAt(e, 'floor'),

  'some-areas-higher': (e) => e.at('auctions/@zoned/higher-count') > 0,
  'one-price': (e) => e.at('auctions/@zoned/higher-count') === 0,

  'high-is-the-collar': highIsTheCollar,
  'high-is-not-the-collar': (e) => !highIsTheCollar(e),

  'monitors-largest-is-left-out': largestIsLeftOut,
  'monitors-largest-is-covered': (e) => !largestIsLeftOut(e),

  'monitor-near-our-range': isNearMonitor,
  'monitor-outside-our-range': (e) => !isNearMonitor(e),

  'collar-saved': (e) => latest(e, 'collar-saved') > 0,
  'collar-cost': (e) => latest(e, 'collar-saved') < 0,
  'collar-made-no-difference': (e) => latest(e, 'collar-saved') === 0,
  'no-collar-that-year': (e) => !hasCollar(e),
  'collar-cannot-be-moved': (e) => hasCollar(e) && Number.isNaN(latest(e, 'collar-saved')),

  'home-pays-more': (e) => added(e, 'home') > 0,
  'home-pays-no-more': (e) => added(e, 'home') <= 0,

  'zones-without-pay-too': (e) => latest(e, 'added-to-zones-without') > 0,
  'zones-without-pay-nothing': (e) => latest(e, 'added-to-zones-without') <= 0,

  'rule-gives-posted-prices': (e) => e.all('data-center-cost/*/price-error').every((error) => error <= 0.1),
  'rule-misses-a-price': (e) => e.all('data-center-cost/*/price-error').some((error) => error > 0.1),

  'curves-are-drawn': (e) => latest(e, 'curves-drawn') > 0,
  'curves-are-posted': (e) => latest(e, 'curves-drawn') === 0,
} satisfies Claims;
