import { Lab } from '../analysis/lab.ts';
import { supplies } from '../analysis/needs.ts';
import { InputError, type Problem } from '../basics/errors.ts';
import type { Calibration } from '../calibration/calibration.ts';
import { loadFigures, loadTables } from '../built-in/catalog.ts';
import { computeFigure, type Figure } from '../exhibits/figure.ts';
import { headlines, type Headline } from '../built-in/headlines.ts';
import { lead } from '../built-in/lead.ts';
import { plainText, type Phrase } from '../exhibits/phrase.ts';
import { Results } from '../exhibits/results.ts';
import { computeTable, type Table } from '../exhibits/table.ts';
import type { Solver } from '../model/solver.ts';
import type { Chapter } from '../prose/chapter.ts';
import { outlineOf, type Listing, type Outline } from '../prose/outline.ts';
import { proofread } from '../prose/proofread.ts';
import { checkClaims, type CheckedClaim } from './claim-checks.ts';
import { contextOf } from './context.ts';
import { loadClaims } from './load-claims.ts';
import type { Sources } from '../report-folder/sources.ts';

/** A table with its caption. */
export interface CaptionedTable extends Table {
  caption: Phrase;
}

/** The numbers and verdicts of a report: all that `check` and `diff` need. */
export interface Assessment {
  calibration: Calibration;
  tables: CaptionedTable[];
  /** What a reader must know before the findings. */
  lead: Phrase;
  headlines: Headline[];
  /** The chapters as they are printed, with one wording of each passage. */
  chapters: Chapter[];
  warnings: Problem[];
  claims: CheckedClaim[];
  outline: Outline;
}

/** An assessment with its figures drawn. */
export interface Report extends Assessment {
  figures: Figure[];
}

function previewOf({ title, caption }: CaptionedTable | Figure): string {
  return `${title}. ${plainText(caption)}`;
}

/**
 * Computes the tables, proofreads the text against them and tests its claims. With a grid-free solver, each cell gets
 * its grid-free value too. Throws `InputError` if the text refers to something that does not exist.
 */
export async function assess(sources: Sources, solver: Solver, gridFree?: Solver): Promise<Assessment> {
  const { calibration, study, years } = sources;
  const [allTables, allFigures, tests] = await Promise.all([loadTables(), loadFigures(), loadClaims(sources)]);
  const tableExhibits = allTables.filter(({ needs }) => supplies(sources, needs));
  const figureExhibits = allFigures.filter(({ needs }) => supplies(sources, needs));
  const lab = new Lab(calibration, study, solver, years);
  const gridFreeLab = gridFree && new Lab(calibration, study, gridFree, years);
  const results = new Results(
    calibration,
    study,
    tableExhibits.map((exhibit) => computeTable(exhibit, lab, gridFreeLab)),
    years,
  );
  const tables = results.tables.map((table, i) => ({ ...table, caption: tableExhibits[i].caption(results) }));

  const problems: Problem[] = [];
  const listings: Listing[] = [
    ...tables.map((table) => ({ id: table.id, title: table.title, kind: 'table' as const, preview: previewOf(table) })),
    ...figureExhibits.map(({ id, title }) => ({ id, title, kind: 'figure' as const, preview: title })),
  ];
  const outline = outlineOf(sources.chapters, listings, problems);
  const context = contextOf(sources, { calibration, tables, outline });
  problems.push(...proofread(sources.chapters, context, Object.keys(tests)));
  if (problems.length > 0) throw new InputError(problems);
  const { chapters, claims, warnings } = checkClaims(sources, tests, context);
  return {
    calibration,
    tables,
    lead: lead(results),
    headlines: headlines(lab, results),
    chapters,
    claims,
    warnings,
    outline,
  };
}

/** Computes and draws the figures of an assessment. */
export async function illustrate(sources: Sources, assessment: Assessment, solver: Solver): Promise<Report> {
  const lab = new Lab(sources.calibration, sources.study, solver, sources.years);
  const { results } = contextOf(sources, assessment);
  const figures = (await loadFigures())
    .filter(({ needs }) => supplies(sources, needs))
    .map((exhibit) => computeFigure(exhibit, lab, results));
  const targets = { ...assessment.outline.targets };
  for (const figure of figures) targets[figure.id] = { ...targets[figure.id], preview: previewOf(figure) };
  return { ...assessment, figures, outline: { ...assessment.outline, targets } };
}
