// Ordinary Markdown and HTML, as each format must show it.
import { expect, test } from 'vitest';
import { parseMdx } from '../../src/prose/parse.ts';
import { descendants } from '../../src/prose/syntax.ts';
import { layoutOf, readPdf } from '../helpers/pdf.js';
import {
  CHAPTER,
  chapter,
  checked,
  elements,
  FIRST_LINE,
  openDocx,
  PNG,
  printed,
  SVG,
  wordText,
} from '../helpers/printing.js';

const all = (page, selector, of = ({ textContent }) => textContent.trim()) =>
  [...page.querySelectorAll(selector)].map(of);
/** A paragraph as a browser shows it, with one space for several, and the marks of a <q>. */
function asShown(paragraph) {
  for (const quotation of paragraph.querySelectorAll('q')) quotation.textContent = `“${quotation.textContent}”`;
  return paragraph.textContent.replace(/[ \n]+/g, ' ').trim();
}
const attribute = (name) => (element) => element.getAttribute(name);
const pdfText = async (report) => (await readPdf(report.pdf())).text;
const word = (report) => openDocx(report.docx()).dom('document');

test.each([
  ['Prices rose (~$270) and again (~$330), by 5~10 GW or 20~30 GW.'],
  ['Loads <100 MW are exempt, at p<0.05 and a<b, if x <= y.'],
  ['import limits bind in the east.'],
  ['export is small.'],
  ['From $5 to $6/MW, #1 @home /* so */ = [x].'],
  ['See <https://example.org/~a_b> or <me@example.org>.', 'See https://example.org/~a_b or me@example.org.'],
  ['Seen <!-- unseen\n\nand more --> and {/* a */ /* b */} seen.', 'Seen and seen.'],
  ['<b>Bold</b> <i>first</i>\n<Name of="a" />\nthen on.', 'Bold first PJM then on.'],
  ['A <q>word</q> &amp; \\{x\\} \\<y> \\[^z]', 'A “word” & {x} <y> [^z]'],
  [
    'Start\n<OneOf id="p">\n<Claim id="no">no</Claim>\n<Claim id="yes">yes <OneOf id="q">\n<Claim id="also">too</Claim>\n</OneOf></Claim>\n</OneOf>\nend.',
    'Start yes too end.',
  ],
])('%j is one plain paragraph in every format', async (text, expected = text) => {
  const report = await printed(text);
  expect(all(report.page(), 'p', asShown)).toEqual([expected]);
  expect(report.page().querySelector('del')).toBeNull();
  expect(await pdfText(report)).toContain(expected);
  expect(wordText(word(report))).toContain(expected);
});

test('lines are those of the source, whatever came before them', () => {
  const source =
    'a ~ <1 <!-- x\ny --> <br> https://x.org b\n<Name of="a" /> <Name of="b" />\n\n    code\n\n<Ref to="x" />';
  const { mdx, tree } = parseMdx(source, 'x');
  const tags = descendants(tree).filter(({ name }) => /^[A-Z]/.test(name));
  expect(tags.map(({ position: { start, end } }) => [start.line, mdx.slice(start.offset, end.offset)])).toEqual([
    [3, '<Name of="a" />'],
    [3, '<Name of="b" />'],
    [7, '<Ref to="x" />'],
  ]);
});

test('code keeps what it holds, and indenting within a tag is not code', async () => {
  const page = (
    await printed(
      '`a<br> ~ <!-- b -->`\n\n    x <1 {y}\n      z\n\n```\nimport a\n<Name of="a" />\n```\n\n<Claim id="yes">\n\n    So.\n\n</Claim>',
    )
  ).page();
  expect(all(page, 'code')).toEqual(['a<br> ~ <!-- b -->', 'x <1 {y}\n  z', 'import a\n<Name of="a" />']);
  expect(all(page, '.claim p')).toEqual(['So.']);
});

test('deleted words and task boxes are marked in print', async () => {
  const report = await printed('The rule is <del>old</del> <ins>new</ins>.\n\n- [x] done\n- [ ] open');
  expect(await pdfText(report)).toContain('☑ done • ☐ open');
  const struck = elements(word(report), 'w:r').filter((run) => elements(run, 'w:strike').length > 0);
  expect(struck.map(wordText)).toEqual(['old']);
  // The line through the word is drawn, so it shows only as a difference.
  expect((await printed('~~old~~')).pdf().equals((await printed('old')).pdf())).toBe(false);
});

