// What each proposal is worth to society: the model, on the auction's large load, over every combination of the doubts.
import { median, sort } from 'd3-array';
import { sum } from '../../support/numeric.ts';
import { BILLION } from '../calibration/zones/figures.ts';
import { NO_POLICY, type Policy } from '../model/economy.ts';
import { yearlyBillions } from '../paper/bills.ts';
import { impliedVoll } from '../paper/effects.ts';
import type { Lab } from '../study/lab.ts';
import { proposalsOf } from '../study/proposal.ts';
import type { Proposal } from '../study/study.ts';
import {
  blackoutValues,
  casesOf,
  GRID_POINTS,
  pauseCosts,
  scorecardSettings,
  type Case,
  type GridPoint,
} from './cases.ts';
import { canModel, policyUnder } from './terms.ts';

/** A proposal's gain in one case, in $ billion a year, split so that a blackout can be revalued with no new solve. */
export interface Gain {
  /** The part that is reliability, for each $/MWh that a blackout costs. */
  perBlackoutValue: number;
  rest: number;
}

/** How a proposal fares over some cases. */
export interface Tally {
  median: number;
  lowest: number;
  highest: number;
  gains: number;
  loses: number;
  cases: number;
}

/** The proposals that the model can try in a lab. */
export function modelledProposals(lab: Lab): Proposal[] {
  return proposalsOf(lab).filter((proposal) => canModel(lab, proposal));
}

/** How far from zero a gain must be to count, in $ billion a year. */
export function negligibleGain(lab: Pick<Lab, 'study'>): number {
  return scorecardSettings(lab).negligibleGain / BILLION;
}

/** A policy's gain in a case. `posted` is the lab that the case was varied from. */
function gainInCase(posted: Lab, { lab, sigma }: Case, policy: Policy): Gain {
  const before = lab.solve(sigma, NO_POLICY);
  const after = lab.solve(sigma, policy);
  const shifts = after.markets.map(({ reliability }, i) => reliability - before.markets[i].reliability);
  // The model values reliability at Net CONE. Going back to the posted one keeps a blackout's value from moving with it.
  const asPosted = shifts.map(
    (shift, i) => (shift * posted.economy.markets[i].netCone) / lab.economy.markets[i].netCone,
  );
  return {
    perBlackoutValue: yearlyBillions(sum(asPosted, Number)) / impliedVoll(posted, 0),
    rest: yearlyBillions(after.welfare - before.welfare - sum(shifts, Number)),
  };
}

/** A proposal's gain in every case, where a pause costs φ in $/MW-month. */
export function gainsAtPauseCost(lab: Lab, proposal: Proposal, pauseCost: number): Gain[] {
  const policy = policyUnder(lab, proposal, pauseCost);
  return lab.shared(`gains ${JSON.stringify(policy)}`, () =>
    casesOf(lab).map((oneCase) => gainInCase(lab, oneCase, policy)),
  );
}

/** Those gains at a value of a blackout, in $ billion a year. */
export function valued(gains: Gain[], blackoutValue: number): number[] {
  return gains.map(({ perBlackoutValue, rest }) => rest + perBlackoutValue * blackoutValue);
}

/** A proposal's gain in every case at a point of the grid, in $ billion a year. */
export function gainsAtGridPoint(lab: Lab, proposal: Proposal, point: GridPoint, costs = pauseCosts(lab)): number[] {
  return valued(gainsAtPauseCost(lab, proposal, costs[point.pause]), blackoutValues(lab)[point.blackout]);
}

/** A proposal's gain in every case at every point of the grid, in $ billion a year. */
export function gainsOverGrid(lab: Lab, proposal: Proposal): number[] {
  return GRID_POINTS.flatMap((point) => gainsAtGridPoint(lab, proposal, point));
}

/** Sums up a proposal's gains. */
export function tally(lab: Pick<Lab, 'study'>, gains: number[]): Tally {
  const negligible = negligibleGain(lab);
  return {
    median: median(gains) ?? 0,
    lowest: Math.min(...gains),
    highest: Math.max(...gains),
    gains: gains.filter((gain) => gain > negligible).length,
    loses: gains.filter((gain) => gain < -negligible).length,
    cases: gains.length,
  };
}

/** The median of those gains. Provenance lists the last few runs of many, so the middle cases are consulted again. */
export function medianGain(lab: Lab, proposal: Proposal, point: GridPoint, costs = pauseCosts(lab)): number {
  const gains = gainsAtGridPoint(lab, proposal, point, costs);
  const ranked = sort(casesOf(lab).entries(), ([i]) => gains[i]);
  const policy = policyUnder(lab, proposal, costs[point.pause]);
  for (const rank of [Math.floor, Math.ceil]) gainInCase(lab, ranked[rank((ranked.length - 1) / 2)][1], policy);
  return median(gains) ?? 0;
}
