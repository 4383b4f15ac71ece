import fc from 'fast-check';
import { expect, test } from 'vitest';
import { clearAuction } from '../../../src/economics/auction/clear.ts';
import { readCalibration } from '../../../src/economics/calibration/read.ts';
import { writeCalibration } from '../../../src/economics/calibration/write.ts';
import { changedInputs } from '../../../src/publication/changes/inputs.ts';
import { years } from '../../helpers/auctions.js';
import { CHECKOUT, read } from '../../helpers/folders.js';
import { calibrationWith, problemsOf } from '../../helpers/model.js';

const TEXT = read(CHECKOUT, 'content/years/2027-28.yaml');
const load = (...settings) =>
  readCalibration(
    TEXT,
    '2027-28.yaml',
    settings.map((setting) => `auction.${setting}`),
  );

test('every year’s auction is written and read back whole, and is no input of the model', () => {
  for (const { calibration } of years) {
    expect(readCalibration(writeCalibration(calibration), 'copy.yaml').calibration.auction).toEqual(
      calibration.auction,
    );
    expect(Object.keys(calibration.inputs).filter((key) => key.startsWith('auction'))).toEqual([]);
  }
  expect(calibrationWith()).not.toHaveProperty('auction');
});

test('an area or a zone may be named in any case, with spaces or a period', () => {
  const loosely = ['areas.MAAC.in=rto', 'zones.BGE.in=Bge.', 'areas.PSNORTH.part_of=ps', 'zones.DPL.in=E MAAC'];
  expect(load(...loosely).calibration.auction).toEqual(load().calibration.auction);
});

test.each([
  ['areas.PS.in=PSNORTH', /not an area that is listed before this one/],
  ['areas.PSNORTH.part_of=PSEG', /not a zone/],
  ['areas.BGE.cleared=9000 MW', /inside this one cleared more/],
  ['areas.BGE.price=333.44', /no unit/],
  ['areas.BGE.cleared=2216.8 MW ICAP', /installed capacity/],
  ['areas.BGE.curve.1.price=400 $/MW-day', /rises or turns back/],
  ['areas.RTO.import_limit=5 MW', /imports nothing/],
  ['zones.BGE.in=MAAC', /No zone lies in this area/],
  ['zones.BGE.large_load=7 GW', /part of the peak/],
  ['zones.bge={in: BGE, peak: 5 MW}', /another spelling of BGE/],
  ['zones.BGE.peek=5 MW', /unknown/],
  ['floor=400 $/MW-day', /above the cap/],
  ['delivery_year=2027/29', /not a delivery year/],
  ['monitor.0.added=6.498', /not a sum in billions/],
])('%s is refused', (setting, cause) => {
  expect(problemsOf(() => load(setting))).toMatchObject([{ cause: expect.stringMatching(cause) }]);
});

test('a block that was left behind by a copy or an edit gets a warning', () => {
  const causes = (...args) => readCalibration(TEXT, ...args).warnings.map(({ cause }) => cause);
  expect(causes('content/years/2027-28.yaml')).toEqual([]);
  expect(causes('content/years/2029-30.yaml')).toEqual([expect.stringMatching(/for 2027\/28.*named for 2029\/30/)]);
  expect(causes('a.yaml', ['markets.A.auction_price=300 $/MW-day UCAP'])).toEqual([
    expect.stringMatching(/auction_price/),
  ]);
});

test('a damaged block clears or is refused, and never crashes', () => {
  const lines = TEXT.split('\n');
  const line = fc.integer({ min: lines.indexOf('auction:'), max: lines.length - 1 });
  const damage = fc.constantFrom(
    () => '',
    (text) => text.slice(2),
    (text) => text.replace(/:.*/, ': []'),
    (text) => text.replace(/[\d.]+/, '0'),
    (text) => text.replace(/\w+:/, 'constructor:'),
  );
  const survives = (at, change) => {
    problemsOf(() => {
      const { auction } = readCalibration(lines.with(at, change(lines[at])).join('\n'), 'a.yaml').calibration;
      if (auction) expect(clearAuction(auction, { removedShare: 1, elasticity: 0.05 }).cost).toBeGreaterThan(0);
    });
  };
  fc.assert(fc.property(line, damage, survives), { seed: 18, numRuns: 60 });
});

test('a comparison lists each changed figure of one year, and a whole block in one line', () => {
  const [before, after] = [load(), load('zones.DOM.large_load=5 GW', 'zones.DOM.source=elsewhere')].map(
    (file) => file.calibration,
  );
  expect(changedInputs(before, after)).toEqual([
    { key: 'auction.zones.DOM.large_load', label: 'Zone DOM: large load', before: '4870.1 MW', after: '5000 MW' },
  ]);
  expect(changedInputs({ ...before, auction: undefined }, before)).toMatchObject([
    { key: 'auction', before: undefined, after: '17 areas and 21 zones of 2027/28' },
  ]);
});
