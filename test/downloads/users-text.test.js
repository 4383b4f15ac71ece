import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { strFromU8, unzipSync } from 'fflate';
import { DOMParser } from 'linkedom';
import readXlsxFile from 'read-excel-file/node';
import { beforeAll, expect, test } from 'vitest';
import { FIRST_SCRIPT } from '../../src/site/layouts/first-script.ts';
import { edit, read, reportFolder, succeed } from '../helpers/folders.js';
import { brokenLinks, documentOf, pagesOf } from '../helpers/links.js';
import { readPdf } from '../helpers/pdf.js';
import { openDocx, PNG, wordText } from '../helpers/printing.js';

const [FIRST, SECOND] = ['=1+1 #read("x")', '<script>$& href="/x" \\'];
const MARKDOWN = `---
title: Added
moved: [eq-welfare]
---

## A heading on <Name of="b" /> and $$\\sigma$$ {#added}

It costs $5 or $6, *more* or **less**, with \`code\`, a [link](/glossary/), H<sub>2</sub>O and a note.[^1]
The markets are <Name of="a" /> and <Name of="b" />.
One adds <Value of="policy-effects/sigma-0.9/mc" negate />, as <Ref to="dot" /> shows.

<Figure id="dot" title="A dot">
![Beside the chapter](dot.png) ![In public](/dot.png)
</Figure>

[^1]: The note itself.
`;
let site;

beforeAll(async () => {
  const root = reportFolder();
  edit(root, 'content/calibration.yaml', 'name: PJM\n', `name: '${FIRST}'\n`);
  edit(root, 'content/calibration.yaml', 'name: NYISO\n', `name: '${SECOND}'\n`);
  edit(root, 'content/report.yaml', 'title: Data', 'title: </title><script>] Data');
  writeFileSync(join(root, 'content/appendices/99-added.md'), MARKDOWN);
  for (const folder of ['content/appendices', 'public']) writeFileSync(join(root, folder, 'dot.png'), PNG);
  edit(root, 'content/report.yaml', '\npublisher:', '\nlogo: /dot.png\nauthors: [<script>]\npublisher:');
  await succeed(['build'], { cwd: root });
  site = join(root, 'dist');
});

test('names stay text in HTML', () => {
  for (const path of pagesOf(site)) {
    const inline = [...documentOf(site, path).querySelectorAll('script:not([src])')];
    expect(
      inline.map(({ textContent }) => textContent),
      path,
    ).toEqual([FIRST_SCRIPT]);
  }
  const text = documentOf(site, 'appendices/added/index.html').querySelector('main').textContent;
  expect(text).toContain(`The markets are ${FIRST} and ${SECOND}.`);
  expect(brokenLinks(site, '/')).toEqual([]);
});

test('names stay text in SVG', () => {
  const svg = new DOMParser().parseFromString(read(site, 'figures/model-structure.svg'), 'image/svg+xml');
  expect(svg.querySelector('script')).toBeNull();
  expect([...svg.querySelectorAll('text')].map(({ textContent }) => textContent)).toEqual(
    expect.arrayContaining([FIRST, SECOND]),
  );
});

test('names stay text in CSV and XLSX', async () => {
  expect(read(site, 'figures/model-structure.csv')).toContain(`\n"'=1+1 #read(""x"")",181274`);
  const parts = Object.values(unzipSync(readFileSync(join(site, 'results.xlsx')))).map((part) => strFromU8(part));
  expect(parts.filter((part) => /<f[ >]/.test(part))).toEqual([]);
  const sheets = await readXlsxFile(join(site, 'results.xlsx'));
  expect(
    sheets
      .find(({ sheet }) => sheet === 'model-structure')
      .data.slice(-2)
      .map(([name]) => name),
  ).toEqual([FIRST, SECOND]);
});

test.each(['report.pdf', 'tables/calibration.pdf', 'figures/model-structure.pdf'])(
  'names stay text in %s',
  async (file) => {
    const { text } = await readPdf(join(site, file));
    for (const name of [FIRST, SECOND]) expect(text).toContain(name);
  },
);

test('an added chapter reaches the page, the PDF and the Word file', async () => {
  const page = documentOf(site, 'appendices/added/index.html');
  for (const text of [
    page.querySelector('main').textContent,
    (await readPdf(join(site, 'report.pdf'))).text,
    wordText(openDocx(readFileSync(join(site, 'report.docx'))).dom('document')),
  ]) {
    for (const part of [
      'It costs $5 or $6, more or less',
      `are ${FIRST} and ${SECOND}.`,
      'adds $39.06 million a month, as Figure',
    ])
      expect(text.replace(/\s+/g, ' ')).toContain(part);
  }
});

test('the sidebar shows a heading as it is printed, and a moved anchor leads on', () => {
  const page = documentOf(site, 'appendices/added/index.html');
  const entry = page.querySelector('.sidebar [href="#added"]');
  expect([entry.textContent.includes(SECOND), entry.querySelectorAll('.katex').length]).toEqual([true, 1]);
  expect(page.querySelector('.moved #eq-welfare a').getAttribute('href')).toMatch(/^\.\.\/\.\.\/.*#eq-welfare$/);
});
