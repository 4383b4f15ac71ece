import { readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseHTML } from 'linkedom';
import { expect, test } from 'vitest';
import { solvingOnce } from '../../src/economics/study/lab.ts';
import { assess } from '../../src/folder/checking/assess.ts';
import { readSources } from '../../src/folder/reading/sources.ts';
import { compare } from '../../src/publication/changes/comparison.ts';
import { versionOf } from '../../src/publication/changes/version.ts';
import { snapshotOf } from '../../src/publication/changes/snapshot.ts';
import { builtSite, edit, read, reportFolder } from '../helpers/folders.js';
import { solver } from '../helpers/model.js';

const shared = solvingOnce(solver);
const [STUDY, LATEST] = ['content/study.yaml', 'content/years/2028-29.yaml'];

/** The shipped folder's report after some changes to it, and the tested sentences of its front page. */
async function reportWith(...changes) {
  const root = reportFolder();
  for (const change of changes) change(root);
  const sources = readSources({ root });
  const report = await assess(sources, shared);
  expect(report.claims.filter(({ holds }) => !holds)).toEqual([]);
  const said = (path) =>
    report.claims
      .flatMap((claim) => (claim.path === path ? claim.text : []))
      .join(' ')
      .replaceAll('\u00a0', ' ');
  return { ...report, said, front: said(''), snapshot: snapshotOf(sources, { ...report, figures: [] }) };
}

const upTo = (last) => (root) => {
  for (const name of readdirSync(join(root, 'content/years')))
    if (name.slice(0, 7) > last) rmSync(join(root, 'content/years', name));
};
const without = (key, file) => (root) =>
  writeFileSync(join(root, file), read(root, file).replace(new RegExp(`^${key}:.*\\n(( .*)?\\n)*`, 'm'), ''));
const omitting = (ids) => (root) => edit(root, 'content/report.yaml', '\nurl:', `\nomit: [${ids}]\nurl:`);
const withNoOpening = (root) => rmSync(join(root, 'content/opening.mdx'));
const flips = (before, after) => compare(versionOf(before), versionOf(after)).findings.map(({ label }) => label);
const MESSAGES = ['auction-cost', 'large-load-cost', 'proposals-that-hold', 'capped-price'];
const messages = ({ headlines }) => MESSAGES.filter((id) => id in headlines);

test('the built front page has four messages, a chart, the scorecard and a date, in about 400 words', () => {
  const { document } = parseHTML(read(builtSite(), 'index.html'));
  const opening = document.querySelector('.opening');
  expect([...opening.querySelectorAll('h2.headline')].map(({ id }) => id)).toEqual(
    MESSAGES.map((id) => `finding-${id}`),
  );
  expect([...opening.querySelectorAll('.exhibit')].map(({ id }) => id).slice(0, 2)).toEqual([
    'auction-costs',
    'scorecard',
  ]);
  expect(document.querySelector('.eyebrow').textContent).toMatch(/\w+ \d+, \d{4}/);
  for (const aside of opening.querySelectorAll('.exhibit, .foldout, .links, .evidence')) aside.remove();
  expect(opening.textContent.match(/\S+/g).length).toBeLessThan(430);
});

test('a year in surplus, with no large load, claims no shortage and no estimate', async () => {
  const { front, headlines } = await reportWith(upTo('2025-26'));
  expect(front).toMatch(/2025\/26 cost \$14\.7 billion.*It bought all that the region needs/);
  expect(headlines['large-load-cost']).toMatch(/^We cannot say/);
});

test('a latest year with no zones gives its own cost, and the estimate is for the year before', async () => {
  const { front } = await reportWith(without('auction', LATEST));
  expect(front).toMatch(/2028\/29.? cost \$16\.4 billion.*leaves out any area.*New data centers add about \$4 billion/);
});

test('what the folder lacks or omits goes unsaid', async () => {
  expect(messages(await reportWith(upTo('')))).toEqual(['capped-price']);
  expect(messages(await reportWith(without('proposals', STUDY)))).not.toContain('proposals-that-hold');
  expect(messages(await reportWith(omitting('proposals-that-hold, auction-cost')))).toEqual([
    'large-load-cost',
    'capped-price',
  ]);
});

test('a folder with no opening, and none of the scorecard’s settings, gets the same front page', async () => {
  const settings = ['scorecard', 'supply_response', 'average_home'].map((key) => without(key, STUDY));
  const [shipped, bare] = [await reportWith(), await reportWith(withNoOpening, ...settings)];
  expect(bare.headlines).toEqual(shipped.headlines);
  expect(bare.tables).toEqual(shipped.tables);
  expect(messages(await reportWith(withNoOpening, omitting('large-load-cost')))).toHaveLength(3);
});

test('a folder with no file of homes has no table of them, and no link to their pages', async () => {
  const { tables, releaseBlockers } = await reportWith((root) => rmSync(join(root, 'content/zone-homes.csv')));
  expect([tables.filter(({ id }) => id.startsWith('homes')), releaseBlockers]).toEqual([[], []]);
});

test('the choice turns on two questions in 2028/29, and on more with the proposals on 2027/28', async () => {
  const moved = await reportWith((root) => edit(root, STUDY, 'year: 2028-29', 'year: 2027-28'));
  expect((await reportWith()).said('chapters/proposals/')).toContain('turns chiefly on two questions');
  expect(moved.said('chapters/proposals/')).toMatch(
    /turns on more than.*For 2027\/28 the median gain from either is small/,
  );
  expect(moved.front).toContain('To end the shortage for 2027/28');
});

test('an analyst’s own doubt is tried in every combination', async () => {
  const doubt =
    '  doubts:\n    the neighbor’s plants:\n      they cost the same: as calibrated\n      they cost more: { b.net_cone: +20% }\n';
  const { snapshot } = await reportWith((root) => edit(root, STUDY, '  doubts:\n', doubt));
  expect(snapshot.cells['scorecard-facts/cases/value'].value).toBe(72);
});

test('a comparison lists a flipped verdict of the scorecard', async () => {
  const dearer = await reportWith((root) => edit(root, STUDY, '35000 $/MWh', '10000 $/MWh'));
  expect(flips((await reportWith()).snapshot, dearer.snapshot)).toContain('Connect and manage');
});

test('it lists each other changed verdict, and falls back on `holds` for an edition that has none', async () => {
  const [{ snapshot: earlier }, { snapshot }] = [await reportWith(upTo('2025-26')), await reportWith()];
  expect(flips(earlier, snapshot)).toEqual(
    expect.arrayContaining(['What the auction cost', 'Which proposals hold up']),
  );

  const judged = (verdict) => ({
    ...snapshot,
    findings: snapshot.findings.map((one) => (one.id === 'mandate-idle' ? { ...one, holds: false, verdict } : one)),
  });
  expect(flips(judged('does harm'), judged('helps'))).toEqual(['Mandate idle at moderate stress']);
  expect(flips(judged(undefined), judged('helps'))).toEqual([]);
  expect(flips(judged(undefined), snapshot)).toEqual(['Mandate idle at moderate stress']);
});
