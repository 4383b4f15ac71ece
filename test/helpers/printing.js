// Prints a test's own chapters in all three formats, with no model to solve and no site to build.
import { cpSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { strFromU8, unzipSync } from 'fflate';
import { DOMParser, parseHTML } from 'linkedom';
import { checkClaims } from '../../src/folder/checking/claim-checks.ts';
import { contextOf } from '../../src/folder/checking/context.ts';
import { InputError } from '../../src/support/errors.ts';
import { chapterHtml } from '../../src/site/components/prose-markup.ts';
import { bookOf } from '../../src/downloads/book/book.ts';
import { bookDocx } from '../../src/downloads/docx/document.ts';
import { reportPdf } from '../../src/downloads/pdf/documents.ts';
import { compose } from '../../src/prose/compose.ts';
import { outlineOf } from '../../src/prose/outline.ts';
import { proofread } from '../../src/prose/proofread.ts';
import { readSources } from '../../src/folder/reading/sources.ts';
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
  'content/index.mdx': '---\ntitle: About\n---\n',
  'content/glossary.yaml': 'rent: { term: Rent, meaning: A markup. }\n',
  'content/references.yaml': 'doe: { by: Doe, year: 2020, text: A book. }\n',
  'content/claims.ts': '',
  'content/chapters/dot.png': PNG,
};

/** A small report folder with the given files. One that is given as null is left out. */
export function folderWith(files) {
  const root = emptyFolder();
  for (const [path, content] of Object.entries({ ...BASE, ...files })) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    if (content !== null) writeFileSync(join(root, path), content);
  }
  for (const name of ['calibration', 'study'])
    if (!files[`content/${name}.yaml`])
      cpSync(join(CHECKOUT, `content/${name}.yaml`), join(root, `content/${name}.yaml`));
  return root;
}

/** Checks a chapter as `check` does, and gives a printer for each format. `tables` stand in for computed ones. */
export function printed(text, files = {}, tables = []) {
  const sources = readSources({ root: folderWith({ [CHAPTER]: chapter(text), ...files }) });
  const problems = [];
  const outline = outlineOf(
    sources.chapters,
    tables.map(({ id, title }) => ({ id, title, kind: 'table', preview: title })),
    problems,
  );
  const context = contextOf(sources, { calibration: sources.calibration, tables, outline });
  problems.push(...proofread(sources.chapters, context, Object.keys(TESTS)));
  if (problems.length > 0) throw new InputError(problems);
  const report = {
    ...checkClaims(sources, TESTS, context),
    calibration: sources.calibration,
    outline,
    tables,
    figures: [],
    headlines: [],
    lead: ['The lead.'],
  };
  const { title, publisher, authors } = sources.about;
  const metadata = { title, publisher, authors, fingerprint: 'f', edition: 'first', date: '2026-12-20', url: SITE_URL };
  const publication = { sources, report, metadata };
  return {
    ...publication,
    context,
    page: (index = 1) =>
      parseHTML(`<main>${chapterHtml(compose(report.chapters[index], context, report))}</main>`).document.querySelector(
        'main',
      ),
    pdf: () => reportPdf(publication),
    docx: () => bookDocx(bookOf(publication)),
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
