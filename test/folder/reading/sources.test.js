import { expect, test } from 'vitest';
import { citations } from '../../../src/publication/citations/citation.ts';
import { linksOf } from '../../../src/prose/references/reference.ts';
import { readSources } from '../../../src/folder/reading/sources.ts';
import { CHECKOUT, read } from '../../helpers/folders.js';
import { PAPER, problemsOf } from '../../helpers/model.js';
import { readPdf } from '../../helpers/pdf.js';
import { CHAPTER, chapter, elements, folderWith, openDocx, printed, SVG, wordText } from '../../helpers/printing.js';

const sourcesWith = (files) => readSources({ root: folderWith(files) });
const problemsWith = (files) => problemsOf(() => sourcesWith(files));
const chapters = (...names) => Object.fromEntries(names.map((name) => [`content/chapters/${name}`, chapter('')]));

test('chapters are found whatever their ending, in the order of their numbers', () => {
  const found = sourcesWith(
    chapters('100-d.mdx', '09-b.md', '10-c.MDX', '2-a.mdx', 'last.mdx', '_draft.mdx', '_old/1-x.mdx', 'README.md'),
  );
  expect(found.chapters.flatMap(({ path }) => path.split('/')[1] ?? [])).toEqual(['a', 'b', 'c', 'd', 'last']);
});

test('a chapter in a subfolder is left out of a draft and blocks a release, and one for Quarto gets a warning', () => {
  const sources = readSources({ root: folderWith(chapters('part/01-x.mdx', '02-y.qmd')) });
  expect([sources.chapters.length, sources.releaseBlockers[0].place]).toEqual([2, 'content/chapters/part/01-x.mdx']);
  expect(sources.warnings).toEqual([
    expect.objectContaining({ place: 'content/chapters/02-y.qmd', fix: expect.stringContaining('.mdx') }),
  ]);
});

test.each(['01-x.markdown', '01 X.mdx'])('the chapter %s is named in an error', (name) => {
  expect(problemsWith(chapters(name)).map(({ place }) => place)).toEqual([`content/chapters/${name}`]);
});

test('a chapter is parsed again only when its text has changed', () => {
  const treeOf = (text) => sourcesWith({ [CHAPTER]: chapter(text) }).chapters[2].tree.children[1].children[0];
  expect(treeOf('One.')).toBe(treeOf('One.'));
  expect(treeOf('Two.').value).toBe('Two.');
});

test('a flag takes any of YAML’s spellings, and nothing else', () => {
  const files = (value) => ({ [CHAPTER]: chapter('', `extension: ${value}\n`) });
  expect(['True', 'yes', 'FALSE', ''].map((value) => sourcesWith(files(value)).chapters[2].extension)).toEqual([
    true,
    true,
    false,
    false,
  ]);
  expect(problemsWith(files('ture'))).toMatchObject([{ place: `${CHAPTER}:3`, key: 'extension' }]);
});

test('one Windows-1252 byte in a UTF-8 file is an error that gives its line', () => {
  const bytes = Buffer.concat([Buffer.from(chapter('“Fine.”\n\nIt')), Buffer.from([0x92]), Buffer.from('s not.')]);
  expect(problemsWith({ [CHAPTER]: bytes })).toMatchObject([
    { place: `${CHAPTER}:8`, fix: expect.stringContaining('UTF-8') },
  ]);
});

test.each([
  ['content/report.yaml', 'publisher: P\ntitle: Working Paper #3 on Capacity\n', 2, '"Working Paper #3 on Capacity"'],
  [CHAPTER, '---\ntitle: Order # 2023\n---\n', 2, '"Order # 2023"'],
  [
    'content/calibration.yaml',
    PAPER.replace(/^name:.*/m, '').replace(/^/, 'name: PJM Manual #18\n'),
    1,
    '"PJM Manual #18"',
  ],
])('a value that %s cuts at a # gets a warning that says to quote it', (file, text, line, quoted) => {
  expect(sourcesWith({ [file]: text }).warnings).toMatchObject([
    { place: `${file}:${line}`, fix: expect.stringContaining(quoted) },
  ]);
});

test('a comma within a number in a list is named', () => {
  const study = read(CHECKOUT, 'content/study.yaml').replace(/^load_growth:.*/m, 'load_growth: [0 MW, 2,500 MW]');
  expect(problemsWith({ 'content/study.yaml': study })).toMatchObject([
    { key: 'load_growth', cause: expect.stringContaining('"2,500 MW" at the comma') },
  ]);
});

test('every module under content/ is among the files, and omit is a list of ids', () => {
  const { files, about } = sourcesWith({
    'content/claims/a.ts': 'a',
    'content/report.yaml': 'title: T\npublisher: P\nomit: [x, y]',
  });
  expect([files['content/claims/a.ts'], about.omit]).toEqual(['a', ['x', 'y']]);
});

