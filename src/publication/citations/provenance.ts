import type { AuctionRun, Run } from '../../economics/study/lab.ts';
import { yearLabel, yearName, type Year } from '../../economics/study/years.ts';
import { describeChanges } from '../../economics/auction/describe.ts';
import { formatAmount } from '../../support/format.ts';
import { fullLabel, type Calibration } from '../../economics/calibration/calibration.ts';
import { describeAmount, specOf } from '../../economics/calibration/fields.ts';
import { AUCTION_CREDIT, MODEL_CREDIT } from '../../exhibits/credit.ts';
import { cellLabel } from '../../exhibits/headings.ts';
import { numericCells, type Cell, type Row, type Table } from '../../exhibits/table.ts';
import { describeScenario } from '../../economics/model/solver.ts';
import { exploreHref } from '../../report/live/address.ts';
import { command, reclearCommand, solveCommand } from '../../report/live/commands.ts';

/** Where one number comes from. */
export interface CellProvenance {
  label: string;
  /** "2028/29", if it rests on one year, and so may be for another in the next edition. */
  year?: string;
  printed: string;
  unit: string;
  value: number | null;
  gridFree: number | null;
  formula: string;
  /** An index into the table's sources. */
  source: number;
  /** Indexes into the table's runs. */
  runs: number[];
  runCount: number;
}

/** One solve, in words and as a command. */
export interface RunProvenance {
  scenario: string;
  overrides: string[];
  command: string;
  /** Its address in the explorer. An auction that was cleared again has none. */
  explore?: string;
}

/** Where a table's numbers come from: provenance/ID.json. */
export interface Provenance {
  name: string;
  /** With a cell's address after it, the command that recomputes the cell. */
  explain: string;
  cells: Record<string, CellProvenance>;
  /** What numbers rest on, in words. */
  sources: string[];
  runs: RunProvenance[];
}

function describeRun(run: Run, own: Calibration, flags: string[], years: readonly Year[]): RunProvenance {
  const year = years.find(({ id }) => id === run.year);
  const calibration = year?.calibration ?? own;
  return {
    scenario: (year ? `${yearLabel(year)}: ` : '') + describeScenario(run),
    overrides: Object.entries(run.overrides).map(
      ([key, value]) => `${fullLabel(calibration, key)} = ${describeAmount(value, specOf(key).unit)}`,
    ),
    command: solveCommand(run, calibration, flags),
    explore: exploreHref(run),
  };
}

function describeAuctionRun(run: AuctionRun, flags: string[], years: readonly Year[]): RunProvenance {
  const year = years.find(({ id }) => id === run.year);
  return {
    scenario: `${year ? yearLabel(year) : 'This calibration'}: ${describeChanges(run.changes)}`,
    overrides: [],
    command: reclearCommand(run, flags),
  };
}

/** The documents and the model that a number rests on. One that is not solved for rests on its row's year, if it has one. */
function sourceOf(table: Table, row: Row, cell: Cell, own: Calibration, years: readonly Year[]): string {
  const calibrationOf = (id?: string): Calibration => years.find((year) => year.id === id)?.calibration ?? own;
  const solved = new Set(cell.runs.map(({ year }) => calibrationOf(year).name));
  const auctions = cell.auctionRuns?.map(({ year }) => year) ?? (solved.size === 0 ? [row.id] : []);
  const documents = new Set(auctions.flatMap((id) => calibrationOf(id).auction?.source?.replace(/\.$/, '') ?? []));
  const parts = [
    documents.size > 0 && `${[...documents].join('; ')}.`,
    cell.auctionRuns && AUCTION_CREDIT,
    solved.size > 0 && `${MODEL_CREDIT} Its inputs: ${[...solved].join('; ')}.`,
  ];
  return parts.filter(Boolean).join(' ') || table.credit;
}

/** Traces each number of a table. `flags` select the calibration on the command line. */
export function provenanceOf(
  table: Table,
  name: string,
  calibration: Calibration,
  flags: string[],
  years: readonly Year[] = [],
): Provenance {
  const indexes = new Map<string, number>();
  const runs: RunProvenance[] = [];
  const indexOf = (id: string, describe: () => RunProvenance): number => {
    if (!indexes.has(id)) indexes.set(id, runs.push(describe()) - 1);
    return indexes.get(id) as number;
  };
  const sources: string[] = [];
  const cells = numericCells(table).map(({ address, row, column, cell }): [string, CellProvenance] => {
    const { value, gridFree = null, unit, formula, runCount, auctionRuns = [] } = cell;
    const label = cellLabel(table, row, column);
    const hasOwnYears = cell.basis.years.length !== 1 || /\d{4}-\d\d/.test(address);
    const year = hasOwnYears ? undefined : years.find(({ id }) => id === cell.basis.years[0]);
    const source = sourceOf(table, row, cell, calibration, years);
    return [
      address,
      {
        label,
        year: year && yearName(year),
        printed: formatAmount(value, cell),
        unit,
        value,
        gridFree,
        formula,
        source: sources.includes(source) ? sources.indexOf(source) : sources.push(source) - 1,
        runs: [
          ...cell.runs.map((run) => indexOf(exploreHref(run), () => describeRun(run, calibration, flags, years))),
          ...auctionRuns.map((run) => indexOf(JSON.stringify(run), () => describeAuctionRun(run, flags, years))),
        ],
        runCount: runCount + auctionRuns.length,
      },
    ];
  });
  return { name, explain: command(['explain', ...flags]), cells: Object.fromEntries(cells), sources, runs };
}
