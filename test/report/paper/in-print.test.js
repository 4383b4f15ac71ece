import { join } from 'node:path';
import { expect, test } from 'vitest';
import { PAPER_EXHIBITS } from '../../../src/report/paper/paper-exhibits.ts';
import { builtSite, readJson } from '../../helpers/folders.js';
import { documentOf } from '../../helpers/links.js';
import { readPdf } from '../../helpers/pdf.js';
import { brokenPromises, promisesOf } from '../../helpers/promises.js';

const site = builtSite();
const promises = await promisesOf(site);
const promiseOf = (id) => promises.find((promise) => promise.id === id);

// Written out again, so that a slip in the report's own list shows.
const TABLES =
  `calibration baseline-prices baseline-entry mandate-cost mandate-decomposition incumbent-transfer spillover
  neighbor-deficit load-growth policy-effects flexibility-decomposition shapley value-sweep flexibility-sweep`.split(
    /\s+/,
  );
const FIGURES = ['model-structure', 'cost-conservation', 'phase-diagram', 'entry-and-supply'];

test('every exhibit’s page is right about the PDF and the Word file', () => {
  expect(brokenPromises(promises)).toEqual([]);
  expect(promises.filter(({ denied }) => denied).length).toBeGreaterThan(10);
});

test('both files have every table and figure of the paper, and its calculation of incentives', () => {
  for (const id of [...TABLES, ...FIGURES, 'reporting-stakes'])
    expect(promiseOf(id).found, id).toEqual({ word: true, pdf: true });
});

test('the paper’s exhibits print in its order, each with its number there, and the PDF names the solver', async () => {
  const { text } = await readPdf(join(site, 'report.pdf'));
  for (const [kind, ids] of Object.entries({ Table: TABLES, Figure: FIGURES })) {
    const numbers = [...text.matchAll(new RegExp(`Compare\\s+${kind}\\s+(\\d+)\\s+of\\s+Liu`, 'g'))];
    expect(numbers.map(([, number]) => Number(number))).toEqual(ids.map((_, i) => i + 1));
  }
  expect(text).toContain('GLPK');
});

test.each(['appendices/paper-tables', 'replication'])('%s maps the paper’s numbers to ours', (path) => {
  const rows = [...documentOf(site, `${path}/index.html`).querySelectorAll('#paper-map ~ .scroll tbody tr')];
  const mapped = rows.slice(0, PAPER_EXHIBITS.length).map((row) => ({
    theirs: row.textContent.split(':')[0],
    id: row.querySelector('a').getAttribute('href').split('#')[1],
  }));
  expect(mapped).toEqual([
    ...TABLES.map((id, i) => ({ theirs: `Table ${i + 1}`, id })),
    ...FIGURES.map((id, i) => ({ theirs: `Figure ${i + 1}`, id })),
  ]);
});

test('a page names GLPK only if the model was solved for its exhibit', () => {
  const names = (id) => promiseOf(id).namesSolver;
  expect(['policy-effects', 'phase-diagram'].map(names)).toEqual([true, true]);
  expect(['added-cost', 'who-gets-it', 'auctions', 'inputs'].filter(names)).toEqual([]);
});

test('only the paper’s figure is called a phase diagram', () => {
  const named = promises.filter(({ id }) =>
    /phase diagram/i.test(documentOf(site, `exhibits/index.html`).querySelector(`a[href$="/${id}/"]`).textContent),
  );
  expect(named.map(({ id }) => id)).toEqual(['phase-diagram']);
});

test('the paper’s terms are in its part of the report, and in the glossary', () => {
  const textOf = (path) => documentOf(site, `${path}/index.html`).querySelector('main').textContent.toLowerCase();
  const chapters = ['findings', 'model', 'reporting', 'who-gets-the-money'].map((name) => textOf(`chapters/${name}`));
  const terms =
    `bring your own capacity, byoc, flexibility accreditation, cost conservation, scarcity rent, firm-matched,
    non-performance, cost causation, credibility trap, market a, market b`.split(/,\s+/);
  for (const text of [chapters.join(' '), textOf('glossary')])
    expect(terms.filter((term) => !text.includes(term))).toEqual([]);
});

test('on the paper’s inputs, every part of its four findings comes out as it has them', () => {
  const taken = [...documentOf(site, 'chapters/findings/index.html').querySelectorAll('[data-claim]')];
  expect(taken.map(({ dataset }) => dataset.claim.replace('findings-', ''))).toEqual([
    'are-papers',
    ...['efficient-idle', 'severe-rations', 'moderate-idle', 'moderate-relabels'],
    ...['growth-opens-gap', 'neighbor-loses', 'flexibility-stays-home'],
    ...['ranking-turns', 'severe-leads', 'deeper-matches', 'flexibility-helps', 'dear-pause-loses'],
    ...['price-hides', 'penalty-weak'],
  ]);
});

test('a false promise saves 83 times its penalty, and 1.4 times if it is tested in 32 hours', () => {
  const { values } = readJson(site, 'tables/deterrence.json').rows.find(({ id }) => id === 'sigma-0.3');
  const shown = [values['saving-ratio'], values['pause-hours'], values['saving-ratio-if-tested']];
  expect(shown.map((value) => value.toFixed(1))).toEqual(['83.3', '32.0', '1.4']);
});
