// Stripping the types of a report folder's own code. That moves its lines, so an error's line is mapped back.
import { readFileSync } from 'node:fs';
import { SourceMap, type SourceMapPayload } from 'node:module';
import { parseSync, transformSync } from 'rolldown/utils';
import { decodeText } from '../../support/yaml/text-file.ts';

const OPTIONS = { tsconfig: false, typescript: { onlyRemoveTypeImports: true } } as const;
/** The text of each module that was stripped, by its address. */
const stripped = new Map<string, string>();

/** A TypeScript module as JavaScript. Throws a `SyntaxError`, whose line `syntaxErrorIn` finds. */
export function javaScriptOf(url: string): string {
  const text = decodeText(readFileSync(new URL(url)));
  const { code, errors } = transformSync('module.ts', text, OPTIONS);
  if (errors.length > 0) throw new SyntaxError(parseSync('module.ts', text).errors.at(0)?.message ?? errors[0].message);
  stripped.set(url, text);
  return code;
}

function mappedLine(text: string, line: number, column: number): number {
  const { map } = transformSync('module.ts', text, { ...OPTIONS, sourcemap: true });
  const entry = new SourceMap(map as unknown as SourceMapPayload).findEntry(line - 1, column - 1);
  return 'originalLine' in entry ? entry.originalLine + 1 : line;
}

/** The line that the author sees, for a place in a stack trace. */
export function writtenLine(url: string, line: number, column = Infinity): number {
  const text = stripped.get(url);
  return text === undefined ? line : mappedLine(text, line, column);
}

function lineOfFirstError(name: string, code: string): number | undefined {
  const [error] = parseSync(name, code, { sourceType: 'module', showSemanticErrors: true }).errors;
  return error && code.slice(0, Math.max(...error.labels.map(({ start }) => start))).split('\n').length;
}

/** The line of a file's first syntax error, of which V8 does not say where it is. */
export function syntaxErrorIn(path: string): number | undefined {
  const text = decodeText(readFileSync(path));
  // TypeScript lets a name be imported and declared too, in case the import is of a type.
  const inStripped = lineOfFirstError('module.js', transformSync('module.ts', text, OPTIONS).code);
  return lineOfFirstError('module.ts', text) ?? (inStripped && mappedLine(text, inStripped, Infinity));
}
