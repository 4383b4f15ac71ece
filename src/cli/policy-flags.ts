import { attempt, type Problem } from '../support/errors.ts';
import { parseAmount } from '../economics/calibration/amount.ts';
import { marketKey, type Calibration } from '../economics/calibration/calibration.ts';
import { POLICY_AMOUNTS } from '../economics/calibration/fields.ts';
import type { Policy } from '../economics/model/economy.ts';

type Name = keyof typeof POLICY_AMOUNTS;

/** The flags of `solve` that carry units. */
export type AmountFlags = Partial<Record<Name, string>>;

const FLAGS: Record<Name, string> = {
  curtailmentCost: '--curtailment-cost',
  backstop: '--backstop',
  backstopPrice: '--backstop-price',
};

/** Reads them. An amount in UCAP is converted by the first market's factors. */
export function readAmounts(
  flags: AmountFlags,
  calibration: Calibration | undefined,
  problems: Problem[],
): Pick<Policy, Name> {
  const factor = (name: string): number | undefined =>
    calibration ? calibration.inputs[marketKey(calibration.markets[0], name)]?.value : NaN;
  const factors = {
    pool_factor: factor('pool_factor'),
    reference_resource_factor: factor('reference_resource_factor'),
  };
  const amounts: Pick<Policy, Name> = {};
  for (const [name, place] of Object.entries(FLAGS) as [Name, string][]) {
    const text = flags[name];
    if (text !== undefined)
      amounts[name] = attempt(problems, { place }, () => parseAmount(text, POLICY_AMOUNTS[name], factors).value);
  }
  if (flags.backstopPrice !== undefined && flags.backstop === undefined) {
    const fix = `Add one, as in: --backstop '${POLICY_AMOUNTS.backstop.example}'`;
    problems.push({ place: FLAGS.backstopPrice, cause: 'A price limit needs a target.', fix });
  }
  return amounts;
}
