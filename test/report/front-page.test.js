import { readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { solvingOnce } from '../../src/economics/analysis/lab.ts';
import { plainText } from '../../src/exhibits/phrase.ts';
import { exhibitSet, loadCatalog } from '../../src/folder/checking/exhibit-set.ts';
import { readSources } from '../../src/folder/reading/sources.ts';
import { compare, versionOf } from '../../src/publication/changes/comparison.ts';
import { fingerprintOf, snapshotOf } from '../../src/publication/changes/snapshot.ts';
import { frontPageMentions } from '../../src/report/front-page.ts';
import { edit, read, reportFolder } from '../helpers/folders.js';
import { solver } from '../helpers/model.js';

const shared = solvingOnce(solver);

/** The front page of the shipped folder, after some changes to it. */
async function frontPage(...changes) {
  const root = reportFolder();
  for (const change of changes) change(root);
  const sources = readSources({ root });
  const findings = exhibitSet(sources, await loadCatalog(sources), shared).findings();
  const report = { ...findings, calibration: sources.calibration, tables: [], figures: [], claims: [] };
  const answers = (findings.opening?.answers ?? []).map(({ id, statement, support }) => [
    id,
    plainText([...statement, ' ', ...support]).replaceAll('\u00a0', ' '),
  ]);
  return { ...report, sources, report, says: Object.fromEntries(answers), snapshot: snapshotOf(sources, report) };
}

const upTo = (last) => (root) => {
  for (const name of readdirSync(join(root, 'content/years')))
    if (name.slice(0, 7) > last) rmSync(join(root, 'content/years', name));
};
const without = (key, file) => (root) =>
  writeFileSync(join(root, file), read(root, file).replace(new RegExp(`^${key}:.*\\n(( .*)?\\n)*`, 'm'), ''));
const omitting = (ids) => (root) => edit(root, 'content/report.yaml', '\nurl:', `\nomit: [${ids}]\nurl:`);
const [STUDY, LATEST] = ['content/study.yaml', 'content/years/2028-29.yaml'];

test('it opens with the latest auction, gives the estimate its range and limits, and credits the paper', async () => {
  const { says, opening, report } = await frontPage();
  expect(says['auction-cost']).toMatch(
    /2028\/29 cost \$16\.4 billion a year, and still fell short.*cap.* 6,831 MW less/,
  );
  expect(says['large-load-cost']).toMatch(/\$5\.6 billion to \$7\.1 billion.*\$4\.1 billion to \$5\.6 billion/);
  expect(says['large-load-cost']).toMatch(
    /large home pays.*price floor.*Either way, for that year our method runs high/,
  );
  expect([opening.figure, opening.findingsCredit]).toEqual([
    'load-leaving',
    expect.stringContaining('are the paper’s'),
  ]);
  expect(frontPageMentions(report)).toEqual(
    expect.arrayContaining([
      'data-center-cost/2028-29/cost',
      'data-center-cost/2028-29/household-low',
      'gains/sigma-0.3/equipment',
      'reporting-stakes/sigma-0/penalty',
    ]),
  );
});

test('each proposal that holds up has a line with its cost to other customers, and the edge is named', async () => {
  const { says } = await frontPage();
  expect(says['proposals-that-hold'].split('\n')).toEqual([
    expect.stringMatching(/raise other customers’ bills\. A backstop .* holds up, and adds \$78 million/),
    expect.stringMatching(/price limits holds up, and adds \$968 million/),
    expect.stringMatching(/^Voluntary .* is cheap, and adds \$4\.3 million/),
    expect.stringMatching(/^“Build or be cut first” holds up if .* is cheap, and adds \$29 million/),
    expect.stringMatching(/^Making data centers build can do harm, as can .* is costly\.$/),
    expect.stringMatching(/\$2\.0 million to \$115 million.*cap 0\.2% below.*can lose if plants cost 10% less\.$/),
  ]);
});

test('letting data centers decline the credit is marked as ours, beside the paper’s own method', async () => {
  const { headlines } = await frontPage();
  expect(plainText(headlines[0].support)).toMatch(/as in the paper.*In our extension.*none then takes it/);
});

test('findings on other inputs are not called the paper’s, and name their calibration', async () => {
  const { opening, calibration } = await frontPage((root) =>
    edit(root, 'content/calibration.yaml', '36500 MW', '36600 MW'),
  );
  expect(opening.findingsCredit).toContain(`“${calibration.name}”. They are not all the paper’s`);
});

test('with no years there is no opening', async () => {
  expect((await frontPage(upTo(''))).opening).toBeUndefined();
});

test('a year in surplus, with no collar and no large load, claims no shortage, cap or estimate', async () => {
  const { says, opening } = await frontPage(upTo('2025-26'));
  expect(says['auction-cost']).toMatch(/2025\/26 cost \$14\.7 billion a year\. .* It bought 871 MW more than/);
  expect(says['large-load-cost']).toMatch(/^We cannot say/);
  expect(opening.figure).toBeUndefined();
});

test('a latest year with no zones gives its own cost, and the estimate names the year that it is for', async () => {
  const { says } = await frontPage(without('auction', LATEST));
  expect(says['auction-cost']).toMatch(/2028\/29 cost \$16\.4 billion a year\. .*leaves out any area/);
  expect(says['large-load-cost']).toMatch(/^Of the cost of 2027\/28, /);
});

test('what the folder lacks or omits goes unsaid', async () => {
  const lacking = await frontPage(without('proposals', STUDY), without('household', STUDY));
  expect(Object.keys(lacking.says)).toEqual(['auction-cost', 'large-load-cost']);
  expect(lacking.says['large-load-cost']).not.toContain('home');

  const { says, opening, report } = await frontPage(omitting('load-leaving, data-center-cost, proposals-that-hold'));
  expect([Object.keys(says), opening.figure]).toEqual([['auction-cost', 'large-load-cost'], undefined]);
  expect(frontPageMentions(report).filter((address) => address.startsWith('data-center-cost/'))).toEqual([]);
});

test('the opening is in the fingerprint', async () => {
  const { sources, snapshot, report, opening } = await frontPage();
  const reworded = { ...report, opening: { ...opening, findingsCredit: 'Other words.' } };
  expect(fingerprintOf(sources, snapshot, reworded)).not.toBe(fingerprintOf(sources, snapshot, report));
});

test('a comparison lists each changed verdict, and falls back on `holds` for an edition that has none', async () => {
  const flips = (before, after) => compare(versionOf(before), versionOf(after)).findings.map(({ label }) => label);
  const [{ snapshot: earlier }, { snapshot }] = [await frontPage(upTo('2025-26')), await frontPage()];
  expect(flips(earlier, snapshot)).toEqual(['What the auction cost', 'Which proposals hold up']);

  const judged = (verdict) => ({
    ...snapshot,
    findings: snapshot.findings.map((own) => (own.id === 'mandate-idle' ? { ...own, holds: false, verdict } : own)),
  });
  expect(flips(judged('does harm'), judged('helps'))).toEqual(['Mandate idle at moderate stress']);
  expect(flips(judged(undefined), judged('helps'))).toEqual([]);
  expect(flips(judged(undefined), snapshot)).toEqual(['Mandate idle at moderate stress']);
});
