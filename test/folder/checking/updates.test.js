import { afterEach, describe, expect, test, vi } from 'vitest';
import { NO_VALUE, plainText } from '../../../src/exhibits/phrase.ts';
import { descendants } from '../../../src/prose/syntax.ts';
import solve from '../../../src/integration/jobs/solve.ts';
import { computationOf } from '../../../src/publication/computation.ts';
import { publish } from '../../../src/publication/publication.ts';
import { createSolvers } from '../../../src/publication/solvers.ts';
import { readSources } from '../../../src/folder/reading/sources.ts';
import { edit, reportFolder } from '../../helpers/folders.js';
import { glpk, UPDATES } from '../../helpers/model.js';
import { coarseStudy, put } from '../../helpers/small-report.js';

const PUBLISHING = { date: '2030-01-02', editions: [] };
async function publishWith(set, root = reportFolder()) {
  const { publication, ...rest } = await solve({ sources: readSources({ root, set }), publishing: PUBLISHING });
  return { ...publication, ...rest };
}
const warnings = vi.spyOn(console, 'warn');
afterEach(() => expect(warnings).not.toHaveBeenCalled());

/** All that the report words by itself. */
function wording({ report: { headlines, tables, figures } }) {
  const lines = [
    ...Object.values(headlines),
    ...[...tables, ...figures].map(({ id, caption }) => `${id}: ${plainText(caption)}`),
  ];
  return `${lines.join('\n')}\n`;
}

function expectSound(publication) {
  const { report, views, changes } = publication;
  const everything = [
    wording(publication),
    ...report.figures.flatMap(({ wide, narrow }) => [wide, narrow]),
    JSON.stringify([views, changes, report.claims]),
  ];
  expect(everything.join('\n').match(/.{0,40}(NaN|Infinity|undefined|−\$?0(\.0+)?(?![\d.])).{0,40}/g)).toBeNull();
  // A missing number may stand in a sentence only if the sentence is marked as failed.
  expect(report.claims.filter(({ holds, text }) => holds && text.includes(NO_VALUE))).toEqual([]);
  expect(wording(publication)).not.toContain(NO_VALUE);
}

describe.each(Object.entries({ 'the paper’s calibration': [], ...UPDATES }))('with %s', async (_, set) => {
  const publication = await publishWith(set);

  test('nothing is missing, infinite or negatively zero', () => expectSound(publication));

  test('the replication is unmoved', () => {
    expect(
      publication.replication.tables.flatMap(({ cells }) => cells).filter(({ matches }) => matches).length,
    ).toBeGreaterThanOrEqual(460);
  });
});

test.each([
  ['no equipment', ['equipment_supply=0']],
  ['no data centers', ['markets.A.pipeline=0', 'markets.B.pipeline=0']],
  ['a deep deficit', ['markets.A.existing_capacity=80%']],
  ['a surplus at home', ['markets.A.existing_capacity=115%']],
  ['a floor above Net CONE', ['markets.A.demand_curve=[{at: 100%, price: 1.2 x net_cone}]']],
  ['no assessment hours', ['penalty.expected_hours=0']],
  ['worthless data centers', ['data_center_value=2000 $/MW-month']],
])('a report with %s is sound', async (_, set) =>
  expectSound(await publishWith(set, put(reportFolder(), { 'content/study.yaml': coarseStudy() }))),
);

test('the text follows a change to the study’s grids', async () => {
  const root = reportFolder();
  edit(root, 'content/study.yaml', '[0, 0.3, 0.5, 0.7, 0.9]', '[0.1, 0.3, 0.75, 1]');
  edit(root, 'content/study.yaml', 'benchmark_kappa: 0.8', 'benchmark_kappa: 0.7');
  const publication = await publishWith([], root);
  expectSound(publication);
  expect(publication.report.claims.find(({ id }) => id === 'equipment-scarce-from-the-start').text).toMatch(
    /σ\s=\s0.1,/,
  );
});

test('each configuration is solved once, and new prose solves nothing', async () => {
  const programs = [];
  const solvers = createSolvers({
    solve: (program, options) => programs.push(program) && glpk.solve(program, options),
  });
  const root = reportFolder();
  const publishNow = async (sources = readSources({ root })) =>
    publish(sources, PUBLISHING, await computationOf(sources, solvers));
  const first = await publishNow();
  const { solved } = solvers;
  expect(programs.length).toBeLessThan(1.05 * solved);
  edit(root, 'content/opening.mdx', 'PJM runs', 'Officials say that PJM runs');
  const second = await publishNow();
  expect(solvers.solved).toBe(solved);
  expect(descendants(second.sources.chapters[0].tree).some(({ value }) => value?.includes('Officials'))).toBe(true);
  expect(second.metadata.fingerprint).not.toBe(first.metadata.fingerprint);
});
