import { expect, test } from 'vitest';
import { readSources } from '../../../src/folder/reading/sources.ts';
import { NAME_VARIABLES, TEXT_VARIABLES } from '../../../src/prose/references/work.ts';
import { fromBib, fromCsl, listFrom } from '../../helpers/libraries.js';
import { CHAPTER, chapter, folderWith } from '../../helpers/printing.js';

// The works are made up.
const EXPORTS = String.raw`
@string{ej = "Example " # "Journal"}
@techreport{lab, title = {Load growth}, number = {19-2001}, institution = {Example Lab}, author = {{Example Agency}}, year = {2024}, month = sep}
@article{gases, title={Prices of CO<sub>2</sub> &amp; capacity}, journal={Energy \&amp;amp; Examples}, author={Gamma, Jo}, year={2019}, month=Oct, pages={948–956}}
@misc{preprint, title={Large loads}, author={Alpha, Al and others}, year={2025}, eprint={2501.00001}, archivePrefix={arXiv}, primaryClass={econ.GN}}
@incollection{chapter, author = {Beta, Cy}, title = {Mechanisms}, crossref = {Edited}, pages={10--30}}
@book{edited, editor = {Edit, Ed and {The Staff}}, title = {Handbook}, edition = 2, publisher = {Smith and Sons}, year = {2021}}
@phdthesis{thesis, author = {de la Cruz, Gil}, title = {Is \emph{E} scarce?}, school = {Example University}, year = {2019}}
@thesis{masters, type = {mathesis}, author = {O'Neil, Al}, title = {The '90s}, institution = {A College}, date = {2001-05}}
@article{string, author = {Zeta, Z.}, title = {T}, journal = ej, volume = 3, number = 1, pages = {5--9}, year = 2001}
@misc{web, title = {A page}, organization = {A Body}, howpublished = {\url{https://example.org/a\_b~c}}, date = {2024-03-01}}
`;

test('what reference managers export is printed as a librarian would', () => {
  const { entries, references, warnings } = fromBib(EXPORTS);
  expect(entries).toEqual({
    lab: 'Example Agency, “Load growth,” Technical Report 19-2001, Example Lab, Sept. 2024.',
    gases: 'Jo Gamma, “Prices of CO<sub>2</sub> &amp; capacity,” <em>Energy &amp; Examples</em>, pp. 948–956, 2019.',
    preprint: 'Al Alpha and others, “Large loads,” arXiv:2501.00001, 2025.',
    chapter:
      'Cy Beta, “Mechanisms,” in <em>Handbook</em>, edited by Ed Edit and The Staff, pp. 10–30, 2nd ed., Smith and Sons, 2021.',
    edited: 'Ed Edit and The Staff, eds., <em>Handbook</em>, 2nd ed., Smith and Sons, 2021.',
    thesis: 'Gil de la Cruz, “Is <em>E</em> scarce?,” PhD thesis, Example University, 2019.',
    masters: 'Al O’Neil, “The ’90s,” Master’s thesis, A College, 2001.',
    string: 'Z. Zeta, “T,” <em>Example Journal</em> 3(1):5–9, 2001.',
    web: '“A page,” A Body, Mar. 1, 2024.',
  });
  expect(references.slice(0, 2)).toMatchObject([
    { by: 'A Body', url: 'https://example.org/a_b~c' },
    { by: 'Alpha et al.' },
  ]);
  expect(warnings).toEqual([]);
});

test.each([
  ['From $29 to $270 a day', 'From $29 to $270 a day'],
  ['$29-$270, or US$/MW and US$/kW', '$29-$270, or US$/MW and US$/kW'],
  ['A $5 price on CO$_2$, and $\\alpha$ at \\$3', 'A $5 price on CO₂, and α at $3'],
  ['$1 and $2 on CO$_2$', '$1 and $2 on CO₂'],
  ['The $N-1$ rule', 'The N-1 rule'],
  ['<script>x</script> *a* #b <img src=x>', '<script>x</script> *a* #b <img src=x>'],
])('the title %s is printed as %s', (title, words) => {
  const [{ text, words: own }] = fromBib(`@misc{w, title = {${title}}}`).references;
  expect([text.replaceAll(/[“”]|\.(?=”)/g, ''), own.text.every(({ type }) => type === 'text')]).toEqual([words, true]);
});

test.each(['article-journal', 'book', 'chapter', 'report', 'webpage', 'legal_case', 'legislation', 'no-such-type'])(
  'no variable of a work of type %s is dropped',
  (type) => {
    const words = (name) => `x${name.replace('-', '')}x`;
    const item = Object.fromEntries([
      ...TEXT_VARIABLES.map((name) => [name, words(name)]),
      ...NAME_VARIABLES.map((name) => [name, [{ given: 'A', family: words(name) }]]),
    ]);
    const { references, warnings } = fromCsl([{ id: 'w', type, ...item }]);
    const { text, doi, url } = references[0];
    expect(Object.keys(item).filter((name) => !(text + doi + url).includes(words(name)))).toEqual([]);
    expect(warnings).toEqual([]);
  },
);

