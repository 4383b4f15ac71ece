// How each of the report's questions comes out, in a few fixed words. Comparisons use these; the sentences are in content/.
import type { Lab, Results } from 'capacity-report/exhibits';
import { FINDINGS } from '../economics/paper/findings.ts';
import { supplies } from '../economics/study/needs.ts';
import { proposalsOf } from '../economics/study/proposal.ts';
import { cellText } from '../exhibits/phrase.ts';
import { quotedNames } from './scorecard/scorecard-plans.ts';

/** The ids of the opening's messages. `omit` in report.yaml may name them. */
export const MESSAGE_IDS = ['auction-cost', 'large-load-cost', 'next-auctions', 'proposals-that-hold', 'capped-price'];

/** One question. Editions store these, so a verdict's words must not change. */
export interface Verdict {
  id: string;
  label: string;
  /** Absent if the folder cannot tell. */
  verdict?: string;
  /** What a comparison quotes, if not the headline of the `<Finding>` with this id. */
  statement?: string;
}

/** Those of the auction and the proposals, and the model's five findings. */
export interface Verdicts {
  opening: Verdict[];
  /** `holds` says whether one has the form that it has in the paper. */
  findings: (Verdict & { holds: boolean })[];
}

function auctionVerdict(results: Results): Verdict {
  const short = results.at('auctions/@auctioned/short');
  const verdict = Number.isNaN(short) ? undefined : short > 0 ? 'short' : 'not short';
  return { id: 'auction-cost', label: 'What the auction cost', verdict };
}

function largeLoadVerdict(results: Results): Verdict {
  const costs = (end: string): boolean => results.at(`added-cost/@zoned/${end}`) > 0;
  const verdict = costs('low') ? 'costs others' : costs('high') ? 'may cost others' : 'costs others nothing';
  return { id: 'large-load-cost', label: 'What data centers added', verdict };
}

function scorecardVerdicts(results: Results): Verdict[] {
  const proposals = proposalsOf(results);
  const leaders = proposals.filter(({ id }) => results.at(`scorecard/${id}/leads`) === 1);
  const gains = results.at('proposal-facts/best-gain/value') > 0;
  const leader = {
    id: 'leading-proposal',
    label: 'Which proposal leads',
    verdict: gains
      ? leaders
          .map(({ id }) => id)
          .sort()
          .join(', ')
      : 'none gains',
    statement: `If pausing is cheap and blackouts are costly, the highest gain is that of ${gains ? quotedNames(leaders) : 'doing nothing'}.`,
  };
  const verdicts = proposals.map(({ id, name }) => {
    const verdict = cellText(results, `scorecard/${id}/verdict`);
    return { id: `scorecard-${id}`, label: name, verdict, statement: `${name}: ${verdict}.` };
  });
  return [leader, ...verdicts];
}

/** Every verdict that a report can give, less what is in `omit`. */
export function verdictsOf(lab: Lab, results: Results, omit: string[]): Verdicts {
  const isShown = ({ id }: Verdict): boolean => !omit.includes(id);
  const opening = [
    ...(supplies(lab, 'results') ? [auctionVerdict(results)] : []),
    ...(supplies(lab, 'large-load') ? [largeLoadVerdict(results)] : []),
    ...(supplies(lab, 'scorecard') && !omit.includes('scorecard') ? scorecardVerdicts(results) : []),
  ];
  const findings = FINDINGS.map(({ id, label, holds, verdict }) => ({
    id,
    label,
    holds: holds(lab),
    verdict: verdict(lab),
  }));
  return { opening: opening.filter(isShown), findings: findings.filter(isShown) };
}
