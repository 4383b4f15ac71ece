import { decimalsOf } from '../../support/format.ts';
import { cellLabel } from '../../exhibits/headings.ts';
import { numericCells } from '../../exhibits/table.ts';
import type { PlacedExhibit } from '../../publication/placed-exhibit.ts';
import type { Audit } from './audit.ts';
import { ColumnSheet, verdict } from './column-sheet.ts';
import { CLOSE, workOut, type WorkedOut } from './work-out.ts';

const HEADINGS = {
  table: { label: 'Table', width: 10 },
  label: { label: 'Row; column', width: 67, wrap: true },
  published: { label: 'Published', given: true, width: 11 },
  worked: { label: 'From the formulas', width: 11 },
  unit: { label: 'Unit', width: 12 },
  agrees: { label: 'Agrees', width: 9 },
  runs: { label: 'Runs', width: 12, wrap: true },
  address: { label: 'Address', width: 56, screenOnly: true },
};

/** A sheet of published numbers beside their formulas, and the addresses of those that have one. */
export interface Numbers {
  sheet: ColumnSheet<keyof typeof HEADINGS>;
  worked: string[];
}

type PlacedTable = Extract<PlacedExhibit, { kind: 'table' }>;
type Numbered = ReturnType<typeof numericCells>[number] & { table: PlacedTable };

/** The numbers that are worked out only if the front page has them. The rest would add many runs or pages, and little else. */
const FRONT_PAGE_ONLY = /^(situation|people|proposal-market|(proposal|scorecard)-facts)\/|\/uncollared-/;

const numbersOf = (table: PlacedTable): Numbered[] =>
  numericCells(table).flatMap((number) => (number.cell.value === null ? [] : [{ ...number, table }]));

function addNumber(
  { sheet, worked }: Numbers,
  { table, address, row, column, cell }: Numbered,
  result?: WorkedOut,
): void {
  const style = { unit: cell.unit, decimals: decimalsOf(cell) };
  if (result) worked.push(address);
  sheet.add({
    table: table.label,
    label: cellLabel(table, row, column),
    published: { value: cell.value, style },
    worked: result ? { ...result.worked, style } : 'No formula',
    unit: cell.unit,
    agrees: result && verdict(`ABS({worked}-{published})<=${CLOSE.toFixed(6)}*MAX(1,ABS({published}))`),
    runs: result?.runs.map(({ id }) => id).join(', '),
    address,
  });
}

function emptySheet(name: string, which: string): Numbers {
  const about = `${which}, beside the same number worked out from the other sheets. Cells hold all the digits.`;
  return { sheet: new ColumnSheet(name, about, HEADINGS, { frozenColumns: 2 }), worked: [] };
}

/** The numbers of the front page, in its order. One that has no formula is listed, and marked so. */
export function frontPageSheet(tables: PlacedTable[], addresses: string[], audit: Audit): Numbers {
  const numbers = emptySheet('Front page', 'Each number of the report’s front page');
  const known = new Map(tables.flatMap(numbersOf).map((number) => [number.address, number]));
  for (const number of addresses.flatMap((address) => known.get(address) ?? []))
    addNumber(numbers, number, workOut(number.address, number.cell, audit));
  return numbers;
}

/** The numbers of the main tables that have a formula. */
export function tablesSheet(tables: PlacedTable[], audit: Audit): Numbers {
  const numbers = emptySheet('Tables', 'Each published number');
  for (const number of tables.flatMap(numbersOf).filter(({ address }) => !FRONT_PAGE_ONLY.test(address))) {
    const result = workOut(number.address, number.cell, audit);
    if (result) addNumber(numbers, number, result);
  }
  return numbers;
}

/** The name of each table that has a number on these sheets, with how many of its numbers are. */
export function coverage(tables: PlacedTable[], ...sheets: Numbers[]): string[] {
  const worked = new Set(sheets.flatMap((own) => own.worked));
  return tables.flatMap((table) => {
    const numbers = numbersOf(table);
    const count = numbers.filter(({ address }) => worked.has(address)).length;
    return count > 0 ? [`${table.name} (${count === numbers.length ? 'all' : `${count} of`} ${numbers.length})`] : [];
  });
}
