import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fromBib, listFrom } from '../../helpers/libraries.js';

const SECRET = 'zqsecret';
const IDS = ['a', 'b_2', 'c:3/4', 'D'];

const phrase = (...pieces) =>
  fc.array(fc.constantFrom(...pieces), { minLength: 1, maxLength: 4 }).map((own) => own.join(' '));
const some = (model) => fc.record(model, { requiredKeys: [] });
const each = (names, arbitrary) => Object.fromEntries(names.split(' ').map((name) => [name, arbitrary]));
const notes = fc.constantFrom(
  '184 FERC ¶ 61,054',
  `184 FERC ¶ 61,054 ${SECRET}`,
  `${SECRET}\n16 U.S.C. § 824d`,
  `Publisher: ${SECRET}`,
);

const latex = phrase(
  'Load',
  '{PJM}',
  '\\emph{x}',
  '$5',
  'CO$_2$',
  '\\&amp;',
  '50\\%',
  `\n% ${SECRET}\n`,
  '\\{',
  '{"}',
  '@',
  '3--4',
  'é',
  '#',
);
const bibEntry = fc.record({
  type: fc.constantFrom(
    'article',
    'book',
    'incollection',
    'jurisdiction',
    'legislation',
    'misc',
    'periodical',
    'phdthesis',
  ),
  fields: some({
    ...each(
      'title subtitle booktitle journal number volume pages publisher institution addendum shorttitle type',
      latex,
    ),
    ...each('author editor', fc.constantFrom('Roe, A. and van Poe, B.', '{A Body}', 'A. Roe and others')),
    ...each('abstract annote annotation keywords file comment owner mine', fc.constant(SECRET)),
    note: notes,
    year: fc.constantFrom('2020', 'in press'),
    month: fc.constantFrom('3', 'oct'),
    date: fc.constantFrom('2021-02-03', '2019/2020'),
    howpublished: fc.constantFrom('\\url{https://example.org/a\\_b}', 'By post'),
    url: fc.constant('https://example.org/%20'),
    ...each('eprint archiveprefix', fc.constant('arXiv')),
    crossref: fc.constantFrom(...IDS, 'gone'),
  }),
});
const bibFile = (entries) =>
  `% ${SECRET}\n@string{s = "Series"}\n@string{unused = "${SECRET}"}\n@comment{${SECRET}}\n` +
  entries
    .map(({ type, fields }, i) => {
      const lines = Object.entries(fields).map(([name, value]) => `${name} = {${value}}`);
      return `${SECRET} @${type}{${IDS[i]}, series = s # " two",\n${lines.join(',\n')}}\n`;
    })
    .join('') +
  `@misc{uncited, title = {${SECRET}}}`;

const text = phrase(
  'Load',
  '<i>x</i>',
  '&amp;amp;',
  '&lt;span&gt;',
  '<em>',
  '"',
  '\\',
  '\u0007',
  '\u00a0',
  '19-12',
  'FERC',
);
const cslItem = some({
  type: fc.constantFrom('article-journal', 'legal_case', 'legislation', 'document', 'report'),
  ...each('title title-short container-title volume page number references URL', fc.oneof(text, fc.nat())),
  ...each('abstract annote keyword source call-number archive_location mine', fc.constant(SECRET)),
  author: fc.array(some({ given: text, family: text, literal: text, email: fc.constant(SECRET) }), { maxLength: 3 }),
  issued: fc.constantFrom(
    { 'date-parts': [['2020', 3]], season: SECRET },
    { raw: '2020-01-02' },
    { literal: 'n.d.' },
    '2019',
    null,
  ),
  custom: fc.constant({ note: SECRET }),
  note: notes,
});
const cslFile = (items) =>
  JSON.stringify([
    ...items.map((item, i) => ({ ...item, id: `http://zotero.org/users/${SECRET}/${i}`, 'citation-key': IDS[i] })),
    { id: 'uncited', title: SECRET },
  ]);

test.each([
  ['content/a.bib', bibEntry, bibFile],
  ['content/references.json', cslItem, cslFile],
])('the public text of %s has nothing private, and gives the same references', (file, entry, write) => {
  const entries = fc.array(entry, { minLength: IDS.length, maxLength: IDS.length });
  fc.assert(
    fc.property(entries, fc.subarray(IDS), (own, cited) => {
      const whole = listFrom({ [file]: write(own) }, cited);
      const published = whole.published();
      const again = listFrom(published, cited);
      expect([whole.problems, whole.references.length]).toEqual([[], cited.length]);
      expect(JSON.stringify([published, whole.references, whole.warnings])).not.toContain(SECRET);
      expect(again.references).toStrictEqual(whole.references);
      expect(again.published()).toEqual(published);
    }),
    { seed: 20, numRuns: 120 },
  );
});

test('a part is published with what it prints of its book, and the book is not', () => {
  const bib = `@book{whole, title = {Whole}, year = 2020, doi = {10.1/${SECRET}}, addendum = {${SECRET}}}
    @inbook{part, title = {Part}, crossref = {whole}}`;
  expect(fromBib(bib, ['part']).published()).toEqual({
    'content/a.bib': '@inbook{part,\n  booktitle = {Whole},\n  title = {Part},\n  year = {2020},\n}\n',
  });
});

test.each([
  ['184 FERC {\\P} 61,054', true],
  ['Order No. 2023-A, 186 FERC ¶ 61,199, at P 12 (2024)', true],
  ['Docket Nos. EL25-49-000 and AD24-11-000; 88 Fed. Reg. 61,014', true],
  ['964 F.3d 1177 (D.C. Cir. 2020)', true],
  ['arXiv:2501.00001 [econ.GN]', true],
  ['184 FERC ¶ 61,054 hurts us', false],
  ['Ask counsel about Order No. 2023', false],
  ['577 U.S. 260 (weak)', false],
  ['Call 555-0100', false],
  ['Forthcoming', false],
])('the note "%s" is published: %s', (note, shown) => {
  const { published, warnings } = fromBib(`@misc{w, title = {T}, note = {${note}}}`);
  expect([published()['content/a.bib'].includes(note), warnings.length]).toEqual([shown, shown ? 0 : 1]);
});
