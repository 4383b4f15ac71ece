// What the exhibits on the region's peak, and on the years ahead, share.
import type { Lab } from 'capacity-report/exhibits';
import { auctionOf, reclear } from '../../economics/auction/large-load.ts';
import { ownForecast, peakServed } from '../../economics/auction/outlook.ts';
import { peakYears, yearsAhead } from '../../economics/study/years-ahead.ts';
import { yearName } from '../../economics/study/years.ts';
import { formatList } from '../../support/format.ts';

/** A year's demand and supply, all in MW of peak demand. */
export interface Balance {
  peak: number;
  canServe: number;
  /** Null unless the year says what was offered and did not clear. */
  offered: number | null;
}

/** The balance of a year that gives the region's peak. */
export function balanceOf(year: Lab): Balance {
  const auction = auctionOf(year);
  const [{ peak }, { uncleared }, { short }] = [ownForecast(auction), auction, reclear(year)];
  return {
    peak,
    canServe: peakServed(auction, peak, short),
    offered: uncleared === undefined ? null : peakServed(auction, peak, short - uncleared),
  };
}

/** How a balance is measured, and which of its inputs are second-hand. */
export function balanceSetting(lab: Lab): string {
  const marked = (['regionPeak', 'uncleared'] as const).flatMap((key) => {
    const years = peakYears(lab.years).filter(({ calibration }) => calibration.auction.origins?.[key]?.secondHand);
    const name = key === 'regionPeak' ? 'The peak' : 'What was offered';
    return years.length > 0 ? [`${name} for ${formatList(years.map(yearName))} is second-hand.`] : [];
  });
  return [
    'Supply is the peak demand that it can serve with the reserve that PJM requires, which unlike UCAP can be compared across years. Both include utilities that supply themselves.',
    ...marked,
  ].join(' ');
}

/** Where each year ahead has its forecast from. */
export function forecastSources(lab: Lab): string[] {
  return yearsAhead(lab).flatMap((year) => {
    const words = [year.source?.replace(/\.$/, ''), year.secondHand && 'second-hand'].filter(Boolean).join(', ');
    return words ? [`The forecast for ${yearName(year)}: ${words}.`] : [];
  });
}
