import { curtailmentCost } from '../../economics/paper/effects.ts';
import type { Lab, Run } from '../../economics/study/lab.ts';
import { LEVERS, PAPER_LEVERS, type Lever, type LeverName } from '../../economics/model/levers.ts';
import type { Outcome } from '../../economics/model/outcome.ts';
import { solveCommand } from '../../report/live/commands.ts';
import type { Unit } from '../../support/format.ts';
import { over, times } from './arithmetic.ts';
import { ColumnSheet, type Computed, type Entry, type Heading, type SheetRow } from './column-sheet.ts';
import { setName, type InputsSheet } from './inputs-sheet.ts';

/** A run with its lab, its answer, and its number in the workpapers. */
export interface Solved {
  id: string;
  lab: Lab;
  run: Run;
  outcome: Outcome;
}

const setting = (label: string, unit?: Unit): Heading => ({
  label,
  unit: unit || undefined,
  given: true,
  width: unit ? 9 : 8.5,
});
const answer = (label: string, unit: Unit): Heading => ({
  label: `Solver’s ${label}`,
  unit,
  decimals: 2,
  given: true,
  width: 9.5,
});

/** The other sheets have no formulas for exempt load, so no number that they work out may rest on a run with some. */
const WORKED_LEVERS = LEVERS.filter(({ name }) => name !== 'coverage');

/** A column for each lever, and then one for each that the neighbor has. */
function byLever<T>(
  own: (lever: Lever) => T,
  nextDoor: (lever: Lever) => T,
): Record<Exclude<LeverName, 'coverage'> | `${LeverName}NextDoor`, T> {
  return Object.fromEntries([
    ...WORKED_LEVERS.map((lever) => [lever.name, own(lever)]),
    ...PAPER_LEVERS.map((lever) => [`${lever.name}NextDoor`, nextDoor(lever)]),
  ]);
}

const HEADINGS = {
  id: { label: 'Run', width: 6.5 },
  set: { label: 'Inputs of', width: 29, wrap: true },
  clearing: { label: 'Rule', width: 7 },
  sigma: { ...setting('Stress σ'), width: 7 },
  ...byLever(
    ({ label, unit }) => setting(label, unit),
    ({ label }) => setting(`${label} next door`),
  ),
  x0: answer('x', 'MW'),
  d0: answer('d', 'MW'),
  n: answer('n, where chosen', 'MW'),
  b: answer('backstop b', 'MW'),
  x1: answer('x next door', 'MW'),
  d1: answer('d next door', 'MW'),
  mu: answer('rent μ', '$/MW-month'),
  command: { label: 'The command that solves it again', width: 120, screenOnly: true },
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

/** A run's φ. Where it is one of the calibration's estimates, it moves with that estimate's inputs. */
function curtailmentEntry({ lab, run }: Solved, inputs: InputsSheet): Entry {
  const estimate = (['low', 'high'] as const).find((own) => curtailmentCost(lab, own) === run.curtailmentCost);
  const input = (name: string): Computed => inputs.of(lab, run.overrides, `flexibility_cost.${estimate}.${name}`);
  return estimate ? over(times(input('curtailment_hours'), input('compute_value')), 12) : (run.curtailmentCost ?? 0);
}

/** Writes a run's row. `flags` select the report's inputs on the command line. */
export function addRun(sheet: ColumnSheet<Id>, solved: Solved, inputs: InputsSheet, flags: string[]): RunRow {
  const { id, lab, run, outcome } = solved;
  const [home, neighbor] = outcome.markets;
  const [nextDoor] = Object.values(run.others ?? {});
  return sheet.add({
    id,
    set: setName(lab) + (Object.keys(run.overrides).length > 0 || run.demandCurve ? ', changed' : ''),
    clearing: run.clearing.toUpperCase(),
    sigma: run.sigma,
    ...byLever<Entry>(
      (lever) => run[lever.name] ?? lever.default ?? 'none',
      (lever) => nextDoor?.[lever.name] ?? lever.default,
    ),
    curtailmentCost: curtailmentEntry(solved, inputs),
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
