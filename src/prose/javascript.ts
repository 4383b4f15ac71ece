// The JavaScript within a chapter.
import { parseSync, type ParseResult } from 'rolldown/utils';

const parse = (code: string): ParseResult => parseSync('chapter.jsx', code, { sourceType: 'module' });

/** Whether a text is a whole `{…}` expression, braces included. */
export function isExpression(braced: string): boolean {
  return parse(`<>${braced}</>`).errors.length === 0;
}

/** Whether a text is a whole run of imports and exports. */
export function isModule(code: string): boolean {
  return parse(code).errors.length === 0;
}

/** Whether what stands between two braces is nothing but comments. */
export function isOnlyComments(code: string): boolean {
  return /^(\s|\/\*((?!\*\/)[^])*\*\/|\/\/.*\n)*$/.test(code);
}

/** The value of an expression that is a plain string, number or boolean. */
export function literalValue(code: string): string | number | boolean | undefined {
  const [, , words] = /^\s*(['`])((?:(?!\1|\$\{)[^\\])*)\1\s*$/.exec(code) ?? [];
  if (words !== undefined) return words;
  try {
    const value: unknown = JSON.parse(code);
    return typeof value === 'object' ? undefined : (value as string | number | boolean);
  } catch {
    return undefined;
  }
}

/** The names that a run of imports and exports brings into a chapter. */
export function declaredNames(code: string): string[] {
  const { staticImports, staticExports } = parse(code).module;
  return [
    ...staticImports.flatMap(({ entries }) => entries.map(({ localName }) => localName.value)),
    ...staticExports.flatMap(({ entries }) => entries.flatMap(({ localName }) => localName.name ?? [])),
  ];
}

/** What a run of imports and exports imports, each with the number of lines before it. */
export function importsIn(code: string): { specifier: string; line: number }[] {
  return parse(code).module.staticImports.map(({ moduleRequest: { value, start } }) => ({
    specifier: value,
    line: code.slice(0, start).split('\n').length - 1,
  }));
}
