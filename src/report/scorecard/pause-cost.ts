// The cost of a pause in a unit that a reader can picture. Every page's script loads this file, so it imports only types.
import type { Study } from '../../economics/study/study.ts';
import type { Style } from '../../support/format.ts';

/** The size of the data center for which the text gives that cost, in MW. */
export const EXAMPLE_SIZE = 100;

/** One $/MW-month, in $ million a year for that data center. */
export const YEARLY_PAUSE_COST = (12 * EXAMPLE_SIZE) / 1e6;

/** A unit for the cost of a pause. `factor` is one $/MW-month in it. */
export interface PauseScale {
  label: string;
  style: Style;
  factor: number;
}

/** The cost of an hour, if the study says how many there are, and otherwise that of a year. */
export function pauseScale({ study }: { study: Study }): PauseScale {
  const hours = study.scorecard?.pause?.hours;
  return hours
    ? { label: 'What leaving the grid costs a data center', style: { unit: '$/MWh' }, factor: 12 / hours }
    : {
        label: `What it costs to pause a ${EXAMPLE_SIZE}\u00a0MW data center`,
        style: { unit: '$M/year', decimals: 1 },
        factor: YEARLY_PAUSE_COST,
      };
}
