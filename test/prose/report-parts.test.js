import { expect, test } from 'vitest';
import { readSources } from '../../src/folder/reading/sources.ts';
import { byPart } from '../../src/prose/report-parts.ts';
import { folderWith } from '../helpers/printing.js';

/** The parts of a folder with no years, given more front matter for each of its files. */
function partsOf(files) {
  const texts = Object.entries(files).map(([name, more]) => [`content/${name}.mdx`, `---\ntitle: T\n${more}\n---\n`]);
  const { chapters } = readSources({ root: folderWith(Object.fromEntries(texts)) });
  return byPart(chapters.slice(2)).map(({ title, chapters: own }) => [title, ...own.map(({ label }) => label)]);
}

test('a part runs until the next, outlasts a first chapter that is left out, and stops at the appendices', () => {
  expect(
    partsOf({
      'chapters/01-a': '',
      'chapters/02-b': 'part: Today\nneeds: years',
      'chapters/03-c': '',
      'chapters/04-d': 'part: Never printed\nneeds: years',
      'chapters/05-e': 'part: 2028',
      'chapters/06-f': 'part:',
      'appendices/01-g': '',
      'appendices/02-h': 'part: Workings',
    }),
  ).toEqual([
    [undefined, 'Chapter 1'],
    ['Today', 'Chapter 2'],
    ['2028', 'Chapter 3', 'Chapter 4'],
    ['Appendices', 'Appendix A'],
    ['Workings', 'Appendix B'],
  ]);
});

test('a folder that names no part has none', () => {
  expect(partsOf({ 'chapters/01-a': '', 'appendices/01-b': '' })).toEqual([[undefined, 'Chapter 1', 'Appendix A']]);
});

test.each([
  ['index', 'part: First', 'content/index.mdx:3'],
  ['chapters/01-a', 'part: [One, Two]', 'content/chapters/01-a.mdx:3'],
])('%s cannot have "%s"', (name, more, place) => {
  expect(() => partsOf({ [name]: more })).toThrow(
    expect.objectContaining({ problems: [expect.objectContaining({ place, key: 'part' })] }),
  );
});
