import { expect, test } from 'vitest';
import { shellWord, solveCommand } from '../../../src/report/live/commands.ts';
import { citations } from '../../../src/publication/citations/citation.ts';
import { builtSite, readJson } from '../../helpers/folders.js';
import { calibrationWith, labWith } from '../../helpers/model.js';
import { paste } from './published-runs.js';

const provenance = (table) => readJson(builtSite(), `provenance/${table}.json`);

test.each([
  ['policy-effects/sigma-0.9/fb', (run) => run.welfare],
  ['load-growth/sigma-0.5/growth-5000', (run) => run.welfare],
  ['neighbor-deficit/sigma-0.7/mc-deep-b', (run) => run.markets.B.welfare],
  ['policy-game/sigma-0.9-mandate/matched-b', ({ mu, markets: { B } }) => B.welfare - (mu * (B.x + B.y)) / 1e6],
  ['effects-by-year/2024-25-sigma-0.9/mandate', (run) => run.welfare],
  ...['backstop', 'no-collar'].map((id) => [`proposals/sigma-0.3-${id}/gain`, (run) => run.welfare]),
  ['proposal-supply/connect-and-manage-high/steps-sigma-0.9', (run) => run.welfare],
])('the commands behind %s reproduce it, with and without the grid', async (address, measure) => {
  const { cells, runs } = provenance(address.split('/')[0]);
  for (const [flag, expected] of [
    ['', cells[address].value],
    ['--exact', cells[address].gridFree],
  ]) {
    const outputs = await Promise.all(
      cells[address].runs.map((index) => paste(`${runs[index].command} --format json ${flag}`)),
    );
    const [first, second] = outputs.map((output) => measure(JSON.parse(output)[0]));
    expect(first - second).toBeCloseTo(expected, 7);
  }
});

test.each([
  ['data-center-cost/2027-28/added-to-others-elastic', ({ othersCost }) => othersCost / 1e9],
  ['monitor-comparison/2025-26/ours', ({ cost }) => cost / 1e9],
  ['monitor-comparison/2028-29/ours', ({ cost }) => cost / 1e9],
  ['data-center-cost/2028-29/collar-saved', ({ cost }) => -cost / 1e9],
  ['added-cost/2028-29/middle', ({ othersCost }) => othersCost / 1e9],
  ['zone-costs/bge/added', ({ zones }) => zones.BGE.cost / 1e6],
])('the reclear commands behind %s reproduce it', async (address, measure) => {
  const { cells, runs } = provenance(address.split('/')[0]);
  const outputs = await Promise.all(cells[address].runs.map((index) => paste(`${runs[index].command} --format json`)));
  const [first, second] = outputs.map((output) => measure(JSON.parse(output)));
  expect(first - second).toBeCloseTo(cells[address].value, 7);
});

const costPerMegawatt = ({ zones: { BGE } }) => BGE.cost / BGE.peak;

test.each([
  ['scorecard/mandate/bills-low', (before, after) => (after.othersCost - before.othersCost) / 1e9],
  [
    'homes/bge/added-low',
    (before, after, cells) => cells['homes/bge/charge'].value * (1 - costPerMegawatt(after) / costPerMegawatt(before)),
  ],
])('%s is the least of what its pairs of commands give', async (address, measure) => {
  const { cells, runs } = provenance(address.split('/')[0]);
  const commands = cells[address].runs.map((index) => runs[index].command);
  const outcome = async (command) => JSON.parse(await paste(`${command} --format json`));
  const values = [];
  for (const changed of commands.filter((command) => command.includes('--remove'))) {
    const asCleared = changed.replace(/ --remove \S+/, '');
    expect(commands).toContain(asCleared);
    values.push(measure(...(await Promise.all([asCleared, changed].map(outcome))), cells));
  }
  expect(values.length).toBeGreaterThan(1);
  expect(Math.min(...values)).toBeCloseTo(cells[address].value, 7);
});

test('a year’s command names its file below the root, and drops the build’s own inputs', () => {
  const run = { sigma: 0.3, theta: 0, kappa: 1, clearing: 'vrr', overrides: {}, year: '2027-28' };
  const flags = ['--root', 'public/editions/v1', '--calibration', 'other.yaml', '--set', 'equipment_supply=1 GW'];
  expect(solveCommand(run, calibrationWith(), flags)).toMatch(
    /vrr --root public\/editions\/v1 --calibration public\/editions\/v1\/content\/years\/2027-28.yaml$/,
  );
  expect(provenance('proposals').runs[0].scenario).toMatch(/^2028\/29/);
});

test('a run that lengthens the list of supply keeps the build’s steps, whatever they are called', async () => {
  const setting = `extra_supply=[{name: "It's dear, {very}: #1", capacity: 400 MW, premium: 900 $/MW-month}]`;
  const overrides = {
    'extra_supply.0.premium': 1234.567,
    'extra_supply.1.capacity': 1.125,
    'extra_supply.1.premium': 20,
  };
  const run = { sigma: 0.9, theta: 1, kappa: 1, clearing: 'vrr', overrides };
  const lab = labWith([setting]).vary(overrides);
  const [{ premiumCost }] = JSON.parse(
    await paste(`${solveCommand(run, lab.calibration, ['--set', setting])} --format json`),
  );
  expect(premiumCost).toBeCloseTo((400 * 1234.567 + 1.125 * 20) / 1e6, 9);
  expect(premiumCost).toBeCloseTo(lab.repeat(run).premiumCost, 9);
});

test.each(['thresholds/mandate-overtakes/sigma', 'proposal-worth/mandate/low-high'])(
  'explain recomputes %s, which took too many runs to list',
  async (address) => {
    const { explain, cells } = provenance(address.split('/')[0]);
    expect(await paste(`${explain} ${address}`)).toContain(`Unrounded:  ${cells[address].value}`);
  },
);

test('every number has a formula and a grid-free value', () => {
  for (const id of Object.keys(readJson(builtSite(), 'results.json').titles)) {
    const lacking = Object.entries(provenance(id).cells).filter(([, cell]) => !cell.formula || !('gridFree' in cell));
    expect(lacking, id).toEqual([]);
  }
});

test('text stays text in a command', async () => {
  const text = `it's $(echo x) \`y\` "z" ; #`;
  expect(await paste(`printf %s ${shellWord(text)}`)).toBe(text);
});

test('citations name the edition, or else the draft and its fingerprint', () => {
  const draft = {
    title: 'Report',
    publisher: 'R&D Unit',
    fingerprint: 'abc123',
    date: '2031-09-05',
    url: 'https://example.org/r/',
  };
  const cell = { name: 'Table 1: 5% of σ}', path: 'tables/t/#a.b' };
  const cited = citations({ ...draft, edition: 'v1', url: 'https://example.org/r/editions/v1/' }, cell);
  expect(cited['Bluebook style']).toBe(
    'R&D Unit, Table 1: 5% of σ}, Report, edition v1 (Sept. 5, 2031), https://example.org/r/editions/v1/tables/t/#a.b.',
  );
  expect(cited.APA).toContain('R&D Unit. (2031, September 5).');
  expect(cited.BibTeX).toContain(
    'author = {{R\\&D Unit}},\n  title = {{Table 1: 5\\% of $\\sigma$\\textbraceright{}}}',
  );
  for (const text of Object.values(citations(draft, cell))) expect(text).toContain('working draft, fingerprint abc123');
});
