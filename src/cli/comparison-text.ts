import { inZones } from '../folder/checking/zone-pages.ts';
import { attributionGrid, summarize, unitHeading, whatChanged } from '../publication/changes/comparison-wording.ts';
import { ABSENT, describeCauses, labelPrefix, movedHeadlines } from '../publication/changes/comparison-wording.ts';
import { moveValues, sideText } from '../publication/changes/comparison-wording.ts';
import type { Comparison } from '../publication/changes/comparison.ts';
import type { Move } from '../publication/changes/results.ts';
import { columns } from './terminal.ts';

const LARGEST = 10;
const CODE_NOT_RUN = 'diff does not run the chapters’ code. Run build to learn whether what that prints has changed.';

function moveLines(moves: Move[], all: boolean): string[] {
  if (moves.length === 0) return [];
  const shown = all ? moves : moves.slice(0, LARGEST);
  const rows = shown.map((move) => [move.address, ...moveValues(move)]);
  const rest = moves.length > shown.length ? [`  and ${moves.length - shown.length} more (see --all)`] : [];
  return [columns([['', 'old', 'new', 'change'], ...rows]), ...rest];
}

function headlineLines(comparison: Comparison): string[] {
  return movedHeadlines(comparison).flatMap(({ causes, moves }) => [
    ...(causes.length > 0 ? [`  ${describeCauses(causes)}`] : []),
    ...[...Map.groupBy(moves, ({ context }) => context)].flatMap(([context, numbers]) => [
      `    ${context}`,
      ...numbers.map((move) => {
        const { before, after } = move;
        return `      ${labelPrefix(move)}${before && sideText(before, after)} → ${sideText(after, before)}`;
      }),
    ]),
  ]);
}

/** A comparison for the terminal, in the order of the page of changes. `note` is that of the newer side's release. */
export function describeComparison(comparison: Comparison, all = false, note?: string): string {
  const { projections, findings, inputs, attribution, results, figures, passages, claims, added, removed } = comparison;
  const parts = whatChanged(comparison);
  const sections = [summarize(parts, comparison.fingerprintChanged)];
  if (parts.length === 0 && comparison.fingerprintChanged === undefined) sections.push(CODE_NOT_RUN);
  if (note) sections.push(note);
  const add = (heading: string, lines: string[]): void =>
    void (lines.length > 0 && sections.push([heading, ...lines].join('\n')));

  add('The front page’s numbers', headlineLines(comparison));
  add(
    'What was projected, and what came',
    projections.map(({ year, label, before, after }) => `  ${label}, ${year}: ${before.text} → ${after.text}`),
  );
  add(
    'Findings that flipped',
    findings.map(({ before, after }) => `  Was: ${before}\n  Now: ${after}`),
  );
  add(
    'Inputs',
    inputs.map(({ key, before = ABSENT, after = ABSENT }) => `  ${key}: ${before} → ${after}`),
  );
  if (attribution.length > 0) {
    const { headings, rows } = attributionGrid(attribution);
    add('What moved each policy’s gain (Shapley values)', [columns([headings, ...rows])]);
  }
  add(
    'Passages that changed wording',
    passages.map(
      ({ file, line, id, before, after, zones }) =>
        `  ${file}:${line}  ${id}${inZones(zones)}\n    Was: ${before}\n    Now: ${after}`,
    ),
  );
  add(
    'Claims',
    claims.map(
      ({ file, line, id, holds, zones }) =>
        `  ${file}:${line}  ${id} ${holds ? 'holds again' : 'no longer holds'}${inZones(zones)}`,
    ),
  );
  for (const { unit, moves } of results) add(unitHeading(unit), moveLines(moves, all));
  for (const { id, moves } of figures) add(`The data of figure ${id}`, moveLines(moves, all));
  add('Results that were added', moveLines(added, all));
  add('Results that were removed', moveLines(removed, all));
  return sections.join('\n\n');
}
