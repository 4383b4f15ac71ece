// What differs between two files of data. It knows no key by name, so a new setting or column needs no change here.
import { readColumns } from '../../exhibits/csv/grid.ts';
import { attempt, InputError, type Problem } from '../../support/errors.ts';
import { readTree, type Tree } from '../../support/yaml/tree.ts';

/** A file's values as text, in blocks and lists. */
export type Data = string | Data[] | Map<string, Data>;

/** A name in a block, or a place in a list. Places count from 0, as `--set` has them. */
export type Key = string | number;

/** A value that differs, under the keys that lead to it. A side is absent where the value is. */
export interface Difference {
  path: Key[];
  before?: string;
  after?: string;
}

/** A list of plain values, or a block that only one side has, is given whole while it is no longer than this. */
const MAX_WHOLE = 160;

function dataOf(tree: Tree): Data {
  if (tree.kind === 'map') return new Map([...tree.entries].map(([key, value]) => [key, dataOf(value)]));
  return tree.kind === 'list' ? tree.items.map(dataOf) : tree.kind === 'text' ? tree.text : '';
}

/** The values of YAML or JSON. Throws `InputError`. */
export function yamlData(text: string): Data {
  const problems: Problem[] = [];
  const tree = readTree(text, String, problems);
  if (problems.length > 0) throw new InputError(problems);
  return dataOf(tree);
}

/** The most columns that it may take to name a row. */
const MAX_NAMING_COLUMNS = 3;

/** Names rows by as few of their first cells as tell them apart, or else by their order. `width` is how many it took. */
export function namedRows(rows: string[][]): { names: string[]; width: number } {
  for (let width = 1; width <= MAX_NAMING_COLUMNS && width < rows[0]?.length; width++) {
    const names = rows.map((row) => row.slice(0, width).join(', '));
    if (new Set(names).size === rows.length) return { names, width };
  }
  return { names: rows.map((_, i) => `row ${i + 1}`), width: 0 };
}

/** A CSV file's rows. An empty cell is no value. */
function csvData(text: string): Data {
  const columns = readColumns(text, '');
  const { names, width } = namedRows(columns[0].cells.map((_, row) => columns.map(({ cells }) => cells[row].text)));
  const valuesIn = (row: number): Data =>
    new Map(columns.slice(width).flatMap(({ name, cells }) => (cells[row].text ? [[name, cells[row].text]] : [])));
  return new Map(names.map((name, row) => [name, valuesIn(row)]));
}

/** The values of a file. One that only its author's code can read is taken line by line. */
export function fileData(text: string, file: string): Data {
  const read = /\.[ct]sv$/i.test(file) ? csvData : yamlData;
  const lines = (): Data => new Map(text.split('\n').map((line, i) => [`line ${i + 1}`, line]));
  return attempt([], { place: file }, () => read(text)) ?? lines();
}

const ACRONYMS: Record<string, string> = { cone: 'CONE', kwh: 'kWh', mw: 'MW' };

/** A key as a reader would say it: "net_cone" is "net CONE". */
export function keyInWords(key: string): string {
  return key.replaceAll('_', ' ').replace(/\b(cone|kwh|mw)\b/g, (word) => ACRONYMS[word]);
}

/** Data on one line. */
function inOneLine(data: Data | undefined): string | undefined {
  if (typeof data !== 'object') return data;
  if (data instanceof Map) return [...data].map(([key, value]) => `${keyInWords(key)} ${inOneLine(value)}`).join(', ');
  return data.map(inOneLine).join('; ');
}

/** A block's or a list's entries. Where a list may also be one block, that is its first item. */
function entriesOf(data: Data | undefined, isList: boolean): Map<Key, Data> {
  if (data instanceof Map && !isList) return data;
  return new Map([data ?? []].flat().entries());
}

/** Each value that differs, in the order of the newer data. */
export function differences(older: Data | undefined, newer: Data | undefined, path: Key[] = []): Difference[] {
  const [before, after] = [older, newer].map(inOneLine);
  if (before === after) return [];
  const isList = [older, newer].some(Array.isArray);
  const isShort = [before, after].every((text = '') => text.length <= MAX_WHOLE);
  const isPlain = [older, newer].flat().every((item) => typeof item === 'string');
  const isWhole = isShort && (isPlain || older === undefined || newer === undefined);
  if (isWhole || typeof older === 'string' || typeof newer === 'string') return [{ path, before, after }];
  const [was, is] = [entriesOf(older, isList), entriesOf(newer, isList)];
  return [...new Set([...is.keys(), ...was.keys()])].flatMap((key) =>
    differences(was.get(key), is.get(key), [...path, key]),
  );
}
