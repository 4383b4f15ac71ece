import { attempt, InputError, type Problem } from '../../support/errors.ts';
import { lazy, lazyParts, merged } from '../../support/lazy.ts';
import type { Headline } from '../../report/headlines.ts';
import type { Calibration } from '../../economics/calibration/calibration.ts';
import type { Claims } from '../../exhibits/claims.ts';
import type { Figure } from '../../exhibits/figure.ts';
import { plainText, type Phrase } from '../../exhibits/phrase.ts';
import type { Solver } from '../../economics/model/solver.ts';
import type { Chapter } from '../../prose/chapter.ts';
import { outlineOf, type Outline } from '../../prose/outline.ts';
import { proofread } from '../../prose/proofread.ts';
import type { Sources } from '../reading/sources.ts';
import { checkClaims, type CheckedClaim } from './claim-checks.ts';
import { contextOf } from './context.ts';
import { exhibitSet, loadCatalog, type CaptionedTable, type ExhibitSet } from './exhibit-set.ts';
import { loadClaims } from './load-claims.ts';
import { unknownOmissions, withoutOmitted, withPlainNumbers } from './omissions.ts';

export type { CaptionedTable };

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

/** An assessment with its figures. */
export interface Report extends Assessment {
  figures: Figure[];
}

/** Numbers everything. What a reference shows of an exhibit is worded only if something asks. */
function outlineWith(chapters: Chapter[], { tables, figures }: ExhibitSet, problems: Problem[]): Outline {
  const listings = [
    ...tables.map(({ id, title }) => ({ id, title, kind: 'table' as const, preview: title })),
    ...figures.map(({ id, title }) => ({ id, title, kind: 'figure' as const, preview: title })),
  ];
  const outline = outlineOf(chapters, listings, problems);
  for (const exhibit of [...tables, ...figures]) {
    const preview = (): string => `${exhibit.title}. ${plainText(exhibit.caption)}`;
    outline.targets[exhibit.id] = merged(outline.targets[exhibit.id], lazy({ preview }));
  }
  return outline;
}

/**
 * Proofreads the text against the exhibits and tests its claims, which computes just the exhibits that they draw on.
 * With `only`, it does so for the chapter at that path alone. Throws `InputError` if the text refers to something that
 * does not exist.
 */
export function reportOn(sources: Sources, exhibits: ExhibitSet, tests: Claims, only?: string): Report {
  const { calibration } = sources;
  const { tables, figures, results, catalog } = exhibits;
  const { omit } = sources.about;
  const problems = unknownOmissions(sources, omit, catalog.knownIds);
  const all = sources.chapters.map((chapter) => withoutOmitted(chapter, omit, problems));
  const outline = outlineWith(all, exhibits, problems);
  const context = { ...contextOf(sources, { calibration, tables, outline }), results };
  const wanted = all.filter(({ path }) => only === undefined || path === only);
  problems.push(...proofread(wanted, context, Object.keys(tests)));
  if (problems.length > 0) throw new InputError(problems);

  const { claims, warnings, ...text } = checkClaims({ ...sources, chapters: wanted }, tests, context);
  const printed = new Map(text.chapters.map((chapter) => [chapter.path, withPlainNumbers(chapter, omit, context)]));
  const chapters = all.map((chapter) => printed.get(chapter.path) ?? chapter);
  const front = lazyParts(() => exhibits, ['lead', 'headlines']);
  return merged({ calibration, tables, figures, chapters, claims, warnings, outline }, front);
}

/** Computes every table, and the report's own figures. Throws `InputError` with the mistakes of all its own exhibits. */
export function computeChecked({ tables, figures, catalog }: ExhibitSet): void {
  const problems: Problem[] = [];
  for (const exhibit of [...tables, ...figures.filter(({ id }) => catalog.ownIds.includes(id))]) {
    if (catalog.ownIds.includes(exhibit.id)) attempt(problems, { place: exhibit.id }, () => ({ ...exhibit }));
    else void { ...exhibit };
  }
  if (problems.length > 0) throw new InputError([...new Map(problems.map((one) => [one.place, one])).values()]);
}

/** Computes a report's tables, proofreads its text and tests its claims. A built-in figure is drawn only if it is read. */
export async function assess(sources: Sources, solver: Solver, gridFree?: Solver): Promise<Report> {
  const [catalog, tests] = [await loadCatalog(sources), await loadClaims(sources)];
  const exhibits = exhibitSet(sources, catalog, solver, gridFree);
  computeChecked(exhibits);
  return { ...reportOn(sources, exhibits, tests) };
}
