import fc from 'fast-check';
import { expect, test } from 'vitest';
import { layoutOf, linkPagesOf } from '../helpers/pdf.js';
import { chapter, printed } from '../helpers/printing.js';

const FIRST_PAGE = 4;
const table = (id, rows) => ({
  id,
  title: `Title-${id}`,
  stub: `Stub-${id}`,
  caption: ['A caption.'],
  assumptions: `End-${id}`,
  notes: [],
  columns: [{ id: 'a', label: 'A' }],
  rows: Array.from({ length: rows }, (_, r) => ({ id: `r${r}`, label: `Row-${id}`, cells: { a: 'x' } })),
});
const lines = (count, word = 'Line') => `${word}.\n\n`.repeat(count);
const picture = (height) => `<svg xmlns="http://www.w3.org/2000/svg" width="300" height="${height}"/>`;

async function laidOut(text, files, tables) {
  const pdf = (await printed(text, files, tables)).pdf();
  const pieces = (await layoutOf(pdf)).pieces.filter(({ page, y }) => page >= FIRST_PAGE && y > 55);
  const all = (words) => pieces.filter((piece) => piece.text.includes(words));
  return { pdf, all, pagesOf: (words) => [...new Set(all(words).map(({ page }) => page))] };
}

test('an exhibit that fits stands where the text puts it', async () => {
  const { all } = await laidOut('Before.\n\n<Exhibit id="a" />\n\nAfter.', {}, [table('a', 3)]);
  const heights = ['Before', 'Title-a', 'After'].map((words) => all(words)[0].y);
  expect(heights).toEqual(heights.toSorted((one, other) => other - one));
});

test.each([
  ['a table', '<Exhibit id="a" />', [table('a', 17)]],
  ['a table within a claim', '<Claim id="yes">\n\nSo.\n\n<Exhibit id="a" />\n\n</Claim>', [table('a', 17)]],
  ['an author’s figure', '<Figure id="a" title="Title-a">\n![A box](a.svg)\n</Figure>', []],
])('%s that does not fit tops the next page, links follow it, and text fills the gap', async (_, exhibit, tables) => {
  const text = `See <Ref to="a" />.\n\n${lines(18)}${exhibit}\n\n${lines(20, 'After')}`;
  const { pdf, all, pagesOf } = await laidOut(text, { 'content/chapters/a.svg': picture(500) }, tables);
  expect(pagesOf('Title-a')).toEqual([FIRST_PAGE + 1]);
  expect(all('Title-a')[0].y).toBeGreaterThan(700);
  expect(all('After').findLast(({ page }) => page === FIRST_PAGE).y).toBeLessThan(90);
  expect((await linkPagesOf(pdf)).filter(({ from }) => from === FIRST_PAGE)).toEqual([
    { from: FIRST_PAGE, to: FIRST_PAGE + 1 },
  ]);
});

test('an exhibit that fits once the one before it has floated stands where the text puts it', async () => {
  const text = `${lines(18)}<Exhibit id="a" />\n\n${lines(17)}Due-b\n\n<Exhibit id="b" />\n\nAfter.`;
  const { all, pagesOf } = await laidOut(text, {}, [table('a', 17), table('b', 4)]);
  expect(['Title-a', 'Due-b', 'Title-b'].flatMap(pagesOf)).toEqual(Array(3).fill(FIRST_PAGE + 1));
  expect(all('Title-b')[0].y).toBeLessThan(all('Due-b')[0].y);
});

test('a table that is longer than a page breaks, after the float before it, and repeats its header', async () => {
  const text = `${lines(18)}<Exhibit id="a" />\n\n<Exhibit id="b" />\n\nAfter.`;
  const { all, pagesOf } = await laidOut(text, {}, [table('a', 17), table('b', 90)]);
  expect(all('Row-b')).toHaveLength(90);
  expect(pagesOf('Row-b').length).toBeGreaterThan(2);
  expect(pagesOf('Stub-b')).toEqual(pagesOf('Row-b'));
  expect(pagesOf('Title-b')).toEqual(pagesOf('Title-a'));
  expect(all('Title-b')[0].y).toBeLessThan(all('End-a')[0].y);
});

test('exhibits keep their order and their chapter, and none comes before its place in the text', async () => {
  const section = fc.record({ before: fc.nat(25), rows: fc.integer({ min: 1, max: 45 }), opens: fc.boolean() });
  const property = fc.asyncProperty(fc.array(section, { minLength: 3, maxLength: 6 }), async (sections) => {
    const text = sections.map(
      ({ before, opens }, i) => `${lines(before)}${opens ? '### ' : ''}Due-t${i}\n\n<Exhibit id="t${i}" />`,
    );
    const { all } = await laidOut(
      text.join('\n\n'),
      { 'content/chapters/02-two.mdx': chapter('Next chapter.') },
      sections.map(({ rows }, i) => table(`t${i}`, rows)),
    );
    const at = (words) => all(words)[0].page * 1000 - all(words)[0].y;
    const order = [...sections.flatMap((_, i) => [at(`Title-t${i}`), at(`End-t${i}`)]), at('Next chapter')];
    expect(order).toEqual(order.toSorted((one, other) => one - other));
    sections.forEach(({ rows }, i) => {
      expect(at(`Due-t${i}`)).toBeLessThan(at(`Title-t${i}`));
      expect(all(`Row-t${i}`)).toHaveLength(rows);
    });
  });
  await fc.assert(property, { seed: 20, numRuns: Number(process.env.RUNS ?? 10) });
});
