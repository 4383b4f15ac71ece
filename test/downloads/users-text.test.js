import { appendFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { strFromU8, unzipSync } from 'fflate';
import { DOMParser } from 'linkedom';
import readXlsxFile from 'read-excel-file/node';
import { beforeAll, expect, test } from 'vitest';
import { edit, read, reportFolder, succeed } from '../support/folders.js';
import { brokenLinks, documentOf, pagesOf } from '../support/links.js';
import { readPdf } from '../support/pdf.js';

const [FIRST, SECOND] = ['=1+1 #read("x")', '<script>$& href="/x" \\'];
const MARKDOWN = `
## A heading with no id

It costs $5 or $6, *more* or **less**, with \`code\`, a [link](/glossary/), H<sub>2</sub>O and a note.[^1]

> A quotation.

1. One
2. Two

| Left | Right |
| --- | --- |
| #a | @b |

<Claim id="gap-widens">
  A claim on lines of its own adds
  <Value of="policy-effects/sigma-0.9/mc" negate />, as <Ref to="eq-welfare" /> shows.
</Claim>

[^1]: The note itself.
`;
let site;

beforeAll(async () => {
  const root = reportFolder();
  edit(root, 'content/calibration.yaml', 'name: PJM\n', `name: '${FIRST}'\n`);
  edit(root, 'content/calibration.yaml', 'name: NYISO\n', `name: '${SECOND}'\n`);
  edit(root, 'content/report.yaml', 'title: Data', 'title: </title><script>] Data');
  appendFileSync(join(root, 'content/chapters/08-discussion.mdx'), MARKDOWN);
  await succeed(['build'], { cwd: root });
  site = join(root, 'dist');
});

test('names stay text in HTML', () => {
  for (const path of pagesOf(site))
    expect(documentOf(site, path).querySelectorAll('script:not([src])'), path).toHaveLength(0);
  const text = documentOf(site, 'chapters/calibration/index.html').querySelector('main').textContent;
  expect(text).toContain(`modeled on ${FIRST} and its neighbor on ${SECOND}.`);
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

test('ordinary Markdown reaches both the page and the PDF', async () => {
  const page = documentOf(site, 'chapters/discussion/index.html');
  expect(page.getElementById('a-heading-with-no-id').textContent).toBe('8.3 A heading with no id');
  for (const text of [
    page.querySelector('main').textContent.replace(/\s+/g, ' '),
    (await readPdf(join(site, 'report.pdf'))).text,
  ]) {
    for (const part of [
      'It costs $5 or $6, more or less',
      'A quotation.',
      '@b',
      'The note itself.',
      'adds $39.06 million a month, as Equation 7 shows.',
    ])
      expect(text).toContain(part);
  }
});
