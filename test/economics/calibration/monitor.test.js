import Ajv from 'ajv';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { readCalibration } from '../../../src/economics/calibration/read.ts';
import { calibrationSchema } from '../../../src/economics/calibration/schema.ts';
import { writeCalibration } from '../../../src/economics/calibration/write.ts';
import { isSecondHand } from '../../../src/economics/study/years.ts';
import { years } from '../../helpers/auctions.js';
import { CHECKOUT, read } from '../../helpers/folders.js';
import { problemsOf } from '../../helpers/model.js';

const auctionWith = (id, monitor) =>
  readCalibration(read(CHECKOUT, `content/years/${id}.yaml`), 'year.yaml', [`auction.monitor=${monitor}`]).calibration
    .auction;

test('the run that stands for a year has the posted collar and the most load, and says what that added', () => {
  const { monitor, monitorRuns } = auctionWith(
    '2028-29',
    '[{load_removed: 1 GW, added: $1 billion}, {load_removed: 2 GW, cost: $10 billion, source: S, tests_assumption: true}, {load_removed: 3 GW, cost: $7 billion, collar: none}]',
  );
  expect(monitor).toEqual({ loadRemoved: 2000, added: expect.closeTo(325 * 138_317.8 * 365 - 10e9, 0), source: 'S' });
  expect(monitorRuns).toEqual([
    { loadRemoved: 1000, added: 1e9 },
    { loadRemoved: 2000, cost: 10e9, source: 'S', testsAssumption: true },
    { loadRemoved: 3000, cost: 7e9, noCollar: true },
  ]);
});

test('a run with no collar stands for the year only if the year had none', () => {
  const run = '{load_removed: 3 GW, cost: $7 billion, collar: none}';
  expect(auctionWith('2028-29', run).monitor).toBeUndefined();
  expect(auctionWith('2025-26', run).monitor.added / 1e9).toBeCloseTo(14.687 - 7, 3);
});

test.each([
  ['{load_removed: 3 GW}', 'neither'],
  ['{load_removed: 3 GW, added: $1 billion, cost: $9 billion}', 'both'],
  ['{load_removed: 3 GW, added: $1 billion, collar: none}', 'no posted cost'],
  ['{load_removed: 3 GW, cost: $1 billion, collar: yes}', 'kept the collar'],
  ['[{load_removed: 3 GW, added: $1 billion}, {load_removed: 3000 MW, cost: $9 billion}]', 'the same load'],
])('%s is refused', (monitor, cause) => {
  expect(problemsOf(() => auctionWith('2028-29', monitor))).toMatchObject([{ cause: expect.stringContaining(cause) }]);
});

test('what did not clear is second-hand alone, and puts no dagger on its year', () => {
  const { calibration } = years[0];
  expect(calibration.auction).toMatchObject({ uncleared: 9884, origins: { uncleared: { secondHand: true } } });
  expect(isSecondHand(calibration)).toBe(false);
});

test.each(years)('$id is written back whole, in a form that the schema takes', ({ calibration }) => {
  const text = writeCalibration(calibration);
  expect(readCalibration(text, 'year.yaml').calibration.auction).toEqual(calibration.auction);
  expect(new Ajv({ strictTypes: false }).validate(calibrationSchema(), parse(text))).toBe(true);
});
