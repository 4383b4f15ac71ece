import { FINDINGS } from '../../economics/paper/findings.ts';
import { Lab } from '../../economics/study/lab.ts';
import { supplies } from '../../economics/study/needs.ts';
import type { Problem } from '../../support/errors.ts';
import { once } from '../../support/once.ts';
import { loadFigures, loadTables } from '../../report/catalog.ts';
import { MESSAGE_IDS, verdictsOf, type Verdicts } from '../../report/verdicts.ts';
import type { Deferred } from '../../exhibits/deferred.ts';
import { displacedId, isDisplaced } from '../../exhibits/displaced.ts';
import type { FigureExhibit, TableExhibit } from '../../exhibits/exhibit.ts';
import { computeFigure, type Figure } from '../../exhibits/figure.ts';
import type { Phrase } from '../../exhibits/phrase.ts';
import { Results } from '../../exhibits/results.ts';
import { computeTable, type Table } from '../../exhibits/table.ts';
import type { Solver } from '../../economics/model/solver.ts';
import type { Sources } from '../reading/sources.ts';
import { authorsIds, displacementWarning } from './authors-ids.ts';
import { unlinked } from './omissions.ts';
import { loadOwnExhibits, type Catalog } from './own-exhibits.ts';

/** A table with its caption. */
export interface CaptionedTable extends Table {
  caption: Phrase;
}

/** The built-in exhibits and a folder's own. */
export interface FullCatalog extends Catalog {
  ownIds: string[];
  /** All that `omit` may name, whether or not the folder has what it needs. */
  knownIds: string[];
  /** The built-in tables whose ids the author has used, each under its `displacedId`. */
  displaced: TableExhibit[];
  /** One for each built-in exhibit that the report would have, but for the author's use of its id. */
  warnings: Problem[];
}

const NO_CELLS = { stub: '', assumptions: '', rows: [], columns: [] };

/** The exhibits for which a folder has what they need. A built-in one gives way to an author's use of its id. */
export async function loadCatalog(
  folder: Pick<Sources, 'root' | 'study' | 'years'> & Partial<Pick<Sources, 'chapters' | 'about'>>,
): Promise<FullCatalog> {
  const [tables, figures] = await Promise.all([loadTables(), loadFigures()]);
  const own = await loadOwnExhibits(folder.root);
  const ownIds = [...own.tables, ...own.figures].map(({ id }) => id);
  const taken = new Map([...authorsIds(folder.chapters ?? []), ...own.files]);
  const isSupplied = ({ needs }: TableExhibit | FigureExhibit): boolean => supplies(folder, needs);
  const untaken = <T extends TableExhibit | FigureExhibit>(exhibits: T[]): T[] =>
    exhibits
      .filter(({ id }) => !taken.has(id))
      .map((one) => (taken.has(one.replacedBy ?? '') ? { ...one, replacedBy: displacedId(`${one.replacedBy}`) } : one));
  const builtInIds = [...tables, ...figures, ...FINDINGS].map(({ id }) => id);
  return {
    tables: [...untaken(tables), ...own.tables].filter(isSupplied),
    figures: [...untaken(figures), ...own.figures].filter(isSupplied),
    ownIds,
    knownIds: [...new Set([...builtInIds, ...MESSAGE_IDS, ...ownIds])],
    // One that the folder cannot have is empty, so that the author's table is not taken for it.
    displaced: tables
      .filter(({ id }) => taken.has(id))
      .map((table) => ({ ...table, id: displacedId(table.id), ...(!isSupplied(table) && { plan: () => NO_CELLS }) })),
    warnings: [...tables, ...figures]
      .filter((exhibit) => taken.has(exhibit.id) && isSupplied(exhibit) && !folder.about?.omit.includes(exhibit.id))
      .map(({ id }) => displacementWarning(id, String(taken.get(id)))),
  };
}

/** All of a report that follows from its inputs, and not from its text. */
export interface ExhibitSet {
  catalog: FullCatalog;
  lab: Lab;
  /** Has the tables that are left out too, since other wording may draw on them. */
  results: Results;
  tables: Deferred<CaptionedTable>[];
  figures: Deferred<Figure>[];
  verdicts(): Verdicts;
  /** The tables that are left out, and that some wording has drawn on so far. */
  omittedTables: Table[];
}

/** Sets a report's exhibits up, and solves nothing yet. With a grid-free solver, each cell gets its grid-free value too. */
export function exhibitSet(sources: Sources, catalog: FullCatalog, solver: Solver, gridFree?: Solver): ExhibitSet {
  const { calibration, study, years } = sources;
  const { omit } = sources.about;
  const isShown = ({ id }: { id: string }): boolean => !omit.includes(id) && !isDisplaced(id);
  const lab = new Lab(calibration, study, solver, years);
  const gridFreeLab = gridFree && new Lab(calibration, study, gridFree, years);
  const defer = <T>({ id, title, isOwn }: Omit<Deferred<T>, 'compute'>, compute: () => T): Deferred<T> => ({
    id,
    title,
    isOwn,
    compute: once(compute),
  });
  const captioned = <T>(exhibit: T, caption: Phrase): T & { caption: Phrase } => ({
    ...exhibit,
    caption: unlinked(caption, omit),
  });

  const omittedTables: Table[] = [];
  // A caption may draw on any table, so a table's numbers are computed apart from its caption.
  const numbers = [...catalog.tables, ...catalog.displaced].map((exhibit) =>
    defer(exhibit, () => {
      const table = computeTable(exhibit, lab, gridFreeLab);
      if (!isShown(table)) omittedTables.push(table);
      return table;
    }),
  );
  const results = new Results(calibration, study, numbers, years);
  const resultsFor = ({ isOwn }: { isOwn?: boolean }): Results => results.readBy(isOwn ? 'author' : 'package');
  const tables = catalog.tables.map((exhibit, i) =>
    defer(exhibit, () => captioned(numbers[i].compute(), exhibit.caption(resultsFor(exhibit)))),
  );
  const figures = catalog.figures.map((exhibit) =>
    defer(exhibit, () => {
      const figure = computeFigure(exhibit, lab, resultsFor(exhibit));
      return captioned(figure, figure.caption);
    }),
  );
  return {
    catalog,
    lab,
    results,
    tables: tables.filter(isShown),
    figures: figures.filter(isShown),
    verdicts: once(() => verdictsOf(lab, results.readBy('package'), omit)),
    omittedTables,
  };
}
