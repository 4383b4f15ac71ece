import { expect, test } from 'vitest';
import tests from '../../../content/claims.ts';
import { plainText } from '../../../src/exhibits/phrase.ts';
import { NAMED, SEEDED } from './cases.js';
import { trial } from './trial.js';

// These were read against their tables. A change to one of their files needs reading again.
const REVIEWED = {
  'the paper’s calibration': 'paper',
  '2024-25': '2024-25',
  '2026-27': '2026-27',
  '2028-29': '2028-29',
  'a market in surplus under another name': 'surplus',
};
const taken = new Set();

/** All of a report that depends on its results, but for its figures. */
function wording({ lead, headlines, tables, claims }) {
  const lines = [
    plainText(lead),
    ...headlines.map(({ statement, support }) => `${statement} ${plainText(support)}`),
    ...tables.map(({ id, caption }) => `${id}: ${plainText(caption)}`),
    ...claims.map(({ passage, id, text }) => `${passage ?? id}: ${text}`),
  ];
  return `${lines.join('\n')}\n`;
}

test.each(Object.entries({ ...NAMED, ...SEEDED }))('the text is true and whole with %s', async (name, market) => {
  const report = await trial(market);
  for (const { id, holds } of report.claims) if (holds) taken.add(id);
  expect(report.claims.filter(({ holds }) => !holds).map(({ passage }) => passage)).toEqual([]);
  expect(report.warnings).toEqual([]);
  expect(wording(report)).not.toMatch(/no such value|NaN|Infinity|undefined|(=\s|\b(by|is|to|at) )none\b(?! that)/);
  if (REVIEWED[name]) await expect(wording(report)).toMatchFileSnapshot(`reviewed/${REVIEWED[name]}.txt`);
});

test('every wording is taken by one of those cases', () => {
  expect(Object.keys(tests).filter((id) => !taken.has(id))).toEqual([]);
});
