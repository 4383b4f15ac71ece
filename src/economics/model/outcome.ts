import { sum } from '../../support/numeric.ts';
import type { Economy } from './economy.ts';
import { buildsFreely } from './conditions.ts';
import { curtailable, equipmentUse, positionOf, selfBuilt, type Choice, type Duals, type Problem } from './problem.ts';
import { extraUse } from './supply.ts';

/** What happens in one market. Quantities in MW, prices in $/MW-month, welfare in $M/month. */
export interface MarketOutcome {
  /** Grid entry. */
  x: number;
  /** Capacity that data centers build themselves. */
  y: number;
  /** Data-center entry. */
  d: number;
  /** The part of it that the policy does not reach. */
  exempt: number;
  /** The capacity position. */
  Q: number;
  /** The demand curve at Q. It is within one step of the grid of `dualPrice`. */
  price: number;
  /** The LP's own price, for which P + γ = C + μ is exact. */
  dualPrice: number;
  gamma: number;
  reliability: number;
  dataCenterValue: number;
  investment: number;
  /** Net of `curtailment`. */
  welfare: number;
  /** n: the data-center load that is curtailable. */
  curtailable: number;
  /** φ·n: the compute that curtailment gives up. Zero unless the policy has a cost of curtailment. */
  curtailment: number;
}

/** The result of one run. */
export interface Outcome {
  mu: number;
  /** The markets' sum, less `premiumCost`. */
  welfare: number;
  /** False when other quantities clear the markets equally well. */
  unique: boolean;
  markets: MarketOutcome[];
  /** The MW taken from the steps of extra equipment. */
  extraSupply: number;
  /** Their premiums, in $M/month. */
  premiumCost: number;
  /** b: the MW that the backstop contracts for. Zero if developers build more than that anyway. */
  backstop: number;
  /** What customers pay for them beyond the auction's price, in $M/month. It is a transfer, and no loss of welfare. */
  topUp: number;
}

/** Dollars in the unit of welfare. */
export const MILLION = 1e6;

/** Prices and welfare at a problem's solution. Welfare is in closed form, and always under the VOLL curve. */
export function evaluate(
  economy: Economy,
  smooth: Problem,
  solved: Problem,
  choices: Choice[],
  duals: Duals,
  unique: boolean,
): Outcome {
  const valueOf = (load: number, pipeline: number): number =>
    load > 0 ? (economy.dataCenterValue * load * (1 - load / (2 * pipeline))) / MILLION : 0;
  const markets = smooth.markets.map((side, i): MarketOutcome => {
    const { requirement, netCone, reliabilitySlope, pipeline } = side.market;
    const { x, d, exempt = 0 } = choices[i];
    const y = selfBuilt(side, choices[i]);
    const Q = positionOf(side, choices[i]);
    const outageRelief = -Math.expm1(-reliabilitySlope * (Q / requirement - 1));
    const reliability = (netCone * requirement * outageRelief) / reliabilitySlope / MILLION;
    const dataCenterValue = valueOf(d, side.covered) + valueOf(exempt, pipeline - side.covered);
    const investment = (netCone * (x + y)) / MILLION;
    const { price: dualPrice, gamma } = duals.markets[i];
    const n = curtailable(side, choices[i]);
    const curtailment = (side.curtailmentCost * n) / MILLION;
    const welfare = reliability + dataCenterValue - investment - curtailment;
    return {
      x,
      y,
      d: d + exempt,
      exempt,
      Q,
      price: side.demand.valueAt(Q),
      dualPrice,
      gamma,
      reliability,
      dataCenterValue,
      investment,
      welfare,
      curtailable: n,
      curtailment,
    };
  });
  const extra = extraUse(smooth, equipmentUse(smooth, choices));
  const premiumCost = extra.cost / MILLION;
  const [home] = solved.markets;
  const backstop = buildsFreely(home, choices[0]) ? 0 : home.contracted;
  return {
    mu: duals.mu,
    welfare: sum(markets, ({ welfare }) => welfare) - premiumCost,
    unique,
    markets,
    extraSupply: extra.capacity,
    premiumCost,
    backstop,
    topUp: (backstop * Math.max(0, home.market.netCone + duals.mu - markets[0].price)) / MILLION,
  };
}
