import {
  formatAmount,
  formatNumber,
  formatRough,
  formatRounded,
  formatSetting,
  roundedStyle,
  withoutPeriod,
} from '../support/format.ts';
import type { Results } from './results.ts';

/** A number in a sentence, tied to the cell that it comes from. */
export interface Mention {
  /** Empty for the words of a text cell, which have no provenance to link to. */
  address: string;
  text: string;
}

/** Words with traceable numbers among them. */
export type Phrase = (string | Mention)[];

/** How a sentence shows a number. */
export interface Manner {
  /** With its sign reversed, as when a cost is told as a gain. */
  negate?: boolean;
  /** Without its sign. */
  magnitude?: boolean;
  /** Without its unit. */
  bare?: boolean;
  /** To the digits that a reader can use. Its provenance keeps them all. */
  round?: boolean;
  /** To fewer still, as an estimate after "about". */
  rough?: boolean;
  /** Without "a year" or "a month", where the sentence names the period. */
  short?: boolean;
}

/** A template for a phrase. It takes text, mentions and other phrases, but no bare number. */
export function say(strings: TemplateStringsArray, ...parts: (string | Mention | Phrase)[]): Phrase {
  return strings.flatMap((string, i) => [string.replace(/\n */g, ' '), parts[i] ?? []].flat());
}

/** A phrase with nothing but its words. */
export function plainText(phrase: Phrase): string {
  return phrase.map((part) => (typeof part === 'string' ? part : part.text)).join('');
}

/** What a sentence says in place of a number that does not exist. */
export const NO_VALUE = '[no such value]';

/** The words in the cell at `TABLE/ROW/COLUMN`, or undefined if no cell of text is there. */
export function cellText(results: Results, written: string): string | undefined {
  const [table, row, column] = results.spellOut(written).split('/');
  const cell = results.table(table)?.rows.find(({ id }) => id === row)?.cells[column];
  return typeof cell === 'string' ? cell : undefined;
}

/** A cell's number, for a sentence, or the words of a text cell. Unless told otherwise a number is rounded. */
export function mention(
  results: Results,
  written: string,
  { negate, magnitude, bare, round = true, rough, short }: Manner = {},
): Mention {
  const words = cellText(results, written);
  if (words !== undefined) return { address: '', text: words };
  const { address, cell } = results.find(written);
  if (cell.value === null) return { address, text: NO_VALUE };
  const value = magnitude ? Math.abs(cell.value) : negate ? -cell.value : cell.value;
  const style = { ...cell, signed: false };
  if (bare) return { address, text: formatNumber(value, round ? roundedStyle(value, style) : style) };
  const text = (rough ? formatRough : round ? formatRounded : formatAmount)(value, style);
  return { address, text: short ? withoutPeriod(text) : text };
}

/** "σ = 0.9", on one line. */
export function stressText(sigma: number): string {
  return `σ\u00a0=\u00a0${formatSetting(sigma)}`;
}

/** The same for a named stress level. */
export function stress(results: Results, name: string): string {
  return stressText(results.alias(name));
}

/** "X to Y", with the unit said once, after the second number. */
function between(start: Mention, end: Mention): Phrase {
  const unit = /(\u00a0MW|\/MW.*|(\u00a0hours)?\sa (month|year|kWh))$/;
  return say`${{ ...start, text: end.text === '$0' ? start.text : start.text.replace(unit, '') }} to ${end}`;
}

/** "from X to Y". */
function fromTo(results: Results, from: string, to: string): Phrase {
  const round = mention(results, from).text !== mention(results, to).text;
  return say`from ${between(mention(results, from, { round }), mention(results, to, { round }))}`;
}

/** "X to Y" of two cells, the lower first, or one number if they print alike. */
export function range(results: Results, cells: [string, string], manner: Manner = {}): Phrase {
  const shown = (address: string): number => results.at(address) * (manner.negate ? -1 : 1);
  const [low, high] = cells
    .toSorted((one, other) => shown(one) - shown(other))
    .map((address) => mention(results, address, manner));
  return low.text === high.text ? [high] : between(low, high);
}

/** "rises from X to Y", "falls from X to Y" or "is unchanged at X", whichever is true. */
export function movement(results: Results, from: string, to: string): Phrase {
  const change = results.at(to) - results.at(from);
  if (change === 0) return say`is unchanged at ${mention(results, to)}`;
  const verb = change > 0 ? 'rises' : change < 0 ? 'falls' : 'goes';
  return say`${verb} ${fromTo(results, from, to)}`;
}

/** "raises THING by X", "lowers THING by X" or "leaves THING unchanged". A cost is read with `negate`. */
export function effect(results: Results, address: string, thing = 'welfare', { negate }: Manner = {}): Phrase {
  const change = results.at(address) * (negate ? -1 : 1);
  if (change === 0) return say`leaves ${thing} unchanged`;
  return say`${change > 0 ? 'raises' : 'lowers'} ${thing} by ${mention(results, address, { magnitude: true })}`;
}

/** "From σ = 0 to σ = 0.9": the span of the stress levels. */
export function acrossStress(results: Results): string {
  return `From ${stress(results, 'lowest')} to ${stress(results, 'severe')}`;
}

/** How a column moves across the stress levels. `*` in the address stands for the level. */
export function trend(results: Results, pattern: string): Phrase {
  return movement(results, pattern.replace('*', '@lowest'), pattern.replace('*', '@severe'));
}
