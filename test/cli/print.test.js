import { cpSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { strToU8, zipSync } from 'fflate';
import { getDocumentProxy } from 'unpdf';
import { beforeAll, describe, expect, test } from 'vitest';
import { run as print } from '../../src/cli/commands/print.ts';
import { checkFiling } from '../../src/folder/checking/filing-text.ts';
import { readFiling } from '../../src/folder/reading/filing.ts';
import { expectFreeAddresses } from '../../src/integration/buildable.ts';
import {
  CHECKOUT,
  cli,
  edit,
  emptyFolder,
  hashes,
  readJson,
  reportFolder,
  SITE_URL,
  succeed,
} from '../helpers/folders.js';
import { layoutOf, readPdf, standardOf } from '../helpers/pdf.js';
import { chapter as titled, checked, elements, openDocx, PNG, wordText } from '../helpers/printing.js';
import { filesWith, MARKER } from '../helpers/private-text.js';
import { chapter, put, smallReport } from '../helpers/small-report.js';

const CELL = 'policy-effects/sigma-0.9/mc';
const EDITION = `${SITE_URL}editions/one/`;
const TITLE = `Comments of #read("x") & <${MARKER}>`;
const FILING = `---
title: '${TITLE}'
date: 2027-01-15
forum: [State of Erewhon, before the, Example Commission]
matter: Example Power, L.L.C.
docket: [EX27-1-000, Case No. 9]
signed: [Respectfully submitted, A. Signer, 1 Sample Street]
attach: [calibration, second]
---

<Claim id="${MARKER}">It gains <Value of="${CELL}" negate />.</Claim>[^one] <Cite id="own kept-back" />

<Exhibit id="spillover" brief />

See <Ref to="policy-effects" />, <Ref to="chapters/first" />, <Ref to="calibration" /> and <Ref to="chapters/second" />.

<Advice />

![A dot](${MARKER}.png) <small>Small</small> and \`code\`.

## Certificate of Service

I served it.

[^one]: The first note, with \`code\` and <small>small print</small>.
`;
const FILES = {
  'content/library.bib': `@book{kept-back, author = {Roe, Al}, title = {${MARKER} Unfiled}, year = 2001}`,
  'content/chapters/00-noted.mdx': chapter('Noted', 'Words.[^a] <Cite id="work" />\n\n[^a]: The report’s note.'),
  'content/chapters/02-second.mdx': chapter(
    'Second',
    '## Its section\n\nAttached words.[^a] As <Ref to="spillover" /> shows.\n\n<Exhibit id="spillover" />\n\n[^a]: The attached note.',
  ),
  'content/advice.mdx': chapter('Advice', 'Wait.\n\n<News />\n\n## More\n\nNot in the lead.'),
  'content/news.mdx': '---\ntitle: News\ndate: 2026-12-01\n---\n\n<Claim id="gains">Nothing is new.</Claim>',
  'filings/comments.mdx': FILING,
  'filings/comments.claims.ts': `export default { ${MARKER}: ({ at }) => at('${CELL}') < 0 };`,
  'filings/comments.references.yaml': `own: { by: Poe, year: 2020, text: The ${MARKER} letter. }`,
  [`filings/${MARKER}.png`]: PNG,
};

const squeezed = (text) => text.replace(/\s/g, '');

async function printedIn(folder, name = 'comments') {
  const [pdfFile, docx] = [join(folder, `${name}.pdf`), openDocx(readFileSync(join(folder, `${name}.docx`)))];
  const pdf = await readPdf(pdfFile);
  const word = ['document', 'footnotes'].map((part) => wordText(docx.dom(part))).join(' ');
  const lacks = (parts) =>
    [pdf.text, word].flatMap((text) => parts.filter((part) => !squeezed(text).includes(squeezed(part))));
  return { pdf, pdfFile, docx, word, lacks };
}

describe('a filing', () => {
  let root, draft, told, filed;
  const run = (...args) => cli(['print', ...args], { cwd: root });

  beforeAll(async () => {
    root = smallReport(FILES);
    told = await succeed(['print', 'filings/comments.mdx'], { cwd: root });
    draft = await printedIn(join(root, 'filings'));
    await succeed(['release', 'one'], { cwd: root });
    put(root, { 'filings/another.mdx': FILING });
    await succeed(['print', 'filings/comments.mdx', '--strict'], { cwd: root });
    filed = await printedIn(join(root, 'filings'));
  }, 300_000);

  test('opens with its caption and title, and no cover', async () => {
    expect(filed.pdf.texts[0]).toMatch(/^STATE OF EREWHON BEFORE THE EXAMPLE COMMISSION Example Power, L\.L\.C\./);
    expect(filed.lacks(['Docket No. EX27-1-000 Case No. 9', `${TITLE} It gains`])).toEqual([]);
    const { pieces } = await layoutOf(filed.pdfFile);
    const lefts = ['Example Power', ')', 'Docket No.'].map(
      (start) => pieces.find(({ text }) => text.startsWith(start)).left,
    );
    expect(lefts).toEqual(lefts.toSorted((one, other) => one - other));
    const cells = elements(elements(filed.docx.dom('document'), 'w:tbl')[0], 'w:tc');
    expect(cells.map((cell) => squeezed(wordText(cell)).slice(0, 7))).toEqual(['Example', ')))', 'DocketN']);
  });

  test('is signed and dated on one page, and its certificate and each attachment start another', () => {
    const { texts } = filed.pdf;
    const signed = texts.findIndex((text) => text.includes('Respectfully submitted'));
    expect(texts[signed]).toMatch(
      /and code\. Respectfully submitted A\. Signer 1 Sample Street Dated: January 15, 2027/,
    );
    expect(texts[signed + 1]).toMatch(/^Certificate of Service I served it\. Numbers from/);
    expect(texts.flatMap((text) => text.match(/^Attachment \w/) ?? [])).toEqual(['Attachment A', 'Attachment B']);
    const starts = elements(filed.docx.dom('document'), 'w:p').filter(
      (own) => elements(own, 'w:pageBreakBefore')[0]?.getAttribute('w:val') === 'true',
    );
    expect(starts.map((own) => wordText(own).trim())).toEqual([
      'Certificate of Service',
      'Attachment A',
      'Attachment B Second',
      'References',
    ]);
  });

  test('numbers its own exhibits and notes, and cites the rest of the report', () => {
    const { title } = readJson(root, 'public/editions/one/tables/spillover.json');
    const cited =
      'See Table 1 of A small report, Chapter 2 of A small report, Table 2 in Attachment A and Attachment B.';
    expect(filed.lacks([`Table 1 ${title}`, cited, 'B.1 Its section', 'As Table 1 shows'])).toEqual([]);
    expect(squeezed(filed.pdf.text)).toMatch(/1Thefirstnote.*2Theattachednote/);
    expect(filed.pdf.text.split(`Table 1 ${title}`)).toHaveLength(2);
  });

  test('shows how the report’s advice opens, and the news within it', () => {
    expect(filed.lacks(['Wait. Filings read to December 1, 2026 Nothing is new.'])).toEqual([]);
    expect(filed.pdf.text).not.toContain('Not in the lead');
  });

  test('lists the works that it cites and no others, its own among them', () => {
    expect(filed.lacks([`The ${MARKER} letter`, `${MARKER} Unfiled`])).toEqual([]);
    expect(filed.pdf.text + filed.word).not.toContain('A work.');
  });

  test('gives an address that the edition has for each exhibit, number and cited part', async () => {
    const paths = [
      'tables/spillover/',
      'tables/calibration/',
      'tables/policy-effects/#sigma-0.9.mc',
      'chapters/first/',
    ];
    expect(filed.lacks(paths.map((path) => EDITION + path))).toEqual([]);
    for (const { url } of (await layoutOf(filed.pdfFile)).links.filter((link) => link.url)) {
      const [path, anchor] = url.replace(EDITION, '').split('#');
      const page = readFileSync(join(root, 'public/editions/one', path, 'index.html'), 'utf8');
      expect(!anchor || page.includes(`id="${anchor}"`), url).toBe(true);
    }
  });

  test('is PDF/A, with numbered pages and no text or note under 10 pt', async () => {
    const bytes = readFileSync(filed.pdfFile);
    expect(standardOf(bytes)).toBe('PDF/A-2A');
    filed.pdf.texts.forEach((text, i) => expect(text.trim()).toMatch(new RegExp(`edition one ${i + 1}$`)));
    const pdf = await getDocumentProxy(new Uint8Array(bytes), { verbosity: 0 });
    const pages = await Promise.all(filed.pdf.texts.map(async (_, i) => (await pdf.getPage(i + 1)).getTextContent()));
    const worded = pages
      .flatMap(({ items }) => items)
      .filter(({ str }) => /code|small|note|Assumptions|Source|https/i.test(str));
    expect(worded.length).toBeGreaterThan(10);
    expect(worded.filter(({ height }) => height < 9.99)).toEqual([]);
    const sizes = elements(filed.docx.dom('styles'), 'w:style')
      .filter((style) => /^(FootnoteText|ExhibitNote|Footer|Bibliography|Code)$/.test(style.getAttribute('w:styleId')))
      .map((style) => elements(style, 'w:sz')[0].getAttribute('w:val') / 2);
    expect(sizes).toEqual([10, 10, 10, 10, 10]);
    expect(filed.docx.xml('footer')).toContain('PAGE');
  });

  test('says on every page that it is a draft, until the report is released', () => {
    expect(told.stderr).toContain('The report has no edition');
    expect(draft.pdf.texts.filter((text) => !text.includes('DRAFT'))).toEqual([]);
    expect(wordText(draft.docx.dom('header'))).toContain('DRAFT');
    expect(draft.docx.xml('document')).not.toContain('titlePg');
    expect(filed.pdf.text + wordText(filed.docx.dom('header'))).not.toMatch(/draft/i);
  });

  test('is in no file of an edition, and is no part of the fingerprint', () => {
    expect(filesWith(MARKER, join(root, 'filings')).length).toBeGreaterThan(3);
    expect(filesWith(MARKER, join(root, 'public'))).toEqual([]);
    // Printed files, and another filing, were added between the draft and the last print.
    const { fingerprint } = readJson(root, 'public/editions/one/manifest.json');
    for (const { pdf } of [draft, filed]) expect(pdf.text).toContain(fingerprint);
    expect(readdirSync(join(root, 'filings')).filter((name) => /bak|work/.test(name))).toEqual([]);
  });

  test('may be a page with only a title, from any folder, and a file that was edited is kept', async () => {
    const edited = zipSync({ 'word/header1.xml': strToU8('Edits'), 'docProps/app.xml': strToU8('') });
    const text = `---\ntitle: Brief\n---\n\nIt is <Value of="${CELL}" />. <Claim id="no">Never.</Claim>`;
    const away = put(emptyFolder(), {
      'my brief.mdx': text,
      'my brief.claims.ts': 'export default { no: () => false };',
      'out/my brief.docx': edited,
    });
    const { stderr } = await succeed(['print', 'my brief.mdx', '--root', root, '--out', 'out'], { cwd: away });
    const { pdf, lacks } = await printedIn(join(away, 'out'), 'my brief');
    expect([pdf.pages, lacks(['No longer holds: Never.', EDITION])]).toEqual([1, []]);
    expect(pdf.text).toContain('DRAFT: 1 statement failed a test');
    expect(stderr).toContain('kept as my brief.docx.bak');
    expect(readFileSync(join(away, 'out/my brief.docx.bak')).equals(edited)).toBe(true);
  });

  test.each([
    ['a failed claim', 'filings/comments.claims.ts', '< 0', '> 0', 1, /comments.mdx:11 .*no longer holds/],
    ['a changed report', 'content/index.mdx', 'An opening', 'Another', 1, /changed since edition one/],
  ])('is refused under --strict for %s, and the last files stay', async (_, file, from, to, status, message) => {
    const before = hashes(join(root, 'filings'));
    edit(root, file, from, to);
    const result = await run('filings/comments.mdx', '--strict');
    edit(root, file, to, from);
    expect([result.status, result.stderr]).toEqual([status, expect.stringMatching(message)]);
    expect(hashes(join(root, 'filings'))).toEqual(before);
  });
});

test.each([
  ['date: 2027-02-30', /a.mdx:3 {2}date: "2027-02-30" is not a date/],
  ['date: January 15', /is not a date/],
  ['dockets: 1', /dockets: This key is unknown.\n {2}Did you mean docket\?/],
  ['part: One', /part: This key is unknown/],
  ['forum: { a: b }', /forum: Expected a list/],
  ['signed:\n  - Email: a@example.org', /signed.0: Expected one value/],
])('front matter with %j is refused at its line', (line, message) => {
  const root = put(emptyFolder(), { 'a.mdx': `---\ntitle: T\n${line}\n---\n` });
  expect(() => readFiling(root, 'a.mdx')).toThrow(message);
});

/** Checks a filing against a report of one chapter and the `omitted` tables. */
function checkedFiling(text, omitted = []) {
  const { sources, report, exhibits } = checked('## Taken {#taken}', { 'filings/a.mdx': text }, omitted);
  sources.about.omit = omitted.map(({ id }) => id);
  return checkFiling(readFiling(sources.root, 'filings/a.mdx'), sources, report, exhibits.results, {});
}

test.each([
  ['attach: [once]\n', '', /a.mdx:3 {2}attach: The report has no exhibit or chapter "once"\.\n {2}Did you mean one\?/],
  ['attach: [one, chapters/one]\n', '', /"chapters\/one" is attached twice/],
  ['', '<Claim id="x">So.</Claim>', /a.mdx:5 .*no test in filings\/a.claims.ts/],
  ['', '<Cite id="x" />', /a.mdx:5 .*filings\/a.references.yaml/],
  ['', '<Ref to="nothing" />', /a.mdx:5 {2}Nothing has the id "nothing"/],
])('%j with the text %j is refused, and the advice keeps it private', async (more, text, message) => {
  await expect(checkedFiling(titled(text, more))).rejects.toThrow(message);
});

test('a number from a table that the report leaves out has no address, and stops --strict', async () => {
  const cells = { c: { value: 1, decimals: 0, unit: 'MW' } };
  const table = { id: 't', title: 'T', columns: [{ id: 'c' }], rows: [{ id: 'r', cells }] };
  const { text } = await checkedFiling(titled('<Value of="t/r/c" />'), [table]);
  expect(text.releaseBlockers).toMatchObject([{ place: 'filings/a.mdx:5', cause: expect.stringContaining('"t"') }]);
});

test('a missing picture is looked for beside the filing, and stops --strict', async () => {
  const { text } = await checkedFiling(titled('![Gone](gone.png)'));
  expect(text.releaseBlockers).toMatchObject([{ cause: 'There is no picture at filings/gone.png.' }]);
});

test('a signature may be typed as a block, with its commas and its blank lines', () => {
  const root = put(emptyFolder(), {
    'a.mdx': '---\r\ntitle: T\r\nsigned: |\r\n  Yours,\r\n  A, B\r\n\r\n  C\r\n---\r\n',
  });
  expect(readFiling(root, 'a.mdx').signed).toEqual(['Yours,', '', 'A, B', '', 'C']);
});

test.each([
  ['content/a.mdx', undefined, 'what is in content/ may be published'],
  ['public/a.mdx', 'out', 'what is in public/ may be published'],
  ['src/pages/a.mdx', 'out', 'what is in src/pages/ may be published'],
  ['a.mdx', 'public/filed', 'what is in public/ may be published'],
  ['a.mdx', 'link', 'what is in public/ may be published'],
  ['a.mdx', 'site/deep', 'what is in a built site may be published'],
  ['a.mdx', 'a.mdx', 'overwrite the filing itself'],
  ['a.mdx', 'linked', 'overwrite the filing itself'],
  ['a.pdf', undefined, 'A filing is an MDX file'],
])('%s, printed to %s, is refused before anything is written', async (file, out, message) => {
  const root = put(emptyFolder(), { [file]: FILING, 'site/.capacity-report-files': '', 'public/.gitkeep': '' });
  mkdirSync(join(root, 'linked'));
  symlinkSync(join(root, 'public'), join(root, 'link'));
  symlinkSync(join(root, file), join(root, 'linked/a.pdf'));
  await expect(print({ root, out: out && join(root, out) }, join(root, file))).rejects.toThrow(message);
  expect(readFileSync(join(root, file), 'utf8')).toBe(FILING);
});

test('a build refuses a filing that was saved in public/', () => {
  const root = put(emptyFolder(), { 'public/notes.md': '---\ntitle: Notes\n---\n' });
  const expectFree = () => expectFreeAddresses({ root, pictures: [], about: {} }, new Map());
  expectFree();
  writeFileSync(join(root, 'public/a.mdx'), FILING);
  expect(expectFree).toThrow(/^public\/a.mdx {2}This is the source of a filing/);
});

test('the example prints on the shipped report with every claim holding, but never into the package', async () => {
  const [example, out] = [join(CHECKOUT, 'examples/filings/comments.mdx'), emptyFolder()];
  await expect(print({ root: CHECKOUT }, example)).rejects.toThrow('the package capacity-report');
  // The tallest figure must share its page with its heading, and end above the footer.
  const root = reportFolder();
  cpSync(dirname(example), join(root, 'filings'), { recursive: true });
  edit(root, 'filings/comments.mdx', 'attach: [', 'attach: [proposal-effects, ');
  const { stderr } = await succeed(['print', 'filings/comments.mdx', '--out', out], { cwd: root });
  expect(stderr.match(/^Warning.*/gm).filter((line) => !line.includes('is a draft'))).toEqual([]);
  const { pieces } = await layoutOf(join(out, 'comments.pdf'));
  const { page } = pieces.find(({ text }) => text === 'Attachment A');
  const source = pieces.find((piece) => piece.page === page && piece.text.startsWith('Source:'));
  expect(source.y).toBeGreaterThan(72);
});
