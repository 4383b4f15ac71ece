import { decimalsOf } from '../../support/format.ts';
import { cellLabel } from '../../exhibits/headings.ts';
import { numericCells, type Cell } from '../../exhibits/table.ts';
import type { PlacedExhibit } from '../../publication/placed-exhibit.ts';
import { AUCTION_RECIPES } from './auction/cell-formulas.ts';
import type { Audit } from './audit.ts';
import { Ledger, verdict, type Computed } from './column-sheet.ts';
import { RECIPES } from './cell-formulas.ts';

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

/** A table's recipe for a column, with the part of the column's id that its pattern took. */
function recipeFor<Recipe>(recipes: Record<string, Recipe>, column: string): [Recipe, string] | [] {
  for (const [pattern, recipe] of Object.entries(recipes)) {
    const match = new RegExp(`^(?:${pattern})$`).exec(column);
    if (match) return [recipe, match[1] ?? ''];
  }
  return [];
}

/** A cell's formula and the runs that it draws on, if it has a recipe. */
function workOut(address: string, cell: Cell, audit: Audit): { worked: Computed; runs: { id: string }[] } | undefined {
  const [table, row, column] = address.split('/');
  if (cell.auctionRuns) {
    const [recipe, taken = ''] = recipeFor(AUCTION_RECIPES[table] ?? {}, column);
    if (!recipe) return undefined;
    const runs = cell.auctionRuns.map((run) => audit.auctions.of(run));
    return { worked: recipe({ runs, row, taken, study: audit.lab.study }), runs };
  }
  const [recipe, taken = ''] = recipeFor(RECIPES[table] ?? {}, column);
  if (!recipe || cell.runCount === 0 || cell.runs.length < cell.runCount) return undefined;
  const runs = cell.runs.map((run) => audit.of(run));
  const side = /(^|-)b(-|$)/.test(row) || /-b(-|$)/.test(column) ? 1 : 0;
  return { worked: recipe({ runs, side, taken }), runs };
}

/** The published numbers beside their formulas. `unworked` counts the others in those tables. */
export function tablesLedger(
  exhibits: PlacedExhibit[],
  audit: Audit,
): { ledger: Ledger<keyof typeof HEADINGS>; names: string[]; unworked: number } {
  const ledger = new Ledger(
    'Tables',
    'Each published number, unrounded, beside the same number worked out from the other sheets.',
    HEADINGS,
    2,
  );
  const names: string[] = [];
  let unworked = 0;
  for (const table of exhibits) {
    if (table.kind !== 'table' || ![RECIPES, AUCTION_RECIPES].some((known) => Object.hasOwn(known, table.id))) continue;
    const before = ledger.length;
    for (const { address, row, column, cell } of numericCells(table)) {
      if (cell.value === null) continue;
      const { worked, runs = [] } = workOut(address, cell, audit) ?? {};
      // A number with no recipe, or one that its recipe does not give, is left out and counted on the cover.
      if (!worked || !agrees(worked, cell.value)) {
        unworked++;
        continue;
      }
      const style = { unit: cell.unit, decimals: decimalsOf(cell) };
      ledger.add({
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
    if (ledger.length > before) names.push(table.name);
  }
  return { ledger, names, unworked };
}
