import { formatAmount } from '../../support/format.ts';
import type { Snapshot, StoredCell } from './snapshot.ts';

/** A number as one report gives it. */
export interface Stated {
  address: string;
  /** With its unit. */
  text: string;
  /** Its row and column, less its year. */
  label: string;
  /** "2028/29", where it is for one year. */
  year?: string;
  /** Set if its table has a page to link to. */
  hasPage: boolean;
}

const YEAR = /\d{4}\/\d\d(†| \(second-hand inputs\))?/g;

/** A cell's year, and its label without that. Where the label has none, the year is that of its table. */
export function splitYear(snapshot: Snapshot, address: string, cell: StoredCell): Pick<Stated, 'label' | 'year'> {
  const years = cell.label.match(YEAR) ?? [];
  if (years.length > 1) return { label: cell.label };
  const label = cell.label.replace(new RegExp(`^${YEAR.source}[;:,] |(,|;| in| for) ${YEAR.source}(?=$|[;:,])`), '');
  if (years.length === 1 && label === cell.label) return { label };
  return { label, year: years[0] ?? cell.year ?? snapshot.guide?.tableYears[address.split('/')[0]] };
}

/** The number at an address, if the report has one there. */
export function statedAt(snapshot: Snapshot, address: string | undefined): Stated | undefined {
  const cell = snapshot.guide?.headlines?.find((own) => own.address === address)?.cell ?? snapshot.cells[address ?? ''];
  if (!address || !cell) return undefined;
  const text = formatAmount(cell.value, cell);
  return { address, text, ...splitYear(snapshot, address, cell), hasPage: address in snapshot.cells };
}
