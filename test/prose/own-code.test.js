// A chapter is MDX: it may import, export and compute.
import { expect, test } from 'vitest';
import { readPdf } from '../helpers/pdf.js';
import { CHAPTER, elements, FIRST_LINE, openDocx, printed, wordText } from '../helpers/printing.js';

const FILES = {
  'src/Aside.astro': '<aside><h3>{Astro.props.title}</h3><slot /><slot name="end" /></aside>',
  'src/Broken.astro': '---\nthrow new Error("No data.");\n---',
  'src/Dead.astro': '<a href="/nowhere/">Gone</a> <img src="https://example.org/a.png" alt="Far">',
  'src/Film.astro': '<video src="/film.mp4"></video>',
  'src/Bars.astro': '<svg viewBox="0 0 40 20" aria-label="Two bars"><rect width="9" height="9" /></svg>',
};
const imports = (...names) => names.map((name) => `import ${name} from '../../src/${name}.astro';\n`).join('') + '\n';
const flat = (text) => text.replace(/\s+/g, ' ').replace(/\u00a0/g, ' ');
const inEveryFormat = async (report) =>
  [
    report.page().textContent,
    (await readPdf(report.pdf())).text,
    wordText(openDocx(report.docx()).dom('document')),
  ].map(flat);

test.each([
  [
    "export const zones = ['BGE', 'DOM'];\n\nIn {zones.length} areas: {zones.join(' and ')} <Cite id=\"doe\" page={12} />.",
    'In 2 areas: BGE and DOM (Doe 2020, p. 12).',
  ],
  [
    `${imports('Aside')}<Aside title="Note: "><Name of="a" /> is <Claim id="yes">first</Claim>.<b slot="end"> End.</b></Aside>`,
    'PJM is first. End.',
  ],
  [
    "So {['a', 'b'].map((of) => <Name of={of} />).length} and {['b'].map((of) => <Name of={of} />)}.",
    'So 2 and NYISO.',
  ],
  [
    'export const less = (a, b) => {\n\n    return a <b && ~a;\n};\n\nAt <100 MW it is {`${less(1, 2)} $$`}.',
    'At <100 MW it is -2 $$.',
  ],
  ['export const Table = () => <b>Mine</b>;\n\nNot ours: <Table />.', 'Not ours: Mine.'],
  ['It is called {frontmatter.title}.', 'It is called One.'],
  ['## In {2 + 3} parts {#parts}\n\nSee <Ref to="parts" />.', 'In 5 parts See Section 1.1.'],
  ['<Only with="years">{missing.length}</Only><Only without="years">No years.</Only>', 'No years.'],
  ["import Part from './_part.mdx';\n\n<Part components={props.components} />", 'A part, on PJM.'],
])('%j says the same in every format', async (text, expected) => {
  const report = await printed(text, { ...FILES, 'content/chapters/_part.mdx': 'A part, on <Name of="a" />.' });
  expect(await inEveryFormat(report)).toEqual(Array(3).fill(expect.stringContaining(expected)));
  expect([report.warnings, report.releaseBlockers]).toEqual([[], []]);
});

test('a work that only an expression cites is in the references', async () => {
  const library =
    '@book{roe, author = {Roe, Al}, title = {Cited}, year = 2001}\n@book{poe, author = {Poe, Ed}, title = {Not}, year = 2002}';
  const report = await printed("See {['roe'].map((id) => <Cite id={id} />)}.", { 'content/library.bib': library });
  expect([report.page().textContent.trim(), report.sources.references.map(({ id }) => id)]).toEqual([
    'See (Roe 2001).',
    ['doe', 'roe'],
  ]);
});

test('so is one that only an imported part cites', async () => {
  const report = await printed("import Part from './_cites.mdx';\n\n<Part components={props.components} />", {
    'content/chapters/_cites.mdx': 'See <Cite id="roe" />. {/* <Cite id="poe" /> */}',
    'content/library.bib':
      '@book{roe, author = {Roe, Al}, title = {A}, year = 2001}\n@book{poe, author = {Poe, Ed}, title = {B}, year = 2002}',
  });
  expect(report.sources.references.map(({ id }) => id)).toEqual(['doe', 'roe']);
});

test.each([
  ['One.\n\nTwo {missing.length}.', 'missing is not defined', 2],
  ['export const zones = [];\n\nSo {zones.length}\nand {zones[0].name}.', "reading 'name'", 3],
  ['export const a = 1;\nexport const b = missing + 1;', 'missing is not defined', 1],
  [`${imports('Aside')}import Lost from './Lost.astro';`, 'There is no module "./Lost.astro"', 2],
  [`${imports('Aside', 'Broken')}<Aside />\n\n<Broken />`, 'No data.', 5],
  ["One.\n\nSo <Name of={'c'.trim()} />.", 'There is no market "c"', 2],
  ['So {1 + 1}.\n\nAnd {[1].map(() => <Claim id="yes">so</Claim>)}\n\nAnd {2 + 2}.', 'cannot be made by code', 2],
])('%j fails with its line', async (text, message, below) => {
  const { problems } = await printed(text, FILES).catch((error) => error);
  expect(problems).toEqual([
    expect.objectContaining({ place: `${CHAPTER}:${FIRST_LINE + below}`, cause: expect.stringContaining(message) }),
  ]);
});

