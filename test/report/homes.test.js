import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { loadStudy } from '../../src/folder/reading/sources.ts';
import { studyHash } from '../../src/publication/changes/snapshot.ts';
import { builtSite, CHECKOUT, read, readJson, succeed } from '../helpers/folders.js';

const cells = () => readJson(builtSite(), 'results.json').cells;

test.each([
  ['region', 829, 19.65, 4.38, 7.09],
  ['dom', 1022, 24.22, 6.12, 9.94],
  ['comed', 610, 14.46, 3.6, 5.94],
  ['bge', 870, 20.62, 0.92, 8.46],
])('an average home in %s', (zone, ...expected) => {
  const values = ['use', 'charge', 'added-low', 'added-high'].map((column) => cells()[`homes/${zone}/${column}`].value);
  expect(values).toEqual(expected.map((value) => expect.closeTo(value, 2)));
});

test('the region’s middle estimate', () => {
  expect(cells()['added-cost/2028-29/home'].value).toBeCloseTo(5.38, 2);
});

// The factor of 1.75 was fitted to these figures, so their agreement checks the code and not the method.
test('the rule fits the five published rises for 2025/26, and overshoots Delmarva’s', () => {
  const rise = (zone) =>
    cells()[`homes-by-year/${zone}/2025-26`].value - cells()[`homes-by-year/${zone}/2024-25`].value;
  // Pepco's zone has two, for Maryland and for DC, and one average home between them.
  for (const [zone, published] of Object.entries({ comed: 10.6, bge: 16, pepco: (14 + 10) / 2, aps: 18 }))
    expect(Math.abs(rise(zone) / published - 1), zone).toBeLessThan(0.15);
  expect(rise('dpl') / 4).toBeCloseTo(1.7, 1);
});

test('each zone of the file has a page, on which a year with no estimate says so', () => {
  const zones = readdirSync(join(builtSite(), 'utilities')).filter((name) => name !== 'index.html');
  expect(zones).toHaveLength(20);
  for (const zone of zones) expect(read(builtSite(), 'utilities', zone, 'index.html'), zone).toContain('no estimate');
});

test('no table has a zero for what the large load added in a year that lists none', () => {
  const added = Object.entries(cells()).filter(([address]) =>
    /^(?=.*202[45]-2[56])(added-cost|(data-center-cost|homes-by-year)\/.*(added|household))/.test(address),
  );
  expect(added.length).toBeGreaterThan(10);
  expect(added.filter(([, { value }]) => value !== null).map(([address]) => address)).toEqual([]);
});

const says = (zone, words) => words.test(read(builtSite(), 'utilities', zone, 'index.html'));

test('a page says when its utilities own their plants, and when its range hangs on an import limit', () => {
  expect(['dom', 'aps', 'bge'].map((zone) => says(zone, /own their (power )?plants/))).toEqual([true, true, false]);
  expect(['bge', 'dom'].map((zone) => says(zone, /hangs on/))).toEqual([true, false]);
});

test('a page says whom it is not for, what is known to be wrong, and what else its zone is called', () => {
  expect(['aep', 'dom'].map((zone) => says(zone, /not for customers of/))).toEqual([true, false]);
  expect(says('aep', /not for customers of Appalachian Power.*only for customers of AEP Ohio/)).toBe(true);
  expect([says('dpl', /overshoots.*70%/), says('peco', /that zone: Philadelphia/)]).toEqual([true, true]);
});

test('a page keeps its released anchors', () => {
  for (const id of ['by-year', 'by-proposal', 'why']) expect(says('dom', new RegExp(` id="${id}"`)), id).toBe(true);
});

test('explain recomputes a home’s figure', async () => {
  expect((await succeed(['explain', 'homes/bge/charge'])).stdout).toMatch(/Printed: +\$20\.62/);
});

test('the study that an edition is compared by has the homes, as the one that was frozen does', () => {
  expect(studyHash(loadStudy(CHECKOUT))).toBe(readJson(builtSite(), 'results.json').study);
});
