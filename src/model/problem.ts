import { demandCurve, entryCurve, type Curve } from './curves.ts';
import { policyOf, type Economy, type Market, type Policy, type Scenario } from './economy.ts';
import { demandStaircase, entryStaircase, type Staircase } from './grid.ts';

/** One market as a solver sees it. */
export interface MarketProblem<C extends Curve = Curve> extends Policy {
  market: Market;
  demand: C;
  entry: C;
}

/** The clearing problem of one run. */
export interface Problem<C extends Curve = Curve> {
  /** K_base·(1 − σ) */
  equipment: number;
  markets: MarketProblem<C>[];
}

/** What a market builds and admits, in MW. */
export interface Choice {
  /** Grid entry. */
  x: number;
  /** Data-center entry. Self-built capacity is θ·d. */
  d: number;
}

/** The problem's shadow prices, in $/MW-month. */
export interface Duals {
  /** μ: the rent on equipment. */
  mu: number;
  /** By market: the value of capacity, and the premium γ on self-built capacity. */
  markets: { price: number; gamma: number }[];
}

/** Quantities closer than this, in MW, are the same. */
export const SAME_MW = 1e-6;

/** The problem on the curves themselves. */
export function smoothProblem(economy: Economy, scenario: Scenario): Problem {
  return {
    equipment: economy.equipmentSupply * (1 - scenario.sigma),
    markets: economy.markets.map((market, index) => {
      const { theta, kappa } = policyOf(scenario, market, index);
      const demand = demandCurve(market, scenario.clearing);
      return { market, theta, kappa, demand, entry: entryCurve(market, economy.dataCenterValue) };
    }),
  };
}

/** The same problem on the grid. */
export function onGrid({ equipment, markets }: Problem): Problem<Staircase> {
  return {
    equipment,
    markets: markets.map(({ market, theta, kappa, demand, entry }) => ({
      market,
      theta,
      kappa,
      demand: demandStaircase(market, demand),
      entry: entryStaircase(market, entry),
    })),
  };
}

/** Q: capacity, plus forecast load that never arrives, plus the credit for flexibility. */
export function capacityPosition({ market, theta, kappa }: MarketProblem, x: number, d: number): number {
  return market.existingCapacity + market.pipeline + x + (theta - kappa) * d;
}

/** The equipment that all markets take, in MW. */
export function equipmentUse({ markets }: Problem, choices: Choice[]): number {
  let used = 0;
  for (let i = 0; i < choices.length; i++) used += choices[i].x + markets[i].theta * choices[i].d;
  return used;
}
