import { GRID, type Staircase } from './grid.ts';
import { capacityPosition, SAME_MW, type MarketProblem } from './problem.ts';

/** A staircase divided into blocks of whole segments. Each block is one column of the LP. */
export class Blocks {
  readonly stairs: Staircase;
  /** Segment indexes, rising. Block i runs from `edges[i]` to `edges[i + 1]`. */
  readonly edges: number[];

  constructor(stairs: Staircase, first: number, end: number) {
    this.stairs = stairs;
    this.edges = end > first ? [first, end] : [first];
  }

  get count(): number {
    return this.edges.length - 1;
  }

  /** The quantity below the first block, in MW. */
  get floor(): number {
    return this.edges[0] * this.stairs.width;
  }

  /** The number of segments in all blocks. */
  get segments(): number {
    return this.edges[this.count] - this.edges[0];
  }

  width(block: number): number {
    return (this.edges[block + 1] - this.edges[block]) * this.stairs.width;
  }

  /** The outer blocks take their innermost segment's value, which keeps the VOLL curve's huge values out of the LP. */
  value(block: number): number {
    const [first, last] = [this.edges[block], this.edges[block + 1] - 1];
    return this.stairs.step(block === 0 ? last : block === this.count - 1 ? first : Math.floor((first + last) / 2));
  }

  /** Makes every segment its own block: the full LP. */
  splitAll(): void {
    const [first, segments] = [this.edges[0], this.segments];
    for (let i = 0; i <= segments; i++) this.edges[i] = first + i;
  }

  /** Gives the segment that holds a quantity its own block. On the edge of a segment, one cut does. */
  splitAround(quantity: number): void {
    this.cut(this.stairs.indexAt(quantity + SAME_MW));
    this.cut(this.stairs.indexAt(quantity - SAME_MW) + 1);
  }

  /**
   * Splits any block beside an answer that misstates the value of the segment there, and says whether it found one.
   * When none does, the answer is a local optimum of the full LP, and so, the curves being concave, its optimum.
   */
  refine(quantity: number): boolean {
    let refined = false;
    for (const side of [-SAME_MW, SAME_MW]) {
      const index = this.stairs.indexAt(quantity + side);
      const block = this.edges.findIndex((edge) => edge > index) - 1;
      if (block < 0 || this.value(block) === this.stairs.step(index)) continue;
      // Halving the block as well bounds the number of rounds by the logarithm of the number of segments.
      this.cut(Math.floor((this.edges[block] + this.edges[block + 1]) / 2));
      this.cut(index);
      this.cut(index + 1);
      refined = true;
    }
    return refined;
  }

  private cut(index: number): void {
    const next = this.edges.findIndex((edge) => edge >= index);
    if (next > 0 && this.edges[next] !== index) this.edges.splice(next, 0, index);
  }
}

/** The blocks of one market's curves. */
export interface MarketBlocks {
  demand: Blocks;
  entry: Blocks;
  exempt?: Blocks;
}

/** One block a curve, over the segments that the market can reach. */
export function reachableBlocks(side: MarketProblem<Staircase>, equipment: number): MarketBlocks {
  const { covered, demand, entry, exempt } = side;
  const mostWaived = side.curtailmentCost > 0 ? (1 - side.kappa) * covered : 0;
  const [empty, full] = [capacityPosition(side, 0, 0), capacityPosition(side, 0, covered)];
  const lowest = Math.min(empty, capacityPosition(side, 0, covered, mostWaived)) - (exempt?.pipeline ?? 0);
  const first = demand.indexAt(lowest - 2 * SAME_MW);
  const last = demand.indexAt(Math.max(empty, full) + equipment + 2 * SAME_MW);
  return {
    demand: new Blocks(demand, first, last + 1),
    entry: new Blocks(entry, 0, covered > 0 ? GRID.entrySegments : 0),
    ...(exempt && { exempt: new Blocks(exempt.entry, 0, GRID.entrySegments) }),
  };
}
