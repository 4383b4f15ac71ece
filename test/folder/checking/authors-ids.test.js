// Where an author has used an id that a built-in exhibit or the package's text has too, theirs wins.
import { beforeAll, expect, test } from 'vitest';
import { solvingOnce } from '../../../src/economics/study/lab.ts';
import { glpkSolver } from '../../../src/economics/model/solver.ts';
import { plainText } from '../../../src/exhibits/phrase.ts';
import { checkText } from '../../../src/folder/checking/assess.ts';
import { exhibitSet, loadCatalog } from '../../../src/folder/checking/exhibit-set.ts';
import { loadClaims } from '../../../src/folder/checking/load-claims.ts';
import { withShownFindings } from '../../../src/folder/reading/findings.ts';
import { readSources } from '../../../src/folder/reading/sources.ts';
import { resolveInline } from '../../../src/prose/inline.ts';
import { spanWords } from '../../../src/prose/span.ts';
import { loadGlpk } from '../../../src/support/system/glpk.ts';
import { CHECKOUT, read } from '../../helpers/folders.js';
import { BUILT_IN, chapter } from '../../helpers/small-report.js';
import { olderFolder, ownTable } from '../../helpers/older-folder.js';

const MINE = 'content/chapters/01-first.mdx';
let solver, plain;

async function checked(files = {}) {
  const sources = readSources({ root: olderFolder({ [MINE]: chapter('First', 'Words.'), ...files }) });
  const [exhibits, tests] = [exhibitSet(sources, await loadCatalog(sources), solver), await loadClaims(sources)];
  const text = checkText(sources, exhibits, tests);
  const said = text.claims.filter(({ borrowed }) => borrowed).map(({ text, holds }) => [text, holds]);
  const shown = [...exhibits.tables, ...exhibits.figures].map(({ id }) => id);
  const inline = (name, attributes) => resolveInline(name, attributes, { ...exhibits, outline: text.outline });
  return { ...text, sources, exhibits, tests, said, shown, inline };
}

beforeAll(async () => {
  solver = solvingOnce(glpkSolver(await loadGlpk()));
  plain = await checked();
});

test('an author’s tables may take every built-in id, and the package’s text still reads its own numbers', async () => {
  const files = Object.fromEntries(BUILT_IN.map((id) => [`content/exhibits/${id}.ts`, ownTable(id)]));
  const text = '<Claim id="mine">It is <Value of="states/md/added-low" />.</Claim>\n\n<Exhibit id="scorecard" />';
  const { said, shown, claims, outline, warnings } = await checked({
    ...files,
    [MINE]: chapter('First', text),
    'content/claims.ts': `export default { mine: ({ at }) => at('auctions/md/added-low') === 777 };`,
  });
  expect(said).toEqual(plain.said);
  expect(shown.sort()).toEqual(BUILT_IN.toSorted());
  expect(claims.find(({ id }) => id === 'mine')).toMatchObject({ holds: true, text: 'It is 777.' });
  // The package's opening shows none of them in place of its own.
  expect(Object.values(outline.targets).filter(({ href, title }) => title === 'Mine' && href.includes('#'))).toEqual([
    expect.objectContaining({ id: 'scorecard', href: 'chapters/first/#scorecard' }),
  ]);
  expect(warnings).toContainEqual(expect.objectContaining({ place: 'content/exhibits/states.ts' }));
});

test('a built-in caption reads the built-in table, and links to none of the author’s', async () => {
  const captionOf = ({ exhibits }) => exhibits.figures.find(({ id }) => id === 'demand-curves').compute().caption;
  const ids = [...new Set(captionOf(plain).flatMap(({ address }) => address?.split('/')[0] || []))];
  const taken = await checked(Object.fromEntries(ids.map((id) => [`content/exhibits/${id}.ts`, ownTable(id)])));
  expect(ids).not.toEqual([]);
  expect(plainText(captionOf(taken))).toBe(plainText(captionOf(plain)));
  expect(captionOf(taken).filter(({ address }) => address)).toEqual([]);
  expect(plainText(taken.exhibits.tables.find(({ id }) => id === ids[0]).compute().caption)).toBe('It is 777.');
});

