// The tests of content/utility.mdx, which run once for each zone.
import type { Claims, Evidence } from 'capacity-report/claims';

/** A zone's range hangs on import limits if dropping them moves either end by this share of the charge. */
const IMPORT_SHARE = 0.1;

/** Reads the zone's row. */
const own = ({ at }: Evidence, column: string): number => at(`homes/@zone/${column}`);

const paysMore = (e: Evidence): boolean => own(e, 'added-low') > 0;

/** Its share of the new load, less its share of the bill, in percentage points. */
const excessShare = (e: Evidence): number => own(e, 'load-share') - own(e, 'bill-share');

const importsMatter = (e: Evidence): boolean =>
  ['low', 'high'].some(
    (end) => Math.abs(own(e, `limited-${end}`) - own(e, `unlimited-${end}`)) > IMPORT_SHARE * own(e, 'charge'),
  );

export default {
  'utility-pays-more': paysMore,
  'utility-may-pay-more': (e) => !paysMore(e) && own(e, 'added-high') > 0,
  'utility-pays-no-more': (e) => own(e, 'added-high') <= 0,

  'utility-has-none': (e) => own(e, 'load-share') === 0,
  'utility-is-helped': (e) => paysMore(e) && excessShare(e) >= 1,
  'utility-helps': (e) => paysMore(e) && excessShare(e) <= -1,
  'utility-has-some': (e) => own(e, 'load-share') > 0,

  'utility-price-higher': (e) => own(e, 'price') > e.at('homes/region/price'),
  'utility-price-capped': (e) => e.all('homes/*/price').every((price) => price === e.at('data-center-cost/@zoned/cap')),
  'utility-price-regional': (e) => own(e, 'price') <= e.at('homes/region/price'),

  'utility-imports-matter': importsMatter,
  'utility-imports-matter-little': (e) => !importsMatter(e),
} satisfies Claims;
