import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { decodeText, readTextFile } from '../../../src/support/yaml/text-file.ts';
import { emptyFolder } from '../../helpers/folders.js';

const TEXT = 'price: 1.5 × net_cone\nname: Québec’s\n';
const utf16 = (text) => Buffer.from(text, 'utf16le');

test.each([
  ['a byte-order mark', Buffer.from(`\ufeff${TEXT}`)],
  ['CRLF', Buffer.from(TEXT.replaceAll('\n', '\r\n'))],
  ['UTF-16 LE', utf16(`\ufeff${TEXT}`)],
  ['UTF-16 BE', utf16(`\ufeff${TEXT}`).swap16()],
  ['UTF-16 with no mark', utf16(TEXT)],
  ['Windows-1252', Buffer.from(TEXT.replace('’', '\x92'), 'latin1')],
])('reads %s', (_, bytes) => expect(decodeText(bytes)).toBe(TEXT));

test('refuses a file over 1 MB, a folder, and a missing file', () => {
  const folder = emptyFolder();
  writeFileSync(join(folder, 'big'), '#'.repeat(1_000_001));
  expect(() => readTextFile(join(folder, 'big'), 'big')).toThrow('over the limit of 1 MB');
  expect(() => readTextFile(folder, 'here')).toThrow('This is a folder');
  expect(() => readTextFile(join(folder, 'none'), 'none')).toThrow('no such file');
});