test.each([
  ['has none', {}],
  ['has one', { 'content/opening.mdx': chapter('Summary', 'Ours.') }],
])('headings, tables, figures and equations may take them too, in a folder that %s of an opening', async (_, files) => {
  const kinds = [
    (id) => `## Mine {#${id}}`,
    (id) => `<Table id="${id}" title="Mine">\n\n| a |\n| - |\n| 1 |\n\n</Table>`,
    (id) => `<Figure id="${id}" title="Mine">\n\n<svg width="9" height="9" />\n\n</Figure>`,
    (id) => `<Equation id="${id}">\n\n$$\nx\n$$\n\n</Equation>`,
  ];
  const ids = [...BUILT_IN, 'findings-of-the-model'];
  const text = ids
    .map((id, i) => `${kinds[BUILT_IN.includes(id) ? i % 4 : 0](id)}\n\nSee <Ref to="${id}" />.`)
    .join('\n\n');
  const { shown, outline, inline } = await checked({ ...files, [MINE]: chapter('First', text) });
  expect([shown, ids.filter((id) => outline.targets[id].href !== `chapters/first/#${id}`)]).toEqual([[], []]);
  // A number of the built-in table is still to be had, but has no page to lead to.
  const of = 'homes/bge/charge';
  expect(spanWords(inline('Value', { of })[0])).toEqual({ type: 'text', text: plain.inline('Value', { of })[0].text });
});

test('an author’s finding, or an anchor on the front page, takes the place of the package’s there and no more', async () => {
  const { outline, headlines, shown } = await checked({
    [MINE]: chapter(
      'First',
      '<Finding id="capped-price">\n\n**Mine.**\n\n</Finding>\n\n<Finding id="states">Mine too.</Finding>',
    ),
    'content/index.mdx': chapter('About', '## Scorecard\n\n## Proposal ranges'),
  });
  expect([outline.targets['finding-capped-price'].href, headlines['capped-price']]).toEqual([
    'chapters/first/#finding-capped-price',
    'Mine.',
  ]);
  expect(outline.headings['content/index.mdx'].map(({ id }) => id)).toEqual(['scorecard', 'proposal-ranges']);
  expect([plain.outline, outline].map(({ targets }) => targets['proposal-ranges'].href)).toEqual([
    '#proposal-ranges',
    'figures/proposal-ranges/',
  ]);
  expect(shown).toEqual(plain.shown);
});

test('an id that an author uses twice is still a mistake', async () => {
  await expect(checked({ [MINE]: chapter('First', '## Mine {#states}\n\n<Exhibit id="states" />') })).rejects.toThrow(
    'The id "states" is already in use',
  );
});

test('the package’s text can do without any id that `omit` takes', () => {
  const { sources, exhibits, tests } = plain;
  for (const id of exhibits.catalog.knownIds) {
    const without = (list) => list.filter((own) => own.id !== id);
    const rest = { ...exhibits, tables: without(exhibits.tables), figures: without(exhibits.figures) };
    const chapters = withShownFindings(sources.chapters, [id]);
    const { outline } = checkText({ ...sources, chapters, about: { ...sources.about, omit: [id] } }, rest, tests, '');
    expect([outline.targets[id], outline.targets[`finding-${id}`]]).toEqual([undefined, undefined]);
  }
});

test('a dagger leads to the note on its own year', async () => {
  const file = 'content/years/2027-28.yaml';
  const { inline } = await checked({ [file]: read(CHECKOUT, file).replace('\nauction:\n', '$&  second_hand: true\n') });
  const linkOf = (of) => inline('Dagger', { of })[0].link;
  expect([linkOf('unchecked').href, linkOf(undefined).href]).toEqual(['#unchecked', '#unchecked']);
  expect(linkOf('2027-28')).toMatchObject({
    href: 'tables/auctions/#2027-28.unchecked',
    preview: expect.stringMatching(/^For 2027\/28, we could not check .*: some of the auction’s local figures\.$/),
  });
  expect(plain.inline('Dagger', { of: '2027-28' })).toEqual([]);
});

test.each(['homes/BGE/charge', 'HOMES/BGE/CHARGE', 'Homes/bge/charges'])(
  'for %s, the suggestion is homes/bge/charge',
  (of) => {
    expect(() => plain.inline('Value', { of })).toThrow(
      expect.objectContaining({ fix: 'Did you mean homes/bge/charge?' }),
    );
  },
);
