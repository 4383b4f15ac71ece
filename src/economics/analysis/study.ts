import type { DialId } from './dials.ts';

/** An end of a range: a relative change from the calibrated value, or a value in the input's own unit. */
export type Bound = { change: number } | { value: number };

/** The values that an input is moved over. */
export interface Range {
  dial: DialId;
  low: Bound;
  high: Bound;
}

/** A new value for an input. Existing capacity may also be given as a share of its market's requirement. */
export interface RivalChange {
  dial: DialId;
  to: Bound | { share: number };
}

/** A set of changes to the inputs that an opposing expert would bring. */
export interface RivalCase {
  id: string;
  /** Completes "if …", as in "plants cost 5% less". */
  condition: string;
  reason: string;
  changes: RivalChange[];
}

/** How the proposals are put into the model, in MW and $/MW-month. */
export interface ProposalSettings {
  /** The id of the delivery year that these settings were written for. */
  year?: string;
  backstop: { target: number; priceLimit: number };
  /** The demand curve without its collar: shares of the requirement, and multiples of Net CONE. */
  uncollaredCurve: { share: number; multiple: number }[];
  /** Illustrative steps of equipment. They take the place of any that the calibration has. */
  extraSupply: { name: string; capacity: number; premium: number }[];
}

/** The grids that the report samples. Those tied to an input are stated relative to it, so that they follow it. */
export interface Study {
  /** The values of σ in the tables, rising. */
  stressLevels: number[];
  /** The one that the text calls moderate. */
  moderateStress: number;
  benchmarkKappa: number;
  kappaSweep: number[];
  /** Values of v₀, in $/MW-month. The calibrated one joins them. */
  valueSweep: number[];
  /** Additions to the first market's requirement, in MW. */
  loadGrowth: number[];
  /** MW taken from the neighbor's existing capacity. */
  deeperDeficit: number;
  /** The most that a year's penalties can be, as a multiple of a year's auction price. */
  stopLoss: number;
  /** `margin` is how far the axis runs past the neighbor's capacity and requirement, as a share of the latter. */
  phaseDiagram: { stressPoints: number; capacityPoints: number; margin: number };
  /** The number of steps from 0 to 1 in θ and κ, in the search for the best policy. */
  policySteps: number;
  /** How far each input is moved, alone, either way. */
  breakingRanges: Range[];
  /** The capacity obligation of a household, in kW of UCAP. */
  household?: { low: number; high: number };
  proposals?: ProposalSettings;
  /** The first is the case as calibrated. */
  rivalCases?: RivalCase[];
  uncertainty: { seed: number; draws: number; ranges: Range[] };
}

/** The stress levels that the text singles out, by the names that it uses for them. */
export function namedStress({
  stressLevels,
  moderateStress,
}: Study): Record<'lowest' | 'moderate' | 'high' | 'severe', number> {
  const [high, severe] = stressLevels.slice(-2);
  return { lowest: stressLevels[0], moderate: moderateStress, high, severe };
}
