import type { Problem } from '../../../support/errors.ts';
import { marketKey, type Calibration } from '../calibration.ts';
import { DAYS_IN_MONTH } from '../units.ts';

// An import writes both from the same cells, so they differ only by rounding.
const CLOSE = 0.06;

/** Signs that a file was copied or edited, and its `auction` block left as it was. */
export function staleAuction({ auction, markets, inputs }: Calibration, file: string): Omit<Problem, 'place'>[] {
  if (!auction) return [];
  const stated = (name: string): number => inputs[marketKey(markets[0], name)]?.value;
  const [region] = auction.areas;
  const named = /(?:^|[/\\])(\d{4}-\d\d)\.yaml$/.exec(file)?.[1].replace('-', '/') ?? auction.year;
  const price = stated('auction_price') / stated('reference_resource_factor') / DAYS_IN_MONTH;
  const cleared = stated('auction_cleared') * stated('pool_factor');
  const causes = [
    named !== auction.year && `These areas and zones are for ${auction.year}, and the file is named for ${named}.`,
    Math.abs(price - region.price) > CLOSE && `The price of ${region.name} is not the market’s auction_price.`,
    Math.abs(cleared - region.cleared) > CLOSE && `The MW of ${region.name} are not the market’s auction_cleared.`,
  ];
  const fix = 'The block is used as written. Bring it up to date, or remove it.';
  return causes.flatMap((cause) => (cause ? [{ key: 'auction', cause, fix }] : []));
}
