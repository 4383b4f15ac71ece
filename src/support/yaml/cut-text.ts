import { LineCounter, parseDocument, visit } from 'yaml';
import { quoted, type Problem } from '../errors.ts';
import { withPlainSpaces } from './tree.ts';

// A comment has a space after its #, and does not start with a number one space after the value.
const LOOKS_LIKE_TEXT = /^(?:[ \t]+#[^\s#]| # \d).*/;

/** Warnings of values that YAML cuts short at a #, as in "Manual #18". */
export function cutAtHash(text: string, file: string): Problem[] {
  const source = withPlainSpaces(text);
  if (!/\S[ \t]+#(\S| \d)/.test(source)) return [];
  const lineCounter = new LineCounter();
  const warnings: Problem[] = [];
  visit(parseDocument(source, { schema: 'failsafe', lineCounter }), {
    Scalar(_, { type, range, value }) {
      const rest = type === 'PLAIN' && range && value ? LOOKS_LIKE_TEXT.exec(source.slice(range[1]))?.[0] : undefined;
      if (!rest || !range) return;
      warnings.push({
        place: `${file}:${lineCounter.linePos(range[1]).line}`,
        cause: `YAML takes ${quoted(rest.trim())} for a comment, so the value is only ${quoted(String(value))}.`,
        fix: `Put it in quotes: ${JSON.stringify(value + rest.trimEnd())}. If it is a comment, put two spaces before the # and one after.`,
      });
    },
  });
  return warnings;
}
