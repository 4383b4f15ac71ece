// What the types promise of a built-in exhibit must be checked in a report's own, since nothing compiles it.
import { BadValue, quoted, suggest } from '../../support/errors.ts';
import { decimalsOf, type Unit } from '../../support/format.ts';
import { Markup } from '../../support/markup.ts';
import { isNeed, NEEDS } from '../../economics/study/needs.ts';
import type { Phrase } from '../../exhibits/phrase.ts';
import type { Results } from '../../exhibits/results.ts';

/** A mistake in what an exhibit's code gave back. `near` has words to look for, to find its line. */
export class BadShape extends BadValue {
  readonly near: string[];

  constructor(cause: string, fix: string, ...near: string[]) {
    super(cause, fix);
    this.near = near;
  }
}

/** An object of which nothing is known yet. */
export type Loose = Record<string, unknown>;

const SEE = 'See docs/exhibits.md for the shape of a table and a figure.';
const KINDS = {
  text: (value: unknown) => typeof value === 'string',
  'a function': (value: unknown) => typeof value === 'function',
  'an object': (value: unknown) => typeof value === 'object' && value !== null && !Array.isArray(value),
  'a list of objects, not empty': (value: unknown): boolean =>
    Array.isArray(value) && value.length > 0 && value.every(KINDS['an object']),
  'a list of texts': (value: unknown): boolean => Array.isArray(value) && value.every(KINDS.text),
  'a whole number from 0 to 10': (value: unknown) => Number.isInteger(value) && Math.abs(Number(value) - 5) <= 5,
};

/** Checks an object's properties. A name that ends in `?` may be missing. */
function expectParts(object: unknown, what: string, parts: Record<string, keyof typeof KINDS>, near: string[]): void {
  if (!KINDS['an object'](object) || object instanceof Promise)
    throw new BadShape(`${what} must be an object, and not a promise.`, SEE, ...near);
  for (const [written, kind] of Object.entries(parts)) {
    const name = written.replace('?', '');
    const value = (object as Loose)[name];
    const words = value === undefined || near.length > 1 ? near : [name, ...near];
    if (value === undefined ? name === written : !KINDS[kind](value))
      throw new BadShape(`${what} needs "${name}", which is ${kind}.`, SEE, ...words);
    if (kind.includes('text')) expectWords(String(value ?? ''), `"${name}"`, ...words);
  }
}

/** Refuses text into which something has been put that was no text or number. */
export function expectWords(text: string, what: string, ...near: string[]): void {
  const [slip] = /\bNaN\b|\[object \w+\]/.exec(text) ?? [];
  if (slip) throw new BadShape(`${what} comes out with ${slip} in it.`, 'Check the values put into it.', ...near);
}

function expectUnit(unit: unknown, ...near: string[]): void {
  if (unit === undefined || typeof decimalsOf({ unit: unit as Unit }) === 'number') return;
  const fix = 'Use one such as MW, $/MW-month, $/MW-day, $M/month, hours/year or %, or name yours in the label.';
  throw new BadShape(`There is no unit ${quoted(String(unit))}.`, fix, String(unit), ...near);
}

/** Who has each name that an exhibit cannot take. An id names files on every system, a preview card, and a sheet. */
const TAKEN_IDS: [RegExp, string][] = [
  [/^report$/, 'the report’s own preview card has it'],
  [/^index$/, 'a web server gives that name to a folder’s own page'],
  [/^history$/, 'Excel keeps it for a sheet of its own'],
  [/^(con|prn|aux|nul|com\d|lpt\d)$/, 'Windows keeps it for a device, and allows no file of that name'],
];

function expectId(id: string): void {
  const [, owner] = TAKEN_IDS.find(([pattern]) => pattern.test(id)) ?? [];
  if (owner)
    throw new BadShape(
      `The name ${quoted(id)} is taken: ${owner}.`,
      `Choose another id, such as ${id}-of-prices.`,
      'id',
    );
  if (id.length > 31 || !/^[a-z0-9]+(-[a-z0-9]+)*$/.test(id)) {
    const fix = 'Use up to 31 small letters, digits and hyphens, as in price-by-stress.';
    throw new BadShape(`${quoted(id)} cannot be the id of an exhibit.`, fix, 'id');
  }
}

