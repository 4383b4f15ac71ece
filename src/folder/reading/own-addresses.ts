import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { publishedTables } from '../../report/paper/replication/paper.ts';
import type { About } from './about.ts';

/** The anchors and files that this folder's site has outside its text, and that the text may link to. */
export function ownAddresses(root: string, { url }: About): string[] {
  const editions = join(root, 'public/editions');
  return [
    ...Object.keys(publishedTables()).map((id) => `replication/#${id}`),
    ...(existsSync(editions) ? readdirSync(editions) : []).map((id) => `editions/#edition-${id}`),
    ...(url ? ['sitemap.xml'] : []),
  ];
}
