// Prints a test's own chapters in all three formats, with no model to solve and no site to build.
import { cpSync, mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { strFromU8, unzipSync } from 'fflate';
import { DOMParser, parseHTML } from 'linkedom';
import { reportDocx } from '../../src/downloads/docx/document.ts';
import { reportPdf } from '../../src/downloads/pdf/documents.ts';
import { assessmentOf } from '../../src/folder/checking/assess.ts';
import { ready } from '../../src/exhibits/deferred.ts';
import { Results } from '../../src/exhibits/results.ts';
import { readSources } from '../../src/folder/reading/sources.ts';
import { reviewText } from '../../src/integration/review.ts';
import { writeHtml } from '../../src/prose/rendered/html-tree.ts';
import { readPrintedTexts, withPrinted } from '../../src/publication/printed-text.ts';
import { textSiteOf } from '../../src/site/site.ts';
import { chapterServer } from './chapter-server.js';
import { CHECKOUT, emptyFolder, SITE_URL } from './folders.js';

export const CHAPTER = 'content/chapters/01-one.mdx';
/** The line of a chapter on which its text starts. */
export const FIRST_LINE = 5;
export const chapter = (text, more = '') => `---\ntitle: One\n${more}---\n\n${text}\n`;

export const SVG = '<svg xmlns="http://www.w3.org/2000/svg" width="40" height="20"><rect width="9" height="9"/></svg>';
export const PNG = Buffer.from(
  'iVBORw0KGgoAAAANSUhEUgAAAAIAAAABCAIAAAB7QOjdAAAAD0lEQVR4nGP4z8DAwPAfAAcAAf9+CLHQAAAAAElFTkSuQmCC',
  'base64',
);
const TESTS = { yes: () => true, also: () => true, no: () => false };
const BASE = {
  'content/report.yaml': 'title: Title\npublisher: Publisher\n',
  'content/opening.mdx': '---\ntitle: Summary\n---\n',
  'content/index.mdx': '---\ntitle: About\n---\n',
  'content/glossary.yaml': 'rent: { term: Rent, meaning: A markup. }\n',
  'content/references.yaml': 'doe: { by: Doe, year: 2020, text: A book. }\n',
  'content/claims.ts': '',
  'content/chapters/dot.png': PNG,
};

/** A small report folder with the given files. One that is given as null is left out. */
export function folderWith(files, root = emptyFolder()) {
  for (const [path, content] of Object.entries({ ...BASE, ...files })) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    if (content !== null) writeFileSync(join(root, path), content);
  }
  for (const name of ['calibration', 'study'])
    if (!files[`content/${name}.yaml`])
      cpSync(join(CHECKOUT, `content/${name}.yaml`), join(root, `content/${name}.yaml`));
  return root;
}

/** Reads and proofreads a chapter, as `check` does before it renders any. `tables` stand in for computed ones. */
export function checked(text, files = {}, tables = [], root = undefined) {
  const sources = readSources({ root: folderWith({ [CHAPTER]: chapter(text), ...files }, root) });
  const results = new Results(sources.calibration, sources.study, tables, sources.years);
  const catalog = { knownIds: [], ownIds: [], displaced: [], warnings: [] };
  const verdicts = () => ({ opening: [], findings: [] });
  const exhibits = { tables: tables.map(ready), figures: [], results, catalog, verdicts, omittedTables: [] };
  return { sources, exhibits, report: { ...assessmentOf(sources, exhibits, TESTS), figures: [] } };
}

/** Has Astro render a chapter, and gives a printer for each format, with the warnings and blockers of a build. */
export async function printed(text, files = {}, tables = []) {
  const { root, render } = await chapterServer();
  for (const name of readdirSync(root)) rmSync(join(root, name), { recursive: true });
  const { sources, report, exhibits } = checked(text, files, tables, root);
  const { title, publisher, authors } = sources.about;
  const metadata = { title, publisher, authors, fingerprint: 'f', edition: 'first', date: '2026-12-20', url: SITE_URL };
  const site = textSiteOf(sources, report, exhibits);
  const changed = Object.keys(files).filter((file) => !file.startsWith('content/') || /\/_/.test(file));
  const page = await render(site, changed);
  const { texts } = site;
  const printedTexts = await readPrintedTexts(sources, texts, async (address) =>
    address.endsWith('/') ? page : undefined,
  );
  const publication = withPrinted({ sources, report, metadata }, printedTexts);
  const html = (index) => writeHtml(texts.rendered.get(report.chapters[index + 1].file).root.children);
  return {
    ...publication,
    ...reviewText(report, { root, folder: emptyFolder(), texts, printed: printedTexts }),
    context: site.context,
    /** Page 0 is index.mdx. */
    page: (index = 1) => parseHTML(`<main>${html(index)}</main>`).document.querySelector('main'),
    pdf: (problems) => reportPdf(publication, problems),
    docx: () => reportDocx(publication),
  };
}

/** The parts of a Word file: the XML ones as text, and `dom(name)` for one of word/ parsed. */
export function openDocx(bytes) {
  const files = unzipSync(bytes);
  const xml = (name) => strFromU8(files[`word/${name}.xml`]);
  return { files, xml, dom: (name) => new DOMParser().parseFromString(xml(name), 'text/xml') };
}

/** The elements with a name, in order. */
export function elements(parent, name) {
  return [...parent.children].flatMap((child) => [
    ...(child.tagName === name ? [child] : []),
    ...elements(child, name),
  ]);
}

/** The text of a part of a Word file, with a space after each paragraph. */
export function wordText(parent) {
  if (/^[wm]:t$/.test(parent.tagName)) return parent.textContent;
  return [...parent.children].map(wordText).join('') + (/^w:(p|br)$/.test(parent.tagName) ? ' ' : '');
}
