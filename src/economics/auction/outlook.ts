// The latest auction, cleared again at a later year's forecast. See docs/outlook.md.
import { tidy } from '../../support/format.ts';
import { bisect } from '../../support/numeric.ts';
import { totalLargeLoad, type AuctionChanges, type PostedAuction } from '../calibration/zones/posted-auction.ts';
import type { Lab } from '../study/lab.ts';
import type { OutlookYear } from '../study/study.ts';
import type { AuctionOutcome } from './clear.ts';
import { canMoveCollar, curvesOf, priceOn } from './curves.ts';
import { homeCharge, homeSettings } from './homes.ts';
import { auctionOf, reclear, supplyResponse } from './large-load.ts';
import { chargeGrowth, regionAverage } from './zone-bills.ts';

/** All that the outlook changes in an auction: the region's peak, and the collar. */
export type Forecast = Pick<OutlookYear, 'peak' | 'cap' | 'floor'>;

/** The forecast that an auction was held on. It must give the region's peak. */
export function ownForecast({ regionPeak = NaN, cap, floor }: PostedAuction): Forecast {
  return { peak: regionPeak, cap, floor };
}

/** The peak demand that supply can serve at the region's standard. Unlike UCAP, these MW compare across years. */
export function peakServed({ poolRequirement }: PostedAuction, peak: number, short: number): number {
  return peak - short / poolRequirement;
}

/** The large load under a forecast, in MW: the auction's own, and all the growth in the peak. */
function largeLoadAhead(auction: PostedAuction, { peak }: Forecast): number {
  return totalLargeLoad(auction) + peak - ownForecast(auction).peak;
}

/** Whether an auction can be cleared under a forecast's collar. */
export function canClearAhead(auction: PostedAuction, { cap, floor }: Forecast): boolean {
  return (cap === auction.cap && floor === auction.floor) || canMoveCollar(auction);
}

/**
 * A lab's auction under a forecast, where `canClearAhead`. `arriving` is the share of the large load that comes.
 * Import limits are dropped, since they were set for the auction's own year.
 */
export function clearAhead(
  lab: Lab,
  forecast: Forecast,
  arriving = 1,
  elasticity = supplyResponse(lab).middle,
): AuctionOutcome {
  const auction = auctionOf(lab);
  const changes: AuctionChanges = {
    removedLoad: tidy(totalLargeLoad(auction) - arriving * largeLoadAhead(auction, forecast)),
    cap: forecast.cap ?? null,
    floor: forecast.floor ?? null,
    importLimits: false,
  };
  return reclear(lab, changes, elasticity);
}

/** What all the large load would add for other customers under a forecast, in dollars a year. */
export function addedAhead(lab: Lab, forecast: Forecast, elasticity: number): number {
  return clearAhead(lab, forecast, 1, elasticity).othersCost - clearAhead(lab, forecast, 0, elasticity).othersCost;
}

/** The charge of the region's average home under a forecast, in dollars a month. */
export function regionChargeAhead(lab: Lab, forecast: Forecast): number {
  const [asCleared, ahead] = [reclear(lab), clearAhead(lab, forecast)];
  const { regionUse } = homeSettings(lab);
  return regionAverage(
    auctionOf(lab),
    (zone) => homeCharge(lab, zone, regionUse) * (1 + chargeGrowth(zone, asCleared, ahead)),
  );
}

/** The MW of UCAP that the region must gain before its price starts to come down from the top of its curve. */
export function supplyToLeaveTop(lab: Lab, forecast: Forecast): number {
  const auction = auctionOf(lab);
  const [curve] = curvesOf(auction, { cap: forecast.cap ?? Infinity, floor: forecast.floor ?? 0 });
  const top = Math.min(curve[0].price, forecast.cap ?? Infinity);
  const collar = { cap: top, floor: 0 };
  const share = bisect(0, 2, 1e-9, (position) => priceOn(curve, position, collar) < top);
  const requirement =
    auction.areas[0].requirement + auction.poolRequirement * (forecast.peak - ownForecast(auction).peak);
  return Math.max(0, clearAhead(lab, forecast).short - (1 - share) * requirement);
}
