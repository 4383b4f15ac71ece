import { expect, test } from 'vitest';
import { builtSite, read, readJson } from '../helpers/folders.js';

const FIGURES = [
  'auction-costs',
  'best-proposal',
  'demand-and-supply',
  'home-charges',
  'load-leaving',
  'proposal-ranges',
  'model-structure',
  'demand-curves',
  'cost-conservation',
  'phase-diagram',
  'entry-and-supply',
  'policy-ranking',
  'reporting-incentive',
  'fragility',
  'uncertainty-bands',
  'policy-surface',
  'gain-by-shortage',
  'proposal-effects',
  'rival-signs',
  'proposal-signs',
];

test.each(FIGURES)('%s is drawn as reviewed', async (id) => {
  const svg = read(builtSite(), `figures/${id}.svg`)
    .replace(/<style>.*<\/style>/, '')
    .replace(/fingerprint \w+/, 'fingerprint');
  await expect(svg.replaceAll('><g', '>\n<g')).toMatchFileSnapshot(`reviewed/${id}.svg`);
});

test('the figures plot the numbers that the tables print', () => {
  const { mc, fb, combined } = readJson(builtSite(), 'tables/policy-effects.json').rows.find(
    ({ id }) => id === 'sigma-0.9',
  ).values;
  const point = readJson(builtSite(), 'figures/policy-ranking.json').data.find(({ sigma }) => sigma === 0.9);
  expect(point).toEqual({ sigma: 0.9, mandate: -mc, flexibility: fb, matched: combined, stress: 90 });
  expect(readJson(builtSite(), 'figures/phase-diagram.json').data).toHaveLength(51 * 41);
});
