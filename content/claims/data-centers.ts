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

const tested = ({ at }: Evidence, row: string): number => at(`supply-test-summary/${row}/value`);

/** Most of the tests are close, but not all. */
const isMostlyClose = (e: Evidence): boolean =>
  tested(e, 'close') > tested(e, 'tests') / 2 && tested(e, 'close') < tested(e, 'tests');

/** Whether the middle estimate is above the monitor's limit in any year. */
function isEverOverLimit({ all }: Evidence): boolean {
  const limits = all('added-cost/2*/monitor-limit');
  return all('added-cost/2*/middle').some((middle, year) => middle > limits[year]);
}

export default {
  'large-load-adds': (e) => added(e, 'middle') > 0,
  'large-load-adds-nothing': (e) => added(e, 'middle') <= 0,

  'collar-holds-it-down': collarHoldsItDown,
  'collar-may-not-hold-it-down': (e) => !collarHoldsItDown(e),

  'high-is-the-collar': highIsTheCollar,
  'high-is-not-the-collar': (e) => !highIsTheCollar(e),

  'limit-below-middle': (e) => added(e, 'monitor-limit') < added(e, 'middle'),
  'limit-below-high': (e) => added(e, 'monitor-limit') < added(e, 'high'),
  'limit-above-range': (e) => added(e, 'monitor-limit') >= added(e, 'high'),
  'limit-unknown': (e) => Number.isNaN(added(e, 'monitor-limit')),

  'tests-mostly-close': isMostlyClose,
  'tests-some': (e) => tested(e, 'tests') > 0,
  'tests-none': (e) => tested(e, 'tests') === 0,

  'middle-above-monitor': (e) => tested(e, 'effect-low') > 0,
  'middle-not-always-above-monitor': (e) => !(tested(e, 'effect-low') > 0),

  'middle-over-a-limit': isEverOverLimit,
  'middle-within-limits': (e) => !isEverOverLimit(e),

  'collar-saved': (e) => latest(e, 'collar-saved') > 0,
  'collar-cost': (e) => latest(e, 'collar-saved') < 0,
  'collar-made-no-difference': (e) => latest(e, 'collar-saved') === 0,
  'no-collar-that-year': (e) => !hasCollar(e),
  'collar-cannot-be-moved': (e) => hasCollar(e) && Number.isNaN(latest(e, 'collar-saved')),

  'rule-gives-posted-prices': (e) => e.all('data-center-cost/*/price-error').every((error) => error <= 0.1),
  'rule-misses-a-price': (e) => e.all('data-center-cost/*/price-error').some((error) => error > 0.1),

  'curves-are-drawn': (e) => latest(e, 'curves-drawn') > 0,
  'curves-are-posted': (e) => latest(e, 'curves-drawn') === 0,
} satisfies Claims;