test('a short row leaves its last cell empty, and later numbers stay in their columns', async () => {
  const report = await printed('| Zone | 2025 | 2027 |\n|---|--:|--:|\n| East | 444 |\n| West | 466 | 329 |');
  const cells = [
    ['Zone', '2025', '2027'],
    ['East', '444', ''],
    ['West', '466', '329'],
  ];
  expect(all(report.page(), 'tr', (row) => all(row, 'th, td'))).toEqual(cells);
  expect(
    elements(word(report), 'w:tr')
      .slice(-3)
      .map((row) => elements(row, 'w:tc').map((cell) => wordText(cell).trim())),
  ).toEqual(cells);
  const { pieces } = await layoutOf(report.pdf());
  const right = (text) => Math.round(pieces.find((piece) => piece.text === text).right);
  expect(['444', '466', '329'].map(right)).toEqual(['2025', '2025', '2027'].map(right));
});

test.each([8, 14])('a long table of %i columns is not overprinted, and repeats its header', async (columns) => {
  const row = (cell) => `|${Array.from({ length: columns }, (_, c) => cell(c)).join('|')}|\n`;
  const report = await printed(row((c) => `Requirement ${c}`) + row(() => '--:') + row(() => '$14,700,000').repeat(90));
  const pieces = (await layoutOf(report.pdf())).pieces.filter(({ text }) => /Requirement|\$14/.test(text));
  const overprinted = pieces.filter((own, i) => pieces[i + 1]?.y === own.y && pieces[i + 1].left < own.right - 0.1);
  expect(overprinted).toEqual([]);
  expect(pieces.filter(({ left, right }) => left < 53 || right > 559)).toEqual([]);
  const pagesOf = (start) => [...new Set(pieces.filter(({ text }) => text.startsWith(start)).map(({ page }) => page))];
  expect(pagesOf('$14').length).toBeGreaterThan(1);
  expect(pagesOf('Requirement')).toEqual(pagesOf('$14'));
  expect(elements(word(report), 'w:tblHeader')).toHaveLength(1);
  expect(report.page().querySelector('.scroll[tabindex="0"] > table.data td.right')).not.toBeNull();
});

test('a footnote prints once, however often and wherever it is referred to', async () => {
  const report = await printed('## Head[^h]\n\nOne[^a] two[^a].\n\n[^a]: Shared[^in].\n[^h]: Headed.\n[^in]: Inner.');
  expect(all(report.page(), '.note-mark')).toEqual(['1', '2', '2', '2a']);
  const page = report.page();
  expect(all(page, '[href^="#"]', attribute('href')).filter((href) => !page.querySelector(href))).toEqual([]);
  const { text } = await readPdf(report.pdf());
  expect(text.replaceAll(' ', '')).toMatch(/Head1One2two2\.1Headed\.2Shared2a\.2aInner\./);
  expect(text.match(/Headed|Shared|Inner/g)).toHaveLength(3);
  expect(wordText(openDocx(report.docx()).dom('footnotes')).trim()).toBe('Headed.  Shared2a. 2a Inner.');
});

test('footnotes are numbered on from one chapter to the next, as Word numbers them', async () => {
  const report = await printed('A[^a][^b][^a]\n\n[^a]: x[^c]\n[^b]: y\n[^c]: z', {
    'content/chapters/02-two.mdx': chapter('Next[^a]\n\n[^a]: Last.'),
  });
  expect(all(report.page(2), '.note-mark')).toEqual(['3']);
  expect((await pdfText(report)).replaceAll(' ', '')).toContain('Next33Last.');
  expect(elements(word(report), 'w:footnoteReference').map(attribute('w:id'))).toEqual(['1', '2', '3']);
});

test('links lead to the same places in every format', async () => {
  const report = await printed(
    '[a][r] [b](#two) [c](02-two.mdx) [d](/explore) [e](/data.csv)\n\n## Two\n\n[r]: https://example.com/x',
    {
      'content/chapters/02-two.mdx': chapter(''),
      'public/data.csv': '',
    },
  );
  expect(all(report.page(), 'p a', attribute('href'))).toEqual([
    'https://example.com/x',
    '/chapters/one/#two',
    '/chapters/two/',
    '/explore/',
    '/data.csv',
  ]);
  const urls = ['https://example.com/x', `${report.metadata.url}explore/`, `${report.metadata.url}data.csv`];
  const links = (await layoutOf(report.pdf())).links.filter(({ page }) => page === 4);
  expect(links.map(({ url, internal }) => url ?? internal)).toEqual([urls[0], true, true, urls[1], urls[2]]);
  const { xml } = openDocx(report.docx());
  const bookmarks = xml('document').match(/(?<=w:name=")[^"]+/g);
  expect(
    xml('document')
      .match(/(?<=w:anchor=")[^"]+/g)
      .filter((name) => !bookmarks.includes(name)),
  ).toEqual([]);
});

