// What each proposal is worth to society: the model, on the auction's large load, over every combination of the doubts.
import { median } from 'd3-array';
import { tidy } from '../../support/format.ts';
import { sum } from '../../support/numeric.ts';
import { BILLION } from '../calibration/zones/figures.ts';
import { totalLargeLoad } from '../calibration/zones/posted-auction.ts';
import { NO_POLICY, type Policy } from '../model/economy.ts';
import { yearlyBillions } from '../paper/bills.ts';
import { DEFAULT_SCORECARD } from '../study/defaults.ts';
import { curtailmentCost, impliedVoll } from '../paper/effects.ts';
import type { Lab } from '../study/lab.ts';
import { proposalPolicies } from '../retired/fixed-proposals.ts';
import { withChanges } from '../robustness/rival-cases.ts';
import { namedStress, type DoubtLevel, type ScorecardSettings } from '../study/study.ts';

/** The five proposals, with the one name that each has in the report. */
export const PROPOSALS = {
  'connect-and-manage': 'Connect and manage',
  flexibility: 'Voluntary flexibility',
  mandate: 'Mandate',
  backstop: 'Backstop',
  'no-collar': 'No collar',
};
export type Proposal = keyof typeof PROPOSALS;

/** Their ids, in order. */
export const ALL_PROPOSALS = Object.keys(PROPOSALS) as Proposal[];

/** The share of the large load that a rule may cover. */
export const COVERAGES = { all: 1, half: 0.5 };
export type Coverage = keyof typeof COVERAGES;

/** The levels of the two doubts that are always tried. */
export const PAUSE_LEVELS = ['low', 'middle', 'high'] as const;
export const BLACKOUT_LEVELS = ['low', 'high'] as const;

/** One combination of the study's doubts. */
export interface Case {
  levels: DoubtLevel[];
  lab: Lab;
  sigma: number;
}

/** A proposal's gain in one case, in $ billion a year, split so that a blackout can be revalued with no new solve. */
export interface Gain {
  /** The part that is reliability, for each $/MWh that a blackout costs. */
  perBlackoutValue: number;
  rest: number;
}

/** The study's settings, or the defaults. */
export function scorecardSettings({ study }: Pick<Lab, 'study'>): ScorecardSettings {
  return study.scorecard ?? DEFAULT_SCORECARD;
}

/** How far from zero a gain must be to count, in $ billion a year. */
export function negligibleGain(lab: Pick<Lab, 'study'>): number {
  return scorecardSettings(lab).negligibleGain / BILLION;
}

/** φ at each level, in $/MW-month. The middle one is the geometric mean of the two estimates. */
export function pauseCosts(lab: Lab): Record<(typeof PAUSE_LEVELS)[number], number> {
  const low = curtailmentCost(lab, 'low');
  const high = curtailmentCost(lab, 'high');
  return { low, middle: Math.round(Math.sqrt(low * high)), high };
}

/** The value of a blackout at each level, in $/MWh. */
export function blackoutValues(lab: Lab): Record<(typeof BLACKOUT_LEVELS)[number], number> {
  return { low: scorecardSettings(lab).lowBlackoutValue, high: impliedVoll(lab, 0) };
}

/** Every combination of the doubts, with the covered load as the pipeline. The lab's year must list large load. */
export function casesOf(lab: Lab, coverage: Coverage): Case[] {
  return lab.shared(`cases ${coverage}`, () => {
    const load = tidy(COVERAGES[coverage] * totalLargeLoad(lab.calibration.auction ?? { zones: [] }));
    const covered = lab.vary({ [lab.key(0, 'pipeline')]: load });
    const combinations = scorecardSettings(lab).doubts.reduce<DoubtLevel[][]>(
      (earlier, { levels }) => earlier.flatMap((chosen) => levels.map((level) => [...chosen, level])),
      [[]],
    );
    return combinations.map((levels) => ({
      levels,
      lab: withChanges(
        covered,
        levels.flatMap(({ changes }) => changes),
      ),
      sigma: namedStress(lab.study)[levels.find(({ stress }) => stress)?.stress ?? 'moderate'],
    }));
  });
}

/** A proposal as a policy, at a cost of pausing in $/MW-month. */
export function policyFor(lab: Lab, proposal: Proposal, pauseCost: number): Policy {
  const policies = proposalPolicies(lab);
  return proposal === 'connect-and-manage' || proposal === 'flexibility'
    ? { ...policies[`${proposal}-low`], curtailmentCost: pauseCost }
    : policies[proposal];
}

/** A policy's gain in a case. `posted` is the lab that the case was varied from. */
export function gainIn(posted: Lab, { lab, sigma }: Case, policy: Policy): Gain {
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

/** A proposal's gain in every case. */
export function gainsOf(lab: Lab, coverage: Coverage, proposal: Proposal, pauseCost: number): Gain[] {
  const policy = policyFor(lab, proposal, pauseCost);
  return casesOf(lab, coverage).map((oneCase) => gainIn(lab, oneCase, policy));
}

/** Those gains at a value of a blackout, in $ billion a year. */
export function valued(gains: Gain[], blackoutValue: number): number[] {
  return gains.map(({ perBlackoutValue, rest }) => rest + perBlackoutValue * blackoutValue);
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

/** A point of the scorecard's own grid. */
export interface Setting {
  coverage: Coverage;
  pause: (typeof PAUSE_LEVELS)[number];
  blackout: (typeof BLACKOUT_LEVELS)[number];
}

/** The six points at one coverage. */
export function settingsAt(coverage: Coverage): Setting[] {
  return BLACKOUT_LEVELS.toReversed().flatMap((blackout) =>
    PAUSE_LEVELS.map((pause) => ({ coverage, pause, blackout })),
  );
}

/** Every point, with its id, such as `all-low-high`. */
export const ALL_SETTINGS = [...settingsAt('all'), ...settingsAt('half')].map((setting) => ({
  ...setting,
  id: `${setting.coverage}-${setting.pause}-${setting.blackout}`,
}));

/** A proposal's gain in every case at one of those points, in $ billion a year. */
export function gainsAt(lab: Lab, proposal: Proposal, { coverage, pause, blackout }: Setting): number[] {
  const gains = lab.shared(`gains ${coverage} ${proposal} ${pause}`, () =>
    gainsOf(lab, coverage, proposal, pauseCosts(lab)[pause]),
  );
  return valued(gains, blackoutValues(lab)[blackout]);
}
