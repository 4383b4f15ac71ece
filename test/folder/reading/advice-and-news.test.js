import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { oldNews } from '../../../src/folder/reading/advice-and-news.ts';
import { readSources } from '../../../src/folder/reading/sources.ts';
import { CHECKOUT, edit, read, reportFolder, succeed } from '../../helpers/folders.js';
import { documentOf } from '../../helpers/links.js';
import { problemsOf } from '../../helpers/model.js';
import { readPdf } from '../../helpers/pdf.js';
import { openDocx, wordText } from '../../helpers/printing.js';
import { chapter, put, smallReport } from '../../helpers/small-report.js';

const shipped = readSources({ root: CHECKOUT });
const news = (text, keys = '') => `---\ntitle: News\ndate: 2026-11-25\n${keys}---\n\n${text}\n`;

test('the advice and the news end the first part, in that order', () => {
  const part = shipped.chapters.filter((own) => own.part === shipped.chapters.find(({ path }) => path).part);
  expect(part.slice(-3).map(({ path }) => path)).toEqual(['chapters/proposals/', 'chapters/advice/', 'chapters/news/']);
});

test('no other file of the text gives advice, or news of a docket', () => {
  const others = shipped.chapters.filter(({ leadEnd }) => leadEnd === undefined);
  const says = (pattern) => others.filter(({ source }) => pattern.test(source)).map(({ file }) => file);
  expect(says(/best remedy|we (recommend|advise)|start with connect/i)).toEqual([]);
  expect(says(/FERC (rejected|accepted)|\b(ER|EL)2\d-\d/)).toEqual([]);
});

test('an office’s own advice opens its front page and fills its chapter, on the site and on paper', async () => {
  const advice = `**We oppose every rule.**

<Claim id="gains">Even so, a mandate gains <Value of="policy-effects/sigma-@severe/mc" negate />.</Claim>

<News />

A note stays in the chapter.[^why]

## Our reasons

They are long.

[^why]: It has a number.`;
  const root = smallReport({
    'content/opening.mdx': chapter('Summary', '<Finding id="proposals-that-hold">\n\n<Advice />\n\n</Finding>'),
    'content/advice.mdx': chapter('What we advise', advice),
    'content/news.mdx': news('An order is due.\n\n## Dockets\n\nThere are two.'),
  });
  await succeed(['build', '--strict'], { cwd: root });
  const words = (path) =>
    documentOf(join(root, 'dist'), path)
      .querySelector(path === 'index.html' ? '.opening' : 'main')
      .textContent.replace(/\s+/g, ' ');
  expect(words('index.html')).toMatch(
    /^ ?We oppose every rule\. Even so, a mandate gains \$39\.06 million a month\. ?Filings read to November 25, 2026 ?An order is due\. ?$/,
  );
  expect(words('chapters/advice/index.html')).toMatch(
    /We oppose every rule.*An order is due.*A note stays.*They are long/,
  );
  const printed = [
    (await readPdf(join(root, 'dist/report.pdf'))).text,
    wordText(openDocx(readFileSync(join(root, 'dist/report.docx'))).dom('document')),
  ];
  const count = (text, pattern) => text.replace(/\s+/g, ' ').match(pattern).length;
  for (const text of printed)
    expect([/An order is due/g, /They are long/g].map((own) => count(text, own))).toEqual([3, 1]);
});

test('news gets a warning once it is months old, or older than the latest auction', () => {
  const { date } = shipped.chapters.find((own) => own.news).news;
  const later = (days) => new Date(Date.parse(date) + days * 86_400_000).toISOString().slice(0, 10);
  expect(oldNews(shipped.chapters, later(90))).toEqual([]);
  expect(oldNews(shipped.chapters, later(125))).toMatchObject([{ key: 'date', cause: 'The news is 4 months old.' }]);

  const root = reportFolder();
  edit(root, 'content/news.mdx', 'latest_auction: 2028-29', 'latest_auction: 2027/28');
  expect(shipped.warnings).toEqual([]);
  expect(readSources({ root }).warnings).toMatchObject([{ place: 'content/news.mdx', key: 'latest_auction' }]);
});

test.each([
  [{ 'content/news.mdx': chapter('News', 'Undated.') }, /^content\/news\.mdx.*date/],
  [{ 'content/news.mdx': news('<Advice />') }, /^content\/news\.mdx:6 .*cannot stand in this file/],
  [{ 'content/advice.mdx': chapter('Advice', '<Advice />') }, /^content\/advice\.mdx:6 .*cannot stand in this file/],
])('a mistake in one of them is named: %#', (files, message) => {
  const [{ place, key, cause }] = problemsOf(() => readSources({ root: smallReport(files) }));
  expect(`${place} ${key} ${cause}`).toMatch(message);
});

test('advice that opens with a heading gets a warning, and a part that a chapter imports stays a part', () => {
  const root = smallReport({ 'content/advice.mdx': chapter('Advice', '## First\n\nText.') });
  expect(readSources({ root }).warnings).toMatchObject([{ cause: expect.stringMatching(/front page shows none/) }]);
  const first = 'content/chapters/01-first.mdx';
  put(root, {
    'content/advice.mdx': 'A part.',
    [first]: `${read(root, first)}\nimport Part from '../advice.mdx';\n\n<Part />\n`,
  });
  expect(readSources({ root }).chapters.map(({ file }) => file)).not.toContain('content/advice.mdx');
});
