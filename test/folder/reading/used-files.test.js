import { expect, test } from 'vitest';
import { usedFiles } from '../../../src/folder/reading/used-files.ts';
import { emptyFolder } from '../../helpers/folders.js';
import { put } from '../../helpers/small-report.js';

test('a file is used if code names it: by an import, an alias, a pattern or a path', () => {
  const used = {
    'content/chapters/01-a.mdx': "import A from '@/parts/A.astro';\n\nSee \"notes.txt\". {/* './secret.csv' */}",
    'src/parts/A.astro':
      "---\nimport { b } from './b';\nconst all = import.meta.glob('./zones/*.json');\n// import './old.ts';\n---\n<style>a { background: url(./dot.png) }</style>",
    'src/parts/b.ts':
      "read('data/prices.csv', `./years/${year}.csv`, '.env', '../../../outside.txt', `/${name}.pdf`, '/memo.pdf');",
    'src/parts/dot.png': '',
    'src/parts/zones/dom.json': '{}',
    'src/parts/years/2027.csv': '',
    'data/prices.csv': '',
  };
  const others = [
    'content/chapters/notes.txt',
    'content/chapters/secret.csv',
    'memo.pdf',
    'src/parts/old.ts',
    'src/parts/zones/_draft.json',
    '.env',
  ];
  const root = put(emptyFolder(), { ...used, ...Object.fromEntries(others.map((path) => [path, ''])) });
  expect(Object.keys(usedFiles(root, ['content/chapters/01-a.mdx'])).sort()).toEqual(Object.keys(used).sort());
});
