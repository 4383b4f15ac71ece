import { expect, test } from 'vitest';
import { shellWord } from '../../src/live-views/commands.ts';
import { citations } from '../../src/citations/citation.ts';
import { BIN, builtSite, execute, readJson } from '../support/folders.js';

const provenance = (table) => readJson(builtSite(), `provenance/${table}.json`);

/** Runs a published command through a real shell. */
async function paste(command) {
  const { stdout } = await execute('sh', [
    '-c',
    command.replace('npx --no-install capacity-report', [process.execPath, BIN].map(shellWord).join(' ')),
  ]);
  return stdout;
}

test.each([
  ['policy-effects/sigma-0.9/fb', (run) => run.welfare],
  ['load-growth/sigma-0.5/growth-5000', (run) => run.welfare],
  ['neighbor-deficit/sigma-0.7/mc-deep-b', (run) => run.markets.B.welfare],
  ['policy-game/sigma-0.9-mandate/matched-b', (run) => run.markets.B.welfare],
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

test('explain recomputes a number that took a search', async () => {
  const address = 'thresholds/mandate-overtakes/sigma';
  const { explain, cells } = provenance('thresholds');
  expect(await paste(`${explain} ${address}`)).toContain(`Unrounded:  ${cells[address].value}`);
});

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
