import { parseState } from '../../economics/study/states.ts';
import type { ZoneHome } from '../../economics/study/study.ts';
import { zonedYears, type Year } from '../../economics/study/years.ts';
import { plainName } from '../../economics/calibration/zones/posted-auction.ts';
import { readColumns } from '../../exhibits/csv/grid.ts';
import { readingsOf } from '../../exhibits/csv/numbers.ts';
import { attempt, BadValue, InputError, quoted, suggest, type Problem } from '../../support/errors.ts';
import { tidy } from '../../support/format.ts';
import { sum } from '../../support/numeric.ts';

/** Each zone's states, utilities and a home's use. A folder need not have it. */
export const HOMES_FILE = 'content/zone-homes.csv';

const COLUMNS = ['zone', 'states', 'utilities', 'kwh_a_month'];
/** In kWh a month. The bounds leave one way to read "1,022" and "1.022", and catch a year's use. */
const USE = { least: 50, most: 5000 };

function parseStates(text: string): string[] {
  const codes = text.match(/[^\s,;/]+/g);
  if (!codes) throw new BadValue('No state is given.', 'Write their codes with spaces between, as in: NC VA');
  return [...new Set(codes.map(parseState))];
}

const splitNames = (text: string): string[] =>
  text.split(';').flatMap((name) => name.replace(/\s+/g, ' ').trim() || []);

/** A utility serves all of its zone's states, unless it names some in brackets. */
function parseUtilities(text: string, zoneStates: string[]): ZoneHome['utilities'] {
  const entries = splitNames(text);
  if (entries.length === 0)
    throw new BadValue('No utility is given.', 'Write their names with semicolons between, as in: Pepco; UGI (PA)');
  return entries.map((entry) => {
    const [, name = entry, codes] = /^(.+?) ?\(([A-Z]{2}(?:[ ,]+[A-Z]{2})*)\)$/.exec(entry) ?? [];
    const states = codes?.split(/[ ,]+/) ?? zoneStates;
    const stray = states.find((state) => !zoneStates.includes(state));
    if (!stray) return { name, states };
    throw new BadValue(`${quoted(name)} is in ${stray}, and its zone is not.`, 'Correct it, or add it to "states".');
  });
}

/** "OH 92%; PA 8%", as fractions. Shares are rounded, so they may miss 100% by a little, and are scaled to meet it. */
function parseShares(text: string, zoneStates: string[]): Record<string, number> | undefined {
  if (!text) return undefined;
  const example = 'Write each state’s share, with semicolons between, as in: OH 92%; PA 8%';
  const share = /([a-z]{2})[\s:=]*(\d+(?:[.,]\d+)?)\s*%[\s;,]*/gi;
  if (text.replace(share, '')) throw new BadValue(`${quoted(text)} is not a list of shares.`, example);
  const percents = new Map<string, number>();
  for (const [, code, digits] of text.matchAll(share)) {
    const state = parseState(code);
    if (!zoneStates.includes(state))
      throw new BadValue(`${state} has a share, and the zone is not in it.`, 'Correct it, or add it to "states".');
    if (percents.has(state)) throw new BadValue(`${state} has two shares.`, 'Keep one of the two.');
    percents.set(state, Number(digits.replace(',', '.')));
  }
  const total = tidy(sum([...percents.values()], (percent) => percent));
  if (Math.abs(total - 100) > percents.size / 2)
    throw new BadValue(`The shares add up to ${total}%.`, 'Make them add up to 100%.');
  return Object.fromEntries([...percents].map(([state, percent]) => [state, percent / total]));
}

function parseUse(text: string): number {
  const readings = new Set(Object.values(readingsOf(text.replace(/\s*kwh$/i, ''))));
  const [use, other] = [...readings].filter((value) => value >= USE.least && value <= USE.most);
  if (use !== undefined && other === undefined) return use;
  throw new BadValue(
    `${quoted(text)} is not a home’s use in a month.`,
    `Write a number of kWh from ${USE.least} to ${USE.most}, as in: 870`,
  );
}

/** Reads that file. Throws `InputError` with the line of each bad row. */
export function readZoneHomes(text: string, file: string, years: readonly Year[]): ZoneHome[] {
  const columns = readColumns(text, file);
  const named = (wanted: string) => columns.find(({ name }) => name.toLowerCase().replaceAll(' ', '_') === wanted);
  const [zones, states, utilities, uses] = COLUMNS.map((wanted) => {
    const column = named(wanted);
    if (column) return column.cells;
    const fix = `Start the file with: ${COLUMNS.join(',')}`;
    throw new InputError({ place: `${file}:1`, cause: `There is no column ${quoted(wanted)}.`, fix });
  });
  const known = [
    ...new Set(zonedYears(years).flatMap(({ calibration }) => calibration.auction.zones.map(({ name }) => name))),
  ];
  const parseZone = (zone: string, row: number): string => {
    const isSame = (other: string): boolean => plainName(other) === plainName(zone);
    const earlier = zones.slice(0, row).find((cell) => isSame(cell.text));
    if (earlier) throw new BadValue(`${quoted(zone)} is on line ${earlier.line} too.`, 'Keep one row for each zone.');
    if (known.length === 0 || known.some(isSame)) return zone;
    throw new BadValue(`No year in content/years has a zone ${quoted(zone)}.`, suggest(zone.toUpperCase(), known));
  };

  const problems: Problem[] = [];
  const homes = zones.map(({ text: zone, line }, row) => {
    const read = <T>(key: string, parse: () => T): T | undefined =>
      attempt(problems, { place: `${file}:${line}`, key }, parse);
    const name = read('zone', () => parseZone(zone, row));
    const zoneStates = read('states', () => parseStates(states[row].text));
    const optional = (column: string): string => named(column)?.cells[row].text ?? '';
    const otherNames = splitNames(optional('other_names'));
    return {
      zone: name,
      states: zoneStates,
      utilities: zoneStates && read('utilities', () => parseUtilities(utilities[row].text, zoneStates)),
      use: read('kwh_a_month', () => parseUse(uses[row].text)),
      stateShares: zoneStates && read('state_shares', () => parseShares(optional('state_shares'), zoneStates)),
      otherNames: otherNames.length > 0 ? otherNames : undefined,
      note: optional('note') || undefined,
    };
  });
  if (problems.length > 0) throw new InputError(problems);
  return homes as ZoneHome[];
}
