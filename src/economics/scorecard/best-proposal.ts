// Which proposal does most for society, and which doubts decide that.
import { median } from 'd3-array';
import type { Lab } from '../study/lab.ts';
import type { Proposal } from '../study/study.ts';
import { casesOf, GRID_POINTS, LEADING_POINT, pauseCosts, scorecardSettings, type GridPoint } from './cases.ts';
import { gainsAtGridPoint, modelledProposals, negligibleGain } from './gains.ts';

/** The region of the diagram where no proposal gains. */
export const DO_NOTHING = 'Do nothing';

/** More than the grid's error, in $ billion a year. Of proposals that do the same thing, the first listed then wins. */
export const GRID_ERROR = 0.001;

/** How some proposals compare by one measure of gain. */
export interface Ranking {
  /** The one with the highest gain, if that counts as a gain. */
  best?: Proposal;
  /** That one and all that tie with it, in the order listed. If none gains, those that lose least. */
  tied: Proposal[];
}

/** How close two gains must be to tie, in $ billion a year: each may be off by what counts as nothing. */
export function tieMargin(lab: Pick<Lab, 'study'>): number {
  return 2 * negligibleGain(lab);
}

/** Ranks proposals by a gain. One that gains nothing never ties with one that gains. */
export function rank(lab: Pick<Lab, 'study'>, proposals: Proposal[], gainOf: (proposal: Proposal) => number): Ranking {
  const gains = proposals.map(gainOf);
  const highest = Math.max(...gains);
  const counts = (gain: number): boolean => gain > negligibleGain(lab);
  const within = (margin: number): Proposal[] =>
    proposals.filter((_, i) => gains[i] >= highest - margin && counts(gains[i]) === counts(highest));
  return {
    best: counts(highest) ? within(GRID_ERROR)[0] : undefined,
    tied: within(Math.max(GRID_ERROR, tieMargin(lab))),
  };
}

/** The report's proposals by their median gain at a point of the grid. */
export function rankAtGridPoint(lab: Lab, point: GridPoint): Ranking {
  return rank(lab, modelledProposals(lab), (proposal) => median(gainsAtGridPoint(lab, proposal, point)) ?? 0);
}

/** The proposal with the highest median gain where a pause is cheap and blackouts costly: of a tie, the first listed. */
export function leaderOf(lab: Lab): Proposal | undefined {
  return rankAtGridPoint(lab, LEADING_POINT).tied[0];
}

/** The names of all the doubts. The first two are always there. */
export function doubtNames(lab: Pick<Lab, 'study'>): string[] {
  return ['the cost of a pause', 'the cost of a blackout', ...scorecardSettings(lab).doubts.map(({ name }) => name)];
}

/** Over all the ways that the other doubts can turn out, the share in which one doubt alone changes the best group. */
export function decidingShare(
  lab: Lab,
  doubt: number,
  proposals = modelledProposals(lab),
  costs = pauseCosts(lab),
): number {
  const winners = GRID_POINTS.flatMap((point) => {
    const gains = new Map(proposals.map((proposal) => [proposal, gainsAtGridPoint(lab, proposal, point, costs)]));
    return casesOf(lab).map(({ levels }, i) => ({
      levels: [point.pause, point.blackout, ...levels.map(({ condition }) => condition)],
      group: rank(lab, proposals, (proposal) => gains.get(proposal)?.[i] ?? 0).best?.group,
    }));
  });
  const sets = [...Map.groupBy(winners, ({ levels }) => JSON.stringify(levels.toSpliced(doubt, 1))).values()];
  return sets.filter((set) => set.some(({ group }) => group !== set[0].group)).length / sets.length;
}
