// Finding the table in a CSV file: its separator, its header and its rows, among titles, notes and empty cells.
import { CsvError, parse } from 'csv-parse/sync';
import { InputError, quoted } from '../../support/errors.ts';
import { isNumber } from './numbers.ts';

/** A cell's text, and the line on which its row starts. */
export interface Cell {
  text: string;
  line: number;
}

/** A column's name, and its cell in each row. */
export interface CsvColumn {
  name: string;
  cells: Cell[];
}

/** A row that is not empty, less the empty cells at its end. */
interface Row {
  cells: string[];
  line: number;
  afterGap: boolean;
}

// Where two fit equally well, the commas are decimal commas or punctuation.
const SEPARATORS = ['\t', ';', ',', '|'];
const NOTE = /^((sources?|notes?)\s*:|```)/i;
const NAME_HEADER = 'give the header’s line, as in readCsv(url, { header: 3 })';

const filled = ({ cells }: Row): string[] => cells.filter(Boolean);
const hasOddQuote = (text: string): boolean => text.split('"').length % 2 === 0;

/** A cell without padding, and without the ="…" in which some programs wrap text to protect it from Excel. */
const bare = (cell: string): string => cell.trim().replace(/^="(.*)"$/, '$1');

/** The parser's own trimming would take tabs for padding, and refuse a cell such as `"Big" Rivers`. */
function withQuotesUnpadded(text: string, delimiter: string): string {
  const separator = `\\u{${delimiter.charCodeAt(0).toString(16)}}`;
  const padding = `[^\\S\\n${separator}]*`;
  const quotedCell = `(?<=^|${separator})${padding}("[^"]*(?:""[^"]*)*")${padding}(?=$|${separator})`;
  return text.replace(new RegExp(quotedCell, 'gmu'), '$1');
}

/** The rows under one separator, and the most that it splits one after another. Throws `CsvError`. */
function split(text: string, delimiter: string): { rows: Row[]; run: number } {
  const rows: Row[] = [];
  let [line, afterGap, run, longest] = [1, false, 0, 0];
  const options = { delimiter, relax_column_count: true, relax_quotes: true };
  for (const record of parse(withQuotesUnpadded(text, delimiter), options)) {
    const cells = record.map(bare);
    const end = cells.findLastIndex(Boolean) + 1;
    if (end > 0) {
      rows.push({ cells: cells.slice(0, end), line, afterGap });
      run = record.length > 1 ? run + 1 : 0;
      longest = Math.max(longest, run);
    }
    afterGap = end === 0;
    line += record.join('').split('\n').length;
  }
  return { rows, run: longest };
}

/** A file of one column, in which a comma can only be part of a number: it splits no row of text. */
function isOneColumn(rows: Row[]): boolean {
  const wide = rows.filter(({ cells }) => cells.length > 1);
  const isSplitNumber = ({ cells }: Row): boolean => isNumber(cells.join(','));
  return wide.length > 0 && rows[0].cells.length === 1 && wide.every(isSplitNumber);
}

function rowsOf(text: string, file: string): Row[] {
  const [declaration = '', declared] = /^"?sep=(.)"?[,;\t ]*$/im.exec(text.split('\n', 1)[0]) ?? [];
  const body = text.slice(declaration.length);
  let unclosed = false;
  const tries = (declared ? [declared] : SEPARATORS).flatMap((separator) => {
    try {
      return [split(body, separator)];
    } catch (error) {
      if (!(error instanceof CsvError)) throw error;
      unclosed = true;
      return [];
    }
  });
  const [best] = tries.toSorted((one, other) => other.run - one.run);
  // A wrong separator can make a quotation mark seem unclosed, though all of them pair up.
  if (unclosed && (!best || hasOddQuote(body))) {
    const line = body.split('\n').findLastIndex(hasOddQuote) + 1;
    const fix = 'Close it. Within a quoted cell, write a quotation mark twice.';
    throw new InputError({ place: `${file}:${line || 1}`, cause: 'A quotation mark is never closed.', fix });
  }
  return !declared && isOneColumn(best.rows) && !body.includes('\t') ? split(body, '\t').rows : best.rows;
}

/** The first row of two cells or more, unless a fuller row of words follows before any number does. */
function findHeader(rows: Row[]): Row {
  const candidates = rows.filter((row) => filled(row).length > 1 && !/^#\s|:$/.test(filled(row)[0]));
  if (candidates.length === 0) {
    const firstNumber = rows.findIndex((row) => isNumber(filled(row)[0]));
    return rows[Math.max(0, firstNumber - 1)];
  }
  const firstData = candidates.findIndex((row, i) => i > 0 && row.cells.some(isNumber));
  return candidates
    .slice(0, Math.max(1, firstData))
    .reduce((fullest, row) => (filled(row).length > filled(fullest).length ? row : fullest));
}

/** The rows without the notes beneath them, which start with a word such as "Source:" or stand alone after a gap. */
function withoutNotes(rows: Row[], header: Row): Row[] {
  const isLoneText = (row: Row): boolean => filled(row).length === 1 && !isNumber(filled(row)[0]);
  const isMarked = (row: Row): boolean => NOTE.test(filled(row)[0]);
  const lastData = rows.findLastIndex((row) => !isLoneText(row) && !isMarked(row));
  const standsApart = (row: Row): boolean => row.afterGap && filled(header).length > 1;
  const firstNote = rows.findIndex((row, i) => i > lastData && (isMarked(row) || standsApart(row)));
  return firstNote < 0 ? rows : rows.slice(0, firstNote);
}

/** The columns of a CSV file's table. `headerFix` is what to do if the header is not found. Throws `InputError`. */
export function readColumns(text: string, file: string, headerLine?: number, headerFix = NAME_HEADER): CsvColumn[] {
  const refusal = (line: number, cause: string, fix: string): InputError =>
    new InputError({ place: `${file}:${line}`, cause, fix });
  const all = rowsOf(text, file);
  if (all.length === 0) throw refusal(1, 'The file is empty.', 'Save it again, with a header and at least one row.');
  const header = headerLine === undefined ? findHeader(all) : all.find(({ line }) => line === headerLine);
  if (!header)
    throw refusal(
      Number(headerLine),
      'No row starts on this line, so it cannot be the header.',
      `Count from 1, and ${headerFix}.`,
    );
  if (headerLine === undefined && header.cells.every(isNumber))
    throw refusal(
      header.line,
      'The first row holds only numbers, so it seems to be no header.',
      `Add a row of names above it; or if these are the names, ${headerFix}.`,
    );
  const rows = withoutNotes(all.slice(all.indexOf(header) + 1), header);
  if (rows.length === 0)
    throw refusal(header.line, 'No row follows the header.', `Add one; or if this is not the header, ${headerFix}.`);

  const width = rows.reduce((most, { cells }) => Math.max(most, cells.length), header.cells.length);
  const columns: CsvColumn[] = [];
  for (let i = 0; i < width; i++) {
    const name = (header.cells[i] ?? '').replace(/\s+/g, ' ');
    const cells = rows.map(({ cells: own, line }) => ({ text: own[i] ?? '', line }));
    const first = cells.find((cell) => cell.text);
    if (!name && !first) continue;
    // The column of row labels often has no name.
    if (!name && first && columns.length > 0)
      throw refusal(
        first.line,
        `${quoted(first.text)} is in a column that the header on line ${header.line} does not name.`,
        `Name the column, or put quotes around a cell that holds the separator; or ${headerFix}.`,
      );
    if (columns.some((column) => column.name === name))
      throw refusal(
        header.line,
        `Two columns are named ${quoted(name)}.`,
        `Rename one; or if this is not the header, ${headerFix}.`,
      );
    columns.push({ name, cells });
  }
  return columns;
}
