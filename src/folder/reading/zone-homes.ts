import type { ZoneHome } from '../../economics/study/study.ts';
import { zonedYears, type Year } from '../../economics/study/years.ts';
import { plainName } from '../../economics/calibration/zones/posted-auction.ts';
import { readColumns, type Cell } from '../../exhibits/csv/grid.ts';
import { attempt, BadValue, InputError, quoted, suggest, type Problem } from '../../support/errors.ts';
import type { InputProblems } from './input-checks/check-inputs.ts';
import { parseNames, parseShares, parseStates, parseUse, parseUtilities } from './zone-cells.ts';

/** Each zone's states, utilities and a home's use. A folder need not have it. */
export const HOMES_FILE = 'content/zone-homes.csv';

const NEEDED = ['zone', 'states', 'utilities', 'kwh_a_month'];
const COLUMNS = [...NEEDED, 'state_shares', 'other_names', 'note'];
const CONTROL = /[^\P{Cc}\s]/gu;

/** A heading without what people vary in it: case, spacing, the plural, and "per" for "a". */
const plainHeading = (name: string): string =>
  name
    .toLowerCase()
    .replace(/(?<![a-z])(a|per)(?![a-z])/g, '')
    .replace(/[^a-z]/g, '')
    .replace(/(ies|y|s)$/, '');

/** The cells of each known column that the file has. Any other column gets a warning. */
function knownColumns(text: string, file: string, warnings: Problem[]): Record<string, Cell[]> {
  const columns = readColumns(text, file, undefined, 'delete whatever stands above the row of names');
  const place = `${file}:${text.split('\n').findIndex((line) => columns.every(({ name }) => line.includes(name))) + 1 || 1}`;
  const known: Record<string, Cell[]> = {};
  // A column that is headed exactly comes first, so that it is the one kept of two.
  for (const { name, cells } of columns.toSorted(
    (a, b) => Number(COLUMNS.includes(b.name)) - Number(COLUMNS.includes(a.name)),
  )) {
    const key = COLUMNS.find((own) => plainHeading(own) === plainHeading(name));
    if (key && !known[key]) known[key] = cells;
    else
      warnings.push({
        place,
        cause: `The column ${quoted(name)} is not read.`,
        fix: key ? `Join it to the column ${key}.` : suggest(name, COLUMNS),
      });
  }
  const missing = NEEDED.find((key) => !known[key]);
  if (!missing) return known;
  const fix = `Start the file with: ${NEEDED.join(',')}`;
  throw new InputError({ place, cause: `There is no column ${quoted(missing)}.`, fix });
}

/** Reads that file. Throws `InputError` with the line of each bad row, and adds to `lesser` what need not stop a build. */
export function readZoneHomes(
  text: string,
  file: string,
  years: readonly Year[],
  lesser: InputProblems = { releaseBlockers: [], warnings: [] },
): ZoneHome[] {
  const unprintable = text.split('\n').findIndex((line) => line.search(CONTROL) >= 0);
  if (unprintable >= 0)
    lesser.releaseBlockers.push({
      place: `${file}:${unprintable + 1}`,
      cause: 'This line holds a control character.',
      fix: 'Type the row again.',
    });
  const columns = knownColumns(text.replace(CONTROL, ''), file, lesser.warnings);
  const known = [
    ...new Set(zonedYears(years).flatMap(({ calibration }) => calibration.auction.zones.map(({ name }) => name))),
  ];
  const parseZone = (zone: string, row: number): string => {
    const isSame = (other: string): boolean => plainName(other) === plainName(zone);
    const earlier = columns.zone.slice(0, row).find((cell) => isSame(cell.text));
    if (earlier) throw new BadValue(`${quoted(zone)} is on line ${earlier.line} too.`, 'Keep one row for each zone.');
    if (known.length === 0 || known.some(isSame)) return zone;
    throw new BadValue(`No year in content/years has a zone ${quoted(zone)}.`, suggest(zone.toUpperCase(), known));
  };

  const problems: Problem[] = [];
  const homes = columns.zone.map(({ line }, row) => {
    const place = `${file}:${line}`;
    const read = <T>(key: string, parse: (cell: string) => T): T | undefined =>
      attempt(problems, { place, key }, () => parse(columns[key]?.[row].text ?? ''));
    const doubt = ({ message, fix }: BadValue, refused: boolean): void =>
      void lesser[refused ? 'releaseBlockers' : 'warnings'].push({ place, key: 'utilities', cause: message, fix });
    const zone = read('zone', (cell) => parseZone(cell, row));
    const states = read('states', parseStates);
    return {
      zone,
      states,
      utilities: states && read('utilities', (cell) => parseUtilities(cell, states, doubt)),
      use: read('kwh_a_month', parseUse),
      stateShares: states && read('state_shares', (cell) => parseShares(cell, states)),
      otherNames: read('other_names', (cell) => (cell ? parseNames(cell) : undefined)),
      note: read('note', (cell) => cell.replace(/\s+/g, ' ') || undefined),
    };
  });
  if (problems.length > 0) throw new InputError(problems);
  return homes as ZoneHome[];
}
