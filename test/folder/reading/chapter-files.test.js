import { expect, test } from 'vitest';
import { chapterNames } from '../../../src/folder/reading/chapter-files.ts';
import { emptyFolder } from '../../helpers/folders.js';
import { put } from '../../helpers/small-report.js';

test('a chapter whose number has a letter follows the one with that number', () => {
  const names = [
    '2-why',
    '03-homes',
    '03a-maryland',
    '03b-ohio',
    '04',
    '9-more',
    '9a-most',
    '16-end',
    '3rd-party',
    'notes',
  ];
  const root = put(emptyFolder(), Object.fromEntries(names.map((name) => [`content/chapters/${name}.mdx`, ''])));
  expect(chapterNames(root, 'chapters', [], [])).toEqual(names.map((name) => `${name}.mdx`));
});
