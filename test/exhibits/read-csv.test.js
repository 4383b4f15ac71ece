import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readCsv } from '../../src/exhibits/index.ts';
import { emptyFolder } from '../helpers/folders.js';
import { problemsOf } from '../helpers/model.js';

const folder = join(emptyFolder(), 'content/exhibits');
mkdirSync(folder, { recursive: true });
const path = join(folder, 'my data.csv');
const read = (content, options) => {
  writeFileSync(path, content);
  return readCsv(path, options);
};
const column = (cells, options) =>
  read(['id;x', ...cells.map((cell) => `a;${cell}`)].join('\n'), options).map(({ x }) => x);

const PLAIN = 'zone,year,price\nMontréal,2027,1200.5\nSouth,2028,-3\n';
const ROWS = [
  { zone: 'Montréal', year: 2027, price: 1200.5 },
  { zone: 'South', year: 2028, price: -3 },
];

test.each(
  Object.entries({
    'UTF-8': PLAIN,
    'a byte-order mark and CRLF': `\ufeff${PLAIN.replaceAll('\n', '\r\n')}`,
    'UTF-16 and tabs': Buffer.from(`\ufeff${PLAIN.replaceAll(',', '\t')}`, 'utf16le'),
    'Windows-1252': Buffer.from(PLAIN, 'latin1'),
    'semicolons and decimal commas': 'zone;year;price\nMontréal;2027;1.200,50 €\nSouth;2028;−3,00 €',
    'sep=': `sep=:\n${PLAIN.replaceAll(',', ':')}`,
    'accounting formats': 'zone, year, price\n"Montréal", 2027, " $1,200.50 "\nSouth, 2028, $(3.00)',
    'empty rows and columns': ',,,,,\n,zone,,year,price,\n\n,Montréal,,2027,1200.5,\n,,,,,\n,South,,2028,-3,\n,,,,,',
    'a title and notes': `Prices, 2027\nAs of:,2026\n\n${PLAIN}\nAll made up\nSource: nobody, 2026\n`,
    'a padded title': `"Prices; made up",,\n${PLAIN}Note: none,,`,
  }),
)('a file with %s is read', (_, content) => expect(read(content)).toEqual(ROWS));

test('it takes a URL, with or without a query, or a path', () => {
  read(PLAIN);
  for (const source of [pathToFileURL(path), new URL(`${pathToFileURL(path)}?report=1`), pathToFileURL(path).href])
    expect(readCsv(source)).toEqual(ROWS);
});

test.each([
  [
    ['1,234', '0.5'],
    [1234, 0.5],
  ],
  [
    ['1,234', '0,5'],
    [1.234, 0.5],
  ],
  [
    ['1.234', '1.234.567'],
    [1234, 1234567],
  ],
  [
    ['0,123', '1234,567'],
    [0.123, 1234.567],
  ],
  [
    ['1 234', '1\u202f234,5', "1'234", '1’234’567'],
    [1234, 1234.5, 1234, 1234567],
  ],
  [
    ['4.1%', '(2 %)', '(3)%', '1.234E+03'],
    [0.041, -0.02, -0.03, 1234],
  ],
  [
    ['-$5', '$-5', '($5)', '5-', '–5', '+5', 'CHF 5', '-0', ' $ -  '],
    [-5, -5, -5, -5, -5, 5, 5, 0, 0],
  ],
  [
    ['1', '', 'n/a', '#N/A'],
    [1, null, null, null],
  ],
  [
    ['02134', '10001'],
    ['02134', '10001'],
  ],
  [
    ['2027/28', '01.02.2027', '2027-01-02', '5 MW', 'NA', '-', '(-5)'],
    ['2027/28', '01.02.2027', '2027-01-02', '5 MW', 'NA', '-', '(-5)'],
  ],
])('%j is read as %j', (cells, values) => expect(column(cells)).toEqual(values));

test('another column settles the decimal mark, and so does an option', () => {
  expect(read('a;b\n1.234;0,5')).toEqual([{ a: 1234, b: 0.5 }]);
  expect(['.', ','].map((decimal) => column(['1,234'], { decimal })[0])).toEqual([1234, 1.234]);
  expect([0, null].map((dash) => column(['1', '–'], { dash })[1])).toEqual([0, null]);
  expect(column(['1', 'A1'], { text: ['x'] })).toEqual(['1', 'A1']);
  expect(read('2027,2028\n1,2', { header: 1 })).toEqual([{ 2027: 1, 2028: 2 }]);
});

test('a quoted cell may hold any separator, a quotation mark or a line break', () => {
  expect(read('Title\nMore\na,b\n1,"x; ""y""\t|"\n2,"z\n"')).toEqual([
    { a: 1, b: 'x; "y"\t|' },
    { a: 2, b: 'z' },
  ]);
});

