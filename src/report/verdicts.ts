// How each of the report's questions comes out, in a few fixed words. Comparisons use these; the sentences are in content/.
import type { Lab, Results } from 'capacity-report/exhibits';
import { FINDINGS } from '../economics/paper/findings.ts';
import { supplies } from '../economics/study/needs.ts';
import { cellText } from '../exhibits/phrase.ts';
import { RULES } from '../economics/scorecard/in-auction.ts';
import { formatList } from '../support/format.ts';
import { PROPOSAL_NAMES, proposalNames } from './retired/proposal-plans.ts';
import { ruleLabel } from './scorecard/scorecard-plans.ts';

/** The ids of the opening's four messages. `omit` in report.yaml may name them. */
export const MESSAGE_IDS = ['auction-cost', 'large-load-cost', 'proposals-that-hold', 'capped-price'];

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
  return RULES.map((rule) => {
    const verdict = cellText(results, `scorecard/${rule.id}/verdict`);
    return {
      id: `scorecard-${rule.id}`,
      label: ruleLabel(rule),
      verdict,
      statement: `${ruleLabel(rule)}: ${verdict}.`,
    };
  });
}

/** The scorecard has replaced this test. Released editions have only this one, and are still compared by it. */
function rivalCaseVerdict(results: Results): Verdict {
  const whose = (test: (lowest: number) => boolean): string[] =>
    Object.keys(PROPOSAL_NAMES).filter((id) => test(Math.min(...results.all(`proposal-cases/*/${id}`))));
  const firm = whose((lowest) => lowest > 0);
  const doubtful = whose((lowest) => lowest < 0);
  const names = (ids: string[]): string => formatList(proposalNames(ids)) || 'none';
  return {
    id: 'proposals-that-hold',
    label: 'Which proposals hold up',
    verdict: `gain: ${firm.join(', ')}; can lose: ${doubtful.join(', ')}`,
    statement: `By the older test of rival cases, these always gain: ${names(firm)}. These can lose: ${names(doubtful)}.`,
  };
}

/** Every verdict that a report can give, less what is in `omit`. */
export function verdictsOf(lab: Lab, results: Results, omit: string[]): Verdicts {
  const isShown = ({ id }: Verdict): boolean => !omit.includes(id);
  const opening = [
    ...(supplies(lab, 'results') ? [auctionVerdict(results)] : []),
    ...(supplies(lab, 'large-load') ? [largeLoadVerdict(results)] : []),
    ...(supplies(lab, 'scorecard') && !omit.includes('scorecard') ? scorecardVerdicts(results) : []),
    ...(supplies(lab, ['results', 'proposals', 'rival-cases']) ? [rivalCaseVerdict(results)] : []),
  ];
  const findings = FINDINGS.map(({ id, label, holds, verdict }) => ({
    id,
    label,
    holds: holds(lab),
    verdict: verdict(lab),
  }));
  return { opening: opening.filter(isShown), findings: findings.filter(isShown) };
}
