// The tests of the claims in comments.mdx. They stay beside it, and are never published.
import type { Claims } from 'capacity-report/claims';

export default {
  'cost-has-doubled': ({ at }) => at('auctions/@auctioned/cost') > 2 * at('auctions/@earliest/cost'),
  'others-pay-more': ({ at }) => at('added-cost/@zoned/middle') > 0,
} satisfies Claims;
