import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { FINDINGS } from '../../economics/analysis/findings.ts';
import { FRONT_FIGURE } from '../../prose/outline.ts';
import { publishedTables } from '../../report/replication/paper.ts';
import type { About } from './about.ts';

/** The anchors and files that this folder's site has outside its text, and that the text may link to. */
export function ownAddresses(root: string, { omit, url }: About): string[] {
  const editions = join(root, 'public/editions');
  const kept = (ids: string[]): string[] => ids.filter((id) => !omit.includes(id));
  return [
    ...kept(FINDINGS.map(({ id }) => id)).map((id) => `#finding-${id}`),
    ...kept([FRONT_FIGURE]).map((id) => `#${id}`),
    ...Object.keys(publishedTables()).map((id) => `replication/#${id}`),
    ...(existsSync(editions) ? readdirSync(editions) : []).map((id) => `editions/#edition-${id}`),
    ...(url ? ['sitemap.xml'] : []),
  ];
}