test.each([',', ';', '\t', '|'])('spaces around a quoted cell are padding, with %j between cells', (separator) => {
  const rows = ['a~b', '"x, y" ~1', '  "x~ ""y"" "\u00a0~ "2" ', '"Big" Rivers~３'];
  expect(read(rows.join('\n').replaceAll('~', separator))).toEqual([
    { a: 'x, y', b: 1 },
    { a: `x${separator} "y"`, b: 2 },
    { a: '"Big" Rivers', b: 3 },
  ]);
});

test('one column, years as names and unnamed row labels are read', () => {
  expect(read('Made up\nprice\n1,5\n2\n')).toEqual([{ price: 1.5 }, { price: 2 }]);
  expect(read(',2027,2028\nNorth,1,2')).toEqual([{ '': 'North', 2027: 1, 2028: 2 }]);
});

test.each([
  ['a,b\nx,5\ny,"1,234"', 3, '"1,234" may be 1234 or 1.234', "{ decimal: '.' }"],
  ['a;b\n"two\nlines";5\n\ny;1.234', 5, '"1.234" may be 1.234 or 1234', "{ decimal: ',' }"],
  ['a;b;c\n0.5;0,5;1,234', 2, '"1,234" may be', 'decimal'],
  ['a;b\nx;0.5\ny;0,5', 3, '"0,5" cannot be read with a decimal point', 'same decimal mark'],
  ['a,b\nx,5\ny,-', 3, 'zero, or no value', 'dash: 0'],
  ['a,b\nx,5\ny,#DIV/0!', 3, '"#DIV/0!" is not a number', 'text: ["b"]'],
  ['a,b\nx,1,234\ny,2,345', 2, '"234" is in a column that the header on line 1 does not name', 'quotes'],
  ['a,b,a\n1,2,3', 1, 'Two columns are named "a"', 'Rename'],
  ['1,2\n3,4', 1, 'only numbers', 'header: 3'],
  ['a,b\n1,2\n3,"x\n4,y', 3, 'never closed', 'Close it'],
  ['a,b\n', 1, 'No row follows', 'Add one'],
  ['\n', 1, 'empty', 'Save'],
])('%j is refused at line %i', (content, line, cause, fix) => {
  expect(problemsOf(() => read(content))).toMatchObject([
    {
      place: `content/exhibits/my data.csv:${line}`,
      cause: expect.stringContaining(cause),
      fix: expect.stringContaining(fix),
    },
  ]);
});

test('a wrong file or option is named', () => {
  expect(() => read(Buffer.from('PK\x03\x04\0\0'))).toThrow('not a text file');
  expect(() => readCsv(join(folder, 'none.csv'))).toThrow('There is no file content/exhibits/none.csv');
  expect(() => readCsv(new URL('data:text/csv,a'))).toThrow('only a file');
  expect(() => read(PLAIN, { decimals: ',' })).toThrow('no option "decimals"');
  expect(() => read(PLAIN, { decimal: 'comma' })).toThrow('cannot take this "decimal"');
  expect(() => read(PLAIN, { text: ['zones'] })).toThrow('no column "zones"');
});

test('numbers in any locale’s format are read rightly or refused as ambiguous, and an option always settles them', () => {
  const locale = fc.constantFrom(
    ['en-US', '.'],
    ['de-DE', ','],
    ['fr-FR', ','],
    ['de-CH', '.'],
    ['sv-SE', ','],
    ['en-IN', '.'],
  );
  const style = fc.constantFrom(
    {},
    { useGrouping: false },
    { style: 'currency', currency: 'EUR', currencySign: 'accounting' },
  );
  const digits = fc.array(fc.oneof(fc.integer({ min: -9999, max: 9999 }), fc.integer()), {
    minLength: 1,
    maxLength: 4,
  });
  fc.assert(
    fc.property(
      locale,
      style,
      digits,
      fc.nat(4),
      fc.constantFrom(',', ';', '\t'),
      ([name, decimal], own, whole, places, separator) => {
        const values = whole.map((value) => Number(`${value}e-${places}`));
        const { format } = new Intl.NumberFormat(name, {
          ...own,
          minimumFractionDigits: places,
          maximumFractionDigits: places,
        });
        const cell = (text) => (text.includes(separator) ? `"${text}"` : text);
        const file = [`id${separator}x`, ...values.map((value) => `a${separator}${cell(format(value))}`)].join('\n');
        const numbers = (options) => read(file, options).map(({ x }) => x);
        expect(numbers({ decimal })).toEqual(values);
        const refusals = problemsOf(() => expect(numbers()).toEqual(values));
        expect(refusals.filter(({ cause }) => !cause.includes('does not settle'))).toEqual([]);
      },
    ),
    { seed: 20, numRuns: 400 },
  );
});
