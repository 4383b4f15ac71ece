import {
  curveKeys,
  expectInput,
  inputValue,
  marketKey,
  type Calibration,
  type Overrides,
} from '../calibration/calibration.ts';
import { stepIndex, supplySteps, type SupplyStep } from '../calibration/extra-supply.ts';
import { ADDED_LEVERS, type CurvePoint, type Policy } from './levers.ts';

/** One capacity market, in MW and $/MW-month. */
export interface Market {
  key: string;
  /** R */
  requirement: number;
  /** C */
  netCone: number;
  existingCapacity: number;
  /** d̄: the data-center load that the requirement already counts on. */
  pipeline: number;
  /** β */
  reliabilitySlope: number;
  demandCurve: CurvePoint[];
}

/** The numbers that clearing depends on, and no others. */
export interface Economy {
  /** K_base */
  equipmentSupply: number;
  /** v₀ */
  dataCenterValue: number;
  markets: Market[];
  /** Absent when there are no steps. */
  extraSupply?: SupplyStep[];
}

export type { CurvePoint, Policy };

/** Neither a mandate nor a credit for flexibility. */
export const NO_POLICY: Policy = { theta: 0, kappa: 1 };

/** The curves that markets can clear on: the administrative one, or the value of lost load. */
export const CLEARING_RULES = ['vrr', 'voll'] as const;
export type Clearing = (typeof CLEARING_RULES)[number];

/** What is chosen for a run. Its own policy is the first market's. */
export interface Scenario extends Policy {
  /** σ: the share of the equipment supply that is lost. */
  sigma: number;
  clearing: Clearing;
  /** The policies of other markets, by key. A market that is not named has none. */
  others?: Readonly<Record<string, Policy>>;
}

/** The economy that a calibration describes. Throws `BadValue` on an override that names no input. */
export function economyOf(calibration: Calibration, overrides: Overrides = {}): Economy {
  for (const key in overrides) if (stepIndex(key) < 0) expectInput(calibration, key);
  const value = (key: string): number => inputValue(calibration, key, overrides);
  const extraSupply = supplySteps(calibration, overrides);
  return {
    equipmentSupply: value('equipment_supply'),
    dataCenterValue: value('data_center_value'),
    markets: calibration.markets.map((market) => {
      const prices = curveKeys(market, 'price').map(value);
      return {
        key: market.key,
        requirement: value(marketKey(market, 'requirement')),
        netCone: value(marketKey(market, 'net_cone')),
        existingCapacity: value(marketKey(market, 'existing_capacity')),
        pipeline: value(marketKey(market, 'pipeline')),
        reliabilitySlope: value(marketKey(market, 'reliability_slope')),
        demandCurve: curveKeys(market, 'at').map((key, i) => ({ quantity: value(key), price: prices[i] })),
      };
    }),
    ...(extraSupply.length > 0 && { extraSupply }),
  };
}

/** The policy of the market at an index. */
export function policyOf(scenario: Scenario, market: { key: string }, index: number): Policy {
  if (index === 0) return scenario;
  return scenario.others && Object.hasOwn(scenario.others, market.key) ? scenario.others[market.key] : NO_POLICY;
}

/** A copy of just a policy's own keys that are defined, in a fixed order. */
export function policyOnly(from: Policy): Policy {
  const policy: Policy = { theta: from.theta, kappa: from.kappa };
  for (const { name } of ADDED_LEVERS) if (from[name] !== undefined) policy[name] = from[name];
  if (from.demandCurve !== undefined) policy.demandCurve = from.demandCurve;
  return policy;
}

/** Whether a policy sets anything beyond the paper's θ and κ. */
export function isExtended(policy: Policy): boolean {
  return policy.demandCurve !== undefined || ADDED_LEVERS.some(({ name }) => policy[name] !== undefined);
}

/** A text that two scenarios share only if they are the same, for caching. */
export function scenarioKey(scenario: Scenario): string {
  const { sigma, theta, kappa, clearing, others } = scenario;
  const policy = isExtended(scenario) ? JSON.stringify(policyOnly(scenario)) : `${theta} ${kappa}`;
  return `${sigma} ${policy} ${clearing}${others ? JSON.stringify(others) : ''}`;
}
