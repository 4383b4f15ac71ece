// Where every proposal is tried: the two doubts that are always there, and each combination of the study's own.
import { tidy } from '../../support/format.ts';
import { totalLargeLoad } from '../calibration/zones/posted-auction.ts';
import { curtailmentCost, impliedVoll } from '../paper/effects.ts';
import { withChanges } from '../robustness/rival-cases.ts';
import { DEFAULT_SCORECARD } from '../study/defaults.ts';
import type { Lab } from '../study/lab.ts';
import { namedStress, type DoubtLevel, type ScorecardSettings } from '../study/study.ts';

/** The levels of the cost of a pause, and of the value of a blackout. */
export const PAUSE_LEVELS = ['low', 'middle', 'high'] as const;
export const BLACKOUT_LEVELS = ['low', 'high'] as const;
export type PauseLevel = (typeof PAUSE_LEVELS)[number];
export type BlackoutLevel = (typeof BLACKOUT_LEVELS)[number];

/** φ at each level, in $/MW-month. */
export type PauseCosts = Record<PauseLevel, number>;

/** A level of each of the two, with its id, such as `low-high`. */
export interface GridPoint {
  id: string;
  pause: PauseLevel;
  blackout: BlackoutLevel;
}

/** All six, with costly blackouts first. */
export const GRID_POINTS: GridPoint[] = BLACKOUT_LEVELS.toReversed().flatMap((blackout) =>
  PAUSE_LEVELS.map((pause) => ({ id: `${pause}-${blackout}`, pause, blackout })),
);

/** Where a pause is cheap and blackouts are costly. The proposal that does best here is the leader. */
export const LEADING_POINT = GRID_POINTS[0];

/** One combination of the study's doubts. */
export interface Case {
  levels: DoubtLevel[];
  lab: Lab;
  sigma: number;
}

/** The study's settings, or the defaults. */
export function scorecardSettings({ study }: Pick<Lab, 'study'>): ScorecardSettings {
  return study.scorecard ?? DEFAULT_SCORECARD;
}

/** The calibration's two estimates, and their geometric mean. */
export function estimatedPauseCosts(lab: Lab): PauseCosts {
  const low = curtailmentCost(lab, 'low');
  const high = curtailmentCost(lab, 'high');
  return { low, middle: Math.round(Math.sqrt(low * high)), high };
}

/** The study's three costs over its hours, or else those estimates. */
export function pauseCosts(lab: Lab): PauseCosts {
  const { pause } = scorecardSettings(lab);
  if (!pause) return estimatedPauseCosts(lab);
  const [low, middle, high] = PAUSE_LEVELS.map((level) => tidy((pause.hours * pause[level].cost) / 12));
  return { low, middle, high };
}

/** The value of a blackout at each level, in $/MWh. */
export function blackoutValues(lab: Lab): Record<BlackoutLevel, number> {
  return { low: scorecardSettings(lab).lowBlackoutValue, high: impliedVoll(lab, 0) };
}

/** The lab with its auction's whole large load as the pipeline, whatever a proposal covers. */
export function withLargeLoad(lab: Lab): Lab {
  return lab.vary({ [lab.key(0, 'pipeline')]: tidy(totalLargeLoad(lab.calibration.auction ?? { zones: [] })) });
}

/** Every combination of the doubts. The lab's year must list large load. */
export function casesOf(lab: Lab): Case[] {
  return lab.shared('cases', () => {
    const loaded = withLargeLoad(lab);
    const combinations = scorecardSettings(lab).doubts.reduce<DoubtLevel[][]>(
      (earlier, { levels }) => earlier.flatMap((chosen) => levels.map((level) => [...chosen, level])),
      [[]],
    );
    return combinations.map((levels) => ({
      levels,
      lab: withChanges(
        loaded,
        levels.flatMap(({ changes }) => changes),
      ),
      sigma: namedStress(lab.study)[levels.find(({ stress }) => stress)?.stress ?? 'moderate'],
    }));
  });
}
