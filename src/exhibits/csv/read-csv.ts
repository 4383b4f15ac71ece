// An analyst's own data, as Excel and people save it.
import { existsSync } from 'node:fs';
import { resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { attempt, BadValue, InputError, quoted, suggest, type Problem } from '../../support/errors.ts';
import { decodeText, readUserFile } from '../../support/yaml/text-file.ts';
import type { Datum } from '../exhibit.ts';
import { readColumns, type Cell, type CsvColumn } from './grid.ts';
import { isAccountingZero, isCode, isDash, readingsOf, type DecimalMark, type Readings } from './numbers.ts';

/** What settles a file that could be read in two ways. */
export interface CsvOptions {
  /** The decimal mark. */
  decimal?: DecimalMark;
  /** What a dash stands for among numbers. */
  dash?: 0 | null;
  /** The names of columns to keep as text. */
  text?: string[];
  /** The line of the header, counting from 1. */
  header?: number;
}

/** A column of numbers, with each cell's readings. */
interface NumberColumn {
  name: string;
  cells: (Cell & { readings: Readings })[];
}

const MAX_BYTES = 20e6;
const MISSING = /^(|n\/?a|n\.a\.|#N\/A|null|none|nan)$/i;
const MARK_NAMES = { '.': 'point', ',': 'comma' };
const OPTIONS: Record<string, [test: (value: unknown) => boolean, example: string]> = {
  decimal: [(value) => value === '.' || value === ',', `'.' or ','`],
  dash: [(value) => value === 0 || value === null, '0 or null'],
  text: [Array.isArray, `a list of names, as in ['zone']`],
  header: [Number.isInteger, 'the number of a line'],
};

function expectOptions(options: CsvOptions): void {
  for (const [name, value] of Object.entries(options)) {
    if (!Object.hasOwn(OPTIONS, name))
      throw new BadValue(`readCsv has no option ${quoted(name)}.`, suggest(name, Object.keys(OPTIONS)));
    const [isValid, example] = OPTIONS[name];
    if (value !== undefined && !isValid(value))
      throw new BadValue(`readCsv cannot take this "${name}".`, `Give ${example}.`);
  }
}

/** A file's text, and what messages call it: its path in the report folder, if it is in one. */
function readSource(source: URL | string): { text: string; file: string } {
  const isUrl = source instanceof URL || /^(file|https?):/.test(source);
  const locate = `Keep the file in content/exhibits/, and write readCsv(new URL('./data.csv', import.meta.url)).`;
  if (isUrl ? !String(source).startsWith('file:') : typeof source !== 'string')
    throw new BadValue('readCsv reads only a file on this computer.', locate);
  const path = isUrl ? fileURLToPath(source) : resolve(source);
  const file = path.replaceAll(sep, '/').replace(/^.*\/(?=content\/)/, '');
  if (!existsSync(path)) throw new BadValue(`There is no file ${file}.`, locate);
  const bytes = readUserFile(path, file, MAX_BYTES);
  const text = decodeText(bytes, file);
  // DOS ended a file with Ctrl-Z, and some exporters still do.
  if (!text.includes('\0')) return { text: text.replace(/\cZ\s*$/, ''), file };
  throw new InputError({ place: file, cause: 'This is not a text file.', fix: 'In Excel, save it as "CSV UTF-8".' });
}

const isRead = ({ readings }: { readings: Readings }): boolean => Object.keys(readings).length > 0;
const isBlank = ({ text }: Cell): boolean => MISSING.test(text) || isDash(text);

/** A column as numbers, if at least half of what it holds is numbers and none of them is a code. */
function asNumbers({ name, cells }: CsvColumn): NumberColumn | undefined {
  const read = cells.map((cell) => ({ ...cell, readings: readingsOf(cell.text) }));
  const numbers = read.filter((cell) => isRead(cell) || isAccountingZero(cell.text)).length;
  const others = read.filter((cell) => !isRead(cell) && !isBlank(cell)).length;
  return numbers > 0 && numbers >= others && !cells.some(({ text }) => isCode(text))
    ? { name, cells: read }
    : undefined;
}

/** The decimal marks that some cells can only be read with. */
function marksIn(cells: NumberColumn['cells']): DecimalMark[] {
  const marks = cells.map(({ readings }) => Object.keys(readings)).filter(({ length }) => length === 1);
  return [...new Set(marks.flat())] as DecimalMark[];
}

/** A cell of a column of numbers. Throws `BadValue`. */
function numberIn(
  cell: NumberColumn['cells'][0],
  column: string,
  mark: DecimalMark | undefined,
  dash?: 0 | null,
): number | null {
  const { text, readings } = cell;
  if (MISSING.test(text)) return null;
  if (isAccountingZero(text)) return 0;
  if (isDash(text)) {
    if (dash !== undefined) return dash;
    throw new BadValue(
      `${quoted(text)} may mean zero, or no value.`,
      'Write 0 or leave the cell empty; or say which, with readCsv(url, { dash: 0 }) or { dash: null }.',
    );
  }
  if (!isRead(cell))
    throw new BadValue(
      `${quoted(text)} is not a number, though others in its column are.`,
      `Correct it or leave it empty; or keep the column as text, with readCsv(url, { text: [${JSON.stringify(column)}] }).`,
    );
  if (!mark) {
    const [value, other = value] = Object.values(readings);
    if (value === other) return value;
    throw new BadValue(
      `${quoted(text)} may be ${value} or ${other}, and the rest of the file does not settle which.`,
      `Give the decimal mark: readCsv(url, { decimal: '.' }) reads ${value}, and { decimal: ',' } reads ${other}.`,
    );
  }
  if (readings[mark] !== undefined) return readings[mark];
  throw new BadValue(
    `${quoted(text)} cannot be read with a decimal ${MARK_NAMES[mark]}, which its column is read with.`,
    'Write every number of the column with the same decimal mark.',
  );
}

/**
 * The rows of a CSV file as objects, by the names in its header. A column holds numbers or text, and `null` where a cell
 * is empty. Throws `InputError` with the line of anything that could be read in two ways.
 */
export function readCsv<Row extends Datum = Datum>(source: URL | string, options: CsvOptions = {}): Row[] {
  expectOptions(options);
  const { text, file } = readSource(source);
  const columns = readColumns(text, file, options.header);
  const names = columns.map(({ name }) => name);
  const unknown = options.text?.find((name) => !names.includes(name));
  if (unknown !== undefined)
    throw new BadValue(`${file} has no column ${quoted(String(unknown))}.`, suggest(String(unknown), names));

  const numeric = columns.map((column) => (options.text?.includes(column.name) ? undefined : asNumbers(column)));
  const inFile = marksIn(numeric.flatMap((column) => column?.cells ?? []));
  const problems: Problem[] = [];
  const values = numeric.map((column, i) => {
    if (!column) return columns[i].cells.map((cell) => cell.text || null);
    const mark = options.decimal ?? marksIn(column.cells)[0] ?? (inFile.length === 1 ? inFile[0] : undefined);
    // One mistake a column is enough to tell, since the same fix mends the rest.
    const own: Problem[] = [];
    const read = (cell: NumberColumn['cells'][0]): unknown =>
      attempt(own, { place: `${file}:${cell.line}`, key: column.name }, () =>
        numberIn(cell, column.name, mark, options.dash),
      );
    const numbers = column.cells.map((cell) => own.length === 0 && read(cell));
    problems.push(...own);
    return numbers;
  });
  if (problems.length > 0) throw new InputError(problems);
  return values[0].map((_, row) => Object.fromEntries(names.map((name, i) => [name, values[i][row]])) as Row);
}
