import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readZoneHomes } from '../../../src/folder/reading/zone-homes.ts';
import { years } from '../../helpers/auctions.js';
import { problemsOf } from '../../helpers/model.js';

const HEADER = 'zone,states,utilities,kwh_a_month';
const readRows = (...rows) => readZoneHomes([HEADER, ...rows].join('\n'), 'homes.csv', years);

test('a utility serves its zone’s states, unless it names some', () => {
  expect(readRows('DOM,NC va,Dominion; A co-op (VA),"1,022"')).toEqual([
    {
      zone: 'DOM',
      states: ['NC', 'VA'],
      utilities: [
        { name: 'Dominion', states: ['NC', 'VA'] },
        { name: 'A co-op', states: ['VA'] },
      ],
      use: 1022,
    },
  ]);
});

test('a note is optional', () => {
  const homes = readZoneHomes(`${HEADER},Note\nBGE,MD,BGE,870,"See, here"\nDOM,VA,D,900,`, 'homes.csv', years);
  expect(homes.map(({ note }) => note)).toEqual(['See, here', undefined]);
});

test.each([
  ['DOMM,VA,Dominion,900', 'has a zone "DOMM"', 'DOM'],
  ['bge,MD,Again,900', 'is on line 2 too', 'Keep one row'],
  ['DOM,VX,Dominion,900', '"VX"', 'VA'],
  ['DOM,,Dominion,900', 'No state', 'NC VA'],
  ['DOM,VA,,900', 'No utility', 'semicolons'],
  ['DOM,VA,Dominion (NC),900', 'is in NC, and its zone is not', 'states'],
  ['DOM,VA,Dominion,12264', 'not a home’s use in a month', '870'],
  ['DOM,VA,Dominion,', 'not a home’s use in a month', '870'],
])('the row %s gets its line and the fix', (row, cause, fix) => {
  expect(problemsOf(() => readRows('BGE,MD,BGE,870', row))).toMatchObject([
    { place: 'homes.csv:3', cause: expect.stringContaining(cause), fix: expect.stringContaining(fix) },
  ]);
});

test('a missing column is named', () => {
  const [{ place, cause }] = problemsOf(() => readZoneHomes('zone,states,kwh_a_month\nBGE,MD,870', 'homes.csv', years));
  expect([place, cause]).toEqual(['homes.csv:1', 'There is no column "utilities".']);
});

test('any row is read with a use in range, or refused with a place', () => {
  const cell = (...usual) => fc.oneof(fc.constantFrom(...usual), fc.string({ maxLength: 6 }));
  const rows = fc.tuple(cell('BGE', 'dom'), cell('MD', 'NC VA'), cell('A; B (MD)'), cell('870', '1.022', '1e3'));
  const check = (cells) => {
    const problems = problemsOf(() => readRows(cells.join(',')).forEach(({ use }) => expect(use).toBeGreaterThan(49)));
    for (const { place } of problems) expect(place).toMatch(/^homes\.csv/);
  };
  fc.assert(fc.property(rows, check), { seed: 24, numRuns: 400 });
});
