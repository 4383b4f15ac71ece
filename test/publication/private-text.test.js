import { cpSync, existsSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { CHECKOUT, edit, emptyFolder, execute, read, readJson, succeed } from '../helpers/folders.js';
import { filesWith, MARKER } from '../helpers/private-text.js';
import { chapter, put, smallReport } from '../helpers/small-report.js';

const PRIVATE = {
  'content/library.bib': `% ${MARKER}
@book{cited, author = {Roe, Al}, title = {Cited}, year = 2001, annote = {${MARKER}}, note = {Ask ${MARKER}}, file = {/home/${MARKER}.pdf}}
@book{uncited, author = {Poe, Ed}, title = {${MARKER}}, year = 2002}`,
  'content/references.json': JSON.stringify([{ id: 'other', type: 'book', title: MARKER }]),
  'content/chapters/30-noted.mdx': chapter(
    'Noted',
    `{/* ${MARKER}\n\nTo counsel. */}\n\nSee <!-- ${MARKER} --> <Cite id="cited" />.\n\n<Claim id="noted">So.</Claim>`,
  ),
  'content/chapters/_draft.mdx': chapter(MARKER, ''),
  'content/claims/_draft.ts': `export default '${MARKER}';`,
  'content/exhibits/_draft.ts': `export default '${MARKER}';`,
  'content/notes.txt': MARKER,
  'filings/comments.mdx': `---\ntitle: ${MARKER}\ndocket: EX27-1\n---\n\n<Cite id="uncited" />`,
  'filings/comments.claims.ts': `export default { ${MARKER}: () => true };`,
};

function plant(root) {
  put(root, PRIVATE);
  edit(root, 'content/claims.ts', 'export default {', `// ${MARKER}\nexport default { noted: () => true,`);
  for (const name of ['calibration', 'study', 'report', 'glossary'])
    put(root, { [`content/${name}.yaml`]: `${read(root, `content/${name}.yaml`)}\n# ${MARKER}\n` });
  return root;
}

let root, released;
beforeAll(async () => {
  root = plant(smallReport({ 'public/data.csv': '1' }));
  released = await succeed(['release', 'one'], { cwd: root });
});

test('no comment, draft, filing, uncited work or private field is in any file of a site or an edition', async () => {
  expect(filesWith(MARKER, join(root, 'content')).length).toBeGreaterThan(10);
  expect((await succeed(['build'], { cwd: root })).stdout).toContain('the same as edition one');
  expect([
    filesWith(MARKER, join(root, 'dist')),
    existsSync(join(root, 'dist/editions/one/content/library.bib')),
  ]).toEqual([[], true]);
});

test('release first lists the sources that become public', () => {
  const listed = released.stdout.split('Released')[0].match(/(?<=^ {2})\S+/gm);
  expect(listed).toEqual(
    expect.arrayContaining(['content/chapters/30-noted.mdx', 'content/library.bib', 'public/data.csv']),
  );
  expect(listed.filter((path) => /_draft|notes/.test(path))).toEqual([]);
});

test('the edition rebuilds to its fingerprint', async () => {
  const { stdout } = await succeed(['build', '--root', 'public/editions/one', '--out', emptyFolder()], { cwd: root });
  expect(stdout).toContain(readJson(root, 'public/editions/one/manifest.json').fingerprint);
});

test('the generator that a checkout hands out has none of that checkout’s private text', async () => {
  const [checkout, project] = [emptyFolder(), emptyFolder()];
  for (const name of ['bin', 'src', 'content', 'package.json', 'README.md', 'LICENSE'])
    cpSync(join(CHECKOUT, name), join(checkout, name), { recursive: true });
  symlinkSync(join(CHECKOUT, 'node_modules'), join(checkout, 'node_modules'));
  put(plant(checkout), { 'src/pages/_draft.astro': MARKER });
  expect(await execute(process.execPath, [join(checkout, 'bin/capacity-report.js'), 'init', project])).toMatchObject({
    status: 0,
  });
  expect(filesWith(MARKER, project).filter((path) => !path.startsWith('content/'))).toEqual([]);
  expect(existsSync(join(project, 'content/chapters/_draft.mdx'))).toBe(false);
});
