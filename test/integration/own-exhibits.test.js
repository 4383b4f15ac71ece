import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { formatNumber } from '../../src/support/format.ts';
import { BASE, cli, edit, read, readJson, succeed } from '../helpers/folders.js';
import { brokenLinks, documentOf } from '../helpers/links.js';
import { readPdf } from '../helpers/pdf.js';
import { brokenPromises, promisesOf } from '../helpers/promises.js';
import { chapter, EXAMPLE_EXHIBITS, labelFromHelper, smallReport } from '../helpers/small-report.js';

describe('an edition with exhibits of its own, and most built-in ones left out', () => {
  let root, site;
  const price = () =>
    formatNumber(readJson(site, 'tables/price-by-stress.json').rows.at(-1).values.none, { unit: '$/MW-month' });
  beforeAll(async () => {
    const text = `See <Ref to="price-by-stress" />. The price is <Value of="price-by-stress/sigma-0.9/none" />.
      The rent is <Value of="situation/sigma-@severe/none-rent" />.\n
<Exhibit id="price-by-stress" />\n\n<Exhibit id="equipment-rent" />\n\n<Exhibit id="interaction" />`;
    root = smallReport(
      {
        ...EXAMPLE_EXHIBITS,
        'content/chapters/02-own.mdx': chapter('Own', text),
        'content/exhibits/_words.ts': `export const NONE: string = 'Left alone';\n`,
      },
      ['policy-effects', 'policy-ranking'],
    );
    labelFromHelper(root);
    edit(root, 'content/report.yaml', 'omit:\n', 'omit:\n  - penalty-too-weak\n');
    await succeed(['release', 'one'], { cwd: root });
    site = join(root, 'public/editions/one');
  });

  test('they are numbered, and have pages, downloads and provenance', () => {
    expect(documentOf(site, 'chapters/own/index.html').querySelector('main').textContent).toMatch(
      new RegExp(`See Table\\s2\\. The price is \\$${price()}`),
    );
    for (const ending of ['/index.html', '/embed/index.html', '.pdf', '.csv', '.json'])
      for (const path of ['tables/price-by-stress', 'figures/equipment-rent'])
        expect(existsSync(join(site, path + ending)), path + ending).toBe(true);
    expect(readJson(site, 'provenance/price-by-stress.json').runs).toHaveLength(10);
  });

  test('a figure from a CSV file has its numbers and its legend, and the file is frozen with it', () => {
    expect(readJson(site, 'figures/load-by-zone.json').data[0]).toEqual({ year: 2027, zone: 'North', load: 1200 });
    for (const file of ['figures/load-by-zone.svg', 'figures/load-by-zone/index.html'])
      expect(read(site, file)).toMatch(/>North<\/text>.*>Central<\/text>.*>South<\/text>/s);
    expect(read(site, 'content/exhibits/load-by-zone.csv')).toBe(EXAMPLE_EXHIBITS['content/exhibits/load-by-zone.csv']);
  });

  test('the PDF of a figure from a CSV file does not credit the model', async () => {
    const words = async (path) => (await readPdf(join(site, path))).text;
    expect(await words('figures/equipment-rent.pdf')).toContain('Liu and Mays');
    expect(await words('figures/load-by-zone.pdf')).not.toContain('Liu and Mays');
  });

  test('the edition explains their numbers from its own copy of their code', async () => {
    const { stdout } = await succeed(['explain', 'price-by-stress/sigma-0.9/none', '--root', site]);
    expect(stdout).toMatch(new RegExp(`Left alone[^]*Printed: +\\$${price()}`));
  });

  test('a comparison covers them', async () => {
    edit(root, 'content/calibration.yaml', '36500 MW', '30000 MW');
    const { stdout } = await succeed(['diff', 'one', 'content/calibration.yaml', '--all'], { cwd: root });
    expect(stdout).toMatch(new RegExp(`price-by-stress/sigma-0.9/none +${price()} +[\\d,]+ +\\+`));
  });

  test('no exhibit’s page is wrong about the PDF or the Word file', async () => {
    const promises = await promisesOf(site);
    expect([promises.length, brokenPromises(promises)]).toEqual([5, []]);
  });

  test('what is left out is nowhere, its numbers are plain text, and no link is dead', () => {
    const { titles, findings } = readJson(site, 'results.json');
    expect(Object.keys(titles)).toEqual(['policy-effects', 'price-by-stress']);
    expect(findings.map(({ id }) => id)).not.toContain('penalty-too-weak');
    expect(read(site, 'index.html')).not.toContain('finding-penalty-too-weak');
    expect(read(site, 'chapters/own/index.html')).toMatch(/The rent is \$[\d,]+/);
    // Only a built site has the list of editions and the feed that this one links to.
    expect(brokenLinks(site, BASE).filter((link) => !/→ (\.\/|(\.\.\/)+)\.\.\/(feed\.xml)?$/.test(link))).toEqual([]);
  });
});

/** A sound table, in which one line is to be replaced. */
const table = (id, changes) =>
  Object.values({
    1: `import { defineTable, mention, NO_POLICY, say } from 'capacity-report/exhibits';`,
    2: '',
    3: 'export default defineTable<number>({',
    4: `  id: '${id}',`,
    5: `  title: 'A table',`,
    6: `  plan: (lab) => ({ stub: 'Row', assumptions: 'None.',`,
    7: `    rows: [{ id: 'r', label: 'R', of: 0.5 }],`,
    8: `    columns: [{ id: 'c', label: 'C', unit: 'MW', value: (sigma) => lab.solve(sigma, NO_POLICY).mu }],`,
    9: '  }),',
    10: '  caption: (results) => say`Fine.`,',
    11: '});',
    ...changes,
  }).join('\n');
