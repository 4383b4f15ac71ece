import { fullLabel, type Calibration } from '../calibration/calibration.ts';
import { affectsClearing } from '../calibration/fields.ts';
import { economyOf, NO_POLICY, type Economy, type Policy } from '../model/economy.ts';
import type { Solver } from '../model/solver.ts';
import { MANDATE, policyCases } from '../paper/policies.ts';
import { shapleyValues } from './shapley.ts';
import { namedStress, type Study } from '../study/study.ts';

/** How much of the move in one headline number each changed input accounts for, in $M/month. */
export interface Attribution {
  measure: 'mc' | 'fb';
  sigma: number;
  before: number;
  after: number;
  shares: { label: string; share: number }[];
}

/** Inputs that are switched from old to new together. */
interface Group {
  label: string;
  keys: string[];
}

// Shapley values take 2ⁿ solves for each number, and a longer list explains little.
const MAX_GROUPS = 7;

/** The newer calibration's inputs under the older one's market keys, so that markets are matched by their position. */
function aligned(before: Calibration, after: Calibration): Calibration {
  const rename = (key: string): string =>
    key.replace(
      /^markets\.([^.]+)/,
      (_, own) => `markets.${before.markets[after.markets.findIndex((market) => market.key === own)].key}`,
    );
  const inputs = Object.values(after.inputs).map(({ key, follows, ...rest }) => [
    rename(key),
    { ...rest, key: rename(key), follows: follows && { ...follows, key: rename(follows.key) } },
  ]);
  const markets = after.markets.map((market, i) => ({ ...market, key: before.markets[i].key }));
  return { ...after, markets, inputs: Object.fromEntries(inputs) };
}

function changedGroups(before: Calibration, after: Calibration): Group[] {
  // An input that merely followed another, as 93.3% follows the requirement, has not itself changed.
  const written = ({ inputs }: Calibration, key: string): string =>
    inputs[key]?.follows ? `× ${inputs[key].follows.factor}` : `${inputs[key]?.value}`;
  const keys = Object.keys({ ...before.inputs, ...after.inputs }).filter(affectsClearing);
  const groups = [...Map.groupBy(keys, (key) => key.replace(/demand_curve.*/, '')).values()]
    .filter((members) => members.some((key) => written(before, key) !== written(after, key)))
    .map((members) => ({
      keys: members,
      label: fullLabel(after, members[0]).replace(/Curve point 1, quantity$/, 'Demand curve'),
    }));

  return after.markets.reduceRight((merged: Group[], market) => {
    const own = merged.filter(({ keys: [key] }) => key.startsWith(`markets.${market.key}.`));
    if (merged.length <= MAX_GROUPS || own.length < 2) return merged;
    const label = `${market.name}: ${own.length} inputs together`;
    return [...merged.filter((group) => !own.includes(group)), { label, keys: own.flatMap((group) => group.keys) }];
  }, groups);
}

/** The economy with the given inputs taken from the newer calibration and the rest from the older. */
function blend(before: Calibration, after: Calibration, newer: Set<string>): Economy {
  const from = (key: string): Calibration => (newer.has(key) ? after : before);
  const keys = Object.keys({ ...before.inputs, ...after.inputs }).filter((key) => key in from(key).inputs);
  const inputs = Object.fromEntries(keys.map((key) => [key, from(key).inputs[key]]));
  const markets = before.markets.map(({ key }, i) => from(`markets.${key}.demand_curve.0.at`).markets[i]);
  const leaders = keys.filter((key) => /requirement$|net_cone$/.test(key)).map((key) => [key, inputs[key].value]);
  const economy = economyOf({ name: '', markets, inputs }, Object.fromEntries(leaders));
  // A curve that mixes dollars with multiples of Net CONE can go out of order in a blend; it is then held level.
  for (const { demandCurve } of economy.markets) {
    demandCurve.reduce((last, point) =>
      Object.assign(point, {
        quantity: Math.max(point.quantity, last.quantity + 1e-3),
        price: Math.min(point.price, last.price),
      }),
    );
  }
  return economy;
}

/** Attributes the moves in mc and fb, at moderate and at severe stress, to the inputs that changed. */
export function attribute(before: Calibration, newer: Calibration, study: Study, solver: Solver): Attribution[] {
  const after = aligned(before, newer);
  const groups = changedGroups(before, after);
  if (groups.length === 0) return [];
  const economies = new Map<string, Economy>();
  const economyWith = (on: boolean[]): Economy => {
    const economy =
      economies.get(`${on}`) ?? blend(before, after, new Set(groups.flatMap(({ keys }, i) => (on[i] ? keys : []))));
    economies.set(`${on}`, economy);
    return economy;
  };

  const { moderate, severe } = namedStress(study);
  const comparisons = { mc: [NO_POLICY, MANDATE], fb: [policyCases(study).flexibility, NO_POLICY] };
  return [severe, moderate].flatMap((sigma) =>
    (['mc', 'fb'] as const).map((measure) => {
      const at = (on: boolean[]): number => {
        const welfare = (policy: Policy): number =>
          solver(economyWith(on), { sigma, ...policy, clearing: 'vrr' }).welfare;
        return welfare(comparisons[measure][0]) - welfare(comparisons[measure][1]);
      };
      const shares = shapleyValues(groups.length, at).map((share, i) => ({ label: groups[i].label, share }));
      return { measure, sigma, before: at(groups.map(() => false)), after: at(groups.map(() => true)), shares };
    }),
  );
}
