import { defineTable, mention, say, type Lab } from 'capacity-report/exhibits';
import { max, min } from 'd3-array';
import { auctionOf } from '../../../economics/auction/large-load.ts';
import { leaderOf, rankAtGridPoint, tieMargin } from '../../../economics/scorecard/best-proposal.ts';
import { leastPauseCost } from '../../../economics/scorecard/break-even.ts';
import { BLACKOUT_LEVELS, blackoutValues, LEADING_POINT } from '../../../economics/scorecard/cases.ts';
import { scorecardSettings } from '../../../economics/scorecard/cases.ts';
import { medianGain } from '../../../economics/scorecard/gains.ts';
import { proposalLab } from '../../../economics/study/proposal-year.ts';
import { pauseShare } from '../../../economics/study/proposal.ts';
import { yearName } from '../../../economics/study/years.ts';
import { auctionFacts, factsPlan, modelFacts, type Fact } from '../facts.ts';
import { EXAMPLE_SIZE, pauseScale } from '../pause-cost.ts';
import { BLACKOUT_NAMES, GAIN_FORMULA, quotedNames } from '../scorecard-plans.ts';

const LIMITS: [id: string, words: string, share: number][] = [
  ['some-lose', 'in some case', 0],
  ['most-lose', 'in most cases', 0.5],
];

function leaderFacts(lab: Lab): Fact[] {
  const { style, factor } = pauseScale(lab);
  const { pause } = scorecardSettings(lab);
  const limits = BLACKOUT_LEVELS.flatMap((level) =>
    LIMITS.map(([id, words, share]): Fact => ({
      ...style,
      id: `${id}-${level}`,
      label: `${BLACKOUT_NAMES[level]}: the cost of a pause from which the leader loses ${words}`,
      formula: `The least cost on the diagram at which its gain is below zero so often, to 1%${pause ? '' : `, for ${EXAMPLE_SIZE} MW`}`,
      of() {
        const leader = leaderOf(lab);
        const cost =
          leader && pauseShare(leader) > 0 ? leastPauseCost(lab, leader, blackoutValues(lab)[level], share) : null;
        return cost && factor * cost;
      },
    })),
  );
  return [
    {
      id: 'leaders',
      label: 'Highest median gain, with cheap pauses and costly blackouts',
      of: () => quotedNames(rankAtGridPoint(lab, LEADING_POINT).tied) || 'no estimate',
    },
    {
      id: 'best-gain',
      label: 'That gain, if it counts as one',
      unit: '$B/year',
      formula: `The median over the cases of ${GAIN_FORMULA}`,
      of() {
        const { best } = rankAtGridPoint(lab, LEADING_POINT);
        return best ? medianGain(lab, best, LEADING_POINT) : null;
      },
    },
    {
      id: 'tie',
      label: 'Two proposals tie if they are within',
      unit: '$M/year',
      formula: 'Twice the gain that counts as nothing',
      of: () => 1000 * tieMargin(lab),
    },
    {
      id: 'hours',
      label: 'Hours paused in a year',
      unit: 'hours',
      formula: 'An input',
      of: () => pause?.hours ?? null,
    },
    ...limits,
  ];
}

/** The model has one cost of a plant, and the auction one for each area. */
function plantFacts(lab: Lab): Fact[] {
  const costs = auctionOf(lab).areas.flatMap(({ netCone }) => netCone ?? []);
  return [min, max].map((pick, i) => ({
    id: `plant-${['low', 'high'][i]}`,
    label: `Cost of a new plant in the ${['cheapest', 'dearest'][i]} area`,
    unit: '$/MW-day',
    decimals: 0,
    formula: 'Net CONE, as posted',
    of: () => pick(costs) ?? null,
  }));
}

export default defineTable<Fact['of']>({
  id: 'proposal-facts',
  title: 'The figures behind the scorecard',
  needs: 'scorecard',
  plan(base) {
    const lab = proposalLab(base);
    return factsPlan(lab, {
      'In the auction': [...auctionFacts(lab), ...plantFacts(lab)],
      'In the model': modelFacts(lab),
      'The leader, and where it breaks even': leaderFacts(lab),
    });
  },
  caption: (results) =>
    say`The auction and the model both start from the ${mention(results, 'proposal-facts/load/value')} of large load in
      ${yearName(results.year('proposals'))}.`,
});
