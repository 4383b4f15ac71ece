// A report as a guest in someone's Astro project: under a base, beside other integrations, with code of its own.
import { spawn } from 'node:child_process';
import { cpSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { launchBrowser, openPage, serveFolder } from '../helpers/browser.js';
import {
  CHECKOUT,
  cli,
  edit,
  emptyFolder,
  execute,
  hashes,
  read,
  readJson,
  succeed,
  userEnvironment,
} from '../helpers/folders.js';
import { install } from '../helpers/install.js';
import { readPdf } from '../helpers/pdf.js';
import { openDocx, PNG, wordText } from '../helpers/printing.js';
import { filesWith, MARKER } from '../helpers/private-text.js';
import { chapter, put, smallReport } from '../helpers/small-report.js';

const BASE = '/reports/capacity/';
const CONFIG = `import { existsSync, writeFileSync } from 'node:fs';
import { satteri } from '@astrojs/markdown-satteri';
import preact from '@astrojs/preact';
import sitemap from '@astrojs/sitemap';
import capacityReport from 'capacity-report';
import { spelling } from './plugins/spelling.js';

// ${MARKER}
const witness = (name) => {
  let settings;
  const hooks = {
    'astro:config:setup': ({ injectScript }) => injectScript('head-inline', \`window.\${name} = true;\`),
    'astro:config:done': ({ config }) => void (settings = { base: config.base, outDir: config.outDir }),
    'astro:build:done': ({ dir }) =>
      writeFileSync(new URL(name + '.json', dir), JSON.stringify({ ...settings, dir, whole: existsSync(new URL('report.pdf', dir)) })),
  };
  return { name, hooks };
};

export default {
  site: 'https://example.net',
  base: '/reports/capacity',
  markdown: { processor: satteri({ mdastPlugins: [spelling] }) },
  integrations: [witness('before'), capacityReport(), preact(), sitemap(), witness('after')],
};
`;
const FILES = {
  'astro.config.mjs': CONFIG,
  'plugins/spelling.js': `export const spelling = { name: 'spelling', text: ({ value }) => (value.includes('colour') ? { type: 'text', value: value.replace('colour', 'color') } : undefined) };`,
  'src/components/Aside.astro': `---\n// ${MARKER}\nimport dot from './dot.png';\n---\n<aside><img src={dot.src} alt="A dot" /> Aside: <slot /></aside>\n<style>/* ${MARKER} */ aside { color: rgb(1, 2, 3) }</style>`,
  'src/components/dot.png': PNG,
  'src/components/Counter.jsx': `import { useState } from 'preact/hooks';\nexport default function Counter() {\n  const [count, set] = useState(7); // ${MARKER}\n  return <button onClick={() => set(count + 1)}>Counted {count} times</button>;\n}`,
  // Its figure comes from outside the project, and it says something else each time that it runs.
  'src/components/Cap.astro': `---\nimport { readFileSync } from 'node:fs';\nimport { Image } from 'astro:assets';\nimport dot from './dot.png';\nconst cap = readFileSync(process.env.CAP_FILE, 'utf8');\nglobalThis.runs = (globalThis.runs ?? 0) + 1;\n---\n<p><span>{cap}</span><span>2028 cap, run {globalThis.runs}</span><Image src={dot} alt="A dot" format="png" width="1" /></p>\n<style>p { display: flex }</style>`,
  'content/appendices/_part.mdx': 'A part.[^1]\n\n[^1]: The part’s note.',
  'content/appendices/01-cap.mdx': chapter(
    'Cap',
    `import Cap from '../../src/components/Cap.astro';\nimport Part from './_part.mdx';\n\n<Cap />\n\n<Part />`,
  ),
  'content/appendices/02-last.mdx': chapter('Last', 'The end.[^1]\n\n[^1]: The last note.'),
  'src/components/Unused.astro': MARKER,
  'src/pages/_draft.astro': MARKER,
  'src/pages/about.astro': `<html lang="en"><body><a id="home" href={import.meta.env.BASE_URL + '/chapters/own/'}>About us</a></body></html>`,
  'content/chapters/02-own.mdx': chapter(
    'Own',
    `import Aside from '../../src/components/Aside.astro';\nimport Counter from '../../src/components/Counter.jsx';\n
A colour at <100 MW. See [us](/about/#home), [the first](${BASE}chapters/first/) and [the PDF](/report.pdf).\n
<Aside>The mandate <Effect of="policy-effects/sigma-@severe/mc" negate />.</Aside>\n\n<Counter client:load />\n\n<Counter client:only="preact" />`,
  ),
};

let project, browser, built;
const run = (...args) => execute('npx', ['--no-install', ...args], { cwd: project });

beforeAll(async () => {
  project = join(emptyFolder(), 'project');
  process.env.CAP_FILE = join(put(emptyFolder(), { cap: '325' }), 'cap');
  await succeed(['init', project]);
  await install(join(project, 'capacity-report.tgz'), project);
  rmSync(join(project, 'content'), { recursive: true });
  cpSync(join(smallReport(), 'content'), join(project, 'content'), { recursive: true });
  put(project, { ...FILES, 'dist/CNAME': 'mine' });
  edit(project, 'package.json', '"astro":', '"@astrojs/preact": "*", "@astrojs/sitemap": "*", "preact": "*", "astro":');
  const released = await run('capacity-report', 'release', 'one');
  expect(released.stdout, released.stderr).toContain('  src/pages/about.astro\n');
  [built, browser] = await Promise.all([run('astro', 'build'), launchBrowser()]);
  expect(built.status, built.stderr).toBe(0);
});
afterAll(() => browser?.close());

async function expectWorkingChapter(url) {
  const { page, complaints } = await openPage(browser, new URL(url).origin);
  await page.goto(`${url}chapters/own/`);
  await expect.poll(() => page.locator('astro-island:not([ssr])').count()).toBe(2);
  await page.getByRole('button', { name: 'Counted 7 times' }).first().click();
  await page.getByRole('button', { name: 'Counted 8 times' }).waitFor();
  const shown = await page.evaluate(() => ({
    color: getComputedStyle(document.querySelector('main aside')).color,
    picture: document.querySelector('main aside img').naturalWidth,
    links: [...document.querySelectorAll('main > p a')].map(({ href }) => href),
    injected: window.before && window.after,
  }));
  const links = ['about/#home', 'chapters/first/', 'report.pdf'].map((path) => url + path);
  expect(shown).toEqual({ color: 'rgb(1, 2, 3)', picture: 2, links, injected: true });
  await page.getByRole('link', { name: 'us', exact: true }).click();
  await page.getByRole('link', { name: 'About us' }).click();
  await page.waitForURL(`${url}chapters/own/`);
  return complaints;
}

test.each([
  ['the site', 'dist', BASE, ''],
  ['the edition', 'dist', BASE, 'editions/one/'],
  ['an edition that has moved', 'public/editions/one', '/elsewhere/', ''],
])('in %s an island runs, and links, styles and injected scripts work', async (_, folder, base, path) => {
  const server = await serveFolder(join(project, folder), base);
  onTestFinished(() => server.close());
  // Only the edition's request for its neighbors may fail, where it has none.
  expect(
    (await expectWorkingChapter(server.url + path)).filter((error) => base === BASE || !/404|index.json/.test(error)),
  ).toEqual([]);
});

test('paper has the words of a plugin, a component and an island, and an island with none gets a warning', async () => {
  const file = (name) => readFileSync(join(project, 'dist', name));
  const texts = [(await readPdf(file('report.pdf'))).text, wordText(openDocx(file('report.docx')).dom('document'))];
  for (const text of texts)
    expect(text.replace(/\s+/g, ' ')).toMatch(
      /A color at <100 MW.*Aside: The mandate raises welfare by \$39.*Counted 7 times/,
    );
  expect(built.stdout + built.stderr).toMatch(/02-own.mdx:15 +This island renders nothing on the server/);
});

test('paper follows the bundled styles, and counts footnotes as the pages do', async () => {
  const { text } = await readPdf(join(project, 'dist/report.pdf'));
  expect(text).toMatch(/325 2028 cap, run 1 .*1 ?The part’s note\..*2 ?The last note\./);
  expect(read(project, 'dist/appendices/last/index.html')).toMatch(/role="doc-noteref"[^>]*>2</);
});

test('other integrations see the base and the real, whole output, and their files are not taken for the user’s', async () => {
  const dist = join(project, 'dist');
  const { href } = pathToFileURL(`${dist}/`);
  for (const name of ['before', 'after'])
    expect(readJson(dist, `${name}.json`)).toEqual({ base: BASE.slice(0, -1), outDir: href, dir: href, whole: true });
  for (const sitemap of ['sitemap.xml', 'sitemap-0.xml'])
    for (const path of ['about/', 'chapters/own/'])
      expect(read(dist, sitemap)).toContain(`<loc>https://example.net${BASE}${path}</loc>`);
  const before = hashes(dist);
  const { stdout, stderr } = await run('capacity-report', 'build');
  expect(stdout).toContain('the same as edition one');
  expect(stderr).toContain('Kept what no build wrote: CNAME.');
  expect(Object.keys(hashes(dist))).toEqual(Object.keys(before));
});

test('the notices have the libraries of the project’s own islands', () => {
  expect(read(project, 'dist/third-party-notices.txt')).toMatch(/^preact@[\d.]+ \(MIT\)\n\n.*MIT License/m);
});

test('diff finds the project as its edition has it', async () => {
  expect((await succeed(['diff', 'one'], { cwd: project })).stdout).toContain('No input, result or sentence changed.');
});

test('an edition has the project’s sources, and none of its comments or drafts', () => {
  const edition = join(project, 'public/editions/one');
  const sources = Object.keys(FILES).filter((path) => !/Unused|_draft/.test(path));
  expect(Object.keys(FILES).filter((path) => existsSync(join(edition, path)))).toEqual(sources);
  expect(filesWith(MARKER, join(project, 'dist'))).toEqual([]);
});

test('a filing has the project’s components and plugins, and is tied to an edition whose chapters have code', async () => {
  const text = `import Aside from '../src/components/Aside.astro';\n\n<Aside>A colour of ${MARKER}.</Aside>`;
  put(project, { 'filings/brief.mdx': `---\ntitle: Brief\nattach: own\n---\n\n${text}` });
  const { stdout, stderr } = await run('capacity-report', 'print', 'filings/brief.mdx', '--strict');
  expect(stdout, stderr).toContain('on edition one');
  const { text: printed } = await readPdf(join(project, 'filings/brief.pdf'));
  expect(printed).toMatch(new RegExp(`Aside: A color of ${MARKER}.*Attachment A Own.*Counted 7 times`));
  expect(filesWith(MARKER, join(project, 'dist'))).toEqual([]);
});

test('the edition rebuilds to its fingerprint, island and all', async () => {
  const out = emptyFolder();
  const { stdout, stderr } = await run('capacity-report', 'build', '--root', 'public/editions/one', '--out', out);
  expect(stdout, stderr).toContain(readJson(project, 'public/editions/one/manifest.json').fingerprint);
  expect(read(out, 'chapters/own/index.html')).toContain('Counted 7 times');
});

test('a build that fails or is killed gives the old site back', async () => {
  const before = hashes(join(project, 'dist'));
  edit(project, 'content/chapters/02-own.mdx', 'A colour', 'A {colour}');
  const { status, stderr } = await run('astro', 'build');
  expect([
    status,
    /02-own.mdx:9 +This failed to run: colour is not defined/.test(stderr),
    stderr.includes('Stack trace'),
  ]).toEqual([1, true, false]);
  expect(hashes(join(project, 'dist'))).toEqual(before);

  const env = { SABOTAGE: JSON.stringify({ call: 'write', path: 'dist.*index\\.html' }) };
  const [sabotage, bin] = [
    join(CHECKOUT, 'test/helpers/sabotage.js'),
    join(project, 'node_modules/capacity-report/bin/capacity-report.js'),
  ];
  edit(project, 'content/chapters/02-own.mdx', 'A {colour}', 'A colour');
  expect((await execute(process.execPath, ['--import', sabotage, bin, 'build'], { cwd: project, env })).status).toBe(
    'SIGKILL',
  );
  expect(await run('capacity-report', 'check')).toMatchObject({ status: 0 });
  expect(hashes(join(project, 'dist'))).toEqual(before);
  expect(readdirSync(project).filter((name) => name.includes('-work-'))).toEqual([]);
});

// Each failure is caught, and the folder is looked at while the process still lives.
const FAILING_BUILDS = `import { readdirSync, rmSync, writeFileSync } from 'node:fs';
import { build } from 'astro';
const fail = () => { throw new Error('No.'); };
const server = { name: 'server', entrypointResolution: 'auto', supportedAstroFeatures: { serverOutput: 'stable' } };
const adapter = { name: 'server', hooks: { 'astro:config:done': ({ setAdapter }) => setAdapter(server) } };
const cases = [
  ['export const prerender = false;', { adapter }],
  ["import './nowhere.js';", {}],
  ["throw new Error('A page fails.');", {}],
  ['', { integrations: [{ name: 'failing', hooks: { 'astro:build:setup': fail } }] }],
];
const seen = [];
for (const [code, config] of cases) {
  writeFileSync('src/pages/failing.astro', '---\\n' + code + '\\n---\\n<p>A page</p>');
  const { message } = await build({ ...config, logLevel: 'silent' }).catch((error) => error);
  seen.push({ message, work: readdirSync('.').filter((name) => name.includes('-work-')), dist: readdirSync('dist') });
}
rmSync('src/pages/failing.astro');
writeFileSync(process.argv[1], JSON.stringify(seen));`;

test('a server is refused by its setting, and whatever fails in build(), the old site is back at once', async () => {
  const result = join(emptyFolder(), 'seen.json');
  const untouched = { work: [], dist: readdirSync(join(project, 'dist')) };
  const ended = await execute(process.execPath, ['--input-type=module', '-e', FAILING_BUILDS, result], {
    cwd: project,
  });
  expect(ended.status, ended.stderr).toBe(0);
  expect(readJson(result)).toEqual(
    [/^astro.config.mjs +adapter: A report is a static site/, /nowhere\.js/, /A page fails/, /No\./].map((message) => ({
      message: expect.stringMatching(message),
      ...untouched,
    })),
  );
});

test('the dev server serves under the base, and prints what it serves', async () => {
  const server = spawn('npx', ['--no-install', 'capacity-report', 'dev', '--port', '0'], {
    cwd: project,
    env: userEnvironment(),
    detached: true,
  });
  onTestFinished(() => process.kill(-server.pid));
  let log = '';
  server.stdout.on('data', (text) => (log += text));
  await expect.poll(() => log).toContain('Serving');
  const [url] = /http:\S+/.exec(log);
  expect(url).toMatch(new RegExp(`${BASE}$`));
  await expectWorkingChapter(url);
  edit(project, 'src/components/Aside.astro', 'Aside:', 'By the way:');
  const printed = async () => (await readPdf(Buffer.from(await (await fetch(`${url}report.pdf`)).arrayBuffer()))).text;
  await expect.poll(printed).toContain('By the way: The mandate');
});

test('once a file that no source names has changed, nothing carries the edition’s stamp', async () => {
  // The test before this one changed a source.
  put(project, { 'src/components/Aside.astro': FILES['src/components/Aside.astro'] });
  writeFileSync(process.env.CAP_FILE, '400');
  const { stdout, stderr } = await run('capacity-report', 'build');
  expect(stdout, stderr).toContain('a working draft');
  const dist = join(project, 'dist');
  const { fingerprint } = readJson(dist, 'editions/one/manifest.json');
  const stamped = (text) => text.includes(fingerprint) || /edition one|editions\/one\/(tables|chapters)/i.test(text);
  const pdf = (await readPdf(join(dist, 'report.pdf'))).text;
  const word = openDocx(readFileSync(join(dist, 'report.docx'))).xml('footer');
  const others = [
    'index.html',
    'appendices/cap/index.html',
    'tables/policy-effects.csv',
    'tables/policy-effects.json',
    'results.json',
  ];
  expect(pdf).toContain('400 2028 cap');
  expect(
    [
      pdf,
      word,
      (await readPdf(join(dist, 'tables/policy-effects.pdf'))).text,
      ...others.map((path) => read(dist, path)),
    ].filter(stamped),
  ).toEqual([]);
});

test('a change to a component changes the fingerprint, and a setting that is overruled or a hidden source is named', async () => {
  put(project, { 'lib/hidden.js': 'export default 1;' });
  edit(project, 'src/pages/about.astro', '<html', `---\nimport 'hidden';\n---\n<html`);
  edit(
    project,
    'astro.config.mjs',
    '  site:',
    `  vite: { resolve: { alias: { hidden: process.cwd() + '/lib/hid' + 'den.js' } } },\n  site:`,
  );
  edit(project, 'src/components/Counter.jsx', 'useState(7)', 'useState(9)');
  const overruled = `trailingSlash: 'never', publicDir: 'static', build: { inlineStylesheets: 'always' }, experimental: { parallelPrerender: true }`;
  edit(project, 'astro.config.mjs', '  site:', `  ${overruled},\n  site:`);
  const { stdout, stderr } = await cli(['build'], { cwd: project });
  expect(stdout).toContain('a working draft');
  expect(stderr).toMatch(
    /astro.config.mjs +trailingSlash: [^]*build.inlineStylesheets: [^]*experimental.parallelPrerender: [^]*astro.config.mjs +publicDir: [^]*lib\/hidden.js +The pages use this file/,
  );
});
