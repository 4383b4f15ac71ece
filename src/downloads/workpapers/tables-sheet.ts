import { decimalsOf } from '../../support/format.ts';
import { cellLabel } from '../../exhibits/headings.ts';
import { numericCells } from '../../exhibits/table.ts';
import type { PlacedExhibit } from '../../publication/placed-exhibit.ts';
import type { Audit } from './audit.ts';
import { Ledger, verdict, type Computed } from './ledger.ts';
import { RECIPES } from './recipes.ts';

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
    if (table.kind !== 'table' || !Object.hasOwn(RECIPES, table.id)) continue;
    const recipes = Object.entries(RECIPES[table.id]).map(([pattern, recipe]) => ({
      pattern: new RegExp(`^(?:${pattern})$`),
      recipe,
    }));
    const before = ledger.length;
    for (const { address, row, column, cell } of numericCells(table)) {
      if (cell.value === null) continue;
      const { pattern, recipe } = recipes.find((known) => known.pattern.test(column.id)) ?? {};
      const runs = recipe && cell.runs.length === cell.runCount ? cell.runs.map((run) => audit.of(run)) : [];
      const side = /(^|-)b(-|$)/.test(row.id) || /-b(-|$)/.test(column.id) ? 1 : 0;
      const worked = runs.length > 0 && recipe?.({ runs, side, taken: pattern?.exec(column.id)?.[1] ?? '' });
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
