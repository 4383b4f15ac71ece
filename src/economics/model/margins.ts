import { capacityPosition, equipmentUse, SAME_MW, type Choice, type MarketProblem, type Problem } from './problem.ts';
import { premiumAt } from './supply.ts';

/** What the next MW, and the last, are worth at a market's choice. They differ on the edge of a segment. */
export interface Margins {
  nextCapacity: number;
  lastCapacity: number;
  /** −Infinity once the pipeline is used up. */
  nextEntry: number;
  /** Infinity when nothing has entered. */
  lastEntry: number;
}

/** The marginal values on both sides of a choice, `reach` MW away. */
export function marginsAt(side: MarketProblem, { x, d, waived }: Choice, reach = SAME_MW): Margins {
  const position = capacityPosition(side, x, d, waived);
  return {
    nextCapacity: side.demand.valueAt(position + reach),
    lastCapacity: side.demand.valueAt(position - reach),
    nextEntry: d + reach < side.market.pipeline ? side.entry.valueAt(d + reach) : -Infinity,
    lastEntry: d > reach ? side.entry.valueAt(d - reach) : Infinity,
  };
}

/** The rents at which suppliers would offer just the equipment that is used: the premiums on its last MW and the next. */
export function rentRange(problem: Problem, choices: Choice[], reach = SAME_MW): { least: number; most: number } {
  const used = equipmentUse(problem, choices);
  return { least: premiumAt(problem, used - reach), most: premiumAt(problem, used + reach) };
}
