import { marketKey, type Calibration } from '../calibration/calibration.ts';
import { DAYS_IN_MONTH } from '../calibration/units.ts';
import { demandCurve } from './curves.ts';
import { economyOf } from './economy.ts';

/**
 * The first market's auction price beside the price on its curve at its existing capacity, both in $/MW-day UCAP. They
 * agree when the curve and the units are right. Undefined unless the calibration records the auction.
 */
export function auctionOnCurve(calibration: Calibration): { actual: number; onCurve: number } | undefined {
  const [price, factor] = ['auction_price', 'reference_resource_factor'].map(
    (name) => calibration.inputs[marketKey(calibration.markets[0], name)],
  );
  if (!price || !factor) return undefined;
  const [market] = economyOf(calibration).markets;
  const quoted = (monthly: number): number => monthly / DAYS_IN_MONTH / factor.value;
  return { actual: quoted(price.value), onCurve: quoted(demandCurve(market, 'vrr').valueAt(market.existingCapacity)) };
}
