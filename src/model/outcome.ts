import { sum } from '../basics/numeric.ts';
import type { Economy } from './economy.ts';
import { capacityPosition, type Choice, type Duals, type Problem } from './problem.ts';

/** What happens in one market. Quantities in MW, prices in $/MW-month, welfare in $M/month. */
export interface MarketOutcome {
  /** Grid entry. */
  x: number;
  /** Capacity that data centers build themselves. */
  y: number;
  /** Data-center entry. */
  d: number;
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
  welfare: number;
}

/** The result of one run. */
export interface Outcome {
  mu: number;
  welfare: number;
  /** False when other quantities clear the markets equally well. */
  unique: boolean;
  markets: MarketOutcome[];
}

/** Dollars in the unit of welfare. */
export const MILLION = 1e6;

/** Prices and welfare at the given choices. Welfare is in closed form, and always under the VOLL curve. */
export function evaluate(economy: Economy, smooth: Problem, choices: Choice[], duals: Duals, unique: boolean): Outcome {
  const markets = smooth.markets.map((side, i): MarketOutcome => {
    const { requirement, netCone, reliabilitySlope, pipeline } = side.market;
    const { x, d } = choices[i];
    const y = side.theta * d;
    const Q = capacityPosition(side, x, d);
    const outageRelief = -Math.expm1(-reliabilitySlope * (Q / requirement - 1));
    const reliability = (netCone * requirement * outageRelief) / reliabilitySlope / MILLION;
    const dataCenterValue = d > 0 ? (economy.dataCenterValue * d * (1 - d / (2 * pipeline))) / MILLION : 0;
    const investment = (netCone * (x + y)) / MILLION;
    const { price: dualPrice, gamma } = duals.markets[i];
    const welfare = reliability + dataCenterValue - investment;
    return {
      x,
      y,
      d,
      Q,
      price: side.demand.valueAt(Q),
      dualPrice,
      gamma,
      reliability,
      dataCenterValue,
      investment,
      welfare,
    };
  });
  return { mu: duals.mu, welfare: sum(markets, ({ welfare }) => welfare), unique, markets };
}
