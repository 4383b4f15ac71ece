import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'astro';
import { markup } from '../basics/markup.ts';
import { listFiles } from '../editions/manifest.ts';
import type { Chapter } from '../prose/chapter.ts';
import { astroConfig, stageChapters } from './astro-config.ts';
import type { Writer } from './files.ts';
import { pathToRoot, rebaseAsset, rebasePage } from './relative-links.ts';
import { scratchRoot } from './scratch.ts';

/**
 * Runs Astro, writes its pages and assets with relative links, and returns the pages by their paths. The 404 page is
 * served at any depth, so it alone needs the base path. An edition must outlive any base path, so it has neither.
 */
export async function writePages(
  chapters: Chapter[],
  basePath: string | undefined,
  write: Writer,
): Promise<Map<string, string>> {
  const scratch = scratchRoot();
  stageChapters(scratch, chapters);
  // Astro keeps its working files under the current folder.
  const cwd = process.cwd();
  process.chdir(scratch);
  // There are no content collections, so the sync step is skipped. Astro does not publish a type for that option.
  await build(astroConfig(scratch), { sync: false } as object).finally(() => process.chdir(cwd));

  const built = join(scratch, 'dist');
  const pages = new Map<string, string>();
  for (const { path } of listFiles(built)) {
    if (path === '404.html' && !basePath) continue;
    const content = readFileSync(join(built, path));
    if (path.endsWith('.html')) {
      const page = rebasePage(content.toString(), path === '404.html' ? markup`${basePath}`.source : pathToRoot(path));
      pages.set(path, page);
      write(path, page);
    } else {
      write(path, /^assets\/.*\.(css|js)$/.test(path) ? rebaseAsset(content.toString()) : content);
    }
  }
  return pages;
}
