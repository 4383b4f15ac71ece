import { expect, test } from 'vitest';
import { citation } from '../../../src/prose/references/cite.ts';
import { fromBib, fromCsl, listFrom } from '../../helpers/libraries.js';
import { problemsOf } from '../../helpers/model.js';
import { readPdf } from '../../helpers/pdf.js';
import { elements, openDocx, printed, wordText } from '../../helpers/printing.js';

// The works are made up.
const LEGAL = String.raw`
@jurisdiction{order, title = {{Example Grid, L.L.C.}}, date = {2025-12-18}, number = {EL25-49-000},
  journaltitle = {FERC}, volume = {193}, pages = {61,217}, institution = {Example Commission}}
@jurisdiction{case, title = {Example Power Ass'n v. {FERC}}, date = {2016-01-25}, journaltitle = {U.S.}, volume = {577}, pages = {260}}
@jurisdiction{appeal, title = {Roe v. Doe Light Co.}, shorttitle = {Roe}, number = {19-1234}, court = {D.C. Cir.}, year = 2020, note = {964 F.3d 1177 (2020)}}
@jurisdiction{pending, title = {Example Grid, L.L.C.}, year = 2025, number = {ER25-1, ER25-2}}
@legislation{statute, title = {Example {Power Act}}, date = {1935}, journaltitle = {U.S.C.}, volume = {16}, pages = {824o-1}}
@legislation{session, title = {Example Act}, number = {109-58}, volume = 119, journal = {Stat.}, pages = 594, section = 1221, year = 2005}
@misc{code, title = {Tariffs}, volume = 18, journal = {C.F.R.}, pages = {35.28(g)}, year = 2024}
@misc{rule, author = {{FERC}}, title = {Queue Reform}, number = {Order No. 9999}, note = {184 FERC {\P} 61,054}, year = {2023}}
@misc{bare, title = {Rates}, note = {16 U.S.C. \S 824d}}
`;

const cited = (references, attributes) =>
  citation(attributes, references)
    .map(({ text }) => text)
    .join('')
    .replaceAll('\u00a0', ' ');

test('a legal work is listed with its docket, its reporter and its italics', () => {
  const { entries, warnings } = fromBib(LEGAL);
  expect(entries).toEqual({
    order:
      '<em>Example Grid, L.L.C.</em>, Docket No. EL25-49-000, 193 FERC ¶ 61,217 (Example Commission, Dec. 18, 2025).',
    case: '<em>Example Power Ass’n v. FERC</em>, 577 U.S. 260 (Jan. 25, 2016).',
    appeal: '<em>Roe v. Doe Light Co.</em>, No. 19-1234, 964 F.3d 1177 (D.C. Cir., 2020).',
    pending: '<em>Example Grid, L.L.C.</em>, Docket Nos. ER25-1, ER25-2 (2025).',
    statute: 'Example Power Act, 16 U.S.C. § 824o-1 (1935).',
    session: 'Example Act, Pub. L. No. 109-58, 119 Stat. 594, § 1221 (2005).',
    code: '<em>Tariffs</em>, 18 C.F.R. § 35.28(g) (2024).',
    rule: 'FERC, <em>Queue Reform</em>, Order No. 9999, 184 FERC ¶ 61,054 (2023).',
    bare: '<em>Rates</em>, 16 U.S.C. § 824d.',
  });
  expect(warnings).toEqual([]);
});

test('the text cites it by its docket and reporter, and so never as 2025a', () => {
  const { references } = fromBib(LEGAL);
  expect(cited(references, { id: 'order', at: 'at P 12', narrative: true })).toBe(
    'Example Grid, L.L.C., Docket No. EL25-49-000, 193 FERC ¶ 61,217, at P 12 (2025)',
  );
  expect(cited(references, { id: 'appeal rule' })).toBe(
    '(Roe, No. 19-1234, 964 F.3d 1177 (2020); FERC, Order No. 9999, 184 FERC ¶ 61,054 (2023))',
  );
});

