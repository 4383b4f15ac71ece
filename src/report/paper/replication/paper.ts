import { readFileSync } from 'node:fs';
import type { Study } from '../../../economics/study/study.ts';
import type { Calibration } from '../../../economics/calibration/calibration.ts';
import { readCalibration } from '../../../economics/calibration/read.ts';

/** The result cells that the paper prints, under our ids. They serve only for comparison. */
export type Published = Record<string, { columns: string[]; decimals: number[]; rows: Record<string, number[]> }>;

const read = (name: string): string => readFileSync(new URL(name, import.meta.url), 'utf8');

/** The paper's calibration. */
export function paperCalibration(): Calibration {
  return readCalibration(read('paper-calibration.yaml'), 'paper-calibration.yaml').calibration;
}

/** The paper's tables. */
export function publishedTables(): Published {
  return JSON.parse(read('published-results.json')).tables;
}

/** The grids that the paper samples. */
export const PAPER_GRIDS = {
  stressLevels: [0, 0.3, 0.5, 0.7, 0.9],
  moderateStress: 0.3,
  benchmarkKappa: 0.8,
  kappaSweep: [0.2, 0.4, 0.6],
  valueSweep: [20_000, 25_000, 35_000, 40_000],
  loadGrowth: [0, 2500, 5000, 10_000],
  deeperDeficit: 1500,
} satisfies Partial<Study>;

/** Results that the paper gives only in its text: a label, our address for it, and the number as printed there. */
export const PUBLISHED_IN_TEXT = [
  ['κ that matches the mandate, σ = 0.7', 'matching-flexibility/sigma-0.7/kappa', '0.785'],
  ['κ that matches the mandate, σ = 0.9', 'matching-flexibility/sigma-0.9/kappa', '0.627'],
  ['fb with abundant equipment', 'abundant-equipment/sigma-0.3/fb', '4.6'],
  ['mc with abundant equipment', 'abundant-equipment/sigma-0.9/mc', '0'],
  ['Data-center entry with the credit', 'flexibility-entry/sigma-0.3/flexible', '3,872'],
  ['Its rise', 'flexibility-entry/sigma-0.3/rise', '282'],
  ['Provision cost, low', 'provision-cost/sigma-0.3/cost-low', '1.0'],
  ['Provision cost, high', 'provision-cost/sigma-0.3/cost-high', '13.5'],
  ['Interaction, σ = 0.9', 'interaction/sigma-0.9/interaction', '−15.63'],
  ['Implied VOLL, PJM', 'calibration/voll/a', '213,070'],
  ['Implied VOLL, NYISO', 'calibration/voll/b', '191,375'],
  ['Expected penalty', 'reporting-stakes/sigma-0.3/penalty', '1,188'],
  ['Price saving', 'reporting-stakes/sigma-0.3/price', '99,000'],
  ['Penalty over saving', 'reporting-stakes/sigma-0.3/coverage', '1.2'],
] as const;

/** The cap in PJM's 2025/26 planning parameters, in $/MW-month ICAP. The paper uses a lower one. */
export const ACTUAL_CAP = 10_852;
