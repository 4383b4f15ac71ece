import { defineTable, mention, say, type Lab } from 'capacity-report/exhibits';
import { max, min } from 'd3-array';
import { auctionOf } from '../../../economics/auction/large-load.ts';
import { leaderOf, rankAtGridPoint, tieMargin } from '../../../economics/scorecard/best-proposal.ts';
import { leastPauseCost } from '../../../economics/scorecard/break-even.ts';
import { BLACKOUT_LEVELS, blackoutValues, LEADING_POINT } from '../../../economics/scorecard/cases.ts';
import { scorecardSettings, type GridPoint } from '../../../economics/scorecard/cases.ts';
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

/** Which proposals do best at a point with costly blackouts, and what they gain. `suffix` ends the rows' ids. */
function winnerFacts(lab: Lab, point: GridPoint, suffix: string, pause: string): Fact[] {
  return [
    {
      id: `leaders${suffix}`,
      label: `Highest median gain, with ${pause} pauses and costly blackouts`,
      of: () => quotedNames(rankAtGridPoint(lab, point).tied) || 'no estimate',
    },
    {
      id: `best-gain${suffix}`,
      label: `That gain with ${pause} pauses, if it counts as one`,
      unit: '$B/year',
      formula: `The median over the cases of ${GAIN_FORMULA}`,
      of() {
        const { best } = rankAtGridPoint(lab, point);
        return best ? medianGain(lab, best, point) : null;
      },
    },
  ];
}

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
    ...winnerFacts(lab, LEADING_POINT, '', 'cheap'),
    ...winnerFacts(lab, { id: 'high-high', pause: 'high', blackout: 'high' }, '-if-dear', 'expensive'),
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
    {
      id: 'size',
      label: 'Size of the example data center',
      unit: 'MW',
      dataOnly: true,
      formula: 'An example',
      of: () => EXAMPLE_SIZE,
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
