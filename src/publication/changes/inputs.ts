import { fullLabel, type Calibration } from '../../economics/calibration/calibration.ts';
import { describeAmount } from '../../economics/calibration/fields.ts';
import { readCalibration } from '../../economics/calibration/read.ts';
import type { PostedAuction } from '../../economics/calibration/zones/posted-auction.ts';
import { ORIGIN_KEYS } from '../../economics/calibration/zones/read-figures.ts';
import { writeAuction } from '../../economics/calibration/zones/write-auction.ts';
import { yearName } from '../../economics/study/years.ts';
import { capitalized, formatCount } from '../../support/format.ts';
import { differences, fileData, keyInWords, yamlData, type Data, type Key } from './data-changes.ts';
import type { Version } from './version.ts';

/** An input that differs. A side is absent where the input is. */
export interface ChangedInput {
  key: string;
  label: string;
  before?: string;
  after?: string;
  /** Its file, unless that is a calibration. */
  file?: string;
}

const AUCTION_PARTS: Record<Key, string> = { areas: 'Area', zones: 'Zone' };

/** Data without its sources and notes, so that a figure is the same whether or not it is written with them. */
function figuresIn(data: Data): Data {
  if (!(data instanceof Map)) return Array.isArray(data) ? data.map(figuresIn) : data;
  const figures = [...data].filter(([key]) => !ORIGIN_KEYS.includes(key));
  return data.get('value') ?? new Map(figures.map(([key, value]) => [key, figuresIn(value)]));
}

/** "Zone DOM: large load". Readers count a list's items from 1. */
function labelOf(owner: string, path: Key[]): string {
  const words = path.map((key) => (typeof key === 'number' ? `item ${key + 1}` : keyInWords(key)));
  return words.length > 0 ? `${[owner, ...words.slice(0, -1)].join(', ')}: ${words.at(-1)}` : owner;
}

function outline({ year, areas, zones }: PostedAuction): string {
  return `${formatCount(areas.length, 'area')} and ${formatCount(zones.length, 'zone')} of ${year}`;
}

/** The figures that differ between two records of one year's auction. Two years differ in all, and get one line. */
function changedAuction(before?: PostedAuction, after?: PostedAuction): ChangedInput[] {
  if (!before && !after) return [];
  if (!before || !after || before.year !== after.year)
    return [{ key: 'auction', label: 'Auction', before: before && outline(before), after: after && outline(after) }];
  const [was, is] = [before, after].map((auction) => figuresIn(yamlData(writeAuction(auction))));
  return differences(was, is).map(({ path, ...values }) => {
    const [, part, name, ...rest] = path;
    const label =
      part in AUCTION_PARTS ? labelOf(`${AUCTION_PARTS[part]} ${name}`, rest) : labelOf('Auction', path.slice(1));
    return { key: path.join('.'), label, ...values };
  });
}

/** The inputs, the markets' names and the auction's figures that differ between two calibrations. */
export function changedInputs(before: Calibration, after: Calibration): ChangedInput[] {
  const shown = ({ inputs }: Calibration, key: string): string | undefined => {
    if (!Object.hasOwn(inputs, key)) return undefined;
    const { value, unit, entered } = inputs[key];
    const used = describeAmount(value, unit);
    const sameDigits = parseFloat(entered.replace(/[$,]/g, '')) === parseFloat(used.replace(/[$,]/g, ''));
    return sameDigits ? used : `${used} (${entered})`;
  };
  const renamed = after.markets.flatMap(({ key, name }, i) =>
    name === before.markets[i].name
      ? []
      : [{ key: `markets.${key}.name`, label: 'Name of the market', before: before.markets[i].name, after: name }],
  );
  const moved = Object.keys({ ...after.inputs, ...before.inputs })
    .filter(
      (key) => !(Math.abs(before.inputs[key]?.value - after.inputs[key]?.value) <= 1e-12 * after.inputs[key]?.value),
    )
    .map((key) => ({
      key,
      label: fullLabel(key in after.inputs ? after : before, key),
      before: shown(before, key),
      after: shown(after, key),
    }));
  return [...renamed, ...moved, ...changedAuction(before.auction, after.auction)];
}

/** The years that came or went, and the inputs that changed within the others. */
function changedYears(before: Record<string, string> = {}, after: Record<string, string> = {}): ChangedInput[] {
  return Object.keys({ ...before, ...after })
    .sort()
    .flatMap((id) => {
      if (before[id] === after[id]) return [];
      const [was, is] = [before[id], after[id]].map((text) =>
        text ? readCalibration(text, 'results.json').calibration : undefined,
      );
      const name = yearName({ id });
      if (!was || !is)
        return [{ key: `years.${id}`, label: `Delivery year ${name}`, before: was?.name, after: is?.name }];
      return changedInputs(was, is).map((input) => ({
        ...input,
        key: `years.${id}.${input.key}`,
        label: `${name}, ${input.label}`,
      }));
    });
}

/** The values that differ in the study, the proposals and the other files of data. A file that came or went gets one line. */
function changedFiles(before: Version['files'], after: Version['files']): ChangedInput[] {
  if (!before || !after) return [];
  return Object.keys({ ...after, ...before }).flatMap((file) => {
    const [older, newer] = [before[file], after[file]];
    if (older === newer || older === null || newer === null) return [];
    const stem = file.replace(/^content\/|\.\w+$/g, '');
    const name = stem.replace(/.*\//, '');
    const owner = capitalized(keyInWords(name.replaceAll('-', ' ')));
    const extent = (text?: string): string | undefined => text && formatCount(text.trim().split('\n').length, 'line');
    if (!older || !newer) return [{ key: stem, label: owner, before: extent(older), after: extent(newer), file }];
    return differences(fileData(older, file), fileData(newer, file)).map(({ path, ...values }) => {
      const keys = path[0] === name ? path.slice(1) : path;
      return { key: [stem, ...keys].join('.'), label: labelOf(owner, keys), ...values, file };
    });
  });
}

/** Every input that differs between two reports: whole years first, then values that changed, then those that came or went. */
export function allChangedInputs(older: Version, newer: Version): ChangedInput[] {
  const rank = ({ key, before, after }: ChangedInput): number =>
    /^years\.[^.]+$/.test(key) ? 0 : before && after ? 1 : 2;
  return [
    ...changedInputs(older.calibration, newer.calibration),
    ...changedYears(older.snapshot.years, newer.snapshot.years),
    ...changedFiles(older.files, newer.files),
  ].sort((one, other) => rank(one) - rank(other));
}
