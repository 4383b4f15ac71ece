import type { Problem } from './problem.ts';

type Supply = Pick<Problem, 'equipment' | 'steps'>;

/** The MW of equipment on offer at a rent; by default, all that there is. */
export function supplyAt({ equipment, steps }: Supply, rent = Infinity): number {
  let total = equipment;
  for (const { capacity, premium } of steps) if (premium <= rent) total += capacity;
  return total;
}

/** The premium on the MW of equipment at a quantity: zero within the ordinary supply, and Infinity past the last step. */
export function premiumAt({ equipment, steps }: Supply, quantity: number): number {
  let end = equipment;
  if (quantity < end) return 0;
  for (const { capacity, premium } of steps) if (quantity < (end += capacity)) return premium;
  return Infinity;
}

/** The MW that a total use takes from the steps, and their premiums in $ a month. */
export function extraUse({ equipment, steps }: Supply, used: number): { capacity: number; cost: number } {
  let [capacity, cost] = [0, 0];
  for (const step of steps) {
    const taken = Math.min(step.capacity, used - equipment - capacity);
    if (taken < 1e-8) break;
    capacity += taken;
    cost += taken * step.premium;
  }
  return { capacity, cost };
}
