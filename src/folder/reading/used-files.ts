// Which of a folder's files its code uses. A file counts as used if a used file names it, in an import or any other
// string, so this finds the data that code reads as well as the modules that it loads.
import { existsSync, globSync, readFileSync, statSync } from 'node:fs';
import { join, posix } from 'node:path';
import { scan } from '../../prose/scan.ts';
import { once } from '../../support/once.ts';
import { listUserFiles } from '../../support/system/list-files.ts';
import { decodeText } from '../../support/yaml/text-file.ts';
import { remembering } from './remembering.ts';
import { mayHaveComments, withoutComments } from './comments.ts';

/** Files as they are published, by their paths in the report folder. */
export type PublicFiles = Record<string, string | Uint8Array>;

const ENDINGS = ['', '.ts', '.tsx', '.js', '.jsx', '.mjs', '/index.ts', '/index.tsx', '/index.js', '/index.jsx'];
const STRINGS = /(["'`])((?:(?!\1)[^\\\n]){1,300})\1|url\(([^"')]+)\)/g;
const IMPORTS = /(?<=\b(?:from|import)\s*\(?\s*["'])[^"'./][^"']*/g;
// A pattern for files starts as a path does, or is one name with an ending.
const FILE_PATTERN = /^\.{0,2}\/.*\w|^[\w-]*\*[\w-]*\.\w+$/;
// What is hidden, installed or built is never a source.
const NO_SOURCE = /(^|\/)(\.|node_modules(\/|$))|^(public\/editions|dist)(\/|$)|\.tgz$/;

/** Whether a file or a folder above it has a name that starts with _, which marks a draft or a helper. */
const isDraft = (path: string): boolean => /(^|\/)_/.test(path);

/** A text as it is published. */
export const publicText = remembering(withoutComments);

/** The files below a folder that are no drafts. */
export function filesIn(root: string, folder: string): string[] {
  return listUserFiles(join(root, folder), (path) => isDraft(path) || /(^|\/)\./.test(path)).map(
    (path) => `${folder}/${path}`,
  );
}

/** The files that match a pattern, less any draft that only its wildcards reach. */
function matching(root: string, pattern: string): string[] {
  const named = pattern.lastIndexOf('/', pattern.indexOf('*'));
  return globSync(pattern, { cwd: root })
    .map((path) => path.replaceAll('\\', '/'))
    .filter((path) => !isDraft(path.slice(named + 1)));
}

/** The code in a file: all of it, or in a chapter what is not prose. */
function codeIn(text: string, file: string): string {
  if (/\.(ya?ml|json)$/i.test(file)) return '';
  if (!/\.mdx?$/i.test(file)) return text;
  const code = scan(text).filter(({ kind }) => kind === 'module' || kind === 'expression');
  // A page of the project's own names its layout and its pictures without quotes.
  const bare = file.startsWith('content/') ? [] : (text.match(/(?<=^layout: *|\]\()\.[^\s)]+/gm) ?? []);
  return [...code.map(({ start, end }) => text.slice(start, end)), ...bare.map((path) => `"${path}"`)].join('\n');
}

/** The given files and all that they use, without their comments. */
export function usedFiles(root: string, starts: string[]): PublicFiles {
  const stats = (path: string): ReturnType<typeof statSync> =>
    NO_SOURCE.test(path) || !existsSync(join(root, path)) ? undefined : statSync(join(root, path));
  const allFiles = once(() => listUserFiles(root, (path) => NO_SOURCE.test(path)));

  function named(written: string, file: string): string[] {
    const name = written.replace(/\?.*/, '').replace(/\$\{[^}]*\}/g, '*');
    // What starts with a slash and names no folder is an address on the site.
    if (/^\/(?![\w-]+\/)/.test(name)) return [];
    const paths = [posix.join(posix.dirname(file), name), posix.join('.', name)];
    if (name.includes('*')) return FILE_PATTERN.test(name) ? matching(root, paths[name[0] === '/' ? 1 : 0]) : [];
    // A collection names the folder of its entries.
    if (/content\.config\./.test(file) && /^\.\/\w/.test(name) && stats(paths[1])?.isDirectory())
      return filesIn(root, paths[1].replace(/\/$/, ''));
    const endings = /^\.{0,2}\//.test(name) ? ENDINGS : [''];
    return [...paths, paths[0].replace(/\.js$/, '.ts')].flatMap((path) => endings.map((ending) => path + ending));
  }

  /** An import that is no package goes through an alias, such as @/components/Aside.astro. */
  function aliased(specifier: string): string[] {
    const [, start, rest] = /^([^/]+)(\/.+)/.exec(specifier.replace(/\?.*/, '')) ?? [];
    if (!start || /^(astro|capacity-report|node:)/.test(start) || existsSync(join(root, 'node_modules', start)))
      return [];
    return allFiles().filter((path) => ENDINGS.some((ending) => path.endsWith(rest + ending)));
  }

  const used: PublicFiles = {};
  const waiting = [...starts];
  for (const file of waiting) {
    if (file in used || !stats(file)?.isFile()) continue;
    const bytes = readFileSync(join(root, file));
    const text = mayHaveComments(file) ? publicText(decodeText(bytes), file) : undefined;
    used[file] = text ?? bytes;
    const code = codeIn(text ?? '', file);
    waiting.push(...[...code.matchAll(STRINGS)].flatMap((match) => named(match[2] ?? match[3], file)));
    waiting.push(...(code.match(IMPORTS) ?? []).flatMap(aliased));
  }
  return used;
}
