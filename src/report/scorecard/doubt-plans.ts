// The levels at which each doubt is tried, in words.
import type { Lab } from 'capacity-report/exhibits';
import { blackoutValues, scorecardSettings } from '../../economics/scorecard/cases.ts';
import { describeChange } from '../../economics/study/changes.ts';
import type { DoubtLevel } from '../../economics/study/study.ts';
import { capitalized, formatAmount } from '../../support/format.ts';

function levelText({ condition, stress, changes }: DoubtLevel): string {
  const details = [...(stress ? [`${stress} stress`] : []), ...changes.map(describeChange)].join(', ');
  return details ? `${condition} (${details})` : condition;
}

/** One text for each doubt, in the order of `doubtNames`. `pauses` are the costs of a pause, as they are to print. */
export function levelsTried(lab: Lab, pauses: string[]): string[] {
  return [
    pauses,
    Object.values(blackoutValues(lab)).map((value) => formatAmount(value / 1000, { unit: '$/kWh' })),
    ...scorecardSettings(lab).doubts.map((doubt) => doubt.levels.map(levelText)),
  ].map((levels) => capitalized(levels.join('; ')));
}

/** How a doubt's share is worked out. */
export const DECIDING_FORMULA =
  'Over all combinations of the other doubts, the share in which this one changes the best proposal';
