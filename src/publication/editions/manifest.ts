import { join } from 'node:path';

export { MANIFEST_FILE } from '../../support/system/frozen.ts';
export { listFiles } from '../../support/system/list-files.ts';

/** What identifies an edition. */
export interface Edition {
  id: string;
  /** YYYY-MM-DD, in UTC. */
  date: string;
  note?: string;
  /** The address of the site, not of the edition, at the time of release. */
  url: string;
  fingerprint: string;
}

/** An edition's account of itself. Every later release must read format 1. */
export interface Manifest extends Edition {
  format: 1;
  generator: { name: string; version: string };
  solver: { name: string; version: string; package: string };
  /** The files of the report folder that it was built from. Editions of version 1.1 and before do not say. */
  sources?: string[];
  /** The SHA-256 of every other file, by its path. */
  files: Record<string, string>;
}

/** Just what identifies an edition, out of anything that extends it. */
export function editionOf({ id, date, note, url, fingerprint }: Edition): Edition {
  return { id, date, note, url, fingerprint };
}

/** The folder that holds a report's editions. */
export function editionsFolder(root: string): string {
  return join(root, 'public', 'editions');
}
