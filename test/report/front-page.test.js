import { appendFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseHTML } from 'linkedom';
import { expect, test } from 'vitest';
import { solvingOnce } from '../../src/economics/study/lab.ts';
import { assess } from '../../src/folder/checking/assess.ts';
import { readSources } from '../../src/folder/reading/sources.ts';
import { compare } from '../../src/publication/changes/comparison.ts';
import { versionOf } from '../../src/publication/changes/version.ts';
import { snapshotOf } from '../../src/publication/changes/snapshot.ts';
import { descendants } from '../../src/prose/syntax.ts';
import { builtSite, CHECKOUT, edit, read, reportFolder } from '../helpers/folders.js';
import { solver } from '../helpers/model.js';
import { proposalFile, SHIPPED } from '../helpers/proposals.js';
import { put } from '../helpers/small-report.js';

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
const removing = (file) => (root) => rmSync(join(root, 'content', file));
const withNoOpening = removing('opening.mdx');
const flips = (before, after) => compare(versionOf(before), versionOf(after)).findings.map(({ label }) => label);
const MESSAGES = ['auction-cost', 'large-load-cost', 'next-auctions', 'proposals-that-hold', 'capped-price'];
const messages = ({ headlines }) => MESSAGES.filter((id) => id in headlines);

test('the built front page has five messages, two charts and a date, in about 700 words', () => {
  const { document } = parseHTML(read(builtSite(), 'index.html'));
  const opening = document.querySelector('.opening');
  expect([...opening.querySelectorAll('h2.headline')].map(({ id }) => id)).toEqual(
    MESSAGES.map((id) => `finding-${id}`),
  );
  expect([...opening.querySelectorAll('.exhibit')].map(({ id }) => id)).toEqual([
    'demand-and-supply',
    'proposal-ranges',
  ]);
  expect(document.querySelector('.eyebrow').textContent).toMatch(/\w+ \d+, \d{4}/);
  expect(opening.querySelectorAll('ol > li')).toHaveLength(4);
  for (const aside of opening.querySelectorAll('.exhibit, .foldout, .links, .evidence')) aside.remove();
  expect(opening.textContent.match(/\S+/g).length).toBeLessThan(800);
});

test('a year in surplus, with no large load, claims no shortage and no estimate', async () => {
  const { front, headlines } = await reportWith(upTo('2025-26'));
  expect(front).toMatch(/to \$14\.7 billion for 2025\/26.*bought all that PJM’s reliability standard calls for/);
  expect(headlines['large-load-cost']).toMatch(/^We cannot say/);
});

test('a latest year with no zones gives its own cost, and the estimate is for the year before', async () => {
  const { front } = await reportWith(without('auction', LATEST));
  expect(front).toMatch(
    /2028\/29 costs the region \$16\.4 billion.*leaves out any area.*add about \$4 billion.* for 2027\/28/,
  );
});

test('what the folder lacks or omits goes unsaid', async () => {
  expect(messages(await reportWith(upTo('')))).toEqual(['capped-price']);
  const lacking = [removing('proposals.yaml'), removing('zone-homes.csv'), omitting('next-auctions, auction-cost')];
  const { tables, releaseBlockers, ...report } = await reportWith(...lacking);
  expect(messages(report)).toEqual(['large-load-cost', 'capped-price']);
  expect([tables.filter(({ id }) => /^(homes|scorecard)/.test(id)), releaseBlockers]).toEqual([[], []]);
});

test('a folder with no opening gets the same front page, but never our advice or our news', async () => {
  const [shipped, bare] = [await reportWith(), await reportWith(withNoOpening)];
  expect(bare.headlines).toEqual(shipped.headlines);
  expect(bare.tables).toEqual(shipped.tables);
  const silent = await reportWith(withNoOpening, removing('advice.mdx'), removing('news.mdx'));
  expect(silent.chapters.filter(({ file }) => /advice|news/.test(file))).toEqual([]);
  expect(silent.front).toMatch(/“Connect and manage” and “Voluntary flexibility, in full” tie for the largest gain/);
  expect(silent.claims.map(({ text }) => text).join(' ')).not.toMatch(/best remedy|FERC/);
});

