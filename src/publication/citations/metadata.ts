// Nothing of Node's: the browser builds citations from this too.
import { longDate } from '../../support/dates.ts';
import { formatList } from '../../support/format.ts';

/** A person or an organization that wrote the report. */
export interface Author {
  name: string;
  affiliation?: string;
  organization?: boolean;
}

/** What a page or a download says about where it comes from. */
export interface ReportMetadata {
  title: string;
  publisher: string;
  /** Absent or empty where the publisher is the author. */
  authors?: Author[];
  fingerprint: string;
  /** The edition that says the same as this build. Absent for a working draft. */
  edition?: string;
  /** The edition's date, or else the day of the build: YYYY-MM-DD. */
  date: string;
  /** Where citations point, ending in a slash: the edition, or else the site. Absent if the site has no address. */
  url?: string;
}

/** "Edition 2026-12" or "Working draft". */
export function editionName({ edition }: Pick<ReportMetadata, 'edition'>): string {
  return edition ? `Edition ${edition}` : 'Working draft';
}

/** The edition, its date and its fingerprint. A draft's has no date, so that its data files depend on the inputs alone. */
export function editionLine(metadata: ReportMetadata): string {
  return `${editionName(metadata)}${metadata.edition ? `, ${longDate(metadata.date)}` : ''}, fingerprint ${metadata.fingerprint}`;
}

/** The address to cite for a path below the base path. */
export function addressOf({ url }: ReportMetadata, path: string): string {
  return (url ?? '') + path;
}

/** Who is cited for the report: its authors, or else its publisher. */
export function creator({ authors, publisher }: Pick<ReportMetadata, 'authors' | 'publisher'>): string {
  return formatList(authors?.map(({ name }) => name) ?? []) || publisher;
}

/** Who published an exhibit, and where. */
export function sourceLine(metadata: ReportMetadata, path: string): string {
  return `${creator(metadata)}, ${metadata.title}, ${addressOf(metadata, path)}`;
}
