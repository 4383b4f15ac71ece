import { mention, numericCells, say, type Phrase, type Results } from 'capacity-report/exhibits';
import { least } from 'd3-array';

/** Names the smallest move in any one input that changes a finding as the front page prints it. */
export function mostFragile(results: Results): Phrase {
  const flips = [results.table('breaking-points') ?? []]
    .flat()
    .flatMap(numericCells)
    .filter(({ column, cell }) => column.id.startsWith('printed-') && cell.value !== null);
  const nearest = least(flips, ({ cell }) => Math.abs(cell.value ?? 0));
  if (!nearest) return say`No move that we tried in any one input changes a finding.`;
  const { row, column, address } = nearest;
  const move =
    results.at(address) === 0 ? 'less than a tenth of a percent' : mention(results, address, { magnitude: true });
  return say`The most fragile input is “${row.label}”: a ${column.id.endsWith('down') ? 'fall' : 'rise'} of ${move} overturns the
    finding “${column.group?.replace(/^\d+\. /, '') ?? ''}”.`;
}
