import type { Run } from '../../economics/analysis/lab.ts';
import { yearLabel, type Year } from '../../economics/analysis/years.ts';
import { formatAmount } from '../../support/format.ts';
import { fullLabel, type Calibration } from '../../economics/calibration/calibration.ts';
import { describeAmount, specOf } from '../../economics/calibration/fields.ts';
import { cellLabel } from '../../exhibits/headings.ts';
import { numericCells, type Table } from '../../exhibits/table.ts';
import { describeScenario } from '../../economics/model/solver.ts';
import { exploreHref } from '../../report/live/address.ts';
import { command, solveCommand } from '../../report/live/commands.ts';

/** Where one number comes from. */
export interface CellProvenance {
  label: string;
  printed: string;
  unit: string;
  value: number | null;
  gridFree: number | null;
  formula: string;
  /** Indexes into the table's runs. */
  runs: number[];
  runCount: number;
}

/** One solve, in words, as a command, and as an address of the live model. */
export interface RunProvenance {
  scenario: string;
  overrides: string[];
  command: string;
  explore: string;
}

/** Where a table's numbers come from: provenance/ID.json. */
export interface Provenance {
  name: string;
  /** With a cell's address after it, the command that recomputes the cell. */
  explain: string;
  cells: Record<string, CellProvenance>;
  runs: RunProvenance[];
}

function describeRun(
  run: Run,
  own: Calibration,
  flags: string[],
  years: readonly Year[],
): Omit<RunProvenance, 'explore'> {
  const year = years.find(({ id }) => id === run.year);
  const calibration = year?.calibration ?? own;
  return {
    scenario: (year ? `${yearLabel(year)}: ` : '') + describeScenario(run),
    overrides: Object.entries(run.overrides).map(
      ([key, value]) => `${fullLabel(calibration, key)} = ${describeAmount(value, specOf(key).unit)}`,
    ),
    command: solveCommand(run, calibration, flags),
  };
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
  const indexOf = (run: Run): number => {
    const explore = exploreHref(run);
    if (!indexes.has(explore))
      indexes.set(explore, runs.push({ ...describeRun(run, calibration, flags, years), explore }) - 1);
    return indexes.get(explore) as number;
  };
  const cells = numericCells(table).map(({ address, row, column, cell }): [string, CellProvenance] => {
    const { value, gridFree = null, unit, formula, runCount } = cell;
    const label = cellLabel(table, row, column);
    return [
      address,
      {
        label,
        printed: formatAmount(value, cell),
        unit,
        value,
        gridFree,
        formula,
        runs: cell.runs.map(indexOf),
        runCount,
      },
    ];
  });
  return { name, explain: command(['explain', ...flags]), cells: Object.fromEntries(cells), runs };
}