/** Checks the default export of a file in content/exhibits/, and says which kind of exhibit it is. */
export function kindOf(exhibit: unknown): 'table' | 'figure' {
  if (!KINDS['an object'](exhibit)) {
    const fix =
      'Write "export default defineTable({…})" or defineFigure. A file of helpers needs a name that starts with _.';
    throw new BadShape('The file does not export a table or a figure.', fix, 'export');
  }
  const { id, needs, draw, data } = exhibit as Loose;
  const kind = draw || data ? 'figure' : 'table';
  const own = { table: ['plan'], figure: ['data', 'assumptions', 'draw'] }[kind];
  const functions = Object.fromEntries([...own, 'caption'].map((name) => [name, 'a function' as const]));
  expectParts(exhibit, `A ${kind}`, { id: 'text', title: 'text', 'source?': 'text', ...functions }, ['export default']);
  expectId(String(id));
  if (needs !== undefined && !isNeed(needs))
    throw new BadShape(`An exhibit cannot need ${quoted(String(needs))}.`, suggest(String(needs), NEEDS), 'needs');
  if (kind === 'table') return kind;
  expectParts(exhibit, 'A figure', { columns: 'an object' }, ['export default']);
  for (const [column, heading] of Object.entries((exhibit as Loose).columns as Loose)) {
    if (!Array.isArray(heading) || typeof heading[0] !== 'string')
      throw new BadShape(`The column ${quoted(column)} has no label.`, `Write ${column}: ['Its label', 'MW'].`, column);
    expectUnit(heading[1], column);
  }
  return kind;
}

function expectHeadings(list: Loose[], noun: 'row' | 'column'): void {
  const seen = new Set<unknown>();
  for (const heading of list) {
    const near = [String(heading.id), `${noun}s`];
    const parts = {
      'group?': 'text',
      'tag?': 'text',
      'formula?': 'text',
      'decimals?': 'a whole number from 0 to 10',
    } as const;
    expectParts(heading, `A ${noun}`, { id: 'text', label: 'text', ...parts }, near);
    if (noun === 'column') expectParts(heading, 'A column', { value: 'a function', 'marked?': 'a function' }, near);
    if (!/^[a-z0-9][\w.-]*$/i.test(String(heading.id))) {
      const fix = 'It is part of an address. Use letters, digits, hyphens and dots, as in sigma-0.9.';
      throw new BadShape(`${quoted(String(heading.id))} cannot be the id of a ${noun}.`, fix, ...near);
    }
    if (seen.has(heading.id))
      throw new BadShape(`Two ${noun}s have the id ${quoted(String(heading.id))}.`, 'Give each its own.', ...near);
    seen.add(heading.id);
    expectUnit(heading.unit, ...near);
  }
}

/** Checks what a table's `plan` gave. */
export function expectPlan(plan: unknown): void {
  const list = 'a list of objects, not empty';
  const parts = { stub: 'text', assumptions: 'text', rows: list, columns: list, 'notes?': 'a list of texts' } as const;
  expectParts(plan, 'A table’s plan', parts, ['plan']);
  expectHeadings((plan as Loose).rows as Loose[], 'row');
  expectHeadings((plan as Loose).columns as Loose[], 'column');
}

/** Checks one value of a table or of a figure's data. */
export function expectValue(value: unknown, where: string, ...near: string[]): void {
  if (typeof value === 'string') return expectWords(value, where, ...near);
  if (value === null || Number.isFinite(value)) return;
  const found = typeof value === 'number' || value === undefined ? String(value) : `a ${typeof value}`;
  throw new BadShape(`${where} is ${found}.`, 'Give a finite number, a text, or null where there is none.', ...near);
}

/** Checks a figure's data against its columns. */
export function expectData(data: unknown, columns: string[]): void {
  expectParts({ data }, 'A figure', { data: 'a list of objects, not empty' }, ['data']);
  for (const [i, point] of (data as Loose[]).entries())
    for (const column of new Set([...columns, ...Object.keys(point)]))
      expectValue(point[column], `${quoted(column)} of point ${i + 1}`, 'data');
}

/** Checks what a figure's `draw` gave. */
export function expectDrawing(drawing: unknown): void {
  const { width, height, body } = (drawing ?? {}) as Loose;
  if (!(body instanceof Markup) || !(Number(width) > 0) || !(Number(height) > 0))
    throw new BadShape(
      '"draw" did not give a drawing.',
      'Return panels([…], width), each panel with a height.',
      'draw',
    );
  expectWords(body.source, 'The drawing', 'draw');
}

/** A caption as a phrase. Plain text will do, but not a bare number, which could not be traced. */
export function expectCaption(caption: unknown, results: Results): Phrase {
  const parts = typeof caption === 'string' ? [caption] : caption;
  const isPart = (part: Loose): boolean => KINDS.text(part) || (KINDS.text(part?.text) && KINDS.text(part.address));
  if (!Array.isArray(parts) || !parts.every(isPart)) {
    const fix = 'Return say`…`, with each number put in by mention(results, "TABLE/ROW/COLUMN").';
    throw new BadShape('The caption holds something that is neither text nor a mention.', fix, 'caption');
  }
  for (const part of parts as Phrase) {
    if (typeof part === 'string') expectWords(part, 'The caption', 'caption');
    else results.find(part.address);
  }
  return parts;
}
