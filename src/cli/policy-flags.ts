import { attempt, type Problem } from '../support/errors.ts';
import { parseAmount } from '../economics/calibration/amount.ts';
import { marketKey, type Calibration } from '../economics/calibration/calibration.ts';
import type { Policy } from '../economics/model/economy.ts';
import { leverNamed, LEVERS, type LeverName } from '../economics/model/levers.ts';

/** The levers' flags, as they were typed. */
export type LeverFlags = Partial<Record<LeverName, string>>;

/** Reads the levers that carry units. An amount in UCAP is converted by the first market's factors. */
export function readAmounts(
  flags: LeverFlags,
  calibration: Calibration | undefined,
  problems: Problem[],
): Partial<Policy> {
  const factor = (name: string): number | undefined =>
    calibration ? calibration.inputs[marketKey(calibration.markets[0], name)]?.value : NaN;
  const factors = {
    pool_factor: factor('pool_factor'),
    reference_resource_factor: factor('reference_resource_factor'),
  };
  const amounts: Partial<Policy> = {};
  for (const lever of LEVERS) {
    const { name, flag: place, unit, needs } = lever;
    const text = flags[name];
    if (!unit || text === undefined) continue;
    amounts[name] = attempt(problems, { place }, () => parseAmount(text, lever, factors).value);
    if (needs && flags[needs.lever] === undefined) {
      const { flag, example } = leverNamed(needs.lever);
      problems.push({ place, cause: needs.cause, fix: `Add one, as in: ${flag} '${example}'` });
    }
  }
  return amounts;
}