test('Zotero’s cases and statutes in CSL-JSON are printed alike', () => {
  const issued = { 'date-parts': [['2016']] };
  const { entries } = fromCsl([
    {
      id: 'a',
      type: 'legal_case',
      title: 'A v. B',
      'container-title': 'U.S.',
      volume: 577,
      page: '260',
      number: '14-840',
      issued,
    },
    { id: 'b', type: 'legislation', title: 'An Act', 'container-title': 'U.S.C.', volume: '16', section: '824d' },
  ]);
  expect(entries).toEqual({ a: '<em>A v. B</em>, No. 14-840, 577 U.S. 260 (2016).', b: 'An Act, 16 U.S.C. § 824d.' });
});

test('cites and italics reach the page, the PDF and Word, in the text and in the list', async () => {
  const report = await printed('See <Cite id="order" /> and <Cite id="own" narrative />.', {
    'content/legal.bib': LEGAL,
    'content/references.yaml': `own: { by: "*Poe*", year: 2016, text: "*Poe v. <b>Moe</b>*, 578 U.S. 150 (2016)." }`,
  });
  const inText = 'See (Example Grid, L.L.C., Docket No. EL25-49-000, 193 FERC ¶ 61,217 (2025)) and Poe (2016).';
  const listed = 'Poe 2016. Poe v. <b>Moe</b>, 578 U.S. 150 (2016).';
  const page = await report.page();
  expect(page.textContent.trim()).toBe(inText);
  expect([...page.querySelectorAll('a em')].map((em) => em.textContent)).toEqual(['Example Grid, L.L.C.', 'Poe']);

  const word = openDocx(await report.docx()).dom('document');
  const pdf = await report.pdf();
  for (const text of [wordText(word), (await readPdf(pdf)).text])
    for (const part of [inText, listed, '61,217 (Example Commission, Dec. 18, 2025).']) expect(text).toContain(part);
  const italics = elements(word, 'w:r').filter((run) => elements(run, 'w:i').length > 0);
  expect(italics.map(wordText)).toEqual([
    'Example Grid, L.L.C.',
    'Poe',
    'Example Grid, L.L.C.',
    'Poe',
    'Poe v. <b>Moe</b>',
  ]);
  expect(Buffer.from(pdf).toString('latin1')).toMatch(/SourceSerif4\S*It/);
});

test.each([
  ['See *A v. B*, and (*C*).', 'See <em>A v. B</em>, and (<em>C</em>).'],
  ['2020 WL 1, at *3, *5-*6 (citing *3M v. B*)', '2020 WL 1, at *3, *5-*6 (citing <em>3M v. B</em>)'],
  ['2 * 3 * 4, a*b*c, **x**, \\*y\\*, _z_', '2 * 3 * 4, a*b*c, **x**, *y*, _z_'],
])('in references.yaml, %s', (text, html) => {
  expect(listFrom({ 'content/references.yaml': `w: { by: B, text: '${text}' }` }).entries.w).toBe(html);
});

test.each(['w:\n  by: B\n  text: *A v. B*, 1 U.S. 1', '\n\nw: { by: B, text: *A v. B* }'])(
  'a value that starts with italics is told to take quotes',
  (text) => {
    expect(problemsOf(() => listFrom({ 'content/references.yaml': text }))).toMatchObject([
      { place: 'content/references.yaml:3', fix: expect.stringContaining('text: "*A v. B*') },
    ]);
  },
);

test.each([
  [{ page: '3-12' }, 'p. 3-12'],
  [{ page: '61,066' }, 'p. 61,066'],
  [{ page: 'ES-2' }, 'p. ES-2'],
  [{ pages: '3-12, 14--15' }, 'pp. 3–12, 14–15'],
  [{ pages: '61,066-61,070' }, 'pp. 61,066–61,070'],
  [{ pages: '3-12 to 3-14' }, 'pp. 3-12 to 3-14'],
  [{ pages: '3-12–3-14' }, 'pp. 3-12–3-14'],
])('the place %o is cited as %s', (place, words) => {
  const { references } = listFrom({ 'content/references.yaml': 'w: { by: Doe, year: 2020, text: T }' });
  expect(cited(references, { id: 'w', ...place })).toBe(`(Doe 2020, ${words})`);
});
