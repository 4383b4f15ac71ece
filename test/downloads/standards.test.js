import { expect, test } from 'vitest';
import { reportLayout } from '../../src/downloads/pdf/documents.ts';
import { archivalPdfOf, compile, pdfOf } from '../../src/downloads/pdf/typst.ts';
import { FORMULAS } from '../helpers/formulas.js';
import { readPdf, standardOf, tagsOf } from '../helpers/pdf.js';
import { printed } from '../helpers/printing.js';

const tagged = async (text, role) =>
  (await tagsOf((await printed(text)).pdf())).filter((tag) => tag.page === 4 && role.test(tag.role));

test.each([
  ['a picture with no alt text', '![](dot.png) [![ ](dot.png)](https://example.org)'],
  ['skipped heading levels', '#### Four\n\n## Two\n\n##### Five'],
  ['headings with no words', '##\n\n###\n\n### ![a](dot.png)\n\n### &nbsp;'],
  ['a footnote in a heading', '## Two[^a]\n\n[^a]: A note.'],
  ['characters that the fonts lack', '中 😀 \ue000 a\ufeffb \u1680 \u3000 `\ufeff\u0001` $$\\text{中}$$'],
  ['empty formulas, links and cells', '$$\\,$$ [](https://example.org)\n\n| | |\n|-|-|\n| | |'],
  ['a failed claim', '<Claim id="no">\n\n~~$$x$$~~ is so.\n\n</Claim>'],
  ['every kind of formula', FORMULAS.map(([tex]) => `$$\n${tex}\n$$`).join('\n\n')],
])('with %s, the report is PDF/A-2a and passes Typst’s checks for PDF/UA-1', async (_, text) => {
  const report = await printed(text);
  expect(standardOf(report.pdf())).toBe('PDF/A-2A');
  expect(pdfOf(reportLayout(report), '2026-12-20', 'ua-1').toString('latin1')).toContain('<pdfuaid:part>1');
});

test('formulas and pictures have alt text', async () => {
  const tags = await tagged('$$x_m \\le 2$$ ![A dot](dot.png) ![](dot.png)\n\n$$\n\\sigma^2\n$$', /Formula|Figure/);
  expect(tags.map(({ alt }) => alt)).toEqual([
    'x sub m is at most 2',
    'A dot',
    'A picture with no description',
    'sigma squared',
  ]);
});

test('headings are tagged with no level skipped, and those of one depth stay level', async () => {
  const tags = await tagged('#### a\n\n#### b\n\n## c\n\n#####\n\n##### d\n\n### e', /^H\d/);
  expect(tags.map(({ role, text }) => `${role} ${text.at(-1)}`)).toEqual([
    'H1 e',
    'H2 a',
    'H2 b',
    'H2 c',
    'H3 d',
    'H3 e',
  ]);
});

test('a picture that PDF/A forbids gives a PDF that claims no standard, and keeps it from release', async () => {
  const problems = { warnings: [], releaseBlockers: [] };
  const square = '<rect width="9" height="9"/>';
  const nested = `${'<g clip-path="url(#c)">'.repeat(40)}${square}${'</g>'.repeat(40)}`;
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"><clipPath id="c">${square}</clipPath>${nested}</svg>`;
  const pdf = (await printed('Still here. ![a](a.svg)', { 'content/chapters/a.svg': svg })).pdf(problems);
  expect(standardOf(pdf)).toBeUndefined();
  expect((await readPdf(pdf)).text).toContain('Still here.');
  expect(problems).toMatchObject({
    warnings: [],
    releaseBlockers: [{ place: 'report.pdf', cause: expect.stringMatching(/^This is not PDF\/A: .*nesting\.$/) }],
  });
});

test('what Typst warns of is a warning of ours, once', () => {
  const problems = { warnings: [], releaseBlockers: [] };
  const missing = '#text(font: ("Nowhere", "Source Sans 3"))[a]';
  archivalPdfOf(compile(`#show: paper\n${missing}${missing}`), '2026-12-20', problems);
  expect(problems).toMatchObject({
    warnings: [{ cause: expect.stringMatching(/^Typst warns: .*nowhere/) }],
    releaseBlockers: [],
  });
});
