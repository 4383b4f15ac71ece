// What differs between two files of data. It knows no key by name, so a new setting or column needs no change here.
import { parse } from 'yaml';
import { readColumns } from '../../exhibits/csv/grid.ts';
import { withPlainSpaces } from '../../support/yaml/tree.ts';

/** A file's values as text, in blocks and lists. */
export type Data = string | Data[] | Map<string, Data>;

/** A value that differs, under the keys that lead to it. A side is absent where the value is. */
export interface Difference {
  path: string[];
  before?: string;
  after?: string;
}

/** A list of plain values, or a block that only one side has, is given whole while it is no longer than this. */
const MAX_WHOLE = 160;

/** The values of YAML or JSON. */
export function yamlData(text: string): Data {
  return parse(withPlainSpaces(text), { schema: 'failsafe', mapAsMap: true, logLevel: 'error' }) ?? '';
}

/** A CSV file's rows, under their first cells if those tell them apart. An empty cell is no value. */
function csvData(text: string): Data {
  const columns = readColumns(text, '');
  const names = columns[0].cells.map((cell) => cell.text);
  const isNamed = new Set(names).size === names.length;
  const rows = names.map((name, row): [string, Data] => {
    const cells = columns.slice(isNamed ? 1 : 0).map((column) => [column.name, column.cells[row].text] as const);
    return [isNamed ? name : `row ${row + 1}`, new Map(cells.filter(([, cell]) => cell))];
  });
  return new Map(rows);
}

/** The values of a file. One that only its author's code can read is taken line by line. */
export function fileData(text: string, file: string): Data {
  try {
    return /\.[ct]sv$/i.test(file) ? csvData(text) : yamlData(text);
  } catch {
    return new Map(text.split(/\r?\n/).map((line, i) => [`line ${i + 1}`, line]));
  }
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

/** The items of a list count from 0, as `--set` has them. Where a list may also be one block, that is its first item. */
function entriesOf(data: Data | undefined, isList: boolean): Map<string, Data> {
  if (data instanceof Map && !isList) return data;
  return new Map((data === undefined ? [] : Array.isArray(data) ? data : [data]).map((item, i) => [`${i}`, item]));
}

/** Each value that differs, in the order of the newer data. */
export function differences(older: Data | undefined, newer: Data | undefined, path: string[] = []): Difference[] {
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
