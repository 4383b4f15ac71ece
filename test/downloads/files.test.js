import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import readXlsxFile from 'read-excel-file/node';
import { getDocumentProxy } from 'unpdf';
import { expect, test } from 'vitest';
import { builtSite, read, readJson, SITE_URL } from '../helpers/folders.js';
import { readPdf, standardOf } from '../helpers/pdf.js';
import { printedParts } from '../helpers/printed-parts.js';
import { elements, openDocx, wordText } from '../helpers/printing.js';

const site = builtSite();
const { fingerprint } = readJson(site, 'results.json');
const table = readJson(site, 'tables/policy-effects.json');
const exhibits = ['tables', 'figures'].flatMap((kind) =>
  readdirSync(join(site, kind))
    .filter((name) => name.endsWith('.json'))
    .map((name) => `${kind}/${name.replace('.json', '')}`),
);

test('CSV and XLSX hold the unrounded numbers of the JSON, with units, source and edition', async () => {
  const values = Object.values(table.rows.at(-1).values);
  const csv = read(site, 'tables/policy-effects.csv');
  expect(csv).toContain(`\nsigma-0.9,0.9,${values.join(',')},`);
  const [{ data }] = await readXlsxFile(join(site, 'tables/policy-effects.xlsx'));
  expect(data.at(-1)).toEqual(['sigma-0.9', '0.9', ...values]);
  for (const text of [csv, data.flat().join(), read(site, 'tables/policy-effects.json')]) {
    for (const part of ['$M/month', `${SITE_URL}tables/policy-effects/`, fingerprint]) expect(text).toContain(part);
  }
});

test('one workbook has a sheet for every exhibit', async () => {
  const sheets = await readXlsxFile(join(site, 'results.xlsx'));
  expect(sheets.map(({ sheet }) => sheet).sort()).toEqual(exhibits.map((path) => path.split('/')[1]).sort());
});

test.each(exhibits)(
  '%s.pdf is PDF/A on US Letter, with searchable text, no bitmap, and all that identifies it',
  async (path) => {
    const { text, texts, size } = await readPdf(join(site, `${path}.pdf`));
    const { title, caption } = readJson(site, `${path}.json`);
    expect(texts.at(-1), 'the details are alone on a page').not.toMatch(/^Edition/);
    expect(size).toEqual([612, 792]);
    expect(standardOf(readFileSync(join(site, `${path}.pdf`)))).toBe('PDF/A-2A');
    const squeezed = (words) => words.replace(/\s/g, '');
    for (const part of [title, caption, 'Assumptions', 'working draft', fingerprint, `${SITE_URL}${path}/`])
      expect(squeezed(text)).toContain(squeezed(part));
    expect(readFileSync(join(site, `${path}.pdf`), 'latin1')).not.toMatch(/\/Subtype ?\/Image/);
    expect(`${path.split('/')[1]}.xlsx`.length).toBeLessThanOrEqual(60);
  },
);

test('report.pdf has contents, every printed exhibit, and every tested sentence of the site', async () => {
  const { text, texts, pages } = await readPdf(join(site, 'report.pdf'));
  const footer = new RegExp(`Data Centers and the Price of Capacity · Working draft · ${fingerprint} \\d+`);
  const squeezed = texts.map((page) => page.replace(footer, '').replace(/[\s•]/g, ''));
  // A sentence that runs over a page goes on below the floats that follow.
  const runsOver = (words) =>
    squeezed.some((page, p) =>
      Array.from({ length: words.length - 1 }, (_, i) => i + 1).some(
        (cut) =>
          page.endsWith(words.slice(0, cut)) &&
          squeezed
            .slice(p + 1, p + 4)
            .join('')
            .includes(words.slice(cut)),
      ),
    );
  const isPrinted = (words) => squeezed.join('').includes(words) || runsOver(words);
  const { titles, sentences } = printedParts();
  const expected = ['Contents', ...titles, ...sentences];
  expect(expected.filter((part) => !isPrinted(part.replace(/\s/g, '')))).toEqual([]);
  expect(text).toContain(`${fingerprint} ${pages}`);
});

test('report.pdf has its contents on one page, then the summary, and each figure once and in order', async () => {
  const { texts, text } = await readPdf(join(site, 'report.pdf'));
  expect(texts[1]).toMatch(/^Contents .*what to do Chapter 1\..*Liu and Mays Chapter 9\..*Appendices .*References/);
  expect(texts[2]).toMatch(/^Summary PJM runs .*Figure 1 /);
  expect(texts.findIndex((page) => /^Chapter 1 /.test(page))).toSatisfy((page) => page > 2 && page <= 6);
  const numbers = [...text.matchAll(/Figure.(\d+) [A-Z]/g)].map(([, number]) => Number(number));
  expect(numbers).toEqual(numbers.map((_, i) => i + 1));
});

test('report.pdf keeps its type at 10.5 points, and never tells its reader to click', async () => {
  const { text } = await readPdf(join(site, 'report.pdf'));
  expect(text).not.toMatch(/\b(select|click|tap|hover|drag|slide|scroll)\b/i);
  const pdf = await getDocumentProxy(new Uint8Array(readFileSync(join(site, 'report.pdf'))), { verbosity: 0 });
  const { items } = await (await pdf.getPage(3)).getTextContent();
  expect(items.find(({ str }) => str.includes('runs the power grid')).height).toBeCloseTo(10.5);
});

test('report.docx opens the same way, and has the parts in its contents and its text', () => {
  const paragraphs = elements(openDocx(readFileSync(join(site, 'report.docx'))).dom('document'), 'w:p');
  const styled = (style) =>
    paragraphs
      .filter((own) => elements(own, 'w:pStyle')[0]?.getAttribute('w:val') === style)
      .map((own) => wordText(own).trim());
  const parts = ['The cost, and what to do', 'The model of Liu and Mays', 'Limits', 'Appendices'];
  expect([styled('TOC3'), styled('Part')]).toEqual([parts, parts]);
  expect(styled('BodyText')[0]).toMatch(/^PJM runs the power grid/);
});

test('report.pdf is PDF/A', () => {
  expect(standardOf(readFileSync(join(site, 'report.pdf')))).toBe('PDF/A-2A');
});

test('a PNG is at print size', () => {
  expect(readFileSync(join(site, 'figures/policy-ranking.png')).readUInt32BE(16)).toBeGreaterThan(2000);
});

test('inputs.tgz has every setting that a number rests on', () => {
  const listed = execFileSync('tar', ['-tzf', join(site, 'inputs.tgz')], { encoding: 'utf8' });
  for (const file of ['calibration.yaml', 'study.yaml', 'proposals.yaml', 'zone-homes.csv', 'years/2028-29.yaml'])
    expect(listed).toContain(`content/${file}\n`);
});
