// The few situations that decide most of the wording, and the comparisons that the tests share.
import type { Evidence } from 'capacity-report/claims';

type Level = 'lowest' | 'moderate' | 'high' | 'severe';
type Case = 'none' | 'mandate' | 'flexibility' | 'matched';

export const rising = (values: number[]): boolean => values.every((value, i) => i === 0 || value > values[i - 1]);
export const falling = (values: number[]): boolean => rising(values.toReversed());
export const neverFalling = (values: number[]): boolean =>
  values.every((value, i) => i === 0 || value >= values[i - 1]);
export const zero = (values: number[]): boolean => values.every((value) => value === 0);
export const positive = (values: number[]): boolean => values.every((value) => value > 0);
export const same = (values: number[], within = 0): boolean => Math.max(...values) - Math.min(...values) <= within;
export const missing = (values: number[]): boolean => values.every(Number.isNaN);
export const pairwise = (left: number[], right: number[], test: (left: number, right: number) => boolean): boolean =>
  left.every((value, i) => test(value, right[i]));

/** The first market's price is at its cap. */
export const atCap = ({ at }: Evidence, level: Level, policy: Case = 'none'): boolean =>
  at(`situation/sigma-@${level}/${policy}-price`) === at('calibration/cap/a');

/** The cap leaves a new plant no margin, so no developer builds at any stress. */
export const capBelowCost = ({ at, all }: Evidence): boolean =>
  at('calibration/cap/a') <= at('calibration/net-cone/a') && zero(all('situation/*/none-x'));

/** The cap is what stops building: it leaves no margin, and with a higher one developers do build. */
export const capStopsBuilding = (e: Evidence, level: Level): boolean =>
  capBelowCost(e) && e.at(`situation/sigma-@${level}/lifted-cap-x`) > 0;

/** The first market has more than it needs, its price is below the cost of a plant, and no developer builds at any stress. */
export const inSurplus = ({ at, all }: Evidence): boolean =>
  at('calibration/existing-share/a') > 100 &&
  at('situation/sigma-@lowest/none-price') < at('calibration/net-cone/a') &&
  zero(all('situation/*/none-x'));

/** Developers build for the first market's auction. */
export const builds = ({ at }: Evidence, level: Level, policy: Case = 'none'): boolean =>
  at(`situation/sigma-@${level}/${policy}-x`) > 0;

/** Equipment is all taken, and earns a rent. */
export const scarce = ({ at }: Evidence, level: Level, policy: Case = 'none'): boolean =>
  at(`situation/sigma-@${level}/${policy}-rent`) > 0;

/** The neighbor has the size and the plant that Liu and Mays gave it. */
export const papersNeighbor = ({ at, name }: Evidence): boolean =>
  name('b') === 'NYISO' && at('calibration/requirement/b') === 39_372 && at('calibration/existing/b') === 36_500;

/** The first market has the requirement, the plant, the Net CONE and the cap that they gave it. */
export const papersMarket = ({ at, name }: Evidence): boolean =>
  name('a') === 'PJM' &&
  Object.entries({ requirement: 181_274, 'existing-share': 93.3, 'net-cone': 5500, cap: 8250 }).every(
    ([row, value]) => at(`calibration/${row}/a`) === value,
  );

/** So have the equipment supply and the value of data centers. */
export const papersAssumptions = ({ at }: Evidence): boolean =>
  at('inputs/equipment-supply/used') === 8311 && at('inputs/data-center-value/used') === 29_260;

/** The first market has the pipeline that they gave it. */
export const papersPipeline = ({ at, name }: Evidence): boolean =>
  name('a') === 'PJM' && at('calibration/pipeline/a') === 5000;

/** The markets, the assumptions, the levels of stress and the depth of flexibility are all the paper's. */
export const papersInputs = (e: Evidence): boolean =>
  papersMarket(e) &&
  papersNeighbor(e) &&
  papersAssumptions(e) &&
  papersPipeline(e) &&
  e.at('reporting-stakes/sigma-@lowest/penalty') === 1188 &&
  Object.entries({ moderate: 0.3, severe: 0.9, benchmark: 0.8 }).every(([name, value]) => e.setting(name) === value);

/** The finding on flexibility: it gains at moderate and severe stress, before its low cost and after. */
export const flexibilityHelps = ({ at }: Evidence): boolean =>
  positive(
    ['moderate', 'severe'].flatMap((level) =>
      ['fb', 'chosen-low'].map((column) => at(`provision-cost/sigma-@${level}/${column}`)),
    ),
  );

/** The mandate gains, and more than flexibility. */
export const mandateLeads = ({ at }: Evidence, level: Level): boolean =>
  at(`gains/sigma-@${level}/mandate`) > Math.max(0, at(`gains/sigma-@${level}/flexibility`));

/** How much more the matched package gains at severe stress than the better of the two policies alone. */
export const packageLead = ({ at }: Evidence): number =>
  at('gains/sigma-@severe/matched') -
  Math.max(at('gains/sigma-@severe/mandate'), at('gains/sigma-@severe/flexibility'));

/** A false promise saves more than its expected penalty, under the credit alone or under the matched package. */
export const falsePromisePays = ({ at }: Evidence, level: Level, column: 'credit-saving' | 'saving'): boolean =>
  at(`reporting-stakes/sigma-@${level}/${column}`) > at(`reporting-stakes/sigma-@${level}/penalty`);

/** Under moderate stress the penalty deters at the price that the credit leaves, and not at the price with no policy. */
export const detersOnlyAtCreditsPrice = (e: Evidence): boolean =>
  !falsePromisePays(e, 'moderate', 'credit-saving') &&
  12 * e.at('situation/sigma-@moderate/none-price') > e.at('reporting-stakes/sigma-@moderate/penalty');

/** Under severe stress the mandate loses in the year with the most capacity, and gains in that with the least. */
export const yearsDisagree = ({ at }: Evidence): boolean =>
  at('effects-by-year/@fullest-sigma-@severe/mandate') < 0 && at('effects-by-year/@shortest-sigma-@severe/mandate') > 0;

/** A gain with lost load at the $35,000/MWh that the text quotes, given the part that is reliability at the implied value. */
export const gainAtLowVoll = (gain: number, reliability: number, implied: number): number =>
  gain - reliability * (1 - 35_000 / implied);

/** Which of the neighbor's four inputs does most to move the mandate's effect at severe stress the way that it moves in all. */
export function largestSwitch({ at }: Evidence): string | undefined {
  const direction = Math.sign(at('shapley/mc-change/sigma-@severe'));
  const part = (input: string): number => direction * at(`shapley/mc-${input}/sigma-@severe`);
  const [largest] = ['slope', 'existing', 'net-cone', 'pipeline'].sort((one, other) => part(other) - part(one));
  return direction === 0 ? undefined : largest;
}
