// Data centers that a policy does not reach. They pay the auction's price, so to the rest of the market they are one
// more buyer of capacity, and their demand is added to the operator's.
import type { MarketProblem } from './problem.ts';

/** How a position is shared between the two buyers: the exempt load that enters, and the price. */
interface Split {
  exempt: number;
  price: number;
}

/** Shares out a position that leaves the exempt load out. `precision` is a share of the pipeline. */
export function splitPosition({ market, demand, exempt }: MarketProblem, position: number, precision: number): Split {
  if (!exempt) return { exempt: 0, price: demand.valueAt(position) };
  const tolerance = precision * market.pipeline;
  const priceWith = (load: number): number => demand.valueAt(position - load);
  if (exempt.entry.valueAt(0) < priceWith(0)) return { exempt: 0, price: priceWith(0) };
  if (exempt.entry.valueAt(exempt.pipeline - tolerance) >= priceWith(exempt.pipeline))
    return { exempt: exempt.pipeline, price: priceWith(exempt.pipeline) };
  let [low, high] = [0, exempt.pipeline];
  while (high - low > tolerance) {
    const middle = (low + high) / 2;
    if (exempt.entry.valueAt(middle) >= priceWith(middle)) low = middle;
    else high = middle;
  }
  // On the grid, one of the two curves has a step here, and the other sets the price.
  return { exempt: (low + high) / 2, price: Math.max(priceWith(low), exempt.entry.valueAt(high)) };
}

/** The position that the two buyers together want at a price. */
export function positionWanted({ demand, exempt }: MarketProblem, price: number): number {
  return demand.quantityAt(price) + (exempt ? Math.min(exempt.pipeline, exempt.entry.quantityAt(price)) : 0);
}