const column = (rest) => ({ 8: `    columns: [{ id: 'c', label: 'C', ${rest} }],` });
const figure = (from, to) => EXAMPLE_EXHIBITS['content/exhibits/equipment-rent.ts'].replace(from, to);
const lineOf = (text, word) => text.split('\n').findIndex((line) => line.includes(word)) + 1;

async function expectMistakes(cases) {
  const files = cases.map(([, text], i) => {
    const source =
      typeof text === 'string' ? text.replace(`id: 'equipment-rent'`, `id: 't${i}'`) : table(`t${i}`, text);
    return [`content/exhibits/t${i}.ts`, source];
  });
  const { status, stderr } = await cli(['check'], { cwd: smallReport(Object.fromEntries(files)) });
  for (const [i, [place, , message]] of cases.entries()) {
    const line = typeof place === 'number' ? place : lineOf(files[i][1], place);
    const told = stderr.split('\n').find((own) => own.startsWith(`${files[i][0]}:`)) ?? stderr;
    expect.soft(told).toContain(`${files[i][0]}:${line} `);
    expect.soft(told).toContain(message);
  }
  expect([status, /^\s+at |file:\/\//m.test(stderr)]).toEqual([2, false]);
}

test('check gives the file and line of each exhibit that cannot be loaded', () =>
  expectMistakes([
    [5, { 5: `  title: 'A table' 'twice',` }, 'cannot be loaded'],
    [2, { 2: `import { x } from './missing.ts';` }, 'There is no module "./missing.ts"'],
    [2, { 2: `import x from 'no-such-package';` }, 'There is no module "no-such-package"'],
    [2, { 2: `import { nothing } from 'capacity-report/exhibits';` }, `named 'nothing'`],
    [2, { 2: `throw new Error('at the top');` }, 'at the top'],
    [6, { 2: 'interface A {\n  b: number;\n}\n\nconst c = (null as any).d;' }, 'Cannot read'],
    [2, { 2: 'const say = 1;' }, 'already been declared'],
    [3, { 3: 'export const table = defineTable<number>({' }, 'does not export a table or a figure'],
    [3, { 10: '' }, 'needs "caption"'],
    [4, { 4: `  id: '../Up',` }, 'cannot be the id'],
    [4, { 4: `  id: 'history',` }, 'The name "history" is taken: Excel'],
    [4, { 4: `  id: 'aux',` }, 'The name "aux" is taken: Windows'],
    [5, { 5: '  title: 5,' }, 'needs "title", which is text'],
  ]));

test('check gives the file and line of each exhibit that goes wrong when it is computed', () =>
  expectMistakes([
    [8, column('value: () => 0 / 0'), 't0/r/c is NaN'],
    [8, column('value: () => undefined'), 'is undefined'],
    [8, column('value: (of) => of.no.such'), 'Cannot read properties'],
    [8, column(`value: () => lab.inYear('1999-00').years.length`), 'no year "1999-00"'],
    [8, column('value: () => lab.solve(7, NO_POLICY).mu'), '7'],
    [8, column(`unit: 'furlongs', value: () => 1`), 'no unit "furlongs"'],
    [8, column('decimals: -1, value: () => 1'), '"decimals"'],
    [7, { 7: `    rows: [{ id: 'r', label: 'R' }, { id: 'r', label: 'S' }],` }, 'Two rows have the id "r"'],
    [7, { 7: `    rows: [{ id: 'a/b', label: 'R' }],` }, 'cannot be the id of a row'],
    [7, { 7: '    rows: [],' }, 'needs "rows"'],
    [10, { 10: '  caption: (results) => say`${mention(results, "spilover/x/y")}`,' }, 'There is no result'],
    [10, { 10: '  caption: () => say`It is ${5}.`,' }, 'neither text nor a mention'],
    ['data:', figure('lab.solve(sigma, MANDATE).mu', 'Infinity'), '"mandate" of point 1 is Infinity'],
    ['draw(', figure(/return panels.*/, 'return panel;'), 'did not give a drawing'],
    ['const marks', figure('line(data,', 'lime(data,'), 'lime is not defined'],
  ]));

test('an id used twice, an unknown id in omit, and a reference to what is left out, are refused', async () => {
  const twice = smallReport({ 'content/exhibits/a.ts': table('same'), 'content/exhibits/b.ts': table('same') });
  expect((await cli(['check'], { cwd: twice })).stderr).toContain(
    'content/exhibits/b.ts:4  The id "same" is that of content/exhibits/a.ts',
  );

  const root = smallReport({ 'content/chapters/02-more.mdx': chapter('More', 'See <Ref to="interaction" />.') });
  edit(root, 'content/report.yaml', 'omit:\n', 'omit:\n  - spilover\n');
  const { stderr } = await cli(['check'], { cwd: root });
  expect(stderr).toMatch(/content\/report.yaml:5 .*no exhibit or finding "spilover".\n +Did you mean spillover/);
  expect(stderr).toContain(
    'content/chapters/02-more.mdx:6  This refers to "interaction", which content/report.yaml leaves out',
  );
});
