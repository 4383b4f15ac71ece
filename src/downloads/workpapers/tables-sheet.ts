import { decimalsOf } from '../../support/format.ts';
import { cellLabel } from '../../exhibits/headings.ts';
import { numericCells, type Cell } from '../../exhibits/table.ts';
import type { PlacedExhibit } from '../../publication/placed-exhibit.ts';
import { AUCTION_FORMULAS } from './auction/cell-formulas.ts';
import type { Audit } from './audit.ts';
import { ColumnSheet, verdict, type Computed } from './column-sheet.ts';
import { RUN_FORMULAS } from './cell-formulas.ts';

const HEADINGS = {
  table: { label: 'Table', width: 11 },
  label: { label: 'Row; column', width: 78 },
  published: { label: 'Published', given: true, width: 12 },
  worked: { label: 'From the formulas', width: 12 },
  unit: { label: 'Unit', width: 13 },
  agrees: { label: 'Agrees', width: 10 },
  runs: { label: 'Runs', width: 20 },
  address: { label: 'Address', width: 56 },
};

/** The share of a number, or of 1 if it is smaller, by which its formula may differ from it. */
const CLOSE = 1e-6;

const agrees = ({ value }: Computed, published: number): boolean =>
  Math.abs(value - published) <= CLOSE * Math.max(1, Math.abs(published));

/** A table's formula for a column, with the part of the column's id that its pattern took. */
function formulaFor<CellFormula>(formulas: Record<string, CellFormula>, column: string): [CellFormula, string] | [] {
  for (const [pattern, formula] of Object.entries(formulas)) {
    const match = new RegExp(`^(?:${pattern})$`).exec(column);
    if (match) return [formula, match[1] ?? ''];
  }
  return [];
}

/** A cell's formula and the runs that it draws on, if it has a formula. */
function workOut(address: string, cell: Cell, audit: Audit): { worked: Computed; runs: { id: string }[] } | undefined {
  const [table, row, column] = address.split('/');
  if (cell.auctionRuns) {
    const [formula, taken = ''] = formulaFor(AUCTION_FORMULAS[table] ?? {}, column);
    if (!formula) return undefined;
    const runs = cell.auctionRuns.map((run) => audit.auctions.of(run));
    return { worked: formula({ runs, row, taken, study: audit.lab.study }), runs };
  }
  const [formula, taken = ''] = formulaFor(RUN_FORMULAS[table] ?? {}, column);
  if (!formula || cell.runCount === 0 || cell.runs.length < cell.runCount) return undefined;
  const runs = cell.runs.map((run) => audit.of(run));
  const side = /(^|-)b(-|$)/.test(row) || /-b(-|$)/.test(column) ? 1 : 0;
  return { worked: formula({ runs, side, taken }), runs };
}

/** The published numbers beside their formulas. `unworked` counts the others in those tables. */
export function tablesSheet(
  exhibits: PlacedExhibit[],
  audit: Audit,
): { sheet: ColumnSheet<keyof typeof HEADINGS>; names: string[]; unworked: number } {
  const sheet = new ColumnSheet(
    'Tables',
    'Each published number, unrounded, beside the same number worked out from the other sheets.',
    HEADINGS,
    2,
  );
  const names: string[] = [];
  let unworked = 0;
  for (const table of exhibits) {
    if (table.kind !== 'table' || ![RUN_FORMULAS, AUCTION_FORMULAS].some((known) => Object.hasOwn(known, table.id)))
      continue;
    const before = sheet.length;
    for (const { address, row, column, cell } of numericCells(table)) {
      if (cell.value === null) continue;
      const { worked, runs = [] } = workOut(address, cell, audit) ?? {};
      // A number with no formula, or one that its formula does not give, is left out and counted on the cover.
      if (!worked || !agrees(worked, cell.value)) {
        unworked++;
        continue;
      }
      const style = { unit: cell.unit, decimals: decimalsOf(cell) };
      sheet.add({
        table: table.label,
        label: cellLabel(table, row, column),
        published: { value: cell.value, style },
        worked: { ...worked, style },
        unit: cell.unit,
        agrees: verdict(`ABS({worked}-{published})<=${CLOSE.toFixed(6)}*MAX(1,ABS({published}))`),
        runs: runs.map(({ id }) => id).join(', '),
        address,
      });
    }
    if (sheet.length > before) names.push(table.name);
  }
  return { sheet, names, unworked };
}
