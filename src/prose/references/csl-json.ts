// A CSL-JSON file, as Zotero and other reference managers export it.
import { messageOf } from '../../support/errors.ts';
import { isBareCitation, isLegal } from './legal.ts';
import { cleanText } from './rich-text.ts';
import { unprintedWarnings } from './unprinted.ts';
import { joined, lineAt, linesBy, NAME_PARTS, NAME_VARIABLES, TEXT_VARIABLES } from './work.ts';
import type { Library, Name, ReadEntry, Work, WorkDate } from './work.ts';

type Item = Record<string, unknown>;

const isItem = (value: unknown): value is Item => typeof value === 'object' && value !== null && !Array.isArray(value);

/** Some services give a title as a list of one. */
function textOf(value: unknown, clean = cleanText): string | undefined {
  if (Array.isArray(value)) return joined(value.map((one) => textOf(one, clean)));
  return ((typeof value === 'string' || typeof value === 'number') && clean(String(value))) || undefined;
}

/** In an address, "&copy;" is no entity. */
const cleanAddress = (address: string): string => address.replace(/\p{Cc}/gu, '').trim();

function namesOf(value: unknown): Name[] | undefined {
  const names = [value].flat().flatMap((one): Name[] => {
    const name = isItem(one) ? { literal: one.name, ...one } : { literal: one };
    const parts = NAME_PARTS.map((part) => [part, textOf((name as Item)[part])]).filter(([, text]) => text);
    if (parts.length === 0) return [];
    return [parts.length === 1 ? { literal: parts[0][1] } : Object.fromEntries(parts)];
  });
  return names.length > 0 ? names : undefined;
}

function dateOf(value: unknown): WorkDate | undefined {
  const date = isItem(value) ? value : { raw: value };
  const words = textOf(date.literal ?? date.raw);
  const written = words && /^\d{4}(-\d\d?){0,2}$/.test(words) ? [words.split('-')] : date['date-parts'];
  const dates = (Array.isArray(written) ? written : [])
    .map((parts) => [parts].flat().map(Number))
    .filter(([year]) => Number.isInteger(year) && year > 0)
    .map(([year, month, day]) =>
      !(month >= 1 && month <= 12) ? [year] : day >= 1 ? [year, month, day] : [year, month],
    );
  return dates.length > 0 ? { 'date-parts': dates.slice(0, 2) } : words ? { literal: words } : undefined;
}

/** Zotero's ids are addresses, so a citation key comes first. Older versions keep it in the note. */
function idOf(item: Item): string | undefined {
  const inNote = /^Citation Key: *(\S+)/im.exec(String(item.note))?.[1];
  return textOf(item['citation-key'] ?? inNote ?? item.id, cleanAddress);
}

function readItem(item: Item, id: string, place: string): ReadEntry {
  const work: Work = { type: textOf(item.type) ?? 'document' };
  for (const name of NAME_VARIABLES) work[name] = namesOf(item[name]);
  for (const name of TEXT_VARIABLES)
    work[name] = textOf(item[name], /^(URL|DOI)$/.test(name) ? cleanAddress : cleanText);
  work.issued = dateOf(item.issued);
  const note = textOf(item.note);
  const citation = note && isBareCitation(note) ? note : undefined;
  work.references = joined([citation, work.references]);
  if (isLegal(work)) work['title-short'] = textOf(item['title-short']);
  const unprinted = Object.entries(item).filter(
    ([name, value]) => String(value ?? '') && !work[name as keyof Work] && !(name === 'note' && citation),
  );
  return {
    work,
    publicText: JSON.stringify({ id, ...work }, null, 2),
    warnings: unprintedWarnings(unprinted, { place, key: id }, 'references'),
  };
}

const write = (items: string[]): string => `[${items.map((item) => `\n${item}`).join(',')}\n]\n`;

/** Reads a CSL-JSON file. One that is something else is not refused, since a folder may keep data under that name. */
export function readCslJson(text: string, file: string): Library {
  const unreadable = (line: number, cause: string): Library => {
    const fix = 'Export the references again as CSL JSON. If the file holds other data, rename it.';
    return { file, entries: [], write, unreadable: { place: `${file}:${line}`, cause, fix } };
  };
  let items: unknown[];
  try {
    const parsed = JSON.parse(text);
    items = [parsed?.items ?? parsed].flat();
  } catch (error) {
    const offset = /at position (\d+)/.exec(messageOf(error))?.[1];
    return unreadable(lineAt(text, Number(offset ?? 0)), 'This is not valid JSON, so no references are read from it.');
  }
  const bad = items.findIndex((item) => !isItem(item) || !idOf(item));
  if (bad >= 0)
    return unreadable(1, `This is not CSL-JSON, a list of works that each have an "id": item ${bad + 1} has none.`);
  const starts = linesBy(text, /"id"\s*:\s*("[^"]*"|\d+)/g);
  const entries = (items as Item[]).map((item) => {
    const id = idOf(item) as string;
    const place = `${file}:${starts.get(JSON.stringify(item.id))?.shift() ?? 1}`;
    return { id, place, read: () => readItem(item, id, place) };
  });
  return { file, entries, write };
}
