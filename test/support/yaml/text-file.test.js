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

// Each is text as Excel saves it in that code page.
test.each([
  ['cp1251', 'Москва', 'cceef1eae2e0'],
  ['cp1251', 'Юг', 'dee3'],
  ['GBK', '北京', 'b1b1bea9'],
  ['GBK', 'Montréal', '4d6f6e7472a8a6616c'],
  ['cp932', '東京', '938c8b9e'],
  ['cp932', 'トヨタ', '83678388835e'],
  ['cp949', '서울', 'bcadbfef'],
  ['cp1253', 'Αθήνα', 'c1e8deede1'],
  ['cp1250', 'Wrocław', '57726f63b36177'],
  ['Mac Roman', 'Zürich', '5a9f72696368'],
  ['cp850', 'Montréal', '4d6f6e747282616c'],
])('in %s, %s is refused and not garbled', (_, __, hex) => {
  const bytes = Buffer.concat([Buffer.from('zone,load\r\n'), Buffer.from(hex, 'hex'), Buffer.from(',5\r\n')]);
  expect(() => decodeText(bytes, 'a.csv')).toThrow(/^a.csv:2 +The file is not UTF-8.*\n.*"CSV UTF-8"/);
  expect(() => decodeText(bytes, 'a.yaml')).toThrow('Save it as UTF-8.');
});

test.each([
  'São João, informações, Größe, Ærø, ÉLECTRICITÉ, Île-de-France, d’Évry, Jyväskylä, Hämeenkyrö, Þórshöfn, créée',
  '« à côté » “Élan”—été… ¿Qué? ¡Sí! 1º, nº 5, §§ 205–206, ¶¶ 3',
  '5 €, £3, ±2 °C, 3 m², 2½ × 4 µs, Acme®, Acme™, © 2026, kW·h, 5 €/m²',
])('Western text in Windows-1252 is read: %s', (text) => {
  const characters = new TextDecoder('windows-1252').decode(Uint8Array.from({ length: 256 }, (_, i) => i));
  expect(decodeText(Uint8Array.from(text, (character) => characters.indexOf(character)))).toBe(text);
});

test('refuses a file over 1 MB, a folder, and a missing file', () => {
  const folder = emptyFolder();
  writeFileSync(join(folder, 'big'), '#'.repeat(1_000_001));
  expect(() => readTextFile(join(folder, 'big'), 'big')).toThrow('over the limit of 1 MB');
  expect(() => readTextFile(folder, 'here')).toThrow('This is a folder');
  expect(() => readTextFile(join(folder, 'none'), 'none')).toThrow('no such file');
});
