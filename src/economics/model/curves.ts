import type { Clearing, CurvePoint, Market } from './economy.ts';

/** A marginal value, in $/MW-month, that never rises with quantity. */
export interface Curve {
  valueAt(quantity: number): number;
  /** The least quantity at which the value is at most `price`; Infinity above a floor. */
  quantityAt(price: number): number;
}

/** Straight between its points, and flat before the first and after the last. */
class PiecewiseCurve implements Curve {
  private readonly points: CurvePoint[];

  constructor(points: CurvePoint[]) {
    this.points = points;
  }

  valueAt(quantity: number): number {
    let left = this.points[0];
    if (quantity <= left.quantity) return left.price;
    for (const right of this.points) {
      if (quantity < right.quantity) {
        return (
          left.price + ((right.price - left.price) * (quantity - left.quantity)) / (right.quantity - left.quantity)
        );
      }
      left = right;
    }
    return left.price;
  }

  quantityAt(price: number): number {
    let left = this.points[0];
    if (price >= left.price) return 0;
    for (const right of this.points) {
      if (price >= right.price) {
        return left.quantity + ((right.quantity - left.quantity) * (left.price - price)) / (left.price - right.price);
      }
      left = right;
    }
    return Infinity;
  }
}

/** D(Q) = C·exp(−β(Q/R − 1)) */
class VollCurve implements Curve {
  private readonly market: Market;

  constructor(market: Market) {
    this.market = market;
  }

  valueAt(quantity: number): number {
    const { netCone, reliabilitySlope, requirement } = this.market;
    return netCone * Math.exp(-reliabilitySlope * (quantity / requirement - 1));
  }

  quantityAt(price: number): number {
    const { netCone, reliabilitySlope, requirement } = this.market;
    return Math.max(0, requirement * (1 - Math.log(price / netCone) / reliabilitySlope));
  }
}

/** The demand curve that a market clears on. */
export function demandCurve(market: Market, clearing: Clearing): Curve {
  return clearing === 'vrr' ? new PiecewiseCurve(market.demandCurve) : new VollCurve(market);
}

/** V′(d): what one more MW of data centers is worth, falling from v₀ to zero at the end of a pipeline. */
export function entryCurve(pipeline: number, dataCenterValue: number): Curve {
  return new PiecewiseCurve([
    { quantity: 0, price: dataCenterValue },
    { quantity: pipeline, price: 0 },
  ]);
}
