import { FINDINGS } from '../../economics/analysis/findings.ts';
import { Lab } from '../../economics/analysis/lab.ts';
import { supplies } from '../../economics/analysis/needs.ts';
import { lazy, lazyParts, merged, once } from '../../support/lazy.ts';
import { loadFigures, loadTables } from '../../report/catalog.ts';
import { headlines, type Headline } from '../../report/headlines.ts';
import { lead } from '../../report/lead.ts';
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
    knownIds: [...builtInIds, ...ownIds],
  };
}

/** All of a report that follows from its inputs, and not from its text. Each part is computed when it is first read. */
export interface ExhibitSet {
  catalog: FullCatalog;
  lab: Lab;
  /** Has the tables that are left out too, since other wording may draw on them. */
  results: Results;
  tables: CaptionedTable[];
  figures: Figure[];
  /** What a reader must know before the findings. */
  lead: Phrase;
  headlines: Headline[];
}

/** Sets a report's exhibits up, and solves nothing yet. With a grid-free solver, each cell gets its grid-free value too. */
export function exhibitSet(sources: Sources, catalog: FullCatalog, solver: Solver, gridFree?: Solver): ExhibitSet {
  const { calibration, study, years } = sources;
  const { omit } = sources.about;
  const isShown = ({ id }: { id: string }): boolean => !omit.includes(id);
  const lab = new Lab(calibration, study, solver, years);
  const gridFreeLab = gridFree && new Lab(calibration, study, gridFree, years);

  const tables = catalog.tables.map((exhibit): CaptionedTable => {
    const { id, title } = exhibit;
    const body = lazyParts(
      () => computeTable(exhibit, lab, gridFreeLab),
      ['stub', 'assumptions', 'notes', 'columns', 'rows'],
    );
    return merged(merged({ id, title }, body), lazy({ caption: () => unlinked(exhibit.caption(results), omit) }));
  });
  const results: Results = new Results(calibration, study, tables, years);
  const figures = catalog.figures.filter(isShown).map((exhibit): Figure => {
    const figure = once(() => computeFigure(exhibit, lab, results));
    const body = lazyParts(figure, ['assumptions', 'columns', 'data', 'wide', 'narrow']);
    return merged(
      merged({ id: exhibit.id, title: exhibit.title }, body),
      lazy({ caption: () => unlinked(figure().caption, omit) }),
    );
  });
  return merged(
    { catalog, lab, results, tables: tables.filter(isShown), figures },
    lazy({
      lead: () => unlinked(lead(results), omit),
      headlines: () =>
        headlines(lab, results)
          .filter(isShown)
          .map((headline) => ({ ...headline, support: unlinked(headline.support, omit) })),
    }),
  );
}
