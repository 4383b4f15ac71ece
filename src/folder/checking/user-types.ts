// Stripping the types of a report folder's own code. Oxc does it, since Node's stripper takes a tenth of a second to
// start, but Oxc moves lines, so an error's line is mapped back.
import { readFileSync } from 'node:fs';
import { SourceMap, stripTypeScriptTypes, type SourceMapPayload } from 'node:module';
import { parseSync, transformSync } from 'rolldown/utils';
import { decodeText } from '../../support/yaml/text-file.ts';

const OPTIONS = { tsconfig: false, typescript: { onlyRemoveTypeImports: true } } as const;
/** The text of each module that Oxc rewrote, by its address. */
const rewritten = new Map<string, string>();

/** A TypeScript module as JavaScript. A syntax error is thrown with the module's address and line in its stack. */
export function javaScriptOf(url: string): string {
  const text = decodeText(readFileSync(new URL(url)));
  const { code, errors, helpersUsed } = transformSync('module.ts', text, OPTIONS);
  // A helper is a call to a runtime library, which we do not have.
  if (errors.length > 0 || Object.keys(helpersUsed).length > 0) return stripTypeScriptTypes(text, { sourceUrl: url });
  rewritten.set(url, text);
  return code;
}

/** The line that the author sees, for a place in a stack trace. */
export function writtenLine(url: string, line: number, column = Infinity): number {
  const text = rewritten.get(url);
  if (text === undefined) return line;
  const { map } = transformSync('module.ts', text, { ...OPTIONS, sourcemap: true });
  const entry = new SourceMap(map as unknown as SourceMapPayload).findEntry(line - 1, column - 1);
  return 'originalLine' in entry ? entry.originalLine + 1 : line;
}

/** The line of an early error, such as a name declared twice, of which V8 does not say where it is. */
export function lineOfEarlyError(path: string): number | undefined {
  const text = decodeText(readFileSync(path));
  try {
    const plain = stripTypeScriptTypes(text);
    const [error] = parseSync('module.js', plain, { sourceType: 'module', showSemanticErrors: true }).errors;
    return error && text.slice(0, error.labels.at(-1)?.start).split('\n').length;
  } catch {
    // That mistake is told when its own file is loaded.
    return undefined;
  }
}
