import { expect, test } from 'vitest';
import { readDraft } from '../../src/integration/draft.ts';
import { loadGlpk } from '../../src/support/system/glpk.ts';
import { edit } from '../helpers/folders.js';
import { BUILT_IN, chapter, put, smallReport, square } from '../helpers/small-report.js';

const glpk = await loadGlpk();

test('a page solves only what it shows', async () => {
  const root = smallReport({}, BUILT_IN);
  const first = await readDraft({ root }, glpk);
  edit(root, 'content/calibration.yaml', 'value: 8311 MW', 'value: 8200 MW');
  const { siteAt, whole, computation } = await readDraft({ root }, glpk, first);
  const before = computation.solvers.solved;
  expect(siteAt('chapters/first/').report.claims).toHaveLength(1);
  expect(computation.solvers.solved - before).toBeLessThan(50);
  whole();
  expect(computation.solvers.solved - before).toBeGreaterThan(1000);
});

test('the fingerprint changes with all that a reader sees, and not with the address or a comment', async () => {
  const root = smallReport({
    'content/chapters/02-more.mdx': chapter('More', '![A square](./square.svg)'),
    'content/chapters/square.svg': square('red'),
  });
  let draft;
  const fingerprint = async () => (draft = await readDraft({ root }, glpk, draft)).whole().metadata.fingerprint;
  const seen = [await fingerprint()];
  edit(root, 'content/report.yaml', 'example.org', 'example.net');
  edit(root, 'content/calibration.yaml', 'format: 1', '# A comment\nformat: 1');
  expect(await fingerprint()).toBe(seen[0]);

  const own = (
    note,
  ) => `export default { id: 'own', title: 'Own', caption: () => 'Words.', plan: () => ({ stub: '', assumptions: '',
    rows: [{ id: 'r', label: 'R' }], columns: [{ id: 'c', label: 'C', value: () => '${note}' }] }) };`;
  for (const change of [
    () => put(root, { 'content/chapters/square.svg': square('tan') }),
    () => put(root, { 'public/data.csv': '1' }),
    () => put(root, { 'public/data.csv': '2' }),
    () => put(root, { 'content/exhibits/own.ts': own('one') }),
    () => put(root, { 'content/exhibits/own.ts': own('two') }),
    () => put(root, { 'content/years/2027-28.yaml': draft.sources.files['content/calibration.yaml'] }),
    () => edit(root, 'content/years/2027-28.yaml', '8311 MW', '8000 MW'),
    () => edit(root, 'content/report.yaml', 'omit:', 'authors: [An Author]\nomit:'),
    () => edit(root, 'content/report.yaml', 'omit:', 'logo: chapters/square.svg\nomit:'),
    () => edit(root, 'content/report.yaml', 'omit:', 'omit:\n  - mandate-idle'),
  ]) {
    change();
    seen.push(await fingerprint());
  }
  expect(new Set(seen).size).toBe(seen.length);
});
