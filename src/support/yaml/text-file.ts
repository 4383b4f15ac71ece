import { isUtf8 } from 'node:buffer';
import { readFileSync, statSync } from 'node:fs';
import { InputError, quoted } from '../errors.ts';

const MAX_BYTES = 1_000_000;

// How UTF-8 writes accents, Greek, punctuation and its byte-order mark. Text in Windows-1252 has no such pairs.
const UTF_8_SIGNS = /[\xc2\xc3\xce\xcf][\x80-\xbf]|\xe2[\x80-\xbf]{2}|^\xef\xbb\xbf/;

// What other code pages look like when they are read as Windows-1252, and Western text does not.
const GARBLED = new RegExp(
  [
    // Marks that nobody types.
    /[\x80-\x9f¤¦¨¯¸ˆ˜ƒ]/,
    // A word with no plain letter in it, or with a long run of others.
    /(?<![a-zA-Z\P{ASCII}])\P{ASCII}{2,}(?![a-zA-Z\P{ASCII}])|\P{ASCII}{4,}/u,
    // A symbol or an accented capital in the middle of a word.
    /[a-z][¡-¥§©¬±¹³¼-¿‚„†‡‰‹›]\p{Ll}|\p{L}(?![A-Z])\p{Lu}\p{Ll}/u,
  ]
    .map(({ source }) => source)
    .join('|'),
  'u',
);
const TYPOGRAPHY = /[\xa0‘’“”«»–—…]|§§|¶¶/g;

/** Throws if text that was read as Windows-1252 is in some other code page. No file says which, so none is guessed. */
function expectWestern(bytes: Buffer, name: string): void {
  const withoutUtf8 = Buffer.from(bytes.toString('latin1').replace(new RegExp(UTF_8_SIGNS, 'g'), 'a'), 'latin1');
  const lines = new TextDecoder('windows-1252').decode(withoutUtf8).split(/\r\n?|\n/);
  const index = lines.findIndex((line) => GARBLED.test(line.replace(TYPOGRAPHY, ' ')));
  if (index < 0) return;
  throw new InputError({
    place: `${name}:${index + 1}`,
    cause: 'The file is not UTF-8, and this line would be garbled if it were read as Windows-1252.',
    fix: /\.[ct]sv$/i.test(name) ? 'In Excel, save it as "CSV UTF-8".' : 'Save it as UTF-8.',
  });
}

/** Throws if bytes that are not UTF-8 are so in part, since either reading would garble them. */
function expectOneEncoding(bytes: Buffer, name: string): void {
  const raw = bytes.toString('latin1');
  if (!UTF_8_SIGNS.test(raw)) return;
  const lines = raw.split(/\r\n?|\n/).map((line) => Buffer.from(line, 'latin1'));
  const index = lines.findIndex((line) => !isUtf8(line));
  const before = lines[index].toString().split('\ufffd')[0].slice(-30);
  throw new InputError({
    place: `${name}:${index + 1}`,
    cause: `The file is UTF-8, but the character ${before ? `after ${quoted(before)}` : 'that starts this line'} is not.`,
    fix: 'Delete that character, type it again, and save the file as UTF-8.',
  });
}

/** Decodes UTF-8, UTF-16 or Windows-1252, drops any byte-order mark, and ends lines with LF. */
export function decodeText(bytes: Uint8Array, name = 'The file'): string {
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
      expectWestern(Buffer.from(bytes), name);
      expectOneEncoding(Buffer.from(bytes), name);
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

/** Reads a user's text file of at most 1 MB, unless told otherwise. */
export function readTextFile(path: string, name: string, maxBytes = MAX_BYTES): string {
  return decodeText(readUserFile(path, name, maxBytes), name);
}
