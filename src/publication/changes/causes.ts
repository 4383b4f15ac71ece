// Which of the changed inputs a number can rest on.
import { isDeepStrictEqual } from 'node:util';
import { AUCTION_FIGURES } from '../../economics/calibration/zones/figures.ts';
import type { Study } from '../../economics/study/study.ts';
import type { ChangedInput } from './inputs.ts';
import type { FrontPageNumber } from './front-page.ts';

const STUDY_FILE = 'content/study.yaml';
/** The keys whose values are only printed. */
const WORDS = /\.(name|summary|reason|source|note)$/;

const camelCase = (key: string): string => key.replace(/[-_](.)/g, (_, letter: string) => letter.toUpperCase());

/** The name that `Study` would have for an input's section of study.yaml, or for its file. */
function partNamed({ key, file }: ChangedInput): string {
  return camelCase(key.split('.')[file === STUDY_FILE ? 1 : 0] ?? '');
}

/** For an input of a file, the parts of the study that it changed: the one of its name, or else those that no input names. */
function studyParts(
  inputs: ChangedInput[],
  before: Partial<Study>,
  after: Partial<Study>,
): (input: ChangedInput) => string[] {
  const names = Object.keys({ ...before, ...after }) as (keyof Study)[];
  const changed: string[] = names.filter((name) => !isDeepStrictEqual(before[name], after[name]));
  const named = new Set(inputs.filter(({ file }) => file).map(partNamed));
  const unnamed = changed.filter((name) => !named.has(name));
  return (input) => {
    if (!/^content\/[^/]+$/.test(input.file ?? '')) return [];
    return changed.includes(partNamed(input)) ? [partNamed(input)] : unnamed;
  };
}

/** Whether the part of an auction under a key was read. `monitor` is read as that, or as `monitorRuns`. */
function isRead(key: string, parts: string[]): boolean {
  const name = Object.entries(AUCTION_FIGURES).find(([, figure]) => figure.key === key)?.[0] ?? camelCase(key);
  return parts.some((part) => part.startsWith(`auction.${name}`));
}

function restsOnCalibration({ address, basis }: FrontPageNumber, input: ChangedInput): boolean {
  const [, year = '', key = input.key] = /^years\.([^.]+)\.?(.*)/.exec(input.key) ?? [];
  const [block, part = ''] = key.split('.');
  const isSolved = basis.solvedIn.includes(year);
  if (year ? !basis.years.includes(year) : !isSolved && basis.years.length > 0) return false;
  if (key === '') return true;
  if (block === 'auction') return year ? isRead(part, basis.parts) : basis.isRecleared;
  if (isSolved || basis.isRecleared) return isSolved;
  // What is worked out for a year with no run follows from the figures that were posted for its markets.
  return !year || !address.includes(year) || block === 'markets';
}

/** A test of whether a number can rest on one of the inputs that changed between two studies and their folders. */
export function restingOn(
  inputs: ChangedInput[],
  before: Partial<Study> = {},
  after: Partial<Study> = {},
): (number: FrontPageNumber, input: ChangedInput) => boolean {
  const partsOf = studyParts(inputs, before, after);
  return (number, input) => {
    if (WORDS.test(input.key)) return false;
    if (!input.file) return restsOnCalibration(number, input);
    const { parts, isOwn = false } = number.basis;
    return partsOf(input).some((part) => parts.includes(`study.${part}`)) || (isOwn && input.file !== STUDY_FILE);
  };
}
