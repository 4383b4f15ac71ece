import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import tests from '../../../content/claims.ts';
import ZONE_TESTS from '../../../content/claims/utility.ts';
import { zonedHomes } from '../../../src/economics/auction/homes.ts';
import { solvingOnce } from '../../../src/economics/study/lab.ts';
import { testClaim } from '../../../src/exhibits/claims.ts';
import { plainText } from '../../../src/exhibits/phrase.ts';
import { assess } from '../../../src/folder/checking/assess.ts';
import { acrossZones } from '../../../src/folder/checking/zone-pages.ts';
import { readSources } from '../../../src/folder/reading/sources.ts';
import { descendants } from '../../../src/prose/syntax.ts';
import { BadValue } from '../../../src/support/errors.ts';
import { read, reportFolder } from '../../helpers/folders.js';
import { solver } from '../../helpers/model.js';
import { NAMED, SEEDED } from './cases.js';
import { NEXT_YEARS } from './next-years.js';
import { OWN_PROPOSALS } from './own-proposals.js';
import { RARE } from './rare-cases.js';
import { trial } from './trial.js';

// These were read against their tables. A change to one of their files needs reading again.
const REVIEWED = {
  'the paper’s calibration': 'paper',
  '2024-25': '2024-25',
  '2026-27': '2026-27',
  '2028-29': '2028-29',
  'a market in surplus under another name': 'surplus',
  'a next auction at the floor': 'floor',
  'a next auction with Dominion higher than the rest': 'dominion',
};
const taken = new Set();
const failed = new Set();

/** Whether a claim's test is false. One that reads a table which the case lacks has not been tried. */
function isFalse(claim, results) {
  try {
    return !testClaim(claim, results).holds;
  } catch (error) {
    if (error instanceof BadValue) return false;
    throw error;
  }
}

/** All of a report that depends on its results, but for its figures. */
function wording({ tables, claims }) {
  const lines = [
    ...tables.map(({ id, caption }) => `${id}: ${plainText(caption)}`),
    ...acrossZones(claims, ({ id }) => id).map(({ passage, id, text }) => `${passage ?? id}: ${text}`),
  ];
  return `${lines.join('\n')}\n`;
}

test.each(Object.entries({ ...NAMED, ...NEXT_YEARS, ...OWN_PROPOSALS, ...SEEDED, ...RARE }))(
  'the text is true and whole with %s',
  async (name, market) => {
    const report = await trial(market);
    for (const { id, holds } of report.claims) if (holds) taken.add(id);
    for (const [id, claim] of Object.entries(tests)) {
      const readings =
        id in ZONE_TESTS ? zonedHomes(report.results).map((home) => report.results.forZone(home.id)) : [report.results];
      if (readings.some((results) => isFalse(claim, results))) failed.add(id);
    }
    expect(report.claims.filter(({ holds }) => !holds).map(({ passage }) => passage)).toEqual([]);
    expect(report.warnings).toEqual([]);
    expect(wording(report)).not.toMatch(/no such value|NaN|Infinity|undefined|(=\s|\b(by|is|to|at) )none\b(?! that)/);
    if (REVIEWED[name]) await expect(wording(report)).toMatchFileSnapshot(`reviewed/${REVIEWED[name]}.txt`);
  },
);

test('every wording is taken by one of those cases', () => {
  expect(Object.keys(tests).filter((id) => !taken.has(id))).toEqual([]);
});

// A test that compares a number with itself, or restates an identity of the model, would pass in every market.
test('every claim’s test is false in one of those cases', () => {
  expect(Object.keys(tests).filter((id) => !failed.has(id))).toEqual([]);
});

// The files' tests are spread into one object, where a second test with the same id would replace the first unseen.
test('no two files of claims use the same id', () => {
  const files = import.meta.glob('../../../content/claims/*.ts', { eager: true });
  const ids = Object.values(files).flatMap((file) => Object.keys(file.default ?? {}));
  expect(ids.toSorted()).toEqual(Object.keys(tests).toSorted());
});

test('without rival cases the text holds, and neither it nor the findings speak of them', async () => {
  const root = reportFolder();
  const study = join(root, 'content/study.yaml');
  writeFileSync(study, read(study).replace(/^rival_cases:[^]*/m, ''));
  const report = await assess(readSources({ root }), solvingOnce(solver));
  expect([report.claims.filter(({ holds }) => !holds), report.warnings]).toEqual([[], []]);
  const prose = report.chapters.flatMap(({ tree }) => descendants(tree).map(({ value }) => value ?? ''));
  expect([wording(report), ...prose].join(' ')).not.toMatch(/rival.case/i);
});
