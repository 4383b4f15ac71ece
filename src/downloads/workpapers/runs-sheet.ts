import type { Lab, Run } from '../../economics/analysis/lab.ts';
import type { Unit } from '../../support/format.ts';
import { solveCommand } from '../../report/live/commands.ts';
import type { Outcome } from '../../economics/model/outcome.ts';
import { setName } from './inputs-sheet.ts';
import { ColumnSheet, type Heading, type SheetRow } from './column-sheet.ts';

/** A run with its lab, its answer, and its number in the workpapers. */
export interface Solved {
  id: string;
  lab: Lab;
  run: Run;
  outcome: Outcome;
}

const setting = (label: string, unit?: Unit): Heading => ({ label, unit, given: true, width: unit ? 14 : 11 });
const answer = (label: string, unit: Unit): Heading => ({ label: `Solver’s ${label}`, unit, decimals: 2, given: true });

const HEADINGS = {
  id: { label: 'Run', width: 7 },
  set: { label: 'Inputs of', width: 28 },
  clearing: { label: 'Clearing', width: 9 },
  sigma: setting('Stress σ'),
  theta0: setting('Mandate θ'),
  kappa0: setting('Firm share κ'),
  thetaFirm: setting('Firm-load mandate θf'),
  phi: setting('Cost of curtailing φ', '$/MW-month'),
  target: setting('Backstop target', 'MW'),
  limit: setting('Its price limit', '$/MW-month'),
  theta1: setting('θ next door'),
  kappa1: setting('κ next door'),
  x0: answer('x', 'MW'),
  d0: answer('d', 'MW'),
  n: answer('n, where chosen', 'MW'),
  b: answer('backstop b', 'MW'),
  x1: answer('x next door', 'MW'),
  d1: answer('d next door', 'MW'),
  mu: answer('rent μ', '$/MW-month'),
  command: { label: 'The command that solves it again', width: 120 },
};
type Id = keyof typeof HEADINGS;

/** A run's row. */
export type RunRow = SheetRow<Id>;

/** The sheet of each run's settings, and of the solver's answer. */
export function runsSheet(): ColumnSheet<Id> {
  return new ColumnSheet(
    'Runs',
    'Each run’s settings, then the solver’s answer. These are the only results that are not formulas.',
    HEADINGS,
  );
}

/** Writes a run's row. `flags` select the report's inputs on the command line. */
export function addRun(sheet: ColumnSheet<Id>, { id, lab, run, outcome }: Solved, flags: string[]): RunRow {
  const [home, neighbor] = outcome.markets;
  const [{ theta, kappa } = { theta: 0, kappa: 1 }] = Object.values(run.others ?? {});
  return sheet.add({
    id,
    set: setName(lab) + (Object.keys(run.overrides).length > 0 || run.demandCurve ? ', changed' : ''),
    clearing: run.clearing.toUpperCase(),
    sigma: run.sigma,
    theta0: run.theta,
    kappa0: run.kappa,
    thetaFirm: run.thetaFirm ?? 0,
    phi: run.curtailmentCost ?? 0,
    target: run.backstop ?? 0,
    limit: run.backstopPrice ?? 'none',
    theta1: theta,
    kappa1: kappa,
    x0: home.x,
    d0: home.d,
    n: run.curtailmentCost ? home.curtailable : undefined,
    b: outcome.backstop,
    x1: neighbor.x,
    d1: neighbor.d,
    mu: outcome.mu,
    command: solveCommand(run, lab.calibration, flags),
  });
}
