// A report folder's own code: its claims, its exhibits, and whatever those import.
import { existsSync, readFileSync, statSync } from 'node:fs';
import { createRequire, registerHooks, type ResolveHookSync } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { InputError, messageOf, quoted } from '../../support/errors.ts';
import { once } from '../../support/once.ts';
import { sha256 } from '../../support/system/hash.ts';
import { listUserFiles } from '../../support/system/list-files.ts';
import { PACKAGE_ROOT } from '../../support/system/package.ts';
import { contains, pathFrom, realPath } from '../../support/system/paths.ts';
import { lineWith, placeIn, VERSION_MARK } from './blame.ts';
import { javaScriptOf, syntaxErrorIn } from './user-types.ts';

/** Where a report keeps its own exhibits. */
export const EXHIBITS_FOLDER = 'content/exhibits';

const PUBLIC_MODULES = ['capacity-report/exhibits', 'capacity-report/claims'];
const SOURCE = join(PACKAGE_ROOT, 'src');
// No module reads these, and they are the files that change most or are large.
const NOT_CODE = /\.(mdx?|png|jpe?g|gif|webp|svg|pdf|xlsx?|bib)$|^(calibration\.yaml|editions\.json)$/i;
const DATA = /\.(csv|tsv|json|txt|ya?ml)$/i;

/** The folder that each version belongs to, and the files that each folder's code has imported. */
const roots = new Map<string, string>();
const imported = new Map<string, Set<string>>();

/** The files that a folder's code has imported so far, or has tried to. */
export function importedFiles(root: string): string[] {
  return [...(imported.get(realPath(root)) ?? [])].sort();
}

const versionIn = (url = ''): string | undefined => url.split(VERSION_MARK)[1];

const resolve: ResolveHookSync = (specifier, context, next) => {
  const version = versionIn(context.parentURL);
  const root = version && roots.get(version);
  if (!root) return next(specifier, context);
  // The generator that is running answers, so a folder needs no node_modules.
  // The stripper of types has a few things call its own helpers.
  if (PUBLIC_MODULES.includes(specifier) || specifier.startsWith('@oxc-project/runtime/'))
    return next(specifier, { ...context, parentURL: import.meta.url });
  const isOwn = /^(\.|\/|file:)/.test(specifier);
  const path = isOwn ? fileURLToPath(new URL(specifier, context.parentURL)) : SOURCE;
  if (!contains(SOURCE, path)) imported.get(root)?.add(path);
  try {
    const found = next(specifier, context);
    return contains(SOURCE, path) ? found : { ...found, url: found.url + VERSION_MARK + version };
  } catch {
    const parent = fileURLToPath(context.parentURL as string);
    throw new InputError({
      place: `${pathFrom(root, parent)}:${lineWith(parent, specifier)}`,
      cause: `There is no module ${quoted(specifier)}.`,
      fix: isOwn
        ? 'Give the file’s path from this one, with its extension, as in ./_helpers.ts.'
        : `Import from ${PUBLIC_MODULES[0]}, or install the package in the report folder.`,
    });
  }
};

const hook = once(() =>
  registerHooks({
    resolve,
    load(url, context, next) {
      if (!url.includes(`.ts${VERSION_MARK}`)) return next(url, context);
      return { format: 'module', shortCircuit: true, source: javaScriptOf(url) };
    },
  }),
);

/** Changes whenever anything that a folder's code imports or is likely to read does. */
export function codeVersion(folder: string): string {
  const root = realPath(folder);
  const listed = (part: string, skip: (path: string) => boolean): string[] =>
    listUserFiles(join(root, part), skip).map((path) => join(root, part, path));
  const files = new Set([
    ...listed('content', (path) => NOT_CODE.test(path) && !path.startsWith('exhibits/')),
    ...listed('public', (path) => path === 'editions').filter((path) => DATA.test(path)),
    ...importedFiles(root).filter((path) => statSync(path, { throwIfNoEntry: false })?.isFile()),
  ]);
  return sha256(JSON.stringify([root, [...files].map((path) => [path, sha256(readFileSync(path))])])).slice(0, 16);
}

/** CommonJS knows a module by its path alone, so the query does not make an edited one new. */
function forgetCommonJs(root: string): void {
  const { cache } = createRequire(import.meta.url);
  for (const path of Object.keys(cache))
    if (contains(root, path) && !contains(SOURCE, path) && !path.includes('node_modules'))
      Reflect.deleteProperty(cache, path);
}

function placeOfSyntaxError(root: string, file: string): string {
  for (const path of [join(root, file), ...importedFiles(root)].filter(
    (own) => /\.m?[tj]s$/.test(own) && existsSync(own),
  )) {
    const line = syntaxErrorIn(path);
    if (line) return `${pathFrom(root, path)}:${line}`;
  }
  return `${file}:1`;
}

/** The default export of one of a folder's modules, as it is on disk now. Throws `InputError` with a file and line. */
export async function importFromFolder(folder: string, file: string, version = codeVersion(folder)): Promise<unknown> {
  const root = realPath(folder);
  hook();
  if (!roots.has(version)) forgetCommonJs(root);
  roots.set(version, root);
  imported.set(root, (imported.get(root) ?? new Set<string>()).add(join(root, file)));
  try {
    // The query makes an edited file a new module, and is handed on to all that it imports.
    return (await import(/* @vite-ignore */ pathToFileURL(join(root, file)) + VERSION_MARK + version)).default;
  } catch (error) {
    if (error instanceof InputError) throw error;
    const place = placeIn(root, error) ?? placeOfSyntaxError(root, file);
    const isImport = /does not provide an export/.test(messageOf(error));
    const fix = isImport ? 'Check its spelling. A type must be imported with "import type".' : 'Correct this line.';
    throw new InputError({ place, cause: `It cannot be loaded: ${messageOf(error).split('\n')[0]}`, fix });
  }
}
