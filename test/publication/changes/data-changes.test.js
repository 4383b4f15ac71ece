import fc from 'fast-check';
import { expect, test } from 'vitest';
import { differences, fileData } from '../../../src/publication/changes/data-changes.ts';

const changes = (file, before, after) =>
  differences(fileData(before, file), fileData(after, file)).map(
    (change) => `${change.path.join('/')}: ${change.before} → ${change.after}`,
  );

test.each([
  ['a key that no code knows', 'a: { b: 1 }', 'a: { b: 2 }', ['a/b: 1 → 2']],
  ['a new block, whole', 'a: 1', 'a: 1\ncap: { name: Cap, net_cone: 5 }', ['cap: undefined → name Cap, net CONE 5']],
  ['a list of values, whole', 'a: [1, 2]', 'a: [1, 3, 2]', ['a: 1; 2 → 1; 3; 2']],
  ['a block that became the first of a list', 'a: { b: 1 }', 'a: [{ b: 1 }, { b: 2 }]', ['a/1: undefined → b 2']],
  ['nothing for another order or layout', 'a: 1\nb: { c: 2 }', 'b:\n  c: "2"\na: 1', []],
])('YAML gives %s', (_, before, after, expected) => {
  expect(changes('a.yaml', before, after)).toEqual(expected);
});

test.each([
  ['a cell, wherever its row has moved', 'id,n\nA,1\nB,2', 'id;n\nB;3\nA;1', ['B/n: 2 → 3']],
  ['a new column', 'id,n\nA,1\nB,2', 'id,n,m\nA,1,\nB,2,7', ['B/m: undefined → 7']],
  ['a row by its place, where nothing names it', 'id,n\nA,1\nA,2', 'id,n\nA,1\nA,3', ['row 2/n: 2 → 3']],
  ['a line, where it finds no table', '1,2\n3,4', '1,2\n3,5', ['line 2: 3,4 → 3,5']],
])('CSV gives %s', (_, before, after, expected) => {
  expect(changes('a.csv', before, after)).toEqual(expected);
});

test('any two texts can be compared, and none differs from itself', () => {
  const text = fc.string({ unit: fc.constantFrom(...'ab1:,;-[]{}"&*? \n'), maxLength: 30 });
  fc.assert(
    fc.property(fc.constantFrom('a.yaml', 'a.csv'), text, text, (file, one, other) => {
      expect(changes(file, one, one)).toEqual([]);
      expect(changes(file, one, other).length > 0).toBe(changes(file, other, one).length > 0);
    }),
    { seed: 32, numRuns: 300 },
  );
});