test('authors and a logo are on both covers, and authors in citations', async () => {
  const report = await printed('', {
    'content/logo.svg': SVG,
    'content/report.yaml':
      'title: T\npublisher: House\nlogo: logo.svg\nauthors:\n  - Ana-Lu de la Cruz\n  - { name: Bo K. Example Jr., affiliation: A College }\n  - organization: The Staff',
  });
  const cover = 'Ana-Lu de la Cruz Bo K. Example Jr., A College The Staff House';
  expect((await readPdf(report.pdf())).texts[0]).toContain(cover);
  expect(report.pdf().toString('latin1')).toMatch(/\/Alt ?\(House\)/);
  const word = openDocx(report.docx()).dom('document');
  expect(wordText(word)).toContain(cover);
  expect(elements(word, 'wp:docPr')).toHaveLength(1);
  const cited = citations(report.metadata, { name: 'Table 1', path: '' });
  expect(cited.APA).toMatch(
    /^de la Cruz, A\.-L\., Example, B\. K\., Jr\., & The Staff\. \(2026.*\(edition first\)\. House\. https/,
  );
  expect(cited['Bluebook style']).toMatch(/^Ana-Lu de la Cruz, Bo K\. Example Jr\. & The Staff, House, Table 1/);
  expect(cited.BibTeX).toContain('author = {de la Cruz, Ana-Lu and Example, Jr., Bo K. and {The Staff}}');
});

test('a missing logo is refused with its line', () => {
  expect(problemsWith({ 'content/report.yaml': 'title: T\npublisher: P\nlogo: x.png' })).toMatchObject([
    { place: 'content/report.yaml:3', key: 'logo' },
  ]);
});

test.each(['10.1000/a<b', 'doi:10.1000/a<b', 'https://doi.org/10.1000/a%3Cb', 'http://dx.doi.org/10.1000/a<b'])(
  'the DOI %s leads to its work',
  (doi) => {
    const [work] = sourcesWith({
      'content/references.yaml': `w: { by: B, text: T, doi: "${doi}", url: "https://example.org/a" }`,
    }).references;
    expect(linksOf(work).map(({ href }) => href)).toEqual(['https://doi.org/10.1000/a%3Cb', 'https://example.org/a']);
  },
);

const BIB = String.raw`
@article{roe_prices_2008,
	title = {Prices \& {CO}$_{\textrm{2}}$: a \textit{study}},
	volume = {16},
	url = {https://example.org/a_b?c=1&d=%20},
	doi = {10.1000/xyz},
	abstract = {50\% of it, in 中文},
	number = {3},
	journal = {A Journal},
	author = {Roe, Ann B. and van der Berg, Jos{\'e}},
	month = sep,
	year = {2008},
	pages = {159--170},
	file = {Snapshot:C\:\\Users\\a\\b.html:text/html},
}
% A comment, from someone@example.org
@techreport{agency_2025/26_2024, title = {One}, institution = {Agency}, author = {{An Agency, Inc.}}, year = {2024}}
@online{agency_two_2024, title = {Two?}, author = {{An Agency, Inc.}}, date = {2024-03-01}}
@book{uncited, title = {Never}, author = {Zed, Z.}, year = 1999}
`;

test('a .bib file as Zotero writes it gives the works that are cited, with addresses and pages', async () => {
  const report = await printed(
    '<Cite id="roe_prices_2008" page="161" /> <Cite id="agency_2025/26_2024" pages="3-5" narrative /> <Cite id="agency_two_2024 doe" />',
    { 'content/library.bib': BIB },
  );
  expect(report.page().textContent.trim().replaceAll('\u00a0', ' ')).toBe(
    '(Roe and van der Berg 2008, p. 161) An Agency, Inc. (2024a, pp. 3–5) (An Agency, Inc. 2024b; Doe 2020)',
  );
  expect(report.sources.references.map(({ id }) => id)).toEqual([
    'agency_2025/26_2024',
    'agency_two_2024',
    'doe',
    'roe_prices_2008',
  ]);
  expect(report.sources.warnings).toEqual([]);
  expect((await readPdf(report.pdf())).text.replace(/(?<=[/?&=]) (?=\S*%20)/g, '')).toContain(
    'Ann B. Roe and José van der Berg, “Prices & CO₂: a study,” A Journal 16(3):159–170, 2008. doi:10.1000/xyz https://example.org/a_b?c=1&d=%20',
  );
});

test('a .bib file can stand alone, and its mistakes have lines', async () => {
  const cite = async (id, bib) => {
    try {
      await printed(`<Cite id="${id}" />`, { 'content/a.bib': bib, 'content/references.yaml': null });
      return [];
    } catch (error) {
      return error.problems;
    }
  };
  expect(await cite('uncited', BIB)).toEqual([]);
  expect(await cite('uncitd', BIB)).toMatchObject([{ fix: 'Did you mean uncited?' }]);
  expect(await cite('a', '\n@book{a,\n title = {x} year = 1}')).toMatchObject([{ place: 'content/a.bib:3' }]);
  expect(await cite('a', '@book{a, title={x}}\n@book{a, title={y}}')).toMatchObject([{ place: 'content/a.bib:2' }]);
});
