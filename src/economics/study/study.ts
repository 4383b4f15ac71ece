import type { Origin } from '../calibration/zones/posted-auction.ts';
import type { DialId } from './dials.ts';

/** An end of a range: a relative `change` from the calibrated value, a change `by` an amount, or a `value`. */
export type Bound = { change: number } | { by: number } | { value: number };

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

/** A demand curve in shares of the requirement, and multiples of Net CONE. */
export type RelativeCurve = { share: number; multiple: number }[];

/** The study's `proposals` block. All but its year is for a folder with no content/proposals.yaml, in MW and $/MW-month. */
export interface ProposalSettings {
  /** The id of the delivery year that the proposals are tried on. */
  year?: string;
  backstop?: { target: number; priceLimit: number };
  /** The demand curve without its collar. */
  uncollaredCurve?: RelativeCurve;
  /** Illustrative steps of equipment. They take the place of any that the calibration has. */
  extraSupply?: { name: string; capacity: number; premium: number }[];
}

/** A record of content/proposals.yaml. Its terms combine, and are in UCAP MW and $/MW-day. */
export interface Proposal {
  id: string;
  name: string;
  summary?: string;
  /** The name of its region in the diagram of the best proposal. */
  group: string;
  /** What a new data center that it covers must do. */
  must?: 'build' | 'build or pause';
  /** In place of that, the share of its load that such a data center may pause, if it likes. */
  mayPause?: number;
  /** A share of the large load, or of each named zone's. */
  covers: number | Record<string, number>;
  /** Null is none, and one that is left out stays as posted. */
  cap?: number | null;
  floor?: number | null;
  /** Without a target it buys what the other terms leave the region short. An older study's is in the model's units. */
  backstop?: { priceLimit: number; target?: number; inModelUnits?: boolean };
  /** An older study's curve, which the model takes in place of the year's own. */
  modelCurve?: RelativeCurve;
}

/** What a pause costs: its hours in a year, and three ways to spend them, each with its cost in $/MWh. */
export interface PauseSettings extends Record<
  'low' | 'middle' | 'high',
  { name: string; cost: number; source?: string }
> {
  hours: number;
  note?: string;
}

/** One way that a doubt may turn out. */
export interface DoubtLevel {
  /** Completes "if …", as in "equipment is ample". */
  condition: string;
  /** Moderate, unless a level says otherwise. */
  stress?: StressName;
  changes: RivalChange[];
}

/** An input that nobody knows, and the levels at which it is tried. */
export interface Doubt {
  name: string;
  levels: DoubtLevel[];
}

/** How the proposals' worth to society is judged. */
export interface ScorecardSettings {
  /** The low value of a blackout, in $/MWh. The high one is that which Net CONE implies. */
  lowBlackoutValue: number;
  /** A case gains or loses only if it is further than this from zero, in dollars a year. */
  negligibleGain: number;
  /** Without it, the costs are the calibration's estimates. */
  pause?: PauseSettings;
  /** Those besides the cost of a pause and the value of a blackout. Every combination is tried. */
  doubts: Doubt[];
  /** The author's words on these settings. */
  note?: string;
}

/** The values of ε at which an auction is cleared again: how much supply withdraws as its price falls. */
export interface SupplyResponse {
  levels: number[];
  middle: number;
  /** The author's words on how these were chosen. */
  note?: string;
}

/** How an average home is sized. */
export interface HomeSettings {
  /** A home's capacity obligation, as a multiple of its mean load. */
  peakFactor: number;
  /** The region's mean use, in kWh a month. */
  regionUse: number;
  /** The states in which most utilities own their plants. */
  ownPlants: string[];
  /** The author's words on where these come from. */
  note?: string;
}

/** A delivery year that is still to be auctioned, as forecast. */
export interface OutlookYear extends Origin {
  /** "2029-30" */
  id: string;
  /** The region's forecast peak in MW, with the load that supplies itself (FRR). */
  peak: number;
  /** In $/MW-day of UCAP. Left out, the year has none. */
  cap?: number;
  floor?: number;
}

/** A zone's customers, from content/zone-homes.csv. */
export interface ZoneHome {
  zone: string;
  states: string[];
  /** Under the names on people's bills, each with the states that it serves. */
  utilities: { name: string; states: string[] }[];
  /** In kWh a month. */
  use: number;
  /** Each state's share of the zone's load, as fractions that add up to 1. Absent unless the file gives them. */
  stateShares?: Record<string, number>;
  /** Cities, and other names that a reader may search by. */
  otherNames?: string[];
  /** What the zone's page must say beside its figure. */
  note?: string;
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
  /** Present if the folder has content/proposals.yaml. Read either with `proposalsOf`. */
  proposalRecords?: Proposal[];
  /** The first is the case as calibrated. */
  rivalCases?: RivalCase[];
  uncertainty: { seed: number; draws: number; ranges: Range[] };
  /** These three have defaults, in defaults.ts. */
  supplyResponse?: SupplyResponse;
  scorecard?: ScorecardSettings;
  averageHome?: HomeSettings;
  /** Earliest first. It may list years that content/years has since gained. */
  outlook?: OutlookYear[];
  /** Present if the folder has content/zone-homes.csv. */
  homes?: ZoneHome[];
}

/** The text's names for the stress levels that it singles out. */
export const STRESS_NAMES = ['lowest', 'moderate', 'high', 'severe'] as const;
export type StressName = (typeof STRESS_NAMES)[number];

/** Those levels, by name. */
export function namedStress({ stressLevels, moderateStress }: Study): Record<StressName, number> {
  const [high, severe] = stressLevels.slice(-2);
  return { lowest: stressLevels[0], moderate: moderateStress, high, severe };
}
