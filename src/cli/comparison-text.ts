import type { Comparison, Move } from '../publication/changes/comparison.ts';
import { attributionGrid, summarize, unitHeading } from '../publication/changes/comparison-wording.ts';
import { columns } from './terminal.ts';

const LARGEST = 10;

function moveLines(moves: Move[], all: boolean): string[] {
  if (moves.length === 0) return [];
  const shown = all ? moves : moves.slice(0, LARGEST);
  const rows = shown.map(({ address, before = 'absent', after = 'absent', change = '' }) => [
    address,
    before,
    after,
    change,
  ]);
  const rest = moves.length > shown.length ? [`  and ${moves.length - shown.length} more (see --all)`] : [];
  return [columns([['', 'old', 'new', 'change'], ...rows]), ...rest];
}

/** A comparison for the terminal: findings, inputs, attribution, results, passages, claims, then new and removed results. */
export function describeComparison(comparison: Comparison, all = false): string {
  const { findings, inputs, attribution, results, passages, claims, added, removed } = comparison;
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
  for (const { unit, moves } of results) add(unitHeading(unit), moveLines(moves, all));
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
  add('Results that were added', moveLines(added, all));
  add('Results that were removed', moveLines(removed, all));
  return sections.join('\n\n');
}
