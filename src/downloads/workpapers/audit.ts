import type { Lab, Run, Side } from '../../economics/study/lab.ts';
import { exploreHref } from '../../report/live/address.ts';
import { AuctionAudit } from './auction/audit.ts';
import type { Computed } from './column-sheet.ts';
import { addConditions, conditionsSheet } from './conditions-sheet.ts';
import { CurvesSheet } from './curves-sheet.ts';
import { InputsSheet } from './inputs-sheet.ts';
import { addMarket, marketsSheet } from './markets-sheet.ts';
import { addRun, runsSheet } from './runs-sheet.ts';
import { addTotals, totalsSheet, type RowsOfRun, type TotalRow } from './totals-sheet.ts';

/** A lab, and the cells of its inputs. */
export interface LabInputs {
  lab: Lab;
  input(key: string): Computed;
}

/** All of a run's cells. */
export interface Audited extends RowsOfRun, LabInputs {
  id: string;
  total: TotalRow;
}

const SIDES: Side[] = [0, 1];

/** The sheets that work a run out from its inputs and the solver's answer. */
export class Audit {
  readonly inputs = new InputsSheet();
  readonly curves = new CurvesSheet();
  readonly runs = runsSheet();
  readonly markets = marketsSheet();
  readonly conditions = conditionsSheet();
  readonly totals = totalsSheet();
  readonly auctions: AuctionAudit;
  readonly lab: Lab;
  private readonly known = new Map<string, Audited>();
  private readonly flags: string[];

  /** `flags` select the report's inputs on the command line. */
  constructor(lab: Lab, flags: string[]) {
    this.lab = lab;
    this.flags = flags;
    this.auctions = new AuctionAudit(lab, flags, this.curves);
    this.inputs.list(lab);
  }

  /** A run's cells. Its rows are written when it is first asked for. */
  of(run: Run): Audited {
    const key = exploreHref(run);
    if (!this.known.has(key)) this.known.set(key, this.write(run));
    return this.known.get(key) as Audited;
  }

  /** The cells of the inputs of the report, or of a year. */
  inputsOf(lab: Lab): LabInputs {
    return { lab, input: (key) => this.inputs.of(lab, {}, key) };
  }

  private write(run: Run): Audited {
    const { inputs, curves } = this;
    const lab = (run.year ? this.lab.inYear(run.year) : this.lab).vary(run.overrides);
    const solved = { id: `#${this.known.size + 1}`, lab, run, outcome: lab.repeat(run) };
    const given = addRun(this.runs, solved, inputs, this.flags);
    const markets = SIDES.map((side) => addMarket(this.markets, solved, side, given, inputs, curves));
    const conditions = SIDES.map((side) => addConditions(this.conditions, solved, side, given, markets[side]));
    const total = addTotals(this.totals, solved, { given, markets, conditions }, inputs, curves);
    return {
      id: solved.id,
      lab,
      given,
      markets,
      conditions,
      total,
      input: (key) => inputs.of(lab, run.overrides, key),
    };
  }
}
