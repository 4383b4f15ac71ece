import { mention, numericCells, say, type Phrase, type Results } from 'capacity-report/exhibits';
import { least } from 'd3-array';
import { FINDINGS } from '../economics/analysis/findings.ts';

/** Names the smallest move in any one input that flips a finding. */
export function mostFragile(results: Results): Phrase {
  const flips = results.tables
    .filter(({ id }) => id === 'breaking-points')
    .flatMap(numericCells)
    .filter(({ column, cell }) => !column.id.startsWith('range') && cell.value !== null);
  const nearest = least(flips, ({ cell }) => Math.abs(cell.value ?? 0));
  const finding = FINDINGS.find(({ id }) => nearest?.column.id.startsWith(id));
  if (!nearest || !finding) return say`No move that we tried in any one input flips a finding.`;
  return say`The most fragile input is “${nearest.row.label}”: a ${nearest.column.id.endsWith('down') ? 'fall' : 'rise'} of
    ${mention(results, nearest.address, { magnitude: true })} flips the verdict on “${finding.label}”.`;
}