test('what a component makes is held to the same rules, at the component’s line', async () => {
  const { warnings, releaseBlockers } = await printed(`${imports('Dead', 'Film')}<Dead />\n\n<Film />`, FILES);
  const told = (problems) => problems.map(({ place, cause }) => `${place.split(':')[1] - FIRST_LINE} ${cause}`);
  expect(told(releaseBlockers)).toEqual([
    expect.stringMatching(/^3 The link .* is dead/),
    expect.stringMatching(/^3 The picture .* could change/),
  ]);
  expect(told(warnings)).toEqual([expect.stringMatching(/^5 <video> cannot be printed/)]);
});

test.each([
  ['<Aside />\n\nSome words.\n\n<iframe src="https://example.org"></iframe>', 6],
  ['<Aside>\n\n<audio src="https://example.org/a.mp3"></audio>\n\n</Aside>', 4],
  ['<canvas></canvas>\n\n<Aside />', 2],
])('in %j what cannot be printed is reported once, at its own line', async (text, below) => {
  const { warnings, releaseBlockers } = await printed(imports('Aside') + text, FILES);
  expect([warnings, releaseBlockers.map(({ place }) => place)]).toEqual([[], [`${CHAPTER}:${FIRST_LINE + below}`]]);
});

test('what follows a component is not blamed on it', async () => {
  const { releaseBlockers } = await printed(`${imports('Aside')}<Aside />\n\n{[<a href="/nowhere/">Gone</a>]}`, FILES);
  expect(releaseBlockers.map(({ place }) => place)).toEqual([`${CHAPTER}:1`]);
});

test('an inline SVG prints, whether it is written out or made by a component', async () => {
  const drawing = '<svg width="40" height="20">\n<title>A bar</title>\n<rect width="9" height="9" />\n</svg>';
  const report = await printed(
    `${imports('Bars')}${drawing}\n\n<Figure id="bars" title="Bars">\nAbove.\n\n<Bars />\n\nBelow.\n</Figure>`,
    FILES,
  );
  expect([report.page().querySelectorAll('svg rect').length, report.releaseBlockers]).toEqual([2, []]);
  expect(report.page().querySelector('figure .note').textContent.trim()).toBe('Below.');
  const alts = ['A bar', 'Two bars'];
  expect(elements(openDocx(report.docx()).dom('document'), 'wp:docPr').map((own) => own.getAttribute('descr'))).toEqual(
    alts,
  );
  expect(
    report
      .pdf()
      .toString('latin1')
      .match(/(?<=\/Alt ?\()[^)]+/g)
      .sort(),
  ).toEqual(alts);
});

test('the markup of other tools gets a warning that gives our way to write it', async () => {
  const { warnings } = await printed(
    'It rose [@doe, p. 12].^[A note.]\n\n:::note\nAn aside.\n:::\n\n> [!NOTE]\n> An alert, at me@example.org.',
  );
  expect(
    warnings.map(({ place, fix }) => [place.split(':')[1] - FIRST_LINE, /<Cite|footnote|aside/.exec(fix)[0]]),
  ).toEqual([
    [0, '<Cite'],
    [0, 'footnote'],
    [2, 'aside'],
    [6, 'aside'],
  ]);
});

test('a part’s footnotes are counted with the chapter’s, even where their labels are the same', async () => {
  const report = await printed(
    `import Part from './_noted.mdx';\n${imports('Aside')}First.[^a]\n\n<Aside><Part /></Aside>\n\nLast.[^b] Again.[^a]\n\n[^a]: Own a.\n[^b]: Own b.`,
    { ...FILES, 'content/chapters/_noted.mdx': 'Inner.[^a] More.[^c]\n\n[^a]: Part a.\n[^c]: Part c.' },
  );
  const shown = (selector) =>
    [...report.page().querySelectorAll(selector)].map((node) => node.textContent.replace(/↑/g, '').trim());
  const notes = ['Own a.', 'Part a.', 'Part c.', 'Own b.'];
  expect([shown('.note-mark'), shown('[data-footnotes] li')]).toEqual([['1', '2', '3', '4', '1'], notes]);
  expect((await readPdf(report.pdf())).text).toMatch(/1 ?Own a\. 2 ?Part a\. 3 ?Part c\. 4 ?Own b\./);
  expect(flat(wordText(openDocx(report.docx()).dom('footnotes'))).trim()).toBe(notes.join(' '));
});

test('a character that the fonts lack gets a warning even if only code makes it', async () => {
  const { warnings } = await printed('In {String.fromCodePoint(0x4e2d)}.');
  expect(warnings.map(({ cause }) => cause)).toEqual([expect.stringContaining('lack 中 (U+4E2D)')]);
});
