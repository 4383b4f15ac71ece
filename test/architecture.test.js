import { globSync } from 'node:fs';
import { dirname, join, normalize } from 'node:path';
import { expect, test } from 'vitest';
import { CHECKOUT, read } from './helpers/folders.js';
import { SHIPPED } from './helpers/proposals.js';

const files = globSync('src/**/*.{ts,astro}', { cwd: CHECKOUT });

test('no files of the source import each other in a circle, even for types', () => {
  const importsOf = (file) =>
    [...read(CHECKOUT, file).matchAll(/from '(?:(\.[^']+\.(?:ts|astro))|capacity-report\/exhibits)';/g)].map(
      ([, path]) => normalize(path ? join(dirname(file), path) : 'src/exhibits/index.ts'),
    );
  const [done, circles] = [new Set(), []];
  const visit = (file, path) => {
    if (path.includes(file)) return circles.push([...path.slice(path.indexOf(file)), file].join(' → '));
    if (!done.has(file)) for (const next of importsOf(file)) visit(next, [...path, file]);
    done.add(file);
  };
  for (const file of files) visit(file, []);
  expect([done.size, circles]).toEqual([files.length, []]);
});

test('only what is retired, and the reader of older studies, names a proposal', () => {
  // The model's own words for a policy and a lever are also the ids of three.
  const ids = Object.keys(SHIPPED).filter((id) => id.includes('-'));
  const named = new RegExp(`['"\`/](${ids.join('|')})['"\`/]|connect and manage`, 'i');
  const current = files.filter((file) => !/[\\/]retired[\\/]|older-proposals/.test(file));
  expect(current.filter((file) => named.test(read(CHECKOUT, file)))).toEqual([]);
});
