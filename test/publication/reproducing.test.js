import { expect, test } from 'vitest';
import { READERS_PROJECT } from '../../src/publication/reproducing.ts';
import { CHECKOUT, readJson } from '../helpers/folders.js';

test('a reader installs the very dependencies that the generator was tested with', async () => {
  const { lockfileVersion, packages } = readJson(CHECKOUT, 'package-lock.json');
  const { version, license, dependencies, optionalDependencies, bin, engines } = packages[''];
  const resolved = READERS_PROJECT.dependencies['capacity-report'];
  const needed = Object.entries(packages).filter(([path, { dev }]) => path && !dev);
  expect(needed.filter(([, own]) => !own.integrity || own.resolved)).toEqual([]);
  const entries = [
    ['', { dependencies: READERS_PROJECT.dependencies }],
    ['node_modules/capacity-report', { version, resolved, license, dependencies, optionalDependencies, bin, engines }],
    ...needed,
  ];
  // One package a line keeps the file small and its changes easy to read.
  const lines = entries.map(([path, entry]) => `${JSON.stringify(path)}:${JSON.stringify(entry)}`);
  await expect(`{"lockfileVersion":${lockfileVersion},"packages":{\n${lines.join(',\n')}\n}}\n`).toMatchFileSnapshot(
    '../../src/publication/locked-dependencies.json',
  );
});
