// Wording that the terminal and the site share.
import type { Attribution } from '../../economics/robustness/attribution.ts';
import {
  capitalized,
  formatCount,
  formatList,
  formatNumber,
  formatSetting,
  WELFARE_CHANGE,
  type Unit,
} from '../../support/format.ts';
import { sum } from '../../support/numeric.ts';
import type { Comparison } from './comparison.ts';
import type { HeadlineMove } from './headlines.ts';
import type { ChangedInput } from './inputs.ts';
import type { Move } from './results.ts';
import type { Stated } from './stated.ts';

/** Each kind of change that a comparison found, as a clause. */
export function whatChanged(comparison: Comparison): string[] {
  const { findings, claims, passages, inputs, results, textChanged, studyChanged, filesChanged } = comparison;
  const { added, removed, figures } = comparison;
  const moved = sum(results, ({ moves }) => moves.length);
  return [
    findings.length > 0 && `${formatCount(findings.length, 'finding')} flipped`,
    inputs.length > 0 && `${formatCount(inputs.length, 'input')} changed`,
    moved > 0 && `${formatCount(moved, 'result')} moved`,
    figures.length > 0 && `the data of ${formatCount(figures.length, 'figure')} changed`,
    claims.length > 0 && `${formatCount(claims.length, 'claim')} changed verdict`,
    passages.length > 0 && `${formatCount(passages.length, 'passage')} changed wording`,
    added.length > 0 && `${formatCount(added.length, 'result')} added`,
    removed.length > 0 && `${formatCount(removed.length, 'result')} removed`,
    studyChanged && !inputs.some(({ file }) => file) && 'the study’s settings changed',
    textChanged && 'the text was edited',
    filesChanged && 'pictures, files or credits changed',
  ].filter((part) => part !== false);
}

/** Those clauses as a sentence. Only reports that are not known to differ are said to be the same. */
export function summarize(parts: string[], isFingerprintChanged = false): string {
  if (parts.length > 0) return `${capitalized(formatList(parts))}.`;
  return isFingerprintChanged
    ? 'The report changed in a way that is not itemized here, such as a caption, a note on a source or the order of chapters.'
    : 'No input, result or sentence changed.';
}

/** What stands for the side of a comparison that lacks something. */
export const ABSENT = 'absent';

/** The headlines that moved, in groups that can rest on the same changed inputs. */
export function movedHeadlines({
  headlines,
  inputs,
}: Pick<Comparison, 'headlines' | 'inputs'>): { causes: ChangedInput[]; moves: HeadlineMove[] }[] {
  const groups = Map.groupBy(
    headlines.filter(({ isMoved }) => isMoved),
    (move) => JSON.stringify(move.inputs),
  );
  return [...groups.values()].map((moves) => ({
    causes: inputs.filter(({ key }) => moves[0].inputs.includes(key)),
    moves,
  }));
}

/** The most inputs that are named beside a headline. */
const MAX_CAUSES = 3;

/** The changed inputs that some headlines can rest on, as a sentence. It is empty if there are none. */
export function describeCauses(causes: ChangedInput[]): string {
  const named = causes
    .slice(0, MAX_CAUSES)
    .map(
      ({ label, before, after }) =>
        `${label} (${before && after ? `from ${before} to ${after}` : after ? 'new' : 'removed'})`,
    );
  const rest = causes.length > MAX_CAUSES ? `; and ${causes.length - MAX_CAUSES} more` : '';
  const lead = causes.length === 1 ? 'The changed input' : 'The changed inputs';
  return causes.length > 0 ? `${lead} that these can rest on: ${named.join('; ')}${rest}.` : '';
}

/** What sets one side's number apart: its row and its year, where the other side has another. */
export function qualifier(side: Stated, other?: Stated): string {
  const isSameCell = !other || other.address === side.address;
  const own = isSameCell ? [] : side.label.split('; ').filter((part) => !other.label.split('; ').includes(part));
  return [...own, other && other.year !== side.year && side.year].filter(Boolean).join(', ');
}

/** What a headline's two sides have in common, with their year unless its sentence names just that one. It may be empty. */
export function headlineLabel({ context, isAlone, before, after }: HeadlineMove): string {
  if (isAlone) return '';
  const isShared = (part: string): boolean =>
    !before || before.address === after.address || before.label.split('; ').includes(part);
  // The heading of a table's only column says nothing.
  const parts = after.label.split('; ').filter((part) => part !== 'Value');
  const label = (parts.some(isShared) ? parts.filter(isShared) : parts).join('; ').replace(/^[a-z]/, capitalized);
  const { year = '' } = after;
  const named = new Set(context.match(/\d{4}\/\d\d/g));
  const isTold = !year || (named.size === 1 && named.has(year.slice(0, 7))) || (before && before.year !== year);
  return isTold ? label : `${label}, ${year}`;
}

/** That label, to stand before a number in running text. */
export function labelPrefix(move: HeadlineMove): string {
  return headlineLabel(move).replace(/(?<=.)$/, ': ');
}

/** One side's number in running text. */
export function sideText(side: Stated, other?: Stated): string {
  return qualifier(side, other) ? `${side.text} (${qualifier(side, other)})` : side.text;
}

/** A move's old value, new value and change. Where the sides are for different years, each has its own. */
export function moveValues({ before = ABSENT, after = ABSENT, change = '', years = [] }: Move): string[] {
  return [...[before, after].map((text, i) => (years[i] ? `${text} (${years[i]})` : text)), change];
}

/** The attribution as a small table: a column for each policy's gain, a row for each changed input. */
export function attributionGrid(attribution: Attribution[]): { headings: string[]; rows: string[][] } {
  const row = (label: string, value: (own: Attribution) => number): string[] => [
    label,
    ...attribution.map((own) => formatNumber(own.measure === 'mc' ? -value(own) : value(own), WELFARE_CHANGE)),
  ];
  return {
    headings: [
      'Gain, $M/month',
      ...attribution.map(
        ({ measure, sigma }) => `${measure === 'mc' ? 'Mandate' : 'Flexibility'}, σ = ${formatSetting(sigma)}`,
      ),
    ],
    rows: [
      row('Before', ({ before }) => before),
      ...attribution[0].shares.map(({ label }, i) => row(label, ({ shares }) => shares[i].share)),
      row('After', ({ after }) => after),
    ],
  };
}

/** A heading for the results in one unit. */
export function unitHeading(unit: Unit): string {
  return unit ? `Results in ${unit}` : 'Thresholds, ratios and counts';
}
