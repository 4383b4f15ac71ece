import { expect, test } from 'vitest';
import { Lab } from '../../../src/economics/study/lab.ts';
import { staticViews } from '../../../src/report/live/views.ts';
import { calibrationWith, labWith, solver, study } from '../../helpers/model.js';

function words(lab, view) {
  const { html } = staticViews(lab, [])[view];
  return html.replace(/<[^>]+>/g, '').replace(/\s+/g, ' ');
}

test('in a surplus, no view blames the mandate for what nobody would have built', () => {
  const lab = labWith([
    'markets.A.existing_capacity=115%',
    'markets.B.existing_capacity=115%',
    'equipment_supply=40 GW',
  ]);
  expect(words(lab, 'mandate')).toMatch(/No developer builds in PJM, with the mandate or without it.*is idle/);
  expect(words(lab, 'phase')).toMatch(/takes no new plant.*Gain from the mandate−/);
  expect(words(lab, 'explore')).toMatch(/^There is equipment to spare; in PJM no developer builds/);
  expect(words(lab, 'proposals')).toContain('Capacity beyond the requirement');
  expect(
    words(
      labWith(['markets.B.existing_capacity=115%', 'markets.A.existing_capacity=115%', 'equipment_supply=0']),
      'explore',
    ),
  ).not.toContain('to spare');
});

test('a study without proposals has no view of them, and no curve to choose', () => {
  const views = staticViews(new Lab(calibrationWith(), { ...study, proposalRecords: undefined }, solver), []);
  expect(views).not.toHaveProperty('proposals');
  expect(views.explore.menus.map(({ options }) => Object.keys(options))).toEqual([[''], ['']]);
});
