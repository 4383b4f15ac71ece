import type { Calibration } from '../../economics/calibration/calibration.ts';
import type { Solver } from '../../economics/model/solver.ts';
import type { Claims } from '../../exhibits/claims.ts';
import type { Figure } from '../../exhibits/figure.ts';
import type { Table } from '../../exhibits/table.ts';
import { isZonePage, type Chapter } from '../../prose/chapter.ts';
import type { LinkProblem } from '../../prose/links.ts';
import { outlineOf, type Outline } from '../../prose/outline.ts';
import { proofread } from '../../prose/proofread.ts';
import { siteAddresses } from '../../report/addresses.ts';
import type { Verdicts } from '../../report/verdicts.ts';
import { attempt, InputError, type Problem } from '../../support/errors.ts';
import type { Sources } from '../reading/sources.ts';
import { authorsIds, givingWay } from './authors-ids.ts';
import { checkClaims, type CheckedClaim } from './claim-checks.ts';
import { exhibitSet, loadCatalog, type CaptionedTable, type ExhibitSet } from './exhibit-set.ts';
import { loadClaims } from './load-claims.ts';
import { unknownOmissions, withoutOmitted, withShownMoves } from './omissions.ts';
import { contextFor, onceEach, zonePages } from './zone-pages.ts';

export type { CaptionedTable };

/** A report's text, numbered, proofread and tested. */
export interface CheckedText {
  /** The chapters with one wording of each passage. The text of the zones' pages keeps all of its own. */
  chapters: Chapter[];
  outline: Outline;
  claims: CheckedClaim[];
  /** The bold words that each `<Finding>` opens with, by its id. */
  headlines: Record<string, string>;
  warnings: Problem[];
  /** What a draft may have and an edition may not. */
  releaseBlockers: LinkProblem[];
}

/** The text with its tables and verdicts: all that `check` and `diff` need. */
export interface Assessment extends CheckedText {
  verdicts: Verdicts;
  calibration: Calibration;
  tables: CaptionedTable[];
  /** Those that are left out, and that the text takes numbers from. */
  omittedTables: Table[];
}

/** An assessment with its figures. */
export interface Report extends Assessment {
  figures: Figure[];
}

/**
 * Proofreads the text against the exhibits and tests its claims, which computes just the tables that they draw on.
 * With `only`, it does so for the chapter at that path alone. Throws `InputError` if the text refers to something that
 * does not exist.
 */
export function checkText(sources: Sources, exhibits: ExhibitSet, tests: Claims, only?: string): CheckedText {
  const { tables, figures, results, catalog } = exhibits;
  const { references, glossary, about } = sources;
  const problems = unknownOmissions(sources, about.omit, catalog.knownIds);
  const reused = [...authorsIds(sources.chapters).keys()];
  const shown = givingWay(sources.chapters, catalog.ownIds).map((chapter) =>
    withoutOmitted(chapter, about.omit, reused, problems),
  );
  const listings = [
    ...tables.map(({ id, title }) => ({ id, title, kind: 'table' as const, preview: title })),
    ...figures.map(({ id, title }) => ({ id, title, kind: 'figure' as const, preview: title })),
  ];
  const numbered = shown.filter((chapter) => !isZonePage(chapter));
  const outline = outlineOf(numbered, listings, problems);
  const all = withShownMoves(shown, outline, catalog.knownIds, sources);
  const pages = all.flatMap((chapter) =>
    isZonePage(chapter) ? zonePages(chapter, results, outline, problems) : chapter,
  );
  const context = { results, outline, references, glossary };
  const wanted = pages.filter(({ path }) => only === undefined || path === only);
  const addresses = siteAddresses(context);
  const proofs = wanted.map((page) => proofread(page, contextFor(page, context), Object.keys(tests), addresses));
  problems.push(...proofs.flatMap(({ errors }) => errors));
  if (problems.length > 0) throw new InputError(onceEach(problems));

  const { claims, headlines, warnings, ...tested } = checkClaims({ ...sources, chapters: wanted }, tests, context);
  const chapters = all.map(
    (chapter) => tested.chapters.find(({ file, zone }) => file === chapter.file && !zone) ?? chapter,
  );
  const releaseBlockers = onceEach([sources, ...proofs].flatMap((own) => own.releaseBlockers));
  return {
    chapters,
    outline,
    claims,
    headlines,
    warnings: onceEach([...catalog.warnings, ...warnings]),
    releaseBlockers,
  };
}

/** Computes the report's own exhibits. Throws `InputError` with the mistakes of them all. */
function expectOwnExhibitsToRun({ tables, figures, catalog }: ExhibitSet): void {
  const problems: Problem[] = [];
  for (const exhibit of [...tables, ...figures].filter(({ id }) => catalog.ownIds.includes(id)))
    attempt<unknown>(problems, { place: exhibit.id }, exhibit.compute);
  if (problems.length > 0) throw new InputError([...new Map(problems.map((one) => [one.place, one])).values()]);
}

/** Checks the whole text, and computes every table. It draws no built-in figure. */
export function assessmentOf(sources: Sources, exhibits: ExhibitSet, tests: Claims): Assessment {
  expectOwnExhibitsToRun(exhibits);
  const text = checkText(sources, exhibits, tests);
  const tables = exhibits.tables.map((table) => table.compute());
  // A table that has given way is kept only if it is asked for now.
  for (const { id } of exhibits.catalog.displaced) exhibits.results.table(id);
  return {
    ...text,
    verdicts: exhibits.verdicts(),
    calibration: sources.calibration,
    tables,
    omittedTables: exhibits.omittedTables,
  };
}

/** The same, loading the folder's code first. */
export async function assess(sources: Sources, solver: Solver, gridFree?: Solver): Promise<Assessment> {
  const [catalog, tests] = [await loadCatalog(sources), await loadClaims(sources)];
  return assessmentOf(sources, exhibitSet(sources, catalog, solver, gridFree), tests);
}
