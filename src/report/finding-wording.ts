// The front page's findings in plain words: no symbol, and no term that the lead has not explained.
import { effect, mention, movement, say, type Phrase, type Results } from 'capacity-report/exhibits';
import type { FindingId } from '../economics/analysis/findings.ts';

type Wording = (results: Results, holds: boolean) => [statement: string, support: Phrase];

const flexibility: Wording = (results, holds) => {
  const levels = ['moderate', 'severe'];
  const declined = (estimate: string): boolean =>
    levels.every((level) => results.at(`provision-cost/sigma-@${level}/chosen-${estimate}`) === 0);
  const gross = levels.every((level) => results.at(`gains/sigma-@${level}/flexibility`) > 0);
  const caveat =
    gross && declined('low')
      ? say`Counting even the low estimate of that cost, it leaves welfare unchanged.`
      : say`Counting the high estimate of that cost, it ${effect(results, 'provision-cost/sigma-@moderate/chosen-high')} under moderate stress.`;
  return [
    holds
      ? 'The credit helps, so long as cutting back is cheap.'
      : gross
        ? 'The credit helps only if cutting back costs less than we estimate.'
        : 'The credit does not always help.',
    say`Before the cost of cutting back, it ${effect(results, 'gains/sigma-@moderate/flexibility')} under moderate stress, and
      ${effect(results, 'gains/sigma-@severe/flexibility', 'it')} under severe. ${caveat}`,
  ];
};

const moderateMandate: Wording = (results, holds) => {
  const { a } = results;
  const gain = results.at('gains/sigma-@moderate/mandate');
  const change = effect(results, 'gains/sigma-@moderate/mandate');
  const built = (policy: string): number => results.at(`situation/sigma-@moderate/${policy}-x`);
  if (holds || gain === 0) {
    return [
      'Under moderate stress, the mandate changes nothing.',
      built('mandate') > 0 && built('mandate') < built('none')
        ? say`Data centers build plants that developers would have built anyway. What developers build in ${a}
            ${movement(results, 'situation/sigma-@moderate/none-x', 'situation/sigma-@moderate/mandate-x')}, and welfare stays as it was.`
        : say`It ${change}.`,
    ];
  }
  const capped = results.at('calibration/cap/a') < results.at('calibration/net-cone/a');
  const position = mention(results, 'situation/sigma-@moderate/none-position');
  if (gain > 0) {
    return [
      'The mandate helps even under moderate stress.',
      capped && built('none') === 0
        ? say`The price of capacity in ${a} is capped below what a new plant costs, so no developer builds. The mandate ${change}.`
        : say`Without it, ${a} would meet ${position} of its need for capacity. The mandate ${change}.`,
    ];
  }
  const spare = results.at('situation/sigma-@moderate/none-position') > 100;
  return [
    spare ? 'In a market with spare capacity, the mandate does harm.' : 'Under moderate stress, the mandate does harm.',
    say`Without it, ${a} would already meet ${position} of its need for capacity under moderate stress. The mandate ${change}.`,
  ];
};

const severeMandate: Wording = (results, holds) => {
  const gain = results.at('gains/sigma-@severe/mandate');
  const [price, worth] = ['price', 'worth'].map((column) => results.at(`situation/sigma-@severe/none-${column}`));
  const capped = price === results.at('calibration/cap/a') && worth > price;
  const reason =
    gain <= 0
      ? say``
      : capped
        ? say` It helps because the price of capacity is capped, so data centers pay less than it is worth.`
        : say` It helps because the auction’s price differs from what capacity is worth.`;
  const statement = holds
    ? 'Under severe stress, the mandate does more than the credit.'
    : gain > 0
      ? 'Under severe stress, the mandate helps, but no more than the credit.'
      : `Under severe stress, the mandate ${gain < 0 ? 'does harm' : 'changes nothing'}.`;
  return [
    statement,
    say`It ${effect(results, 'gains/sigma-@severe/mandate')}.${reason} With prices set at what capacity is worth, it
      ${effect(results, 'gains/sigma-@severe/mandate-efficient')}.`,
  ];
};

const neighbor: Wording = (results, holds) => {
  const { a, b } = results;
  const [before, after] = ['spillover/sigma-@severe/none-x-b', 'spillover/sigma-@severe/mandate-x-b'];
  const left = results.at(after) === 0 ? say`nothing` : say`${mention(results, after)}`;
  return [
    holds
      ? 'One market’s mandate can stop building next door.'
      : 'Under severe stress, the mandate stops no building next door.',
    results.at(before) === 0 && results.at(after) === 0
      ? say`There the modeled ${b} builds nothing, with a mandate in ${a} or without one.`
      : say`Under severe stress the modeled ${b} would have built ${results.at(before) === 0 ? 'nothing' : mention(results, before)}. With the mandate in ${a}, it builds ${left}.`,
  ];
};

const penalty: Wording = (results, holds) => [
  holds ? 'The penalty for not cutting back is too weak.' : 'The penalty for not cutting back can be enough.',
  say`At the lowest stress, a megawatt of false promise saves ${mention(results, 'reporting-stakes/sigma-@lowest/saving')}, against an
    expected penalty of ${mention(results, 'reporting-stakes/sigma-@lowest/penalty')}.`,
];

/** Each finding, worded for the way that it came out. */
export const WORDING: Record<FindingId, Wording> = {
  'flexibility-helps': flexibility,
  'mandate-idle': moderateMandate,
  'mandate-leads': severeMandate,
  'neighbor-crowded-out': neighbor,
  'penalty-too-weak': penalty,
};
