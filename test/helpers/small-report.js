import { cpSync, globSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { parse, stringify } from 'yaml';
import { CHECKOUT, edit, emptyFolder, read, SITE_URL } from './folders.js';

const idsIn = (subject) =>
  globSync(`src/report/${subject}/{tables,figures}/*.ts`, { cwd: CHECKOUT }).map((file) => basename(file, '.ts'));

/** The ids of the built-in tables and figures, and of those that no chapter shows. Each file is named for its id. */
export const BUILT_IN = idsIn('*');
export const RETIRED = idsIn('retired');

/** Writes files, by their paths, making their folders. */
export function put(root, files) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), content);
  }
  return root;
}

/** A chapter's file. */
export const chapter = (title, text) => `---\ntitle: ${title}\nsummary: About it.\n---\n\n${text}\n`;

/** A drawing of one color, for a picture. */
export const square = (color) =>
  `<svg xmlns="http://www.w3.org/2000/svg" width="40" height="40"><rect width="40" height="40" fill="${color}"/></svg>`;

/** The shipped study with few points in its grids. */
export function coarseStudy() {
  const study = parse(read(CHECKOUT, 'content/study.yaml'));
  Object.assign(study.phase_diagram, { stress_points: 5, capacity_points: 5 });
  return stringify({ ...study, policy_steps: 2, uncertainty: { ...study.uncertainty, draws: 20 } });
}

/** A report with text of its own, a coarse study and only the exhibits named, which builds in a third of the time. */
export function smallReport(files = {}, shown = ['policy-effects', 'spillover', 'calibration']) {
  const root = emptyFolder();
  cpSync(join(CHECKOUT, 'content/calibration.yaml'), join(root, 'content/calibration.yaml'));
  mkdirSync(join(root, 'public'));
  const omit = BUILT_IN.filter((id) => !shown.includes(id));
  return put(root, {
    'content/study.yaml': coarseStudy(),
    'content/report.yaml': stringify({ title: 'A small report', publisher: 'A tester', url: SITE_URL, omit }),
    'content/references.yaml': 'work:\n  by: Someone\n  text: A work.\n',
    'content/glossary.yaml': 'word:\n  term: Word\n  meaning: A unit of speech.\n',
    'content/index.mdx': chapter('About', 'An opening.'),
    'content/chapters/01-first.mdx': chapter(
      'First',
      `Some prose. <Claim id="gains">The mandate gains <Value of="policy-effects/sigma-@severe/mc" negate />.</Claim>\n\n<Exhibit id="policy-effects" />`,
    ),
    'content/claims.ts': `export default { gains: ({ at }) => at('policy-effects/sigma-@severe/mc') < -20 };\n`,
    ...files,
  });
}

/** The example exhibits, as files of a report. */
export const EXAMPLE_EXHIBITS = Object.fromEntries(
  readdirSync(join(CHECKOUT, 'examples/exhibits')).map((name) => [
    `content/exhibits/${name}`,
    read(CHECKOUT, 'examples/exhibits', name),
  ]),
);

/** Has the example table take a label from a helper module, `_words.ts`. */
export function labelFromHelper(root) {
  const table = 'content/exhibits/price-by-stress.ts';
  edit(root, table, `label: 'No policy'`, 'label: NONE');
  edit(root, table, 'export default', `import { NONE } from './_words.ts';\nexport default`);
}
