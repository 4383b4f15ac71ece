// Settles what the source of a chapter could not: whether a page of the project's own answers a link, and whether a
// plugin reads some foreign markup.
import { existsSync, readFileSync, statSync } from 'node:fs';
import { isAbsolute, join } from 'node:path';
import { smallTypeWarnings } from '../downloads/print/small-type.ts';
import { allFiles } from '../folder/publishing/public-sources.ts';
import type { Publication } from '../publication/publication.ts';
import { PACKAGE_FILES, PACKAGE_ROOT } from '../support/system/package.ts';
import { contains, pathFrom, realPath } from '../support/system/paths.ts';
import type { Assessment, CheckedText } from '../folder/checking/assess.ts';
import { isZonePage } from '../prose/chapter.ts';
import { foreignMarkup } from '../prose/foreign-markup.ts';
import { withinSite, type LinkProblem } from '../prose/links.ts';
import { tagsBelow, textContent } from '../prose/rendered/html-tree.ts';
import type { AssetReader } from '../publication/page-styles.ts';
import type { PrintedTexts, RenderedTexts } from '../publication/printed-text.ts';
import { InputError, type Problem } from '../support/errors.ts';

/** What Astro made of a report. */
export interface Rendering {
  root: string;
  /** Where its pages are. */
  folder: string;
  texts: RenderedTexts;
  printed: PrintedTexts;
}

const isFile = (path: string): boolean => existsSync(path) && statSync(path).isFile();

/** Reads the files that Astro wrote to a folder. In `check` and `print`, `onlyPage` stands for every page. */
export function assetsIn(folder: string, onlyPage?: string): AssetReader {
  return async (address) => {
    const path = withinSite(address, '')?.path ?? '';
    const file = address.endsWith('/') ? join(folder, onlyPage ?? path, 'index.html') : join(folder, path);
    return isFile(file) ? readFileSync(file) : undefined;
  };
}

function isAnswered({ target }: LinkProblem, { chapters }: CheckedText, { root, folder, texts }: Rendering): boolean {
  if (!target) return false;
  const { path, anchor } = target;
  const onPage = chapters.flatMap((chapter) => (chapter.path === path && texts.rendered.get(chapter.file)) || []);
  if (onPage.length > 0)
    return onPage.some((text) => tagsBelow(text.root).some(({ properties }) => properties.id === anchor));
  const file = [folder, join(root, 'public')]
    .flatMap((top) => [join(top, path), join(top, path, 'index.html')])
    .find(isFile);
  return (
    file !== undefined && (!anchor || !file.endsWith('.html') || readFileSync(file, 'utf8').includes(` id="${anchor}"`))
  );
}

/** A report's warnings about its text, and what would keep it from being released. */
export function reviewText(
  report: Assessment,
  rendering?: Rendering,
): Pick<CheckedText, 'warnings' | 'releaseBlockers'> {
  const foreign = report.chapters.flatMap((chapter) => {
    const rendered = rendering?.texts.rendered.get(chapter.file);
    return foreignMarkup(chapter, rendered && textContent(rendered.root));
  });
  const warnings = [...report.warnings, ...foreign];
  if (!rendering) return { warnings, releaseBlockers: report.releaseBlockers };
  // The source knows the line, so its account of a problem stands.
  const keyOf = ({ place, cause, target }: LinkProblem): string =>
    JSON.stringify([place.split(':')[0], target ?? cause]);
  const known = new Set(report.releaseBlockers.map(keyOf));
  const isNew = (problem: LinkProblem): boolean => !known.has(keyOf(problem));
  const found = rendering.printed.releaseBlockers.filter(isNew);
  const tooSmall = report.chapters
    .filter((chapter) => !isZonePage(chapter) && !chapter.siteOnly)
    .flatMap(({ file }) => smallTypeWarnings(file, rendering.printed.chapters[file], report.tables));
  return {
    warnings: [...warnings, ...rendering.printed.warnings.filter(isNew), ...tooSmall],
    releaseBlockers: [...report.releaseBlockers, ...found].filter((problem) => !isAnswered(problem, report, rendering)),
  };
}

/** The folder's files that the pages were made from, and that an edition and the fingerprint would miss. */
export function unpublishedSources({ sources, published }: Publication, loaded: Set<string>): Problem[] {
  const [root, known] = [realPath(sources.root), allFiles(published)];
  const isGenerators = (path: string): boolean =>
    PACKAGE_FILES.some((part) => part.startsWith('src/') && contains(join(PACKAGE_ROOT, part), path));
  const paths = [...loaded]
    .map((id) => id.split('?')[0])
    .filter((path) => isAbsolute(path) && contains(root, path) && isFile(path) && !isGenerators(path));
  return [...new Set(paths.map((path) => pathFrom(root, path)))]
    .filter((file) => !(file in known) && !/(^|\/)(\.|node_modules\/)|^public\//.test(file))
    .map((place) => ({
      place,
      cause: 'The pages use this file, but no source names it, so an edition would lack it.',
      fix: 'Import it by its path from the file that uses it.',
    }));
}

/** Throws `InputError` if there is anything that an edition may not have. */
export function expectReleasable(releaseBlockers: Problem[]): void {
  if (releaseBlockers.length > 0) throw new InputError(releaseBlockers);
}
