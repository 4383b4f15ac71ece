// The licenses of others' work that a site gives out, and the way to the source of its solver, which the GPL calls for.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PACKAGE_FILE } from '../publication/generator-package.ts';
import { loadGlpk } from '../support/system/glpk.ts';
import { sha256 } from '../support/system/hash.ts';
import { GENERATOR, GLPK_JS_VERSION, installedAt } from '../support/system/package.ts';

// Pagefind writes its own scripts, and Astro puts some in the pages, so no bundle tells of them.
const ALWAYS_SERVED = ['glpk.js', 'pagefind', 'astro'];
const PACKAGE_FOLDER = /^.*\/node_modules\/(@[^/]+\/)?[^./][^/]*/;
const LICENSE_FILE = /^(licen[cs]e|copying|notice)(\.\w+)?$/i;

async function directions(): Promise<string> {
  const { version } = await loadGlpk();
  const wasm = sha256(readFileSync(join(installedAt('glpk.js'), 'dist/glpk.wasm')));
  return `Notices and source code

This site was built by ${GENERATOR.name} ${GENERATOR.version}, which is under the GNU GPL, version 3 (license.txt).
Its source, with that of the site's own scripts, is in ${PACKAGE_FILE}, beside this file.

The solver, assets/glpk-*.wasm, is the GNU Linear Programming Kit (GLPK) ${version}, under the GNU GPL, version 3
or later. It is the file dist/glpk.wasm of glpk.js ${GLPK_JS_VERSION}, unchanged, with the SHA-256
${wasm}.

  glpk.js ${GLPK_JS_VERSION}, with its source, its Makefile and the Dockerfile that names its compiler:
    npm pack glpk.js@${GLPK_JS_VERSION}
  Its repository, which has the GLPK that it compiles as the submodule src/glpk:
    https://github.com/jvail/glpk.js
  GLPK ${version}, as GNU released it:
    https://ftp.gnu.org/gnu/glpk/glpk-${version}.tar.gz

References were worded by citeproc-js, under the GNU AGPL, version 3 or later. The site does not give it out.

The site gives out scripts, styles or fonts of the packages below. "npm pack NAME@VERSION" fetches each.
`;
}

/** A package's name, version and license, and the text of that. */
function noticeOf(folder: string): string[] {
  if (!existsSync(join(folder, 'package.json'))) return [];
  const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  if (name === GENERATOR.name) return [];
  // Pagefind keeps its license in a folder.
  const home = name === 'pagefind' ? join(folder, 'LICENSE') : folder;
  const files = readdirSync(home, { withFileTypes: true }).filter(
    (file) => file.isFile() && LICENSE_FILE.test(file.name),
  );
  const texts = files.map((file) => readFileSync(join(home, file.name), 'utf8').trim());
  return [[`${name}@${version} (${license ?? 'no license stated'})`, ...texts].join('\n\n')];
}

/** The site's notices. `bundled` has the id of each module that Vite made ready for the browser. */
export async function noticesOf(bundled: string[] = []): Promise<Uint8Array> {
  const folders = new Set(bundled.flatMap((id) => PACKAGE_FOLDER.exec(id)?.[0] ?? []));
  const notices = new Set([...ALWAYS_SERVED.map(installedAt), ...folders].flatMap(noticeOf));
  // A host names no encoding for a text file, so the file marks its own.
  return Buffer.from(`\ufeff${[await directions(), ...[...notices].sort()].join(`\n\n${'-'.repeat(80)}\n`)}\n`);
}
