import { Lab } from '../../economics/analysis/lab.ts';
import { glpkSolver } from '../../economics/model/solver.ts';
import { loadGlpk } from '../../support/system/glpk.ts';
import { placedExhibits } from '../../publication/placed-exhibit.ts';
import type { Publication } from '../../publication/publication.ts';
import { writeWorkbook } from '../spreadsheet/workbook.ts';
import { Audit } from './audit.ts';
import { coverSheet } from './cover-sheet.ts';
import { tablesLedger } from './tables-sheet.ts';

/** workpapers.xlsx: the main tables as live formulas on the inputs and on the solver's answers. */
export async function workpapersOf({
  sources,
  report,
  metadata,
  flags,
}: Pick<Publication, 'sources' | 'report' | 'metadata' | 'flags'>): Promise<Uint8Array> {
  const { calibration, study, years } = sources;
  const audit = new Audit(new Lab(calibration, study, glpkSolver(await loadGlpk()), years), flags);
  const tables = tablesLedger(placedExhibits(report), audit);
  const { inputs, runs, markets, totals, conditions, curves } = audit;
  const { areas, zones, clearings, prices, bills } = audit.auctions.ledgers;
  const cleared = prices.length > 0;
  const cover = coverSheet(
    metadata,
    { range: totals.range('holds'), count: totals.length },
    { range: tables.ledger.range('agrees'), count: tables.ledger.length },
    tables,
    cleared ? { range: prices.range('holds'), count: prices.length } : undefined,
  );
  const ledgers = [tables.ledger, inputs.ledger, runs, markets, totals, conditions, curves.ledger];
  return writeWorkbook([
    cover,
    ...[...ledgers, ...(cleared ? [areas, zones, clearings, prices, bills] : [])].map((ledger) => ledger.finished()),
  ]);
}
