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

/** The price is at its cap with no policy, and one more MW is worth more than that. */
export const heldDown = (e: Evidence, level: Level): boolean =>
  atCap(e, level) && e.at(`situation/sigma-@${level}/none-worth`) > e.at('calibration/cap/a');

/** The cap leaves a new plant no margin, so no developer builds at any stress. */
export const capBelowCost = ({ at, all }: Evidence): boolean =>
  at('calibration/cap/a') <= at('calibration/net-cone/a') && zero(all('situation/*/none-x'));

/** With no policy the first market ends up with more than its requirement. */
export const spare = ({ at }: Evidence, level: Level): boolean => at(`situation/sigma-@${level}/none-position`) > 100;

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

/** The front page's finding on flexibility: it gains at moderate and severe stress, before its low cost and after. */
export const flexibilityHelps = ({ at }: Evidence): boolean =>
  positive(
    ['moderate', 'severe'].flatMap((level) =>
      ['fb', 'chosen-low'].map((column) => at(`provision-cost/sigma-@${level}/${column}`)),
    ),
  );

/** At severe stress the mandate gains, and more than flexibility. */
export const mandateLeads = ({ at }: Evidence): boolean =>
  at('gains/sigma-@severe/mandate') > Math.max(0, at('gains/sigma-@severe/flexibility'));

/** Which of the neighbor's four inputs moves the mandate's effect most at severe stress, if any does. */
export function largestSwitch({ at }: Evidence): string | undefined {
  const size = (input: string): number => Math.abs(at(`shapley/mc-${input}/sigma-@severe`));
  const [largest] = ['slope', 'existing', 'net-cone', 'pipeline'].sort((one, other) => size(other) - size(one));
  return size(largest) > 0 ? largest : undefined;
}
