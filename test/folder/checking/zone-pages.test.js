import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { assessmentOf, checkText } from '../../../src/folder/checking/assess.ts';
import { describeFailures } from '../../../src/folder/checking/claim-failures.ts';
import { exhibitSet, loadCatalog } from '../../../src/folder/checking/exhibit-set.ts';
import { loadClaims } from '../../../src/folder/checking/load-claims.ts';
import { publicSources } from '../../../src/folder/publishing/public-sources.ts';
import { readSources } from '../../../src/folder/reading/sources.ts';
import { withOwnPages } from '../../../src/prose/chapter.ts';
import { compare } from '../../../src/publication/changes/comparison.ts';
import { versionOf } from '../../../src/publication/changes/version.ts';
import { fingerprintOf, snapshotOf } from '../../../src/publication/changes/snapshot.ts';
import { CHECKOUT, edit } from '../../helpers/folders.js';
import { solver } from '../../helpers/model.js';
import { chapter, smallReport } from '../../helpers/small-report.js';

const PAGE = 'content/utility.mdx';
const FIRST = 'content/chapters/01-first.mdx';
const TESTS = `export default {
  dear: ({ at }) => at('homes/@zone/charge') > 24,
  cheap: ({ at }) => at('homes/@zone/charge') <= 24,
};`;

/** A report with the shipped homes, which omits every built-in exhibit. */
function folder(files = {}) {
  const own = { 'content/opening.mdx': chapter('Summary', ''), [FIRST]: chapter('First', 'Words.') };
  const root = smallReport({ ...own, 'content/claims.ts': TESTS, ...files }, []);
  for (const path of ['content/years', 'content/zone-homes.csv', 'content/proposals.yaml'])
    cpSync(join(CHECKOUT, path), join(root, path), { recursive: true });
  return root;
}

async function checked(root) {
  const sources = readSources({ root });
  const verdicts = () => ({ opening: [], findings: [] });
  const exhibits = { ...exhibitSet(sources, await loadCatalog(sources), solver), verdicts };
  const tests = await loadClaims(sources);
  const report = { ...assessmentOf(sources, exhibits, tests), figures: [] };
  const snapshot = snapshotOf(sources, report);
  return { sources, exhibits, tests, report, snapshot, fingerprint: fingerprintOf(sources, snapshot, report) };
}

const withPage = (text) => folder({ [PAGE]: chapter('A zone', text) });
const PASSAGE = `<OneOf id="level"><Claim id="dear"><Zone of="name" /> is dear.</Claim><Claim id="cheap">It pays <Value of="homes/@zone/charge" />.</Claim></OneOf>`;

test('a folder without the file borrows the package’s, though it omits every table that this draws on', async () => {
  const { sources, report, snapshot } = await checked(folder());
  expect(new Set(report.claims.map(({ zone }) => zone)).size).toBe(20);
  expect([report.claims.filter(({ holds }) => !holds), report.warnings, report.releaseBlockers]).toEqual([[], [], []]);
  expect(report.omittedTables.map(({ id }) => id)).toEqual(
    expect.arrayContaining(['homes', 'homes-by-year', 'homes-by-proposal', 'business-charges', 'states']),
  );
  expect([snapshot.claims, Object.keys(publicSources(sources).chapters)]).toEqual([
    [],
    expect.not.arrayContaining([PAGE]),
  ]);
});

test('each zone takes its own wording, and the file is published but is no chapter', async () => {
  const { sources, report, exhibits, tests } = await checked(withPage(PASSAGE));
  const said = (zone) => report.claims.find((claim) => claim.zone === zone).text.replaceAll('\u00a0', ' ');
  expect([said('dom'), said('bge')]).toEqual(['Dominion is dear.', 'It pays $20.62 a month.']);
  expect(withOwnPages(report.chapters).map(({ file }) => file)).toEqual([FIRST]);
  expect(publicSources(sources).chapters[PAGE]).toContain('is dear');
  expect(checkText(sources, exhibits, tests, 'utilities/dom/').claims.map(({ zone }) => zone)).toEqual(['dom']);
});

test('a claim that fails for some zones is told once, with their names', async () => {
  const { report } = await checked(withPage('<Claim id="cheap">It is cheap.</Claim>'));
  const told = describeFailures(report.claims.filter(({ holds }) => !holds));
  expect(told.match(/.*no longer holds.*/g)).toEqual([`${PAGE}:6  cheap no longer holds for APS, DOM and EKPC.`]);
});

test('a claim is not tested for the zones that leave its text out', async () => {
  const { report } = await checked(withPage('<ZoneHas of="other-utilities"><Claim id="cheap">So.</Claim></ZoneHas>'));
  expect(report.claims.map(({ zone, holds }) => [zone, holds])).toEqual([['aep', true]]);
});

test('an edit changes the fingerprint, and a wording that many zones newly take is one change', async () => {
  const root = withPage(PASSAGE);
  const before = await checked(root);
  const compared = (after) => compare(versionOf(before.snapshot), versionOf(after.snapshot));
  edit(root, PAGE, '</OneOf>', '</OneOf> More.');
  const reworded = await checked(root);
  expect(reworded.fingerprint).not.toBe(before.fingerprint);
  expect(compared(reworded)).toMatchObject({ textChanged: true, passages: [], claims: [] });
  edit(root, 'content/study.yaml', 'peak_factor: 1.75', 'peak_factor: 3.5');
  const { passages } = compared(await checked(root));
  expect(passages).toMatchObject([{ id: 'level', after: 'Atlantic City Electric is dear.' }]);
  expect(passages[0].zones).toHaveLength(17);
});

test('a chapter may use an id that the zones’ pages have, and may link to theirs', async () => {
  const { report } = await checked(folder({ [FIRST]: chapter('First', '## Why {#why}\n\n[So](/utilities/dom/#why)') }));
  expect([report.outline.targets.why.href, report.releaseBlockers]).toEqual(['chapters/first/#why', []]);
});

test.each([
  [PAGE, '<Value of="homes/@zone/chrage" />', /There is no result "homes\/ae\/chrage"/],
  [PAGE, '<Zone of="nmae" />', /<Zone> cannot be of "nmae".*Did you mean name/s],
  [PAGE, '<OwnUse of="home" />', /<OwnUse> takes "of" and "label"/],
  [PAGE, '<Equation id="one">\n$$\nx\n$$\n</Equation>', /<Equation> cannot stand on every zone’s page/],
  [FIRST, '<Value of="homes/@zone/charge" />', /@zone stands for a zone only in content\/utility.mdx/],
  [FIRST, '<Zone of="name" />', /<Zone> works only in content\/utility.mdx/],
])('in %s, %s is refused once, at its line', async (file, text, message) => {
  const error = await checked(folder({ [file]: chapter('Text', text) })).catch((thrown) => thrown);
  expect(error.message).toMatch(message);
  expect(error.problems.map(({ place }) => place)).toEqual([`${file}:6`]);
});
