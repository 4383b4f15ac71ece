import { mention, numericCells, say, type Phrase, type Results } from 'capacity-report/exhibits';
import { least } from 'd3-array';

/** What moves in a search for a breaking point. A rival case, in contrast, holds the demand curves still. */
export const ONE_AT_A_TIME =
  'One input moves at a time, and with it whatever is written as a share or multiple of it. So if a demand curve is written in multiples of Net CONE, the cap moves with Net CONE.';

/** Names the smallest move in any one input that changes a finding as the report prints it. */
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
    finding “${column.group?.replace(/^[A-Z]\. /, '') ?? ''}”.`;
}

/** The letter for one of `FINDINGS`, by its place from 1. Numbers would be taken for those of the paper's four findings. */
export function findingLetter(place: number): string {
  return String.fromCharCode(64 + place);
}
