import type { Curve } from './curves.ts';
import { equipmentUse, positionOf, SAME_MW, type Choice, type MarketProblem, type Problem } from './problem.ts';
import { premiumAt } from './supply.ts';

/** What the next MW of some data centers, and the last, are worth. */
interface EntryMargins {
  /** −Infinity once their pipeline is used up. */
  nextEntry: number;
  /** Infinity when nothing has entered. */
  lastEntry: number;
}

/** What the next MW, and the last, are worth at a market's choice. They differ on the edge of a segment. */
export interface Margins extends EntryMargins {
  nextCapacity: number;
  lastCapacity: number;
  exempt?: EntryMargins;
}

function entryMargins(entry: Curve, pipeline: number, entered: number, reach: number): EntryMargins {
  return {
    nextEntry: entered + reach < pipeline ? entry.valueAt(entered + reach) : -Infinity,
    lastEntry: entered > reach ? entry.valueAt(entered - reach) : Infinity,
  };
}

/** The marginal values on both sides of a choice, `reach` MW away. */
export function marginsAt(side: MarketProblem, choice: Choice, reach = SAME_MW): Margins {
  const position = positionOf(side, choice);
  const { nextEntry, lastEntry } = entryMargins(side.entry, side.covered, choice.d, reach);
  return {
    nextCapacity: side.demand.valueAt(position + reach),
    lastCapacity: side.demand.valueAt(position - reach),
    nextEntry,
    lastEntry,
    exempt: side.exempt && entryMargins(side.exempt.entry, side.exempt.pipeline, choice.exempt ?? 0, reach),
  };
}

/** The rents at which suppliers would offer just the equipment that is used: the premiums on its last MW and the next. */
export function rentRange(problem: Problem, choices: Choice[], reach = SAME_MW): { least: number; most: number } {
  const used = equipmentUse(problem, choices);
  return { least: premiumAt(problem, used - reach), most: premiumAt(problem, used + reach) };
}
