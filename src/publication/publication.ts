import { assessmentOf, type Report } from '../folder/checking/assess.ts';
import { describeFailures } from '../folder/checking/claim-failures.ts';
import { publicSources, type PublicSources } from '../folder/publishing/public-sources.ts';
import type { Sources } from '../folder/reading/sources.ts';
import type { Composed } from '../prose/document.ts';
import { CheckFailure } from '../support/errors.ts';
import { formatCount } from '../support/format.ts';
import { listEditions, type ListedEdition } from './changes/history.ts';
import { fingerprintOf, snapshotOf, withPageHashes, type Snapshot } from './changes/snapshot.ts';
import { presentVersion } from './changes/version.ts';
import type { ReportMetadata } from './citations/metadata.ts';
import type { Computation } from './computation.ts';
import type { Edition } from './editions/manifest.ts';

/** How a report is to be published. */
export interface PublishOptions {
  url?: string;
  /** YYYY-MM-DD */
  date: string;
  /** The editions so far, oldest first. */
  editions: Edition[];
  /** Set when this build is to become an edition. */
  release?: { id: string; note?: string };
  /** The hash of each file in public/ that the site serves, by its address. */
  staticFiles?: Record<string, string>;
  /** Refuse if a claim fails. */
  strict?: boolean;
}

/** All that the pages and downloads are made from. Plain data. */
export interface Publication {
  sources: Sources;
  report: Report;
  snapshot: Snapshot;
  metadata: ReportMetadata;
  /** Whether this build is an edition, which lives two folders below the site. */
  frozen: boolean;
  /** The address of this build's own front page, if it has one. */
  home?: string;
  /** The flags that make a command use this build's inputs. */
  flags: string[];
  editions: ListedEdition[];
  published: PublicSources;
  /** The ids of the modules that readers' browsers get. Added once Vite has bundled them. */
  bundled?: string[];
  /** The chapters for print, by their files. Added once Astro has rendered them. */
  printed?: Record<string, Composed>;
}

/** What identifies a build on its pages and in its files. It cites the latest of `editions` that says the same. */
export function metadataOf(
  { about }: Sources,
  { url, date }: PublishOptions,
  fingerprint: string,
  editions: Edition[] = [],
): ReportMetadata {
  const cited = editions.findLast((edition) => edition.fingerprint === fingerprint);
  const { title, publisher } = about;
  const authors = about.authors.length > 0 ? about.authors : undefined;
  const address = cited ? `${url ?? cited.url}editions/${cited.id}/` : url;
  return { title, publisher, authors, fingerprint, edition: cited?.id, date: cited?.date ?? date, url: address };
}

/** Solves every table and figure of a report. */
export function publish(sources: Sources, publishing: PublishOptions, { exhibits, tests }: Computation): Publication {
  const { url, date, editions, release, staticFiles, strict } = publishing;
  const assessment = assessmentOf(sources, exhibits, tests);
  const failed = assessment.claims.filter(({ holds }) => !holds);
  if (strict && failed.length > 0) {
    const verdict = `Nothing was written: ${formatCount(failed.length, 'claim')} failed. Rewrite the text, then its tests.`;
    throw new CheckFailure(`${describeFailures(failed)}\n\n${verdict}`);
  }
  const report = { ...assessment, figures: exhibits.figures.map((figure) => figure.compute()) };

  const published = publicSources(sources);
  const snapshot = snapshotOf(sources, report, withPageHashes(staticFiles, published));
  const fingerprint = fingerprintOf(sources, snapshot, report);
  const frozen = release !== undefined && url !== undefined;
  const all = frozen ? [...editions, { ...release, date, url, fingerprint }] : editions;
  const present = presentVersion({ sources, report, snapshot, published });
  return {
    sources,
    report,
    published,
    snapshot,
    frozen,
    home: frozen ? `${url}editions/${release.id}/` : url,
    flags: frozen ? ['--root', `public/editions/${release.id}`] : sources.flags,
    metadata: metadataOf(sources, publishing, fingerprint, all),
    editions: listEditions(sources, all, editions.length, present),
  };
}
