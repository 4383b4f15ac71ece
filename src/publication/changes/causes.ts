// Which of the changed inputs a number can rest on.
import { AUCTION_FIGURES } from '../../economics/calibration/zones/figures.ts';
import type { Study } from '../../economics/study/study.ts';
import { STUDY_FILE } from '../../report/addresses.ts';
import type { ChangedInput } from './inputs.ts';
import type { FrontPageNumber } from './front-page.ts';

/** The keys whose values are only printed. */
const WORDS = /\.(name|summary|reason|source|note)$/;

/** The parts of `Study` that are not named for their section of study.yaml, or for their file. */
const RENAMED: Record<string, keyof Study> = {
  'study.breaking_points': 'breakingRanges',
  proposals: 'proposalRecords',
  'zone-homes': 'homes',
};

const camelCase = (key: string): string => key.replace(/[-_](.)/g, (_, letter: string) => letter.toUpperCase());

/** The name in `Study` of the part that an input of a file belongs to. */
export function studyPart({ key, file }: Pick<ChangedInput, 'key' | 'file'>): string {
  const section = key.split('.').slice(0, file === STUDY_FILE ? 2 : 1);
  return RENAMED[section.join('.')] ?? camelCase(section[section.length - 1]);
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

/** Whether a number can rest on an input. */
export function canRestOn(number: FrontPageNumber, input: ChangedInput): boolean {
  if (WORDS.test(input.key)) return false;
  if (!input.file) return restsOnCalibration(number, input);
  const { parts, isOwn = false } = number.basis;
  return parts.includes(`study.${studyPart(input)}`) || (isOwn && input.file !== STUDY_FILE);
}
