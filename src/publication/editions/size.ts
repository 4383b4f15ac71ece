import { lstatSync } from 'node:fs';
import { join } from 'node:path';
import type { Problem } from '../../support/errors.ts';
import { sum } from '../../support/numeric.ts';
import { listFiles } from './manifest.ts';

/** Four fifths of what GitHub Pages publishes, which leaves room for a few more editions. */
const NEAR_LIMIT_BYTES = 800e6;

const bytesIn = (folder: string): number => sum(listFiles(folder), ({ path }) => lstatSync(join(folder, path)).size);

/** A warning if the site that these folders make up nears the limit of GitHub Pages. */
export function sizeWarnings(folders: string[], place: string): Problem[] {
  const bytes = sum(folders, bytesIn);
  if (bytes < NEAR_LIMIT_BYTES) return [];
  const cause = `The site comes to ${Math.round(bytes / 1e6)} MB with its editions, and GitHub Pages publishes at most 1 GB.`;
  const fix =
    'Every edition keeps its own copy of public/. Link to large files elsewhere, or use a host that takes more.';
  return [{ place, cause, fix }];
}
