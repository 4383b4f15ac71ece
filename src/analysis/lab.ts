import { CheckFailure } from '../basics/errors.ts';
import { inputValue, marketKey, type Calibration, type Overrides } from '../calibration/calibration.ts';
import { economyOf, type Clearing, type Economy, type Policy, type Scenario } from '../model/economy.ts';
import type { Outcome } from '../model/outcome.ts';
import type { Solver } from '../model/solver.ts';
import type { Study } from './study.ts';

/** All that it takes to repeat a solve, given the calibration. */
export interface Run extends Scenario {
  overrides: Overrides;
}

/** The index of a market in a two-market report: the one with the policy, and its neighbor. */
export type Side = 0 | 1;

/** A solver that answers each distinct configuration once, however it was arrived at. */
export function solvingOnce(solver: Solver): Solver {
  const byContent = new Map<string, Map<string, Outcome>>();
  const byObject = new WeakMap<Economy, Map<string, Outcome>>();
  return (economy, scenario) => {
    let outcomes = byObject.get(economy);
    if (!outcomes) {
      const content = JSON.stringify(economy);
      outcomes = byContent.get(content) ?? new Map<string, Outcome>();
      byContent.set(content, outcomes);
      byObject.set(economy, outcomes);
    }
    const { sigma, theta, kappa, clearing, others } = scenario;
    const key = `${sigma} ${theta} ${kappa} ${clearing} ${others ? JSON.stringify(others) : ''}`;
    let outcome = outcomes.get(key);
    if (!outcome) outcomes.set(key, (outcome = solver(economy, scenario)));
    return outcome;
  };
}

/** A result, and the runs that were consulted for it, the most recent last. */
export interface Traced<T> {
  result: T;
  runs: Map<Outcome, Run>;
}

/** What a lab shares with the labs varied from it. */
interface Notebook {
  runs?: Map<Outcome, Run>;
  analyses: Map<string, Traced<unknown>>;
}

/** Where analyses run the model. It notes the runs that each one consults, so provenance is recorded, never typed. */
export class Lab {
  readonly calibration: Calibration;
  readonly study: Study;
  readonly economy: Economy;
  private readonly solver: Solver;
  private readonly overrides: Overrides;
  private readonly notebook: Notebook;

  constructor(calibration: Calibration, study: Study, solver: Solver, overrides: Overrides = {}, notebook?: Notebook) {
    this.calibration = calibration;
    this.study = study;
    this.economy = economyOf(calibration, overrides);
    this.solver = solver;
    this.overrides = overrides;
    this.notebook = notebook ?? { analyses: new Map() };
  }

  /** The same lab with some inputs changed. */
  vary(overrides: Overrides): Lab {
    return new Lab(this.calibration, this.study, this.solver, { ...this.overrides, ...overrides }, this.notebook);
  }

  /** The value of an input here. */
  input(key: string): number {
    return inputValue(this.calibration, key, this.overrides);
  }

  /** The key of one of a market's inputs. */
  key(side: Side, name: string): string {
    return marketKey(this.calibration.markets[side], name);
  }

  /** A market's name. */
  name(side: Side): string {
    return this.calibration.markets[side].name;
  }

  /** Clears the markets with a policy in the first, and if given, another in its neighbor. */
  solve(sigma: number, { theta, kappa }: Policy, clearing: Clearing = 'vrr', neighbor?: Policy): Outcome {
    const run: Run = { sigma, theta, kappa, clearing, overrides: this.overrides };
    if (neighbor && (neighbor.theta !== 0 || neighbor.kappa !== 1)) {
      run.others = { [this.economy.markets[1].key]: { theta: neighbor.theta, kappa: neighbor.kappa } };
    }
    return this.repeat(run);
  }

  /** Solves a run whose overrides are this lab's. */
  repeat(run: Run): Outcome {
    try {
      const outcome = this.solver(this.economy, run);
      this.note(outcome, run);
      return outcome;
    } catch (error) {
      const changes = Object.entries(this.overrides).map(([key, value]) => `${key} = ${value}`);
      if (error instanceof CheckFailure && changes.length > 0)
        error.message += `\n  This run had ${changes.join(', ')}.`;
      throw error;
    }
  }

  /** Computes a result and collects the runs behind it. */
  trace<T>(compute: () => T): Traced<T> {
    const outer = this.notebook.runs;
    const runs = (this.notebook.runs = new Map<Outcome, Run>());
    try {
      return { result: compute(), runs };
    } finally {
      this.notebook.runs = outer;
    }
  }

  /** Does an analysis that several numbers share just once, and credits its runs to each of them. */
  shared<T>(name: string, compute: () => T): T {
    const key = name + JSON.stringify(this.overrides);
    const traced = this.notebook.analyses.get(key) ?? this.trace(compute);
    this.notebook.analyses.set(key, traced);
    if (this.notebook.runs) for (const [outcome, run] of traced.runs) this.note(outcome, run);
    return traced.result as T;
  }

  private note(outcome: Outcome, run: Run): void {
    this.notebook.runs?.delete(outcome);
    this.notebook.runs?.set(outcome, run);
  }
}
