import type { Curve } from './curves.ts';
import type { Market } from './economy.ts';

/** The grid that reproduces the paper's tables. It was inferred from them; the paper says only "1,000 segments". */
export const GRID = { demandSpan: 1.25, demandSegments: 1000, entrySegments: 2000 };

/** A curve cut into equal segments from zero, each worth the curve's value at its midpoint. */
export class Staircase implements Curve {
  readonly width: number;
  private readonly curve: Curve;

  constructor(curve: Curve, width: number) {
    this.curve = curve;
    this.width = width;
  }

  /** The value of the segment at an index. */
  step(index: number): number {
    return this.curve.valueAt((index + 0.5) * this.width);
  }

  /** The index of the segment that holds a quantity. */
  indexAt(quantity: number): number {
    return Math.floor(quantity / this.width);
  }

  valueAt(quantity: number): number {
    return this.step(this.indexAt(quantity));
  }

  quantityAt(price: number): number {
    return Math.max(0, Math.ceil(this.curve.quantityAt(price) / this.width - 0.5)) * this.width;
  }
}

/** A market's demand curve on the grid. */
export function demandStaircase(market: Market, curve: Curve): Staircase {
  return new Staircase(curve, (GRID.demandSpan * market.requirement) / GRID.demandSegments);
}

/** A pipeline's data-center value on the grid. An empty pipeline has no segments, so any width serves. */
export function entryStaircase(pipeline: number, curve: Curve): Staircase {
  return new Staircase(curve, pipeline / GRID.entrySegments || 1);
}