test.each([
  ['origdate = {1999}, mine = {x}', 'cannot print its "origdate" and "mine"'],
  ['note = {Working paper, see Ann}', 'note is not printed'],
  ['crossref = {gone}', '"gone", is not in this file'],
  ['journal = nowhere', 'no @string'],
  ['series = {\\mine}', '\\mine is unknown'],
])('%s gets a warning, if the work is cited', (field, cause) => {
  const bib = `@misc{other, title = {T}}\n@misc{w, title = {U}, abstract = {A}, ${field}}`;
  expect(fromBib(bib).warnings).toMatchObject([
    { place: 'content/a.bib:2', key: 'w', cause: expect.stringContaining(cause) },
  ]);
  expect(fromBib(bib, ['other']).warnings).toEqual([]);
});

test('bad LaTeX stops a build only in a printed field of a cited work', () => {
  const bib = '@misc{good, title = {T}, abstract = {\\emph x}}\n@misc{bad, title = {\\emph x}}';
  expect(fromBib(bib, ['good']).problems).toEqual([]);
  expect(fromBib(bib).problems).toMatchObject([{ place: 'content/a.bib:2', cause: expect.stringContaining('title') }]);
});

test('an edited work is printed anew', () => {
  expect(['One', 'Two'].map((title) => fromCsl([{ id: 'w', title }]).entries.w)).toEqual(['“One.”', '“Two.”']);
});

const YAML = `
roe: { by: Roe, year: 2008, text: "A. Roe, “Capacity payments: Need and design,” A Journal, 2008.", doi: 10.1/AB }
order: { by: FERC, year: 2023, text: "Order No. 9999, 184 FERC ¶ 61,054 (2023)." }`;

test.each([
  ['author = {Roe, Ann}, year = 2008, title = {Capacity Payments: need and design}', 'roe'],
  ['author = {Roe, A. and Poe, B.}, year = 2007, title = {Another title}, doi = {https://doi.org/10.1/ab}', 'roe'],
  ['title = {Queue Reform}, year = 2023, note = {184 FERC ¶ 61,054}', 'order'],
  ['author = {Roe, Ann}, year = 2008, title = {Capacity}', undefined],
  ['author = {Poe, Bo}, year = 2008, title = {Capacity payments: Need and design}', undefined],
  ['author = {{FERC}}, title = {Order No. 9999}, year = 2023, note = {185 FERC ¶ 61,063}', undefined],
])('the work with %s repeats: %s', (fields, first) => {
  const { warnings } = listFrom({ 'content/references.yaml': YAML, 'content/a.bib': `@misc{w, ${fields}}` });
  expect(warnings).toMatchObject(
    first ? [{ place: 'content/a.bib:1', cause: expect.stringContaining(`"${first}" (content/references.yaml:`) }] : [],
  );
});

test('two volumes of one title are two works, and one exported twice is one', () => {
  const entry = (id, volume) =>
    `@report{${id}, author = {{Monitor}}, title = {State}, volume = ${volume}, year = 2024}\n`;
  expect(fromBib(entry('a', 1) + entry('b', 2) + entry('c', 2)).warnings).toMatchObject([{ key: 'c' }]);
});

const sourcesWith = (text, files) => readSources({ root: folderWith({ [CHAPTER]: chapter(text), ...files }) });

test('references.json is read, by citation key or id, and other .json files are left alone', () => {
  const items = [
    {
      id: 'http://zotero.org/users/1/items/A',
      'citation-key': 'key',
      type: 'book',
      title: 'One',
      issued: { raw: '2020-02' },
    },
    {
      id: 'http://zotero.org/users/1/items/B',
      note: 'Citation Key: noted',
      title: ['Two'],
      author: [{ literal: 'A Body' }],
    },
    { id: 7, title: 'Three', archive: 'A box', URL: 'https://example.org/?a&copy;' },
    { id: 'uncited', title: '中文' },
  ];
  const { references, warnings, files } = sourcesWith('<Cite id="key noted 7" />', {
    'content/references.yaml': null,
    'content/references.json': JSON.stringify(items, null, 1),
    'content/data.json': '[{ "id": "key" }, not JSON',
  });
  expect(references).toMatchObject([
    { id: 'noted', text: 'A Body, “Two.”' },
    { id: 'key', text: 'One, 2020.', year: '2020' },
    { id: '7', url: 'https://example.org/?a&copy;' },
  ]);
  expect(warnings).toMatchObject([
    { place: 'content/references.json:24', cause: expect.stringContaining('"archive"') },
  ]);
  expect(files['content/data.json']).toBeUndefined();
});

test.each(['{ "prices": [1, 2] }', '[1, 2]', 'null', '[{ "id": "a", }]', ''])(
  'a references.json that holds %s stops a build only if a cited work is missing',
  (text) => {
    const files = { 'content/references.yaml': YAML, 'content/references.json': text };
    const told = [{ place: 'content/references.json:1' }];
    expect(listFrom(files, ['roe'])).toMatchObject({ problems: [], warnings: told });
    expect(listFrom(files, ['a'])).toMatchObject({ problems: told, warnings: [] });
  },
);
