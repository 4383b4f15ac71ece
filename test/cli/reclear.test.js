import { expect, test } from 'vitest';
import { cli, succeed } from '../helpers/folders.js';

const reclear = (year, ...flags) => ['reclear', '--calibration', `content/years/${year}.yaml`, ...flags];
const json = async (...args) => JSON.parse((await succeed([...reclear(...args), '--format', 'json'])).stdout);

test('its JSON has the cost, the prices and the zones, under the workbook’s names', async () => {
  const outcome = await json('2027-28', '--remove', '50%');
  expect(Object.keys(outcome)).toEqual(['cost', 'othersCost', 'cleared', 'short', 'prices', 'zones']);
  expect(outcome).toMatchObject({ cleared: expect.closeTo(134_478.1, 3), prices: { RTO: 333.44, PSNORTH: 333.44 } });
  expect([outcome.othersCost / 1e9, outcome.zones.BGE.cost / 1e9]).toEqual(
    [15.763, 0.707].map((cost) => expect.closeTo(cost, 3)),
  );
  expect(outcome.zones.AEP.removed).toBe(2738.3 / 2);
});

test('removals add up, in any unit, and a negative one adds load', async () => {
  const flags = ['1.1588 GW', '10%', 'dom=1,000 MW', 'DOM=500 MW', 'PS=-200 MW', 'pl=100%', '-579.4 MW'];
  const { zones } = await json('2027-28', ...flags.flatMap((flag) => ['--remove', flag]));
  expect([zones.DOM.removed, zones.PS.removed]).toEqual(
    [0.15 * 4870.1 + 1500, 0.15 * 446 - 200].map((load) => expect.closeTo(load, 6)),
  );
  expect(zones.PL.removed).toBeCloseTo(1.15 * 1528, 6);
});

test('the collar can be moved or taken away, and the table and CSV say the same', async () => {
  const flags = ['--cap', 'none', '--floor', 'None'];
  const [table, csv, { prices }] = await Promise.all([
    succeed(reclear('2028-29', ...flags)),
    succeed(reclear('2028-29', ...flags, '--format', 'csv')),
    json('2025-26', '--cap', '$9.125/kW-month', '--elasticity', '0.05'),
  ]);
  expect(table.stdout).toMatch(/no cap, no floor[^]*16\.408 +29\.701[^]*COMED +325\.00 +776\.69/);
  expect(csv.stdout).toMatch(/^zone,area,price,cost,othersCost,peak,removed\n[^]*\nCOMED,COMED,776\.6/);
  expect(prices.BGE).toBe(300);
});

test.each([
  ['an unknown zone', reclear('2027-28', '--remove', 'DOMM=5 MW'), /--remove .*no zone "DOMM"[^]*Did you mean DOM\?/],
  ['more load than a zone has', reclear('2027-28', '--remove', 'RECO=400 MW'), /400.MW from RECO.*390.MW/],
  ['a share of no large load', reclear('2027-28', '--remove', 'RECO=50%'), /RECO has no large load/],
  ['so large a share', reclear('2027-28', '--remove', '900%'), /from AEP/],
  ['a floor above the cap', reclear('2027-28', '--floor', '400 $/MW-day'), /--floor .*above the cap of \$333\.44/],
  ['a year with no auction', ['reclear'], /calibration\.yaml .*records no auction[^]*--calibration/],
  ['MW that cannot be spread', reclear('2025-26', '--remove', '5 GW'), /No zone has any large load/],
  [
    'several bad values',
    reclear('2027-28', '--cap', '400', '--floor', '9 $/MW-day ICAP', '--elasticity', '-1', '--remove', '5000'),
    /--cap .*no unit[^]*--floor .*ICAP[^]*--elasticity .*out of range[^]*--remove .*no unit/,
  ],
])('%s is refused', async (_, args, message) => {
  expect(await cli(args)).toEqual({ status: 2, stdout: '', stderr: expect.stringMatching(message) });
});

test('figures that miss their posted price get a warning', async () => {
  const { stderr } = await succeed(reclear('2025-26', '--set', 'auction.areas.DOM.import_limit=6000 MW'));
  expect(stderr).toMatch(/with no changes DOM clears \$[\d.]+\/MW-day from its posted price/);
});
