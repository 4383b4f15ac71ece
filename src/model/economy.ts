import { curveKeys, inputValue, marketKey, type Calibration, type Overrides } from '../calibration/calibration.ts';

/** A corner of an administrative demand curve, in MW and $/MW-month. */
export interface CurvePoint {
  quantity: number;
  price: number;
}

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
}

/** A market's rules for data centers. */
export interface Policy {
  /** θ: the MW that they must build for each MW of load. */
  theta: number;
  /** κ: the share of their load that counts as firm. */
  kappa: number;
}

/** Neither a mandate nor a credit for flexibility. */
export const NO_POLICY: Policy = { theta: 0, kappa: 1 };

/** The curves that markets can clear on: the administrative one, or the value of lost load. */
export const CLEARING_RULES = ['vrr', 'voll'] as const;
export type Clearing = (typeof CLEARING_RULES)[number];

/** What is chosen for a run. `theta` and `kappa` are the first market's. */
export interface Scenario extends Policy {
  /** σ: the share of the equipment supply that is lost. */
  sigma: number;
  clearing: Clearing;
  /** The policies of other markets, by key. A market that is not named has none. */
  others?: Readonly<Record<string, Policy>>;
}

/** The economy that a calibration describes. */
export function economyOf(calibration: Calibration, overrides: Overrides = {}): Economy {
  const value = (key: string): number => inputValue(calibration, key, overrides);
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
  };
}

/** The policy of the market at an index. */
export function policyOf(scenario: Scenario, market: { key: string }, index: number): Policy {
  if (index === 0) return scenario;
  return scenario.others && Object.hasOwn(scenario.others, market.key) ? scenario.others[market.key] : NO_POLICY;
}
