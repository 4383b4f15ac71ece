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

/** A comparison in one sentence. */
export function summarize(comparison: Comparison): string {
  const { findings, claims, passages, inputs, results, textChanged, studyChanged, filesChanged } = comparison;
  const { added, removed } = comparison;
  const moved = sum(results, ({ moves }) => moves.length);
  const parts = [
    findings.length > 0 && `${formatCount(findings.length, 'finding')} flipped`,
    inputs.length > 0 && `${formatCount(inputs.length, 'input')} changed`,
    moved > 0 && `${formatCount(moved, 'result')} moved`,
    claims.length > 0 && `${formatCount(claims.length, 'claim')} changed verdict`,
    passages.length > 0 && `${formatCount(passages.length, 'passage')} changed wording`,
    added.length > 0 && `${formatCount(added.length, 'result')} added`,
    removed.length > 0 && `${formatCount(removed.length, 'result')} removed`,
    studyChanged && 'the study’s settings changed',
    textChanged && 'the text was edited',
    filesChanged && 'pictures, files or credits changed',
  ].filter((part) => part !== false);
  return parts.length > 0 ? `${capitalized(formatList(parts))}.` : 'No input, result or sentence changed.';
}

/** The attribution as a small table: a column for each headline gain, a row for each changed input. */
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
