import { readFileSync } from 'node:fs';
import { Lab, solvingOnce } from '../../src/economics/study/lab.ts';
import { readCalibration } from '../../src/economics/calibration/read.ts';
import { glpkSolver } from '../../src/economics/model/solver.ts';
import { loadGlpk } from '../../src/support/system/glpk.ts';
import { loadStudy } from '../../src/folder/reading/sources.ts';
import { CHECKOUT } from './folders.js';

export const glpk = await loadGlpk();
export const solver = glpkSolver(glpk);
export const study = loadStudy(CHECKOUT);
export const PAPER = readFileSync(
  new URL('../../src/report/paper/replication/paper-calibration.yaml', import.meta.url),
  'utf8',
);

/** The paper's calibration, with any `--set` flags. */
export const calibrationWith = (...settings) => readCalibration(PAPER, 'paper.yaml', settings).calibration;

export const labWith = (settings = [], solve = solver) =>
  new Lab(calibrationWith(...settings), study, solvingOnce(solve));

/** Calibrations that overturn findings. */
export const UPDATES = {
  'a cap below Net CONE': [
    'markets.A.net_cone=9000 $/MW-month',
    'markets.A.demand_curve=[{at: 100.27%, price: 256.75 $/MW-day}, {at: 101.37%, price: 138.25 $/MW-day}]',
  ],
  'a neighbor in surplus': ['markets.B.existing_capacity=44000 MW'],
  'abundant equipment': ['equipment_supply=1000 GW'],
};

/** The problems that a function throws. */
export function problemsOf(action) {
  try {
    action();
  } catch (error) {
    if (error.problems) return error.problems;
    throw error;
  }
  return [];
}
