import type { Claims, Evidence } from 'capacity-report/claims';

/** Reads the row of the latest year that has zones. */
const latest =
  ({ at }: Evidence) =>
  (column: string): number =>
    at(`data-center-cost/@zoned/${column}`);

/** How far ours is above the monitor's in each year that has both, with fixed supply and with withdrawal. Widest first. */
function gaps({ all }: Evidence): { fixed: number; elastic: number }[] {
  const [monitor, fixed, elastic] = ['monitor', 'ours', 'ours-elastic'].map((id) => all(`monitor-comparison/*/${id}`));
  return monitor
    .map((theirs, i) => ({ fixed: fixed[i] - theirs, elastic: elastic[i] - theirs }))
    .filter((gap) => !Number.isNaN(gap.fixed))
    .sort((one, other) => other.fixed - one.fixed);
}

const runsHigh = (e: Evidence): boolean => gaps(e).length > 0 && gaps(e).every(({ fixed }) => fixed > 0);
const hasCollar = (e: Evidence): boolean => ['cap', 'floor'].some((bound) => latest(e)(bound) >= 0);

export default {
  'large-load-costs-others'(e) {
    const at = latest(e);
    return at('added') > 0 && at('added-to-others') > 0 && at('added-to-others') <= at('added');
  },
  'large-load-shares-the-bill': (e) => latest(e)('added-to-others') <= 0,
  'no-large-load-listed': (e) => Number.isNaN(latest(e)('large-load')),

  'ours-high-partly-explained': (e) =>
    runsHigh(e) && gaps(e)[0].elastic < 0 && gaps(e).some(({ fixed, elastic }) => elastic > fixed),
  'ours-high-from-fixed-supply': (e) => runsHigh(e) && gaps(e).every(({ elastic }) => elastic <= 0),
  'ours-high-unexplained': (e) => runsHigh(e) && gaps(e).some(({ elastic }) => elastic > 0),
  'ours-not-always-high': (e) => !runsHigh(e),

  'first-megawatts-raise-bills'(e) {
    const at = latest(e);
    return (
      at('price') === at('cap') &&
      at('price-at-turn') === at('cap') &&
      at('turn') > 0 &&
      at('gained-by-turn') > 0 &&
      at('others-rise') > 0 &&
      at('price-without') < at('price')
    );
  },
  'bill-never-falls': (e) => latest(e)('turn') === 100 && latest(e)('added') === 0 && latest(e)('others-rise') >= 0,
  'price-falls-as-load-leaves': (e) => latest(e)('added') >= 0,

  'zones-without-pay-too': (e) => latest(e)('added-to-zones-without') > 0,
  'zones-without-pay-nothing': (e) => latest(e)('added-to-zones-without') <= 0,

  'household-pays-more': (e) => latest(e)('household-low') >= 0 && latest(e)('household-high') > 0,
  'household-pays-no-more': (e) => latest(e)('household-high') <= 0,

  'collar-saved': (e) => latest(e)('collar-saved') > 0,
  'collar-cost': (e) => latest(e)('collar-saved') < 0,
  'collar-made-no-difference': (e) => latest(e)('collar-saved') === 0,
  'no-collar-that-year': (e) => !hasCollar(e),
  'collar-cannot-be-moved': (e) => hasCollar(e) && Number.isNaN(latest(e)('collar-saved')),

  'rule-gives-posted-prices': (e) => e.all('data-center-cost/*/price-error').every((error) => error <= 0.1),
  'rule-misses-a-price': (e) => e.all('data-center-cost/*/price-error').some((error) => error > 0.1),
} satisfies Claims;
