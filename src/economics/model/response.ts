import { clamp } from '../../support/numeric.ts';
import { positionWanted, splitPosition } from './exempt.ts';
import { capacityPosition, type Choice, type MarketProblem } from './problem.ts';

/** Less than any check can see, in $/MW-month. Taken off the cost of curtailment, it gives a tie to the credit. */
const CREDIT_EDGE = 1e-7;

/**
 * What the MW of data centers at `d` is charged when developers add nothing, so that the price moves with d. `waiving`
 * is the share of each MW that stays firm by choice.
 */
function charge(side: MarketProblem, waiving: number, cost: number, d: number, precision: number): number {
  const theta = side.theta + side.thetaFirm * waiving;
  const { price } = splitPosition(side, capacityPosition(side, side.contracted, d, waiving * d), precision);
  return theta * cost + (side.kappa + waiving - theta) * price + side.curtailmentCost * (1 - side.kappa - waiving);
}

/** The entry between two bounds at which value meets the charge, by false position with the Illinois correction. */
function breakEven(
  side: MarketProblem,
  waiving: number,
  cost: number,
  low: number,
  high: number,
  precision: number,
): number {
  if (low === high) return low;
  const tolerance = precision * side.covered;
  let atLow = side.entry.valueAt(low) - charge(side, waiving, cost, low, precision);
  let atHigh = side.entry.valueAt(high - tolerance) - charge(side, waiving, cost, high, precision);
  if (atLow <= 0) return low;
  if (atHigh >= 0) return high;
  for (let step = 0, moved = 0; high - low > tolerance; step++) {
    // Every fourth step halves the bracket, which bounds the work on a staircase.
    const share = step % 4 === 3 ? 0.5 : atLow / (atLow - atHigh);
    const d = clamp(low + share * (high - low), low + tolerance / 2, high - tolerance / 2);
    const surplus = side.entry.valueAt(d) - charge(side, waiving, cost, d, precision);
    if (surplus >= 0) {
      if (moved > 0) atHigh /= 2;
      low = d;
      atLow = surplus;
    } else {
      if (moved < 0) atLow /= 2;
      high = d;
      atHigh = surplus;
    }
    moved = surplus >= 0 ? 1 : -1;
  }
  return (low + high) / 2;
}

/** The response when all data centers take the whole credit, or all waive it. */
function respondAlike(
  side: MarketProblem,
  waiving: number,
  cost: number,
  mostEntry: number,
  precision: number,
): Choice {
  const { covered, contracted, entry } = side;
  const kappa = side.kappa + waiving;
  const lostCompute = side.curtailmentCost * (1 - side.kappa - waiving);
  const d = Math.min(covered, entry.quantityAt(kappa * cost + lostCompute));
  const x = positionWanted(side, cost) - capacityPosition(side, 0, d, waiving * d);
  if (x > contracted || side.theta + side.thetaFirm * waiving === kappa)
    return { x: Math.max(contracted, Math.min(x, mostEntry)), d, waived: waiving * d };

  // The charge rises with d, so the entry that the charge at any d would admit lies on the other side of the answer.
  const other = Math.min(covered, entry.quantityAt(charge(side, waiving, cost, d, precision)));
  const settled = breakEven(side, waiving, cost, Math.min(d, other), Math.max(d, other), precision);
  return { x: contracted, d: settled, waived: waiving * settled };
}

/**
 * What one market does alone when new capacity costs `cost`, but for its exempt load, which takes no equipment.
 * `precision` is a share of its pipeline.
 */
export function respond(side: MarketProblem, cost: number, mostEntry: number, precision: number): Choice {
  const { covered, kappa, thetaFirm, curtailmentCost, contracted, entry } = side;
  if (curtailmentCost === 0) return respondAlike(side, 0, cost, mostEntry, precision);

  // Firm load calls for more entry. Cut off too soon, it would be no true answer to mix with one that takes the credit.
  const allFirm = (): Choice => respondAlike(side, 1 - kappa, cost, mostEntry + covered, precision);
  // A firm MW costs θf·cost + (1 − θf)·price, and is curtailed if that reaches φ.
  const phi = curtailmentCost - CREDIT_EDGE;
  if (phi > cost) return allFirm();
  if (phi <= thetaFirm * cost) return respondAlike(side, 0, cost, mostEntry, precision);

  // At this price data centers are indifferent. It clears the market if some mix of the two kinds lands on it.
  const price = (phi - thetaFirm * cost) / (1 - thetaFirm);
  const theta = side.theta - thetaFirm * kappa;
  const d = Math.min(covered, entry.quantityAt(theta * (cost - price) + curtailmentCost));
  const waived = (capacityPosition(side, contracted, d) - positionWanted(side, price)) / (1 - thetaFirm);
  if (waived > 0 && waived < (1 - kappa) * d) return { x: contracted, d, waived };
  return waived > 0 ? allFirm() : respondAlike(side, 0, cost, mostEntry, precision);
}
