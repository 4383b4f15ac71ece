import { readFileSync, statSync } from 'node:fs';
import { InputError } from '../basics/errors.ts';

const MAX_BYTES = 1_000_000;

/** Decodes UTF-8, UTF-16 or Windows-1252, drops any byte-order mark, and ends lines with LF. */
export function decodeText(bytes: Uint8Array): string {
  const [first, second] = bytes;
  let text: string;
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0)) {
    text = new TextDecoder('utf-16le').decode(bytes);
  } else if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0)) {
    text = new TextDecoder('utf-16be').decode(bytes);
  } else {
    try {
      text = new TextDecoder('utf-8', { fatal: true }).decode(bytes);
    } catch {
      text = new TextDecoder('windows-1252').decode(bytes);
    }
  }
  return text.replace(/\r\n?/g, '\n');
}

/** Reads a user's file, refusing one that is missing or over the limit. `name` is what messages call it. */
export function readUserFile(path: string, name: string, maxBytes: number): Buffer {
  const refuse = (cause: string, fix: string): InputError => new InputError({ place: name, cause, fix });
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats)
    throw refuse('There is no such file.', 'Check the path, or start a report with: capacity-report init DIR');
  if (stats.isDirectory()) throw refuse('This is a folder.', 'Name a file.');
  if (stats.size > maxBytes) {
    throw refuse(`The file is over the limit of ${maxBytes / 1e6} MB.`, 'Check that it is the right file.');
  }
  return readFileSync(path);
}

/** Reads a user's text file of at most 1 MB. */
export function readTextFile(path: string, name: string): string {
  return decodeText(readUserFile(path, name, MAX_BYTES));
}
