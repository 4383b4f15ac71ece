import { bisect, clamp } from '../../support/numeric.ts';
import { splitPosition } from './exempt.ts';
import { capacityPosition, equipmentUse, selfBuilt, type Choice, type Problem } from './problem.ts';
import { respond } from './response.ts';
import { supplyAt } from './supply.ts';

/** When to stop narrowing: the rent as a share of the first market's Net CONE, entry as a share of the pipeline. */
export interface Precision {
  rent: number;
  entry: number;
}

/** As fine as doubles allow. */
export const EXACT: Precision = { rent: 1e-13, entry: 1e-13 };

/**
 * Solves a clearing problem without an LP. Given the rent μ each market solves alone. As μ rises equipment use falls
 * and supply does not, so bisection finds the μ at which they meet.
 */
export function searchRent(problem: Problem, precision: Precision): Choice[] {
  return shareEquipment(problem, precision).map((choice, i) => {
    const side = problem.markets[i];
    if (!side.exempt) return choice;
    const position = capacityPosition(side, choice.x, choice.d, choice.waived);
    return { ...choice, exempt: splitPosition(side, position, precision.entry).exempt };
  });
}

function shareEquipment(problem: Problem, precision: Precision): Choice[] {
  const { markets } = problem;
  const mostEntry = supplyAt(problem) + 1;
  const respondAll = (mu: number): Choice[] =>
    markets.map((side) => respond(side, side.market.netCone + mu, mostEntry, precision.entry));

  let excess = respondAll(0);
  // The supply at the highest rent that was found too low. All of it is used.
  let exhausted = supplyAt(problem, 0);
  if (equipmentUse(problem, excess) <= exhausted) return excess;

  let within = excess;
  const fits = (mu: number): boolean => {
    const choices = respondAll(mu);
    const supply = supplyAt(problem, mu);
    const fitting = equipmentUse(problem, choices) <= supply;
    if (fitting) {
      within = choices;
    } else {
      excess = choices;
      exhausted = supply;
    }
    return fitting;
  };
  const scale = markets[0].market.netCone;
  let [low, high] = [0, scale];
  while (!fits(high) && high < 1e300) [low, high] = [high, high * 4];
  bisect(low, high, precision.rent * scale, fits);

  // Use jumps where a curve is flat. What is left over goes to the markets in the order of the calibration.
  let spare = exhausted - equipmentUse(problem, within);
  return within.map(({ x, d, waived }, i) => {
    const more = { x: excess[i].x - x, d: excess[i].d - d, waived: excess[i].waived - waived };
    const wanted = more.x + selfBuilt(markets[i], more);
    const share = wanted > 0 ? clamp(spare / wanted, 0, 1) : 0;
    spare -= share * wanted;
    return { x: x + share * more.x, d: d + share * more.d, waived: waived + share * more.waived };
  });
}
