import type { SupplyStep } from '../calibration/extra-supply.ts';
import { demandCurve, entryCurve, type Curve } from './curves.ts';
import { policyOf, type Economy, type Market, type Scenario } from './economy.ts';
import { demandStaircase, entryStaircase, type Staircase } from './grid.ts';

/** One market as a solver sees it. */
export interface MarketProblem<C extends Curve = Curve> {
  market: Market;
  /** θ + θf·κ: what a MW of data centers must build if it takes the whole credit. */
  theta: number;
  kappa: number;
  thetaFirm: number;
  /** φ. At zero the credit is free and all of it is taken, as in the paper. */
  curtailmentCost: number;
  /** b: the least grid entry. `withBackstop` sets it. */
  contracted: number;
  demand: C;
  /** s·d̄: the part of the pipeline that the policy reaches, and what that part is worth. */
  covered: number;
  entry: C;
  /** The rest, if there is any. It has the same spread of values. */
  exempt?: { pipeline: number; entry: C };
}

/** The clearing problem of one run. */
export interface Problem<C extends Curve = Curve> {
  /** K_base·(1 − σ) */
  equipment: number;
  /** Extra equipment, the cheapest first. */
  steps: readonly SupplyStep[];
  /** The first market's: its target, and the rent μ at which it meets its price limit. */
  backstop?: { target: number; highestRent: number };
  markets: MarketProblem<C>[];
}

/** What a market builds and admits, in MW. */
export interface Choice {
  /** Grid entry. */
  x: number;
  /** Entry by the data centers that the policy reaches. */
  d: number;
  /** (1 − κ)·d − n: load that could be curtailable and stays firm. Zero in the paper's model. */
  waived: number;
  /** Entry by those that it does not reach, if there are any. */
  exempt?: number;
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

const NO_STEPS: readonly SupplyStep[] = [];

/** The problem on the curves themselves. */
export function smoothProblem(economy: Economy, scenario: Scenario): Problem {
  const { backstop: target, backstopPrice = Infinity } = scenario;
  return {
    equipment: economy.equipmentSupply * (1 - scenario.sigma),
    steps:
      economy.extraSupply?.filter(({ capacity }) => capacity > 0).sort((a, b) => a.premium - b.premium) ?? NO_STEPS,
    backstop: target ? { target, highestRent: backstopPrice - economy.markets[0].netCone } : undefined,
    markets: economy.markets.map((own, index) => {
      const policy = policyOf(scenario, own, index);
      const { theta, kappa, thetaFirm = 0, curtailmentCost = 0, coverage = 1, demandCurve: points } = policy;
      const [covered, rest] = [coverage * own.pipeline, (1 - coverage) * own.pipeline];
      const market = points ? { ...own, demandCurve: points } : own;
      return {
        market,
        theta: theta + thetaFirm * kappa,
        kappa,
        thetaFirm,
        curtailmentCost: kappa < 1 ? curtailmentCost : 0,
        contracted: 0,
        demand: demandCurve(market, scenario.clearing),
        covered,
        entry: entryCurve(covered, economy.dataCenterValue),
        exempt: rest > 0 ? { pipeline: rest, entry: entryCurve(rest, economy.dataCenterValue) } : undefined,
      };
    }),
  };
}

/** The same problem on the grid. */
export function onGrid({ equipment, steps, backstop, markets }: Problem): Problem<Staircase> {
  return {
    equipment,
    steps,
    backstop,
    markets: markets.map(
      ({ market, theta, kappa, thetaFirm, curtailmentCost, contracted, demand, covered, entry, exempt }) => ({
        market,
        theta,
        kappa,
        thetaFirm,
        curtailmentCost,
        contracted,
        demand: demandStaircase(market, demand),
        covered,
        entry: entryStaircase(covered, entry),
        exempt: exempt && { pipeline: exempt.pipeline, entry: entryStaircase(exempt.pipeline, exempt.entry) },
      }),
    ),
  };
}

/** Capacity, plus forecast load that never arrives, plus the credit for flexibility, if no exempt load enters. */
export function capacityPosition(side: MarketProblem, x: number, d: number, waived = 0): number {
  const { market, theta, kappa, thetaFirm } = side;
  return market.existingCapacity + market.pipeline + x + (theta - kappa) * d - (1 - thetaFirm) * waived;
}

/** Q: the position that a choice leaves. */
export function positionOf(side: MarketProblem, { x, d, waived, exempt = 0 }: Choice): number {
  return capacityPosition(side, x, d, waived) - exempt;
}

/** y: what data centers must build. */
export function selfBuilt({ theta, thetaFirm }: MarketProblem, { d, waived }: Choice): number {
  return theta * d + thetaFirm * waived;
}

/** n: the data-center load that is curtailable. */
export function curtailable({ kappa }: MarketProblem, { d, waived }: Choice): number {
  const load = (1 - kappa) * d - waived;
  return waived > 0 && load < SAME_MW ? 0 : load;
}

/** The equipment that all markets take, in MW. */
export function equipmentUse({ markets }: Problem, choices: Choice[]): number {
  let used = 0;
  for (let i = 0; i < choices.length; i++) used += choices[i].x + selfBuilt(markets[i], choices[i]);
  return used;
}
