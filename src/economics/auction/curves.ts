// Each area's demand curve, in shares of its requirement and $/MW-day.
import { BadValue } from '../../support/errors.ts';
import { formatAmount } from '../../support/format.ts';
import { clamp } from '../../support/numeric.ts';
import { once } from '../../support/once.ts';
import type { Area, AuctionChanges, PostedAuction } from '../calibration/zones/posted-auction.ts';

/** A corner of a curve, which is straight between its corners and flat beyond them. */
export interface Corner {
  share: number;
  price: number;
}

/** The bounds on every price. Without a cap the upper one is infinite, and without a floor the lower one is zero. */
export interface Collar {
  cap: number;
  floor: number;
}

/** How PJM draws a curve, before any collar, from an area's Gross and Net CONE. */
type CurveRule = (gross: number, net: number) => Corner[];

const UNTIL_2027: CurveRule = (gross, net) => [
  { share: 0.99, price: Math.max(gross, 1.75 * net) },
  { share: 1.015, price: 0.75 * net },
  { share: 1.045, price: 0 },
];

// Second-hand: we have not read this rule in a PJM document.
const FROM_2028: CurveRule = (gross, net) => {
  const top = Math.max(1.15 * gross - 0.75 * (gross - net), 0.2 * gross);
  return [
    { share: 0.99, price: top },
    { share: 1.015, price: top / 2 },
    { share: 1.06, price: 0 },
  ];
};

// PJM posts a point's MW to a tenth and its price to a cent, from figures that are rounded too.
const ROUNDING = { megawatts: 0.15, price: 0.02 };

/** A curve's price at a share of the requirement, held within a collar. */
export function priceOn(curve: Corner[], share: number, { cap, floor }: Collar): number {
  const next = curve.findIndex((corner) => corner.share > share);
  if (next <= 0) return clamp(curve[next === 0 ? 0 : curve.length - 1].price, floor, cap);
  const [left, right] = [curve[next - 1], curve[next]];
  return clamp(
    left.price + ((right.price - left.price) * (share - left.share)) / (right.share - left.share),
    floor,
    cap,
  );
}

function postedCurve({ curve, requirement, addback = 0 }: Area): Corner[] | undefined {
  return curve?.map(({ at, price }) => ({ share: (at - addback) / requirement, price }));
}

function postedCollar({ cap = Infinity, floor = 0 }: PostedAuction): Collar {
  return { cap, floor };
}

/** Whether the auction had a cap or a floor. */
export function hasCollar({ cap, floor }: PostedAuction): boolean {
  return cap !== undefined || floor !== undefined;
}

function curveBy(rule: CurveRule, { grossCone = NaN, netCone = NaN }: Area): Corner[] {
  return rule(grossCone, netCone);
}

/** The rules, with that of the auction's year first. */
function rulesFor({ year }: PostedAuction): CurveRule[] {
  return parseInt(year) >= 2028 ? [FROM_2028, UNTIL_2027] : [UNTIL_2027, FROM_2028];
}

/** The rule whose curves, held within the collar, pass through every posted point. */
function fittingRule(auction: PostedAuction): CurveRule | undefined {
  const collar = postedCollar(auction);
  const fits = (rule: CurveRule, area: Area): boolean => {
    const [curve, slack] = [curveBy(rule, area), ROUNDING.megawatts / area.requirement];
    return (postedCurve(area) ?? []).every(
      ({ share, price }) =>
        price >= priceOn(curve, share + slack, collar) - ROUNDING.price &&
        price <= priceOn(curve, share - slack, collar) + ROUNDING.price,
    );
  };
  return rulesFor(auction).find((rule) => auction.areas.every((area) => fits(rule, area)));
}

/** Whether the curves behind the collar are known, so that it can be moved. */
export function canMoveCollar(auction: PostedAuction): boolean {
  return !hasCollar(auction) || fittingRule(auction) !== undefined;
}

/** The collar once the changes are made. Throws `BadValue` if it cannot be had. */
export function collarOf(auction: PostedAuction, changes: AuctionChanges): Collar {
  const posted = postedCollar(auction);
  const cap = changes.cap === undefined ? posted.cap : (changes.cap ?? Infinity);
  const floor = changes.floor === undefined ? posted.floor : (changes.floor ?? 0);
  if (floor > cap) {
    const [high, low] = [floor, cap].map((price) => formatAmount(price, { unit: '$/MW-day' }));
    throw new BadValue(`The floor of ${high} is above the cap of ${low}.`, 'Lower the floor, or raise the cap.');
  }
  if ((cap !== posted.cap || floor !== posted.floor) && !canMoveCollar(auction)) {
    throw new BadValue(
      `The curves posted for ${auction.year} follow no rule that this release knows, so the collar cannot be moved.`,
      'Leave the cap and the floor as they were posted.',
    );
  }
  return { cap, floor };
}

/** Each area's curve, to be held within a collar: the posted one, unless that collar reaches beyond what was posted. */
export function curvesOf(auction: PostedAuction, { cap, floor }: Collar): Corner[][] {
  const posted = postedCollar(auction);
  const wider = cap > posted.cap || floor < posted.floor;
  const rule = once(() => fittingRule(auction) ?? rulesFor(auction)[0]);
  return auction.areas.map((area) => (wider ? undefined : postedCurve(area)) ?? curveBy(rule(), area));
}

/** Another cap. The floor comes down with a cap that is below it. */
export function cappedAt({ floor = 0 }: PostedAuction, cap: number): AuctionChanges {
  return cap < floor ? { cap, floor: cap } : { cap };
}

/** The region's curve within a collar, with a corner wherever it meets the cap or the floor. */
export function regionCurveWithin(auction: PostedAuction, collar: Collar): Corner[] {
  const [curve] = curvesOf(auction, collar);
  const shares = curve.flatMap((right, i) => {
    const left = curve[i - 1] ?? right;
    const crossed = [collar.cap, collar.floor].filter((price) => price < left.price && price > right.price);
    const shareAt = (price: number): number =>
      left.share + ((right.share - left.share) * (left.price - price)) / (left.price - right.price);
    return [...new Set(crossed.map(shareAt)), right.share];
  });
  return shares.map((share) => ({ share, price: priceOn(curve, share, collar) }));
}
