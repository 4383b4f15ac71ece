import { CheckFailure } from '../support/errors.ts';
import { formatCount } from '../support/format.ts';
import { lazy, merged, once } from '../support/lazy.ts';
import { editionOf, type Edition } from './editions/manifest.ts';
import { storedVersion } from './editions/stored-version.ts';
import { staticViews, type StaticView } from '../report/live/views.ts';
import { replicate, type Replication } from '../report/replication/replication.ts';
import { describeFailures } from '../folder/checking/claim-failures.ts';
import { compare, versionOf, type Comparison, type Version } from './changes/comparison.ts';
import { summarize } from './changes/comparison-wording.ts';
import { computeChecked, reportOn, type Report } from '../folder/checking/assess.ts';
import { codeFiles } from '../folder/checking/folder-modules.ts';
import { fingerprintOf, snapshotOf, type Snapshot } from './changes/snapshot.ts';
import type { Sources } from '../folder/reading/sources.ts';
import type { ReportMetadata } from './citations/metadata.ts';
import { placedExhibits } from './placed-exhibit.ts';
import type { Solvers } from './solvers.ts';
import { paperVersion, workingsOf, type Workings } from './workings.ts';

export { createSolvers } from './solvers.ts';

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

/** An edition in the list, with what changed since the one before. */
export interface ListedEdition extends Edition {
  changes?: { summary: string } & Pick<Comparison, 'findings' | 'inputs'>;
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
  /** Against the latest edition, or else the paper's calibration. */
  changes: { edition?: string; comparison: Comparison };
  replication: Replication;
  views: Record<string, StaticView>;
  /** The folder's own exhibits and all that its code imports, by their paths in it. */
  code: Record<string, Uint8Array>;
}

function listEditions(editions: Edition[], versions: Version[]): ListedEdition[] {
  return editions.map((edition, i) => {
    const comparison = i > 0 ? compare(versions[i - 1], versions[i]) : undefined;
    const changes = comparison && {
      summary: summarize(comparison),
      findings: comparison.findings,
      inputs: comparison.inputs,
    };
    return { ...editionOf(edition), changes };
  });
}

/** A report as it is published. Each part is computed when it is first read. */
export function publicationOf(
  sources: Sources,
  report: Report,
  publishing: PublishOptions,
  workings: Workings,
): Omit<Publication, 'replication'> {
  const { url, date, editions, release, staticFiles } = publishing;
  const snapshot = once(() => snapshotOf(sources, report, staticFiles));
  const fingerprint = once(() => fingerprintOf(sources, snapshot(), report));
  const current = once(() => versionOf(snapshot()));
  const versions = once(() => editions.map(({ id }) => storedVersion(sources.root, id)));
  const own = once(() => (release && url ? [{ ...release, date, url, fingerprint: fingerprint() }] : []));
  const frozen = release !== undefined && url !== undefined;
  const flags = frozen ? ['--root', `public/editions/${release.id}`] : sources.flags;
  const { solvers, exhibits } = workings;

  return merged(
    { sources, report, frozen, home: frozen ? `${url}editions/${release.id}/` : url, flags },
    lazy({
      snapshot,
      code: () => codeFiles(sources.root),
      metadata(): ReportMetadata {
        const cited = [...editions, ...own()].findLast((edition) => edition.fingerprint === fingerprint());
        return metadataOf(sources, publishing, fingerprint(), cited);
      },
      editions: () => listEditions([...editions, ...own()], [...versions(), current()]),
      changes() {
        const baseline = versions().at(-1) ?? paperVersion(sources, current(), workings);
        const comparison = compare(baseline, current(), { study: sources.study, solver: solvers.glpk });
        return { edition: editions.at(-1)?.id, comparison };
      },
      views: () => (frozen ? staticViews(exhibits.lab, flags) : workings.views),
    }),
  );
}

/** What identifies a build on its pages and in its files. `cited` is the edition that says the same, if there is one. */
export function metadataOf(
  { about }: Sources,
  { url, date }: PublishOptions,
  fingerprint: string,
  cited?: Edition,
): ReportMetadata {
  const { title, publisher } = about;
  const authors = about.authors.length > 0 ? about.authors : undefined;
  const address = cited ? `${url ?? cited.url}editions/${cited.id}/` : url;
  return { title, publisher, authors, fingerprint, edition: cited?.id, date: cited?.date ?? date, url: address };
}

/** A publication before its comparisons are made. */
export type EarlyPublication = Omit<Publication, 'changes' | 'replication'>;

/** Each exhibit's label and title. */
export type Numbered = { label: string; title: string }[];

/** Told of a publication's course. */
export interface Progress {
  step?(step: string): void;
  numbered?(exhibits: Numbered): void;
  /** All is solved but the two comparisons, which only their own pages show. */
  reported?(publication: EarlyPublication): void;
}

/** Solves everything that the site reports. */
export async function publish(
  sources: Sources,
  publishing: PublishOptions,
  solvers: Solvers,
  progress: Progress = {},
): Promise<Publication> {
  progress.step?.('Solving the tables');
  const workings = await workingsOf(sources, solvers);
  computeChecked(workings.exhibits);
  const report = { ...reportOn(sources, workings.exhibits, workings.tests) };
  const failed = report.claims.filter(({ holds }) => !holds);
  if (publishing.strict && failed.length > 0) {
    throw new CheckFailure(
      `${describeFailures(failed)}\n\nNothing was written: ${formatCount(failed.length, 'claim')} failed. Rewrite the text, then its tests.`,
    );
  }
  progress.numbered?.(placedExhibits(report).map(({ label, title }) => ({ label, title })));
  progress.step?.('Solving and drawing the figures');
  report.figures = report.figures.map((figure) => ({ ...figure }));
  const lazily = publicationOf(sources, report, publishing, workings);
  const { snapshot, metadata, frozen, home, flags, editions, views, code } = lazily;
  const publication = { sources, report, snapshot, metadata, frozen, home, flags, editions, views, code };
  progress.reported?.(publication);
  progress.step?.('Comparing with the paper and with editions');
  const replication = await replicate(sources.study, solvers.glpk, solvers.gridFree);
  return { ...publication, changes: lazily.changes, replication };
}
