import type { Comparison } from '../publication/changes/comparison.ts';
import { attributionGrid, summarize, unitHeading } from '../publication/changes/comparison-wording.ts';
import { columns } from './terminal.ts';

const LARGEST = 10;

/** A comparison for the terminal: findings, inputs, attribution, results, passages, then claims. */
export function describeComparison(comparison: Comparison, all = false): string {
  const { findings, inputs, attribution, results, passages, claims } = comparison;
  const sections = [summarize(comparison)];
  const add = (heading: string, lines: string[]): void =>
    void (lines.length > 0 && sections.push([heading, ...lines].join('\n')));

  add(
    'Findings that flipped',
    findings.map(({ before, after }) => `  Was: ${before}\n  Now: ${after}`),
  );
  add(
    'Inputs',
    inputs.map(({ key, before = 'absent', after = 'absent' }) => `  ${key}: ${before} → ${after}`),
  );
  if (attribution.length > 0) {
    const { headings, rows } = attributionGrid(attribution);
    add('What moved each policy’s gain (Shapley values)', [columns([headings, ...rows])]);
  }
  for (const { unit, moves } of results) {
    const shown = all ? moves : moves.slice(0, LARGEST);
    const rows = shown.map(({ address, before = 'absent', after = 'absent', change = '' }) => [
      address,
      before,
      after,
      change,
    ]);
    const rest = moves.length > shown.length ? [`  and ${moves.length - shown.length} more (see --all)`] : [];
    add(unitHeading(unit), [columns([['', 'old', 'new', 'change'], ...rows]), ...rest]);
  }
  add(
    'Passages that changed wording',
    passages.map(
      ({ file, line, id, before, after }) => `  ${file}:${line}  ${id}\n    Was: ${before}\n    Now: ${after}`,
    ),
  );
  add(
    'Claims',
    claims.map(({ file, line, id, holds }) => `  ${file}:${line}  ${id} ${holds ? 'holds again' : 'no longer holds'}`),
  );
  return sections.join('\n\n');
}
