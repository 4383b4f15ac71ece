// Finding the line of a report folder's own code that is at fault.
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { pathFrom, realPath } from '../../support/system/paths.ts';
import { decodeText } from '../../support/yaml/text-file.ts';
import { writtenLine } from './user-types.ts';

/** What follows the address of each of a folder's own modules, before its version. */
export const VERSION_MARK = '?report=';

const FRAME = /(file:\/\/[^?\s]+\?report=\w+):(\d+)(?::(\d+))?/;

// A mistake may come to light many calls below the author's line.
Error.stackTraceLimit = Math.max(Error.stackTraceLimit, 40);

/** The innermost file and line of a folder's own code that an error passed through. */
export function placeIn(root: string, error: unknown): string | undefined {
  const [, url, line, column = Infinity] = FRAME.exec((error as Error | undefined)?.stack ?? '') ?? [];
  return url && `${pathFrom(realPath(root), fileURLToPath(url))}:${writtenLine(url, Number(line), Number(column))}`;
}

/** The line of a file that has the first of some words that it has at all, as a string or else as a property's name. */
export function lineWith(path: string, ...words: string[]): number {
  const lines = decodeText(readFileSync(path)).split('\n');
  for (const word of words) {
    const escaped = word.replace(/[^\w-]/g, '\\$&');
    for (const pattern of [`(['"\`])${escaped}\\1`, `(^|[\\s{,])${escaped}\\s*[:(]`, `^${escaped}\\b`]) {
      const index = lines.findIndex((line) => !/^\s*(\/\/|\/?\*)/.test(line) && new RegExp(pattern).test(line));
      if (index >= 0) return index + 1;
    }
  }
  return 1;
}
