import { Lab } from '../../economics/analysis/lab.ts';
import { glpkSolver } from '../../economics/model/solver.ts';
import { loadGlpk } from '../../support/system/glpk.ts';
import { placedExhibits } from '../../publication/placed-exhibit.ts';
import type { Publication } from '../../publication/publication.ts';
import { writeWorkbook } from '../spreadsheet/workbook.ts';
import { Audit } from './audit.ts';
import { coverSheet } from './cover-sheet.ts';
import { tablesSheet } from './tables-sheet.ts';

/** workpapers.xlsx: the main tables as live formulas on the inputs and on the solver's answers. */
export async function workpapersOf({
  sources,
  report,
  metadata,
  flags,
}: Pick<Publication, 'sources' | 'report' | 'metadata' | 'flags'>): Promise<Uint8Array> {
  const { calibration, study, years } = sources;
  const audit = new Audit(new Lab(calibration, study, glpkSolver(await loadGlpk()), years), flags);
  const tables = tablesSheet(placedExhibits(report), audit);
  const { inputs, runs, markets, totals, conditions, curves } = audit;
  const { areas, zones, clearings, prices, bills } = audit.auctions.sheets;
  const cleared = prices.length > 0;
  const cover = coverSheet(
    metadata,
    { range: totals.range('holds'), count: totals.length },
    { range: tables.sheet.range('agrees'), count: tables.sheet.length },
    tables,
    cleared ? { range: prices.range('holds'), count: prices.length } : undefined,
  );
  const sheets = [tables.sheet, inputs.sheet, runs, markets, totals, conditions, curves.sheet];
  return writeWorkbook([
    cover,
    ...[...sheets, ...(cleared ? [areas, zones, clearings, prices, bills] : [])].map((sheet) => sheet.finished()),
  ]);
}
