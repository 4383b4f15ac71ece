import { defineTable, MANDATE, mention, NO_POLICY, say, shift, type Lab } from 'capacity-report/exhibits';
import { median } from 'd3-array';
import { capHeadroom } from '../../../economics/paper/variations.ts';
import { fiveProposals, pauseLimit } from '../../../economics/retired/five-proposals.ts';
import { BLACKOUT_LEVELS, blackoutValues, casesOf, estimatedPauseCosts } from '../../../economics/scorecard/cases.ts';
import { LEADING_POINT, PAUSE_LEVELS } from '../../../economics/scorecard/cases.ts';
import { gainsAtGridPoint } from '../../../economics/scorecard/gains.ts';
import { proposalLab } from '../../../economics/study/proposal-year.ts';
import type { Proposal } from '../../../economics/study/study.ts';
import { yearName } from '../../../economics/study/years.ts';
import { auctionFacts, factsPlan, modelFacts, type Fact } from '../../scorecard/facts.ts';
import { EXAMPLE_SIZE, YEARLY_PAUSE_COST } from '../../scorecard/pause-cost.ts';
import { GAIN_FORMULA } from '../../scorecard/scorecard-plans.ts';

function pauseFacts(lab: Lab): Fact[] {
  const style = { unit: '$M/year', decimals: 1 } as const;
  return [
    { id: 'size', label: 'Its size', unit: 'MW', dataOnly: true, formula: 'An example', of: () => EXAMPLE_SIZE },
    ...PAUSE_LEVELS.map((level) => ({
      ...style,
      id: `pause-${level}`,
      label: level === 'middle' ? 'Their geometric mean' : `The ${level} estimate`,
      formula: `12 × ${EXAMPLE_SIZE} MW × φ; the middle φ is the geometric mean of the other two`,
      of: () => YEARLY_PAUSE_COST * estimatedPauseCosts(lab)[level],
    })),
    ...BLACKOUT_LEVELS.map((level) => ({
      ...style,
      id: `limit-${level}`,
      label: `The most at which connect and manage leads, with the ${level} value of a blackout`,
      formula: 'The cost at which its median gain falls to that of the best rule with no pause, or to nothing',
      of() {
        const cost = pauseLimit(lab, blackoutValues(lab)[level]);
        return cost && YEARLY_PAUSE_COST * cost;
      },
    })),
  ];
}

function comparisons(lab: Lab): Fact[] {
  const cases = casesOf(lab);
  const proposals = fiveProposals(lab);
  const gainsOf = (proposal: Proposal): number[] =>
    gainsAtGridPoint(lab, proposal, LEADING_POINT, estimatedPauseCosts(lab));
  const billions = { unit: '$B/year', signed: true } as const;
  return [
    {
      ...billions,
      id: 'pay-below-cap',
      label: 'Paying for plants: its median gain where a plant costs less than the cap',
      formula: `With the high value of a blackout, the higher of the backstop’s and no collar’s median of ${GAIN_FORMULA}`,
      of() {
        const medians = [proposals.backstop, proposals['no-collar']].flatMap(
          (proposal) => median(gainsOf(proposal).filter((_, i) => capHeadroom(cases[i].lab) > 0)) ?? [],
        );
        return medians.length > 0 ? Math.max(...medians) : null;
      },
    },
    {
      ...billions,
      id: 'duty',
      label: 'What the duty to build adds to a full, cheap pause, at most',
      formula: 'The largest gap, over the cases, between connect and manage and voluntary flexibility at κ = 0',
      of() {
        const [bound, free] = [proposals['connect-and-manage'], { ...proposals.flexibility, mayPause: 1 }].map(gainsOf);
        return Math.max(...bound.map((gain, i) => Math.abs(gain - free[i])));
      },
    },
    {
      id: 'turned-away',
      label: 'Data centers that the mandate turns away, median',
      unit: 'MW',
      formula: 'The median over the cases of d with no policy − d under the mandate',
      of: () => median(cases, (oneCase) => shift(oneCase.lab, oneCase.sigma, 0, 'd', NO_POLICY, MANDATE)) ?? null,
    },
  ];
}

export default defineTable<Fact['of']>({
  id: 'scorecard-facts',
  title: 'The figures behind the scorecard',
  needs: 'scorecard',
  replacedBy: 'proposal-facts',
  plan(base) {
    const lab = proposalLab(base);
    const depth: Fact = {
      id: 'depth',
      label: 'Share that voluntary flexibility covers',
      unit: '%',
      decimals: 0,
      formula: '1 − κ',
      of: () => 100 * (1 - lab.study.benchmarkKappa),
    };
    return factsPlan(lab, {
      'In the auction': [...auctionFacts(lab), depth],
      [`The cost of pausing a ${EXAMPLE_SIZE} MW data center`]: pauseFacts(lab),
      'In the model': [...modelFacts(lab), ...comparisons(lab)],
    });
  },
  caption: (results) =>
    say`The auction and the model both start from the ${mention(results, 'scorecard-facts/load/value')} of large load in
      ${yearName(results.year('proposals'))}.`,
});