test('the choice turns on two questions in 2028/29, and the text follows the proposals to 2027/28', async () => {
  const moved = await reportWith((root) => appendFileSync(join(root, STUDY), 'proposals: { year: 2027-28 }\n'));
  expect((await reportWith()).said('chapters/proposals/')).toMatch(
    /For 2028\/29, a rule had to.*turns chiefly on two questions/,
  );
  expect(moved.said('chapters/proposals/')).toMatch(/For 2027\/28, a rule had to take out about \d\d%/);
});

test('a proposal that is removed or renamed leaves no sentence, caption or verdict about it', async () => {
  const { mandate, 'flexibility-all': offer } = SHIPPED;
  const records = { byo: { ...mandate, name: 'Build first' }, 'flexibility-all': { ...offer, name: 'An open offer' } };
  const report = await reportWith((root) => put(root, { 'content/proposals.yaml': proposalFile(records) }));
  const firstPart = report.chapters.filter(({ path }) =>
    /^(|chapters\/(proposals|advice|discussion)\/|appendices\/proposals.*)$/.test(path),
  );
  const words = [
    ...firstPart.flatMap(({ tree }) => descendants(tree).flatMap(({ type, value }) => (type === 'text' ? value : []))),
    ...report.claims.filter(({ path }) => !/^chapters\/(news|findings)/.test(path)).map(({ text }) => text),
    ...report.tables
      .filter(({ replacedBy }) => !replacedBy)
      .map(({ caption, notes, rows }) => JSON.stringify([caption, notes, rows.map(({ label }) => label)])),
    ...report.verdicts.opening.map(({ statement }) => statement),
  ].join(' ');
  expect(words).not.toMatch(/connect and manage|no collar”|Voluntary flexibility|“Mandate|“Backstop|backstop would/i);
  expect(report.said('chapters/proposals/')).toContain('“An open offer” brings the largest gain');
});

test('reordering the doubts moves no result of their table', async () => {
  const [first] = /^ {4}the supply of equipment:\n( {6}.*\n)+/m.exec(read(CHECKOUT, STUDY));
  const reordered = await reportWith((root) => {
    edit(root, STUDY, first, '');
    edit(root, STUDY, '    the value of computing:', `${first}    the value of computing:`);
  });
  const shares = ({ snapshot }) =>
    Object.entries(snapshot.cells).flatMap(([address, { value }]) =>
      address.startsWith('deciding-doubts/') ? [[address, value]] : [],
    );
  const shipped = shares(await reportWith());
  expect(shares(reordered)).not.toEqual(shipped);
  expect(Object.fromEntries(shares(reordered))).toEqual(Object.fromEntries(shipped));
});

test('an analyst’s own doubt is tried in every combination', async () => {
  const doubt =
    '  doubts:\n    the neighbor’s plants:\n      they cost the same: as calibrated\n      they cost more: { b.net_cone: +20% }\n';
  const { snapshot } = await reportWith((root) => edit(root, STUDY, '  doubts:\n', doubt));
  expect(snapshot.cells['proposal-facts/cases/value'].value).toBe(72);
});

test('a comparison lists a flipped verdict of the scorecard', async () => {
  const dearer = await reportWith((root) => edit(root, STUDY, '35000 $/MWh', '100000 $/MWh'));
  expect(flips((await reportWith()).snapshot, dearer.snapshot)).toContain('Connect and manage');
});

test('it lists each other changed verdict, and falls back on `holds` for an edition that has none', async () => {
  const [{ snapshot: earlier }, { snapshot }] = [await reportWith(upTo('2025-26')), await reportWith()];
  expect(flips(earlier, snapshot)).toEqual(['What the auction cost']);

  const judged = (verdict) => ({
    ...snapshot,
    findings: snapshot.findings.map((one) => (one.id === 'mandate-idle' ? { ...one, holds: false, verdict } : one)),
  });
  expect(flips(judged('does harm'), judged('helps'))).toEqual(['Mandate idle at moderate stress']);
  expect(flips(judged(undefined), judged('helps'))).toEqual([]);
  expect(flips(judged(undefined), snapshot)).toEqual(['Mandate idle at moderate stress']);
});
