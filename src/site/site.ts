import { ready } from '../exhibits/deferred.ts';
import type { CheckedText } from '../folder/checking/assess.ts';
import { contextOf } from '../folder/checking/context.ts';
import type { ExhibitSet } from '../folder/checking/exhibit-set.ts';
import type { Sources } from '../folder/reading/sources.ts';
import type { Chapter } from '../prose/chapter.ts';
import type { Context } from '../prose/inline.ts';
import type { SiteAddresses } from '../prose/links.ts';
import { listExhibits, type ListedExhibit } from '../publication/placed-exhibit.ts';
import type { RenderedTexts } from '../publication/printed-text.ts';
import type { Changes, ListedEdition } from '../publication/changes/history.ts';
import type { Publication } from '../publication/publication.ts';
import { siteAddresses } from '../report/addresses.ts';
import type { StaticView } from '../report/live/views.ts';
import type { Replication } from '../report/paper/replication/replication.ts';

/** What the chapters' text is rendered from. */
export interface TextSite {
  sources: Sources;
  report: CheckedText;
  context: Context;
  addresses: SiteAddresses;
  exhibits: ListedExhibit[];
  /** Filled as the chapters are rendered. */
  texts: RenderedTexts;
  /** Set by `check`, which renders every wording. */
  isCheck?: boolean;
  /** Set where no one will see the page, which then needs no exhibit and no live model. */
  isTextOnly?: boolean;
  /** What the one page of `print` renders, if not every chapter. */
  toRender?: Chapter[];
}

/** What the pages are made from. Under `dev`, what is a function here is solved only when a page calls it. */
export interface Site extends TextSite, Pick<Publication, 'metadata' | 'frozen' | 'home' | 'flags'> {
  views(): Record<string, StaticView>;
  editions(): ListedEdition[];
  changes(): Changes;
  replication(): Replication;
}

/** The lookups that a checked text needs. */
export function textSiteOf(
  sources: Sources,
  report: CheckedText,
  exhibits: Pick<ExhibitSet, 'results' | 'tables' | 'figures'>,
): TextSite {
  const { references, glossary } = sources;
  const context = { results: exhibits.results, outline: report.outline, references, glossary };
  const texts = { rendered: new Map(), problems: [] };
  return {
    sources,
    report,
    // Our own components read the built-in tables. A chapter's words ask for what they read with `contextFor`.
    context: { ...context, results: context.results.readBy('package') },
    texts,
    addresses: siteAddresses(context),
    exhibits: listExhibits(exhibits, report.outline),
  };
}

/** A publication with all that only its pages show. Plain data. */
export interface SolvedSite {
  publication: Publication;
  views: Record<string, StaticView>;
  changes: Changes;
  replication: Replication;
}

/** The site of a build. */
export function siteOf({ publication, views, changes, replication }: SolvedSite): Site {
  const { sources, report, editions } = publication;
  const { results } = contextOf(sources, report);
  return {
    ...publication,
    ...textSiteOf(sources, report, { results, tables: report.tables.map(ready), figures: report.figures.map(ready) }),
    views: () => views,
    editions: () => editions,
    changes: () => changes,
    replication: () => replication,
  };
}
