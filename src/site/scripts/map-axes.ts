// What the script needs to know of each phase diagram, by the name of its live model.
import { EXAMPLE_SIZE, YEARLY_PAUSE_COST } from '../../report/scorecard/pause-cost.ts';
import { formatAmount, formatSetting, WELFARE_CHANGE } from '../../support/format.ts';

/** A row of a figure's data. */
export type MapCell = Record<string, number>;

/** A column of the data, and the control of the same name. */
export interface MapAxis {
  name: string;
  /** A value of the data as the control takes it. */
  toControl(value: number): number;
  /** A control's value on the scale that the axis is even in. */
  evened(value: number): number;
}

/** A figure that a reader can point at. */
export interface PointableMap {
  figure: string;
  x: MapAxis;
  y: MapAxis;
  describe(cell: MapCell): string[];
}

const linear = (name: string): MapAxis => ({ name, toControl: Number, evened: Number });
const logarithmic = (name: string, decimals: number): MapAxis => ({
  name,
  toControl: (value) => Number(value.toFixed(decimals)),
  evened: Math.log,
});

/** The two diagrams. */
export const MAPS: Record<string, PointableMap> = {
  phase: {
    figure: 'phase-diagram',
    x: linear('sigma'),
    y: linear('capacity'),
    describe: ({ sigma, capacity, crowdedOut, mc, fb }) => [
      `σ = ${formatSetting(sigma)}, ${formatAmount(capacity, { unit: 'MW' })}`,
      `Entry lost: ${formatAmount(crowdedOut, { unit: 'MW' })}`,
      `Mandate’s gain: ${formatAmount(-mc, WELFARE_CHANGE)}`,
      `Flexibility’s gain: ${formatAmount(fb, WELFARE_CHANGE)}`,
    ],
  },
  'best-proposal': {
    figure: 'best-proposal',
    x: logarithmic('cost', 2),
    y: logarithmic('perKwh', 0),
    describe: ({ pause, perKwh, leaders }) => [
      leaders ? `Best: ${leaders}` : 'No proposal gains',
      `A pause: ${formatAmount(YEARLY_PAUSE_COST * pause, { unit: '$M/year', decimals: 1 })} for ${EXAMPLE_SIZE}\u00a0MW`,
      `A blackout: ${formatAmount(perKwh, { unit: '$/kWh' })}`,
    ],
  },
};
