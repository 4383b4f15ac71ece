import { FINDINGS } from '../../economics/paper/findings.ts';
import { Lab } from '../../economics/study/lab.ts';
import { supplies } from '../../economics/study/needs.ts';
import { once } from '../../support/once.ts';
import { loadFigures, loadTables } from '../../report/catalog.ts';
import { MESSAGE_IDS, verdictsOf, type Verdicts } from '../../report/verdicts.ts';
import type { Deferred } from '../../exhibits/deferred.ts';
import { computeFigure, type Figure } from '../../exhibits/figure.ts';
import type { Phrase } from '../../exhibits/phrase.ts';
import { Results } from '../../exhibits/results.ts';
import { computeTable, type Table } from '../../exhibits/table.ts';
import type { Solver } from '../../economics/model/solver.ts';
import type { Sources } from '../reading/sources.ts';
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
}

/** The exhibits for which a folder has what they need. */
export async function loadCatalog(folder: Pick<Sources, 'root' | 'study' | 'years'>): Promise<FullCatalog> {
  const [tables, figures] = await Promise.all([loadTables(), loadFigures()]);
  const builtInIds = [...tables, ...figures, ...FINDINGS].map(({ id }) => id);
  const own = await loadOwnExhibits(folder.root, builtInIds);
  const ownIds = [...own.tables, ...own.figures].map(({ id }) => id);
  return {
    tables: [...tables, ...own.tables].filter(({ needs }) => supplies(folder, needs)),
    figures: [...figures, ...own.figures].filter(({ needs }) => supplies(folder, needs)),
    ownIds,
    knownIds: [...builtInIds, ...MESSAGE_IDS, ...ownIds],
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
  const isShown = ({ id }: { id: string }): boolean => !omit.includes(id);
  const lab = new Lab(calibration, study, solver, years);
  const gridFreeLab = gridFree && new Lab(calibration, study, gridFree, years);
  const defer = <T>({ id, title }: { id: string; title: string }, compute: () => T): Deferred<T> => ({
    id,
    title,
    compute: once(compute),
  });
  const captioned = <T>(exhibit: T, caption: Phrase): T & { caption: Phrase } => ({
    ...exhibit,
    caption: unlinked(caption, omit),
  });

  const omittedTables: Table[] = [];
  // A caption may draw on any table, so a table's numbers are computed apart from its caption.
  const numbers = catalog.tables.map((exhibit) =>
    defer(exhibit, () => {
      const table = computeTable(exhibit, lab, gridFreeLab);
      if (!isShown(table)) omittedTables.push(table);
      return table;
    }),
  );
  const results = new Results(calibration, study, numbers, years);
  const tables = catalog.tables.map((exhibit, i) =>
    defer(exhibit, () => captioned(numbers[i].compute(), exhibit.caption(results))),
  );
  const figures = catalog.figures.map((exhibit) =>
    defer(exhibit, () => {
      const figure = computeFigure(exhibit, lab, results);
      return captioned(figure, figure.caption);
    }),
  );
  return {
    catalog,
    lab,
    results,
    tables: tables.filter(isShown),
    figures: figures.filter(isShown),
    verdicts: once(() => verdictsOf(lab, results, omit)),
    omittedTables,
  };
}