test('a link can lead to a finding, or to a picture at its full size', async () => {
  const page = (await printed('[a](/#finding-mandate-leads) [![Dot](dot.png)](dot.png)')).page();
  expect(all(page, 'a', attribute('href'))).toEqual(['/#finding-mandate-leads', '/content/chapters/dot.png']);
});

test('a heading has an anchor of its own words, and keeps the one that it used to have', async () => {
  const report = await printed(
    '## Québec\n\n### Results\n\n### Results\n\n## Main\n\n## <Name of="a" /> at $$\\sigma$$ {#new formerly="old"}\n\n### In <Name of="b" /> {#in}\n\n<Ref to="in" /> [x](#qu-bec)',
  );
  expect(all(report.page(), '[id]', attribute('id'))).toEqual([
    'québec',
    'qu-bec',
    'results',
    'results-1',
    'main-1',
    'new',
    'old',
    'in',
  ]);
  expect(all(report.page(), 'a.ref')).toEqual(['“In NYISO”']);
});

test('a picture beside the chapter or in public/ is in every format', async () => {
  const report = await printed(
    '![Near](./my%20chart.png) ![Far][far] <img src="../../public/img/a.svg" alt="Up" width="20">\n\n[far]: /img/a.svg',
    {
      'content/chapters/my chart.png': PNG,
      'public/img/a.svg': SVG,
    },
  );
  expect(all(report.page(), 'img', (img) => ['src', 'alt', 'width'].map((name) => img.getAttribute(name)))).toEqual([
    ['/content/chapters/my%20chart.png', 'Near', '2'],
    ['/img/a.svg', 'Far', '40'],
    ['/img/a.svg', 'Up', '20'],
  ]);
  expect(report.sources.pictures.map(({ file }) => file)).toEqual([
    'content/chapters/my chart.png',
    'public/img/a.svg',
  ]);
  const pdf = report.pdf().toString('latin1');
  expect(pdf).toMatch(/\/Subtype ?\/Image/);
  expect(pdf.match(/(?<=\/Alt ?\()\w+/g).sort()).toEqual(['Far', 'Near', 'Up']);
  expect(elements(word(report), 'wp:docPr').map(attribute('descr'))).toEqual(['Near', 'Far', 'Up']);
});

test('an author’s figure and table are numbered, captioned and referred to', async () => {
  const report = await printed(
    'See <Ref to="b" /> and <Ref to="a" />.\n\n<Figure id="a" title="A dot" caption="Look.">\n![Dot](dot.png)\n</Figure>\n\n' +
      '<Table id="b" title="Prices">\nIn dollars.\n\n| x |\n|---|\n| 7 |\n\nSource: us.\n</Table>',
  );
  const page = all(report.page(), 'p, th, td').join(' ');
  for (const text of [page, await pdfText(report), wordText(word(report))])
    expect(text.replace(/\s+/g, ' ')).toContain(
      'See Table 1 and Figure 1. Figure 1 A dot Look. Table 1 Prices In dollars. x 7 Source: us.',
    );
});

test('only the claim that failed is flagged, and the covers say so', async () => {
  const report = await printed('<OneOf id="p"><Claim id="no">Never.</Claim></OneOf>\n\n<Claim id="yes">Fine.</Claim>');
  expect(all(report.page(), '.failed')).toEqual(['No longer holds: Never.']);
  const { texts } = await readPdf(report.pdf());
  expect(texts[0]).toContain('1 statement failed a test against them');
  expect(texts[3]).toContain('No longer holds: Never. Fine.');
  expect(wordText(word(report))).toMatch(
    /1 statement failed.*See Chapter 1\..*Contents.*No longer holds: Never\. Fine\./,
  );
  expect((await readPdf((await printed('<Claim id="yes">Fine.</Claim>')).pdf())).texts[0]).not.toContain('failed');
});

test.each([
  ['Cap = 1.5*CONE and floor = 0.75*CONE.', 'read as emphasis'],
  ['[^idle]: Nothing points here.', 'does not print'],
  ['See [the order][ferc].', 'has no definition'],
  ['```\ncode\n\n## Swallowed', 'never closed'],
  ['![](dot.png)', 'no alt text'],
  ['In 中文.', 'fonts lack 中 (U+4E2D), 文 (U+6587)'],
])('%j gets a warning with its line', (text, message) => {
  expect(checked(text).sources.warnings).toEqual([
    expect.objectContaining({ place: `${CHAPTER}:${FIRST_LINE}`, cause: expect.stringContaining(message) }),
  ]);
});

test('emphasis, and a defined link beside a bare address, get no warning', () => {
  expect(
    checked('*So*, un*believ*able (**yes**) https://x.org [a][r] m[i][j]\n\n[r]: /\n\n> ```\n> a\n> ```').sources
      .warnings,
  ).toEqual([]);
});
