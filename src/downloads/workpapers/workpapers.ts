import { Lab, solvingOnce } from '../../economics/study/lab.ts';
import { supplies } from '../../economics/study/needs.ts';
import { glpkSolver } from '../../economics/model/solver.ts';
import { displacedId } from '../../exhibits/displaced.ts';
import { frontPageAddresses } from '../../publication/changes/front-page.ts';
import { loadGlpk } from '../../support/system/glpk.ts';
import { editionLine } from '../../publication/citations/metadata.ts';
import { placedExhibits } from '../../publication/placed-exhibit.ts';
import type { Publication } from '../../publication/publication.ts';
import { writeWorkbook } from '../spreadsheet/workbook.ts';
import { Audit } from './audit.ts';
import { casesSheet } from './cases-sheet.ts';
import { coverSheet } from './cover-sheet.ts';
import { coverage, frontPageSheet, tablesSheet } from './tables-sheet.ts';

/**
 * workpapers.xlsx: the front page and the main tables as live formulas on the inputs and on the solver's answers.
 * Throws `CheckFailure` if a number disagrees with its formula.
 */
export async function workpapersOf({
  sources,
  report,
  metadata,
  flags,
}: Pick<Publication, 'sources' | 'report' | 'metadata' | 'flags'>): Promise<Uint8Array> {
  const { calibration, study, years } = sources;
  const audit = new Audit(new Lab(calibration, study, solvingOnce(glpkSolver(await loadGlpk())), years), flags);
  // The formulas are those of the built-in tables, whose ids an author's own may have.
  const published = placedExhibits(report)
    .filter((exhibit) => exhibit.kind === 'table')
    .filter(({ id }) => !report.omittedTables.some((table) => table.id === displacedId(id)));
  const tables = tablesSheet(published, audit);
  const front = frontPageSheet(published, frontPageAddresses(sources, report), audit);

  const { inputs, runs, markets, totals, conditions, curves } = audit;
  const { areas, zones, clearings, prices, bills } = audit.auctions.sheets;
  const sheets = [
    ...[front.sheet, tables.sheet, ...(supplies(audit.lab, 'scorecard') ? [casesSheet(audit.lab)] : [])],
    ...[inputs.sheet, runs, markets, totals, conditions, curves.sheet],
    ...[areas, zones, clearings, prices, bills],
  ].flatMap((sheet) => (sheet.length > 0 ? [sheet.finished()] : []));
  const cover = coverSheet(metadata, { audit, front, tables, covered: coverage(published, front, tables), sheets });
  return writeWorkbook([cover, ...sheets], `Workpapers. ${editionLine(metadata)}`);
}
