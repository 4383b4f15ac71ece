import { execFile } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { listFiles } from '../../src/publication/editions/manifest.ts';
import { sha256 } from '../../src/support/system/hash.ts';

export const CHECKOUT = fileURLToPath(new URL('../../', import.meta.url));
export const BIN = join(CHECKOUT, 'bin/capacity-report.js');
export const SITE_URL = 'https://example.org/reports/capacity/';
export const BASE = new URL(SITE_URL).pathname;

/** An empty folder, removed when the tests end. */
export const emptyFolder = () => mkdtempSync(join(process.env.TEST_SCRATCH, 'case-'));

/** The site that the global setup built, under a base path. */
export const builtSite = () => join(process.env.TEST_SCRATCH, 'site');

/** A report folder with the checkout's content. */
export function reportFolder() {
  const root = emptyFolder();
  cpSync(join(CHECKOUT, 'content'), join(root, 'content'), {
    recursive: true,
    filter: (path) => !path.endsWith('editions.json'),
  });
  mkdirSync(join(root, 'public'));
  return root;
}

export const read = (...path) => readFileSync(join(...path), 'utf8');
export const readJson = (...path) => JSON.parse(read(...path));

/** Replaces text in a file, and fails if it was not there. */
export function edit(root, file, from, to) {
  const text = read(root, file);
  if (!text.includes(from)) throw new Error(`${file} has no ${from}`);
  writeFileSync(
    join(root, file),
    text.replace(from, () => to),
  );
}

/** The hash of every file under a folder. */
export const hashes = (folder) =>
  Object.fromEntries(listFiles(folder).map(({ path }) => [path, sha256(readFileSync(join(folder, path)))]));

/** The environment without the test runner's own settings, which would leak into Astro. */
export const userEnvironment = () =>
  Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^(VITEST|NODE_ENV|DEV$|PROD$|SSR$|MODE$|BASE_URL$)/.test(name)),
  );

/** Runs a program to its end. */
export function execute(program, args, { cwd = CHECKOUT, env } = {}) {
  return new Promise((resolve) => {
    execFile(program, args, { cwd, env: { ...userEnvironment(), ...env }, maxBuffer: 1e8 }, (error, stdout, stderr) =>
      resolve({ status: error?.code ?? error?.signal ?? 0, stdout, stderr }),
    );
  });
}

/** Runs the command line. */
export const cli = (args, options) => execute(process.execPath, [BIN, ...args], options);

/** Runs the command line, and throws unless it succeeds. */
export async function succeed(args, options) {
  const result = await cli(args, options);
  if (result.status !== 0)
    throw new Error(`capacity-report ${args.join(' ')} exited ${result.status}\n${result.stderr}`);
  return result;
}
