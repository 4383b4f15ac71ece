import { BadValue, CheckFailure, quoted, suggest } from '../../support/errors.ts';
import { inputValue, marketKey, type Calibration, type Overrides } from '../calibration/calibration.ts';
import type { AuctionChanges } from '../calibration/zones/posted-auction.ts';
import {
  economyOf,
  policyOnly,
  scenarioKey,
  type Clearing,
  type Economy,
  type Policy,
  type Scenario,
} from '../model/economy.ts';
import type { Outcome } from '../model/outcome.ts';
import type { Solver } from '../model/solver.ts';
import type { Study } from './study.ts';
import type { Year } from './years.ts';

/** All that it takes to repeat a solve, given the calibration. */
export interface Run extends Scenario {
  overrides: Overrides;
  /** The id of the year whose calibration it uses, in place of the report's. */
  year?: string;
}

/** All that it takes to clear an auction again, given the calibration. */
export interface AuctionRun {
  /** As for a run of the model. */
  year?: string;
  changes: AuctionChanges;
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
    const key = scenarioKey(scenario);
    let outcome = outcomes.get(key);
    if (!outcome) outcomes.set(key, (outcome = solver(economy, scenario)));
    return outcome;
  };
}

/** What was consulted for a result. */
interface Consulted {
  /** The runs of the model, the most recent last. */
  runs: Map<Outcome, Run>;
  /** Those of an auction, each once, in the order of their first use. */
  auctionRuns: Map<string, AuctionRun>;
  /** The parts of the study and of the years' auctions that were read, such as `study.stopLoss` and `auction.zones`. */
  parts: Set<string>;
  /** The ids of the years whose labs were asked for. */
  years: Set<string>;
}

/** A result, and the runs that were consulted for it. */
export interface Traced<T> extends Consulted {
  result: T;
}

/** What a lab shares with the labs varied from it. */
interface SharedState {
  /** Set while a result is being traced. */
  consulted?: Consulted;
  analyses: Map<string, Traced<unknown>>;
  labs: Map<string, Lab>;
}

/** How a lab differs from the report's own. */
interface Origin {
  year?: Year;
  overrides: Overrides;
  state: SharedState;
}

/** A copy of some inputs that notes each of its parts that is read while a result is being traced. */
function notingReads<T extends object>(inputs: T, prefix: string, state: SharedState): T {
  const parts = Object.entries(inputs).map(([name, part]) => {
    const key = prefix + name;
    const get = (): unknown => {
      state.consulted?.parts.add(key);
      return part;
    };
    return [name, { get, enumerable: true }];
  });
  return Object.defineProperties({}, Object.fromEntries(parts)) as T;
}

/** The same for a year's auction. */
function notingAuctionReads(year: Year, state: SharedState): Year {
  const { auction } = year.calibration;
  return auction
    ? { ...year, calibration: { ...year.calibration, auction: notingReads(auction, 'auction.', state) } }
    : year;
}

/** Where analyses run the model. It notes the runs that each one consults, so provenance is recorded, never typed. */
export class Lab {
  readonly calibration: Calibration;
  readonly study: Study;
  readonly economy: Economy;
  /** Every year in content/years, the earliest first. */
  readonly years: readonly Year[];
  /** Set in the lab of one of them. */
  readonly year?: Year;
  /** The inputs that differ from its calibration's. */
  readonly overrides: Overrides;
  private readonly solver: Solver;
  private readonly state: SharedState;
  private signature?: string;

  constructor(calibration: Calibration, study: Study, solver: Solver, years: readonly Year[] = [], origin?: Origin) {
    this.calibration = calibration;
    this.year = origin?.year;
    this.solver = solver;
    this.overrides = origin?.overrides ?? {};
    this.state = origin?.state ?? { analyses: new Map(), labs: new Map() };
    this.study = origin ? study : notingReads(study, 'study.', this.state);
    this.years = origin ? years : years.map((year) => notingAuctionReads(year, this.state));
    this.economy = economyOf(calibration, this.overrides);
  }

  /** The same lab with some inputs changed. */
  vary(overrides: Overrides): Lab {
    const origin = { year: this.year, overrides: { ...this.overrides, ...overrides }, state: this.state };
    return new Lab(this.calibration, this.study, this.solver, this.years, origin);
  }

  /** The lab of a delivery year, with that year's own inputs. */
  inYear(id: string): Lab {
    const { years, state } = this;
    state.consulted?.years.add(id);
    let lab = state.labs.get(id);
    if (lab) return lab;
    const year = years.find((known) => known.id === id);
    const ids = years.map((known) => known.id);
    if (!year) throw new BadValue(`There is no year ${quoted(id)} in content/years.`, suggest(id, ids));
    lab = new Lab(year.calibration, this.study, this.solver, years, { year, overrides: {}, state });
    state.labs.set(id, lab);
    return lab;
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
  solve(sigma: number, policy: Policy, clearing: Clearing = 'vrr', neighbor?: Policy): Outcome {
    const run: Run = { sigma, ...policyOnly(policy), clearing, overrides: this.overrides };
    if (this.year) run.year = this.year.id;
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
      if (this.year) changes.unshift(`the inputs of ${this.year.id}`);
      if (error instanceof CheckFailure && changes.length > 0)
        error.message += `\n  This run had ${changes.join(', ')}.`;
      throw error;
    }
  }

  /** Computes a result and collects the runs behind it. */
  trace<T>(compute: () => T): Traced<T> {
    const outer = this.state.consulted;
    const consulted: Consulted = { runs: new Map(), auctionRuns: new Map(), parts: new Set(), years: new Set() };
    this.state.consulted = consulted;
    try {
      return { result: compute(), ...consulted };
    } finally {
      this.state.consulted = outer;
    }
  }

  /** Does an analysis that several numbers share just once, and credits its runs to each of them. */
  shared<T>(name: string, compute: () => T): T {
    const key = name + (this.signature ??= `${this.year?.id} ${JSON.stringify(this.overrides)}`);
    const traced = this.state.analyses.get(key) ?? this.trace(compute);
    this.state.analyses.set(key, traced);
    const { consulted } = this.state;
    if (consulted) {
      for (const [outcome, run] of traced.runs) this.note(outcome, run);
      for (const [id, run] of traced.auctionRuns) consulted.auctionRuns.set(id, run);
      for (const name of traced.parts) consulted.parts.add(name);
      for (const id of traced.years) consulted.years.add(id);
    }
    return traced.result as T;
  }

  /** Notes that this calibration's auction was cleared again with some changes. */
  noteAuctionRun(changes: AuctionChanges): void {
    const run = { year: this.year?.id, changes };
    this.state.consulted?.auctionRuns.set(JSON.stringify(run), run);
  }

  private note(outcome: Outcome, run: Run): void {
    this.state.consulted?.runs.delete(outcome);
    this.state.consulted?.runs.set(outcome, run);
  }
}
