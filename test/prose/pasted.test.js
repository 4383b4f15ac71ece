// Text that comes from a word processor or a web page is read as it was meant, or its line is named.
import { globSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readChapter } from '../../src/prose/chapter.ts';
import { childrenOf, textOf } from '../../src/prose/syntax.ts';
import { CHECKOUT, read } from '../helpers/folders.js';

const parsed = (text) => readChapter(`---\ntitle: Pasted\n---\n\n${text}\n`, 'a.mdx', '', '');
const shapeOf = (node) =>
  node.type === 'text' ? textOf(node) : [node.type, node.value, childrenOf(node).map(shapeOf)];

test.each(
  ['\u00a0', '\u202f', '\u2003', '\u00a0 ', '\u3000']
    .flatMap((space) => [
      [`##${space}A heading`, '## A heading'],
      [`-${space}one\n-${space}two 5\u00a0MW`, '- one\n- two 5\u00a0MW'],
      [`1.${space}one\n2)${space}two`, '1. one\n2) two'],
      [`> -${space}one`, '> - one'],
      [`One.\n${space}\nTwo.`, 'One.\n\nTwo.'],
    ])
    .concat([
      ['\u200b## A heading', '## A heading'],
      ['- one\n\u00a0\u00a0- inner', '- one\n  - inner'],
    ]),
)('%j is read as %j', (pasted, typed) => {
  const { tree, warnings } = parsed(pasted);
  expect([shapeOf(tree), warnings]).toEqual([shapeOf(parsed(typed).tree), []]);
});

test('odd spaces are kept in code and within a sentence', () => {
  const [, code, paragraph] = childrenOf(parsed('```\n-\u00a0a\n```\n\n5\u00a0MW -\u00a0net').tree);
  expect([code.value, textOf(paragraph)]).toEqual(['-\u00a0a', '5\u00a0MW -\u00a0net']);
});

test.each([
  ['**Price cap: **The cap binds.', 5, 'tight around'],
  ['<Finding id="mine">\n\n**Prices rose. **\n\nBody.\n\n</Finding>', 7, 'tight around'],
  ['First line,\nthen ** bold**.', 6, 'tight around'],
  ['**Cap:**The cap binds.', 5, 'tight around'],
  ['**It costs <Value of="a/b/c" />\u00a0**now.', 5, 'tight around'],
  ['It is *very *dear.', 5, 'tight around'],
  ['It is _very _dear.', 5, 'tight around'],
  ['It is __very __dear.', 5, 'tight around'],
  ['It was ~~dear ~~cheap.', 5, 'tight around'],
  ['import Chart from ‘./Chart.astro’;', 5, 'curly quotes'],
  ['##A heading', 5, 'a space after the #'],
  ['*\u00a0one', 5, 'retype the space'],
  ['See [the order] (https://example.org/).', 5, 'between ] and ('],
  ['| a | b |\n| — | — |\n| 1 | 2 |', 6, 'plain hyphens'],
  ['## Title {#new formerly=“old”}', 5, 'straight quotes'],
])('%j is warned of at line %i', (text, line, fix) => {
  expect(parsed(text).warnings).toEqual([
    expect.objectContaining({ place: `a.mdx:${line}`, fix: expect.stringContaining(fix) }),
  ]);
});

test.each([
  '**Bold** and *slanted*, 2 * 3 * 4, \\*\\*stars\\*\\*, `a ** b`, VA* and MD*, snake_case_name, ~5 and a blank: ____.',
  '#1 of them, [sic] (see above), and *one*#two.',
  'As at https://example.org/__a__/b and **here**.',
])('%j has no stray markup', (text) => {
  expect(parsed(text).warnings).toEqual([]);
});

test('nor has the shipped text', () => {
  const files = globSync('content/**/*.mdx', { cwd: CHECKOUT });
  expect(files.flatMap((file) => readChapter(read(CHECKOUT, file), file, '', '').warnings)).toEqual([]);
});

test.each([
  ['<Finding id=“mine”>\n\nWords.\n\n</Finding>', 'a.mdx:5  id=“mine” has curly quotes'],
  ['Words.\n\nSee <Cite id="doe" page=‘12’ />.', 'a.mdx:7  page=‘12’ has curly quotes'],
  ['See <Ref to="mine” />.\n\nMore words.', 'a.mdx:5  to="mine” has curly quotes'],
  ['Not `id=“this”`.\n\n<Foldout title="The “cap”">', 'This is not valid MDX'],
])('%j is refused as %j', (text, message) => {
  expect(() => parsed(text)).toThrow(message);
});
