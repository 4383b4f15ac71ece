// The cells of content/zone-homes.csv, as people write them. Each parser throws `BadValue`.
import { parseState, STATES, withStateCodes } from '../../economics/study/states.ts';
import type { ZoneHome } from '../../economics/study/study.ts';
import { readingsOf } from '../../exhibits/csv/numbers.ts';
import { BadValue, quoted } from '../../support/errors.ts';
import { tidy } from '../../support/format.ts';
import { sum } from '../../support/numeric.ts';

/** In kWh a month. The bounds leave one way to read "1,022" and "1.022", and catch a year's use. */
const USE = { least: 50, most: 5000 };
const ADD_STATE = 'Correct it, or add it to "states".';
// Not inside brackets, and for a comma, not before the end of a company's name.
const SEPARATORS = [/[;|](?![^(]*\))/, /\n(?![^(]*\))/, /,(?![^(]*\)| *(?:inc|llc|l\.l\.c|lp|ltd|co|corp)\b)/i];

const oneLine = (text: string): string => text.replace(/\s+/g, ' ').trim();
const wordsOf = (text: string): string[] =>
  withStateCodes(text)
    .match(/[^\s,;/&|]+/g)
    ?.filter((word) => word !== 'and') ?? [];

/** Codes or names, with any separator. */
export function parseStates(text: string): string[] {
  const codes = wordsOf(text);
  if (codes.length === 0)
    throw new BadValue('No state is given.', 'Write their codes with spaces between, as in: NC VA');
  return [...new Set(codes.map(parseState))];
}

/** Names with semicolons between. If there are none, line breaks will do, and failing those, commas. */
export function parseNames(text: string, separator = SEPARATORS.find((own) => own.test(text))): string[] {
  return text.split(separator ?? SEPARATORS[0]).flatMap((name) => oneLine(name) || []);
}

/** The states in a pair of brackets, unless they hold something else, as in "AES Ohio (formerly DP&L)". */
function statesIn(brackets: string): string[] | undefined {
  const words = wordsOf(brackets);
  const isState = (word: string): boolean => /^[A-Z]{2}$/.test(word) || Object.hasOwn(STATES, word.toUpperCase());
  return words.length > 0 && words.every(isState) ? [...new Set(words.map((word) => word.toUpperCase()))] : undefined;
}

/** A utility serves all of its zone's states, unless it names some in brackets. `doubt` is told of what may be misread. */
export function parseUtilities(
  text: string,
  zoneStates: string[],
  doubt: (problem: BadValue, refused: boolean) => void,
): ZoneHome['utilities'] {
  const separator = SEPARATORS.find((own) => own.test(text.replace(/\)\s*,/g, ')')));
  // States in brackets end a name, whatever comes between it and the next.
  const marked = text.replace(/[([]([^()[\]]*)[)\]](?:\s*(?:[,;/&|]|and\b))*/g, (whole, inside) =>
    statesIn(inside) ? `(${inside})\0` : whole,
  );
  const entries = marked
    .split('\0')
    .flatMap((part) => parseNames(part, separator ?? SEPARATORS[/\)\s*,/.test(text) ? 2 : 0]));
  if (entries.length === 0)
    throw new BadValue('No utility is given.', 'Write their names with semicolons between, as in: Pepco; UGI (PA)');
  if (separator === SEPARATORS[2]) {
    const cause = `The commas are taken to part ${entries.length} utilities: ${entries.map(quoted).join(', ')}.`;
    doubt(
      new BadValue(cause, 'Put semicolons between utilities. If this is one name, end it with a semicolon.'),
      false,
    );
  }
  return entries.map((entry) => {
    const [, name, brackets = ''] = /^(.+?) ?\(([^()]*)\)$/.exec(entry) ?? [];
    const states = statesIn(brackets);
    const stray = states?.find((state) => !zoneStates.includes(state));
    if (states && !stray) return { name, states };
    if (stray) {
      const problem = new BadValue(`${quoted(name)} is in ${stray}, and its zone is not.`, ADD_STATE);
      // Any other spelling was once taken for a part of the name, so a folder that has one still builds.
      if (/^[A-Z]{2}([ ,]+[A-Z]{2})*$/.test(brackets)) throw problem;
      doubt(problem, true);
    }
    return { name: entry, states: zoneStates };
  });
}

/** "OH 92%; PA 8%", as fractions. Shares are rounded, so they may miss 100% by a little, and are scaled to meet it. */
export function parseShares(written: string, zoneStates: string[]): Record<string, number> | undefined {
  if (!written) return undefined;
  const text = withStateCodes(written);
  const example = 'Write each state’s share, with semicolons between, as in: OH 92%; PA 8%';
  const share = /([a-z]{2})[ :=(]*(\d+(?:[.,]\d+)?) ?%[ ;,/|)]*/gi;
  if (text.replace(share, '')) throw new BadValue(`${quoted(written)} is not a list of shares.`, example);
  const percents = new Map<string, number>();
  for (const [, code, digits] of text.matchAll(share)) {
    const state = parseState(code);
    if (!zoneStates.includes(state)) throw new BadValue(`${state} has a share, and the zone is not in it.`, ADD_STATE);
    if (percents.has(state)) throw new BadValue(`${state} has two shares.`, 'Keep one of the two.');
    percents.set(state, Number(digits.replace(',', '.')));
  }
  const total = tidy(sum([...percents.values()], (percent) => percent));
  if (Math.abs(total - 100) > percents.size / 2)
    throw new BadValue(`The shares add up to ${total}%.`, 'Make them add up to 100%.');
  return Object.fromEntries([...percents].map(([state, percent]) => [state, percent / total]));
}

/** A home's kWh in a month. */
export function parseUse(text: string): number {
  const readings = new Set(Object.values(readingsOf(text.replace(/\s*kwh$/i, ''))));
  const [use, other] = [...readings].filter((value) => value >= USE.least && value <= USE.most);
  if (use !== undefined && other === undefined) return use;
  throw new BadValue(
    `${quoted(text)} is not a home’s use in a month.`,
    `Write a number of kWh from ${USE.least} to ${USE.most}, as in: 870. Put quotes around any cell that holds a comma.`,
  );
}
