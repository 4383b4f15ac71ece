import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { builtSite, read } from '../helpers/folders.js';

// Each line is a file of a released site, then its anchors, less those of tables' cells. Only ever add to the list.
const RELEASED = read(import.meta.dirname, 'released-addresses.txt')
  .trim()
  .split('\n')
  .map((line) => line.split(' '));

test('every address and anchor that has been released still works', () => {
  const site = builtSite();
  const lost = RELEASED.flatMap(([path, ...anchors]) => {
    if (!existsSync(join(site, path))) return [path];
    const page = anchors.length > 0 ? read(site, path) : '';
    return anchors.filter((anchor) => !page.includes(` id="${anchor}"`)).map((anchor) => `${path}#${anchor}`);
  });
  expect(RELEASED.length).toBeGreaterThan(400);
  expect(lost).toEqual([]);
});
