// Code can print what no source holds, such as a file that it names at run time. So what it printed is fingerprinted too.
import { pagesOf } from '../folder/checking/zone-pages.ts';
import { configChangesText } from '../folder/publishing/public-sources.ts';
import type { Sources } from '../folder/reading/sources.ts';
import { hasCode } from '../prose/chapter-module.ts';
import { isZonePage, renderedKey, type Chapter } from '../prose/chapter.ts';
import { tagsBelow, textContent } from '../prose/rendered/html-tree.ts';
import { sha256 } from '../support/system/hash.ts';
import type { AssetReader } from './page-styles.ts';
import { readPrintedTexts, type RenderedTexts } from './printed-text.ts';
import { metadataOf, type Publication, type PublishOptions } from './publication.ts';

/** The chapters whose text does not follow from the sources alone. */
export function chaptersWithCode(sources: Sources): Chapter[] {
  return configChangesText(sources) ? sources.chapters : sources.chapters.filter(hasCode);
}

/** For `JSON.stringify`. A footnote may refer to itself, and a formula's HTML is KaTeX's to change. */
function whatIsSaid(key: string, value: Record<string, unknown>): unknown {
  const brief = { picture: 'hash', formula: 'text', note: 'number' }[key];
  return key === 'inner' ? undefined : brief ? value[brief] : value;
}

/** What each zone's page says. These pages are not printed, so their words are taken as they stand. */
async function renderZonePages(sources: Sources, texts: RenderedTexts, readAsset: AssetReader): Promise<string[]> {
  const pages = sources.chapters.filter(isZonePage).flatMap((chapter) => pagesOf(chapter, sources));
  for (const { path } of pages) await readAsset(`/${path}`);
  return pages.flatMap((page) => texts.rendered.get(renderedKey(page))?.root ?? []).map(textContent);
}

/** Renders those chapters, through `readAsset`, and gives the publication the fingerprint and the edition of what they say. */
export async function withRenderedFingerprint(
  publication: Publication,
  publishing: PublishOptions,
  texts: RenderedTexts,
  readAsset: AssetReader,
): Promise<Publication> {
  const { sources, metadata, frozen } = publication;
  const chapters = chaptersWithCode(sources);
  const zoneTexts = chapters.some(isZonePage) ? await renderZonePages(sources, texts, readAsset) : [];
  const printed = await readPrintedTexts({ ...sources, chapters }, texts, readAsset);
  // Astro resizes pictures only later. Their names hold a hash of the original, before that of the resizing.
  const pictures = chapters
    .flatMap(({ file }) => [texts.rendered.get(file)?.root ?? []].flat().flatMap(tagsBelow))
    .flatMap(({ tagName, properties }) =>
      tagName === 'img' ? String(properties.src).replace(/^.*\/|_[^_]*$/g, '') : [],
    );
  const fingerprint = sha256(
    JSON.stringify([metadata.fingerprint, printed.chapters, pictures, ...zoneTexts], whatIsSaid),
  ).slice(0, 16);
  const editions = publication.editions.map((edition, i, { length }) =>
    frozen && i === length - 1 ? { ...edition, fingerprint } : edition,
  );
  return { ...publication, editions, metadata: metadataOf(sources, publishing, fingerprint, editions) };
}
