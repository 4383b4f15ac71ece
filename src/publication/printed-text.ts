// The chapters as the PDF and the Word file print them, read from what Astro rendered.
import { onceEach } from '../folder/checking/zone-pages.ts';
import type { Sources } from '../folder/reading/sources.ts';
import { drawnPicture, pictureOf, readPicture } from '../folder/reading/pictures.ts';
import { isZonePage, type Chapter } from '../prose/chapter.ts';
import type { Composed, Picture } from '../prose/document.ts';
import { everyPart, textIn } from '../prose/flow.ts';
import { missingGlyphs, NO_GLYPH } from '../prose/glyphs.ts';
import { encodePath, withinSite, type LinkProblem } from '../prose/links.ts';
import type { RenderedChapter } from '../prose/rendered/finish.ts';
import { tagsBelow } from '../prose/rendered/html-tree.ts';
import { readChapterPage } from '../prose/rendered/read.ts';
import { restyled } from '../prose/rendered/restyle.ts';
import { InputError, type Problem } from '../support/errors.ts';
import { authorsRules, type AssetReader } from './page-styles.ts';
import { printablePicture } from './printable-picture.ts';
import type { Publication } from './publication.ts';

/** What came of rendering the chapters. */
export interface RenderedTexts {
  /** By the chapters' files. */
  rendered: Map<string, RenderedChapter>;
  /** Why others could not be rendered. */
  problems: Problem[];
}

/** The chapters for print, by their files, and what only their rendering showed to be wrong. */
export interface PrintedTexts {
  chapters: Record<string, Composed>;
  logo?: Picture;
  warnings: Problem[];
  releaseBlockers: LinkProblem[];
}

/** The pictures that Astro made for a chapter's own components, by their addresses. */
async function assetsOf({ root }: RenderedChapter, readAsset: AssetReader): Promise<Map<string, Buffer | undefined>> {
  const addresses = tagsBelow(root).flatMap(({ tagName, properties }) =>
    tagName === 'img' ? [String(properties.src)] : [],
  );
  const own = addresses.filter((address) => /^\/(?!\/)/.test(address));
  return new Map(await Promise.all(own.map(async (address) => [address, await readAsset(address)] as const)));
}

/** A warning of the characters that the fonts lack and that no source has, since those have had their warning. */
function glyphsOfCode(text: string, file: string, { files }: Sources): Problem[] {
  const isWritten = (character: string): boolean =>
    Object.entries(files).some(([name, source]) => !name.endsWith('.ts') && source.includes(character));
  const lacking = [...new Set(text.match(NO_GLYPH))];
  return missingGlyphs(lacking.filter((character) => !isWritten(character)).join(''), file);
}

/** Reads every chapter's page. Throws `InputError` if a chapter's code failed. */
export async function readPrintedTexts(
  sources: Sources,
  texts: RenderedTexts,
  readAsset: AssetReader,
): Promise<PrintedTexts> {
  // Under `dev`, and ahead of a build's pages, it is asking for a page that renders it.
  const pages = new Map<string, string>();
  const chapters = sources.chapters.filter((chapter) => !isZonePage(chapter));
  for (const path of new Set(chapters.map((chapter) => chapter.path)))
    pages.set(path, String(await readAsset(`/${path}`)));
  if (texts.problems.length > 0) throw new InputError(onceEach(texts.problems));
  const { logo } = sources.about;
  const printed: PrintedTexts = {
    chapters: {},
    logo: logo && (await printablePicture(logo)),
    warnings: [],
    releaseBlockers: [],
  };
  let notesBefore = 0;
  for (const { path, file, bases, siteOnly, frozen = false } of chapters) {
    const rendered = texts.rendered.get(file);
    if (!rendered) {
      const fix = 'Move or rename the page of yours that has its address.';
      throw new InputError({ place: `${file}:1`, cause: `Astro did not make the report’s page at /${path}.`, fix });
    }
    const page = pages.get(path) ?? '';
    const styled = restyled(rendered, file, await authorsRules(page, rendered.root, bases, readAsset), page);
    const assets = await assetsOf(rendered, readAsset);
    const at = (address: string): Picture => {
      const known = sources.pictures.find((picture) => `/${encodePath(picture.path)}` === address);
      const [name, bytes] = [withinSite(address, '')?.path ?? '', assets.get(address)];
      return (
        known ?? (bytes ? pictureOf(name, name, bytes) : readPicture({ root: sources.root, frozen }, address, file))
      );
    };
    const { warnings, pictureProblems, ...text } = readChapterPage(styled.plain, file, notesBefore, {
      at,
      drawn: drawnPicture,
    });
    const blocks = [...text.blocks, ...text.footnotes.flatMap((note) => note.blocks)];
    for (const part of everyPart(blocks))
      if (part.type === 'picture') part.picture = await printablePicture(part.picture);
    printed.chapters[file] = text;
    notesBefore += rendered.noteCount;
    printed.warnings.push(...styled.warnings, ...warnings, ...glyphsOfCode(textIn(blocks), file, sources));
    // One rule of CSS may reach every chapter.
    const isNew = ({ key, fix }: Problem): boolean =>
      !key || !printed.releaseBlockers.some((told) => told.key === key && told.fix === fix);
    const unfollowed = siteOnly ? [] : styled.releaseBlockers.filter(isNew);
    if (!frozen) printed.releaseBlockers.push(...rendered.deadLinks, ...unfollowed, ...pictureProblems);
  }
  return printed;
}

/** A publication that can be printed. */
export function withPrinted(publication: Publication, { chapters, logo }: PrintedTexts): Publication {
  const { sources } = publication;
  return { ...publication, sources: { ...sources, about: { ...sources.about, logo } }, printed: chapters };
}

/** A chapter's text, as the PDF and the Word file print it. */
export function printedText({ printed }: Publication, { file }: Chapter): Composed {
  if (!printed) throw new Error('The chapters have not been rendered yet.');
  return printed[file];
}
