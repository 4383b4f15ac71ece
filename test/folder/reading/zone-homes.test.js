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

/** The homes of a file, and what was said of it. */
function readFile(...lines) {
  const lesser = { releaseBlockers: [], warnings: [] };
  return { homes: readZoneHomes(lines.join('\n'), 'homes.csv', years, lesser), ...lesser };
}

test.each([
  ['Mon Power (WV), Potomac Edison (MD WV), West Penn (PA)', 'Mon Power=WV | Potomac Edison=MD WV | West Penn=PA'],
  ['Mon Power (WV)\nPotomac Edison\nWest Penn (PA)', 'Mon Power=WV | Potomac Edison=MD PA WV | West Penn=PA'],
  ['Mon Power (wv) and West Penn [Pa.]', 'Mon Power=WV | West Penn=PA'],
  ['Potomac Edison (MD; WV); West Penn (PA)', 'Potomac Edison=MD WV | West Penn=PA'],
  ['Potomac Edison (Maryland and West Virginia)', 'Potomac Edison=MD WV'],
  ['Potomac\nEdison (MD/WV); Light, Heat and Power', 'Potomac Edison=MD WV | Light, Heat and Power=MD PA WV'],
  ['UGI Utilities, Inc. (PA), Mon Power (WV)', 'UGI Utilities, Inc.=PA | Mon Power=WV'],
  ['West Penn (once Allegheny; now FirstEnergy) (PA)', 'West Penn (once Allegheny; now FirstEnergy)=PA'],
])('the utilities %j are read as meant', (cell, expected) => {
  const { homes, warnings, releaseBlockers } = readFile(HEADER, `APS,"Maryland, PA and W.V.","${cell}",900`);
  expect(homes[0].utilities.map(({ name, states }) => `${name}=${states.join(' ')}`).join(' | ')).toBe(expected);
  expect([...warnings, ...releaseBlockers]).toEqual([]);
});

test('commas alone part utilities, with a warning, since a name may hold one', () => {
  const { homes, warnings } = readFile(HEADER, 'PEPCO,MD,"Pepco, SMECO",818');
  expect(homes[0].utilities.map(({ name }) => name)).toEqual(['Pepco', 'SMECO']);
  expect(warnings).toMatchObject([{ place: 'homes.csv:2', fix: expect.stringContaining('semicolon') }]);
});

test.each([
  ['DOM,VA,Dominion (nc),900', 'is in NC, and its zone is not'],
  ['DOM,VA,Dominion\0,900', 'control character'],
])('the row %j still builds, and cannot be released', (row, cause) => {
  expect(readFile(HEADER, row).releaseBlockers).toMatchObject([
    { place: 'homes.csv:2', cause: expect.stringContaining(cause) },
  ]);
});

test('headings are read in any usual form, and one that is unknown gets a warning', () => {
  const { homes, warnings } = readFile(
    'Homes by zone',
    '',
    'Zone,State,Utility,kWh per month,Notes,Remarks',
    'BGE,MD,BGE,870,Kept,Lost',
  );
  expect(homes).toMatchObject([{ zone: 'BGE', use: 870, note: 'Kept' }]);
  expect(warnings).toMatchObject([{ place: 'homes.csv:3', cause: 'The column "Remarks" is not read.' }]);
});

test('a mistake gets advice that the file’s author can follow', () => {
  const [{ place, fix }] = problemsOf(() => readRows('BGE,MD,BGE,870,A note, with a comma'));
  expect([place, fix]).toEqual([
    'homes.csv:2',
    expect.stringMatching(/put quotes around.*delete whatever stands above/),
  ]);
});

const withShares = (shares) =>
  readFile(`${HEADER},state_shares,other_names`, `ATSI,OH PA,Ohio Edison,757,"${shares}",Akron; Toledo`).homes[0];

test('shares are fractions that add up to one, and other names a list', () => {
  expect(withShares('OH 92%; PA 8%')).toMatchObject({
    stateShares: { OH: 0.92, PA: 0.08 },
    otherNames: ['Akron', 'Toledo'],
  });
  expect(withShares('Ohio: 66,6 %, pa 33,3 %').stateShares.PA).toBeCloseTo(1 / 3, 9);
  expect(withShares('').stateShares).toBeUndefined();
});

test.each([
  ['OH 92%; PA 18%', 'add up to 110%'],
  ['OH 0.92; PA 0.08', 'not a list of shares'],
  ['OH 92%; MD 8%', 'the zone is not in it'],
  ['OH 50%; OH 50%', 'two shares'],
])('the shares %s are refused', (shares, cause) => {
  expect(problemsOf(() => withShares(shares))).toMatchObject([
    { key: 'state_shares', cause: expect.stringContaining(cause) },
  ]);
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
