import { globSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { expect, test } from 'vitest';
import { compile, literal, pdfOf } from '../../src/downloads/pdf/typst.ts';
import { NO_GLYPH } from '../../src/prose/glyphs.ts';
import { CHECKOUT, emptyFolder } from '../helpers/folders.js';
import { fontsOf, readPdf } from '../helpers/pdf.js';
import { CHAPTER, FIRST_LINE, printed } from '../helpers/printing.js';

const OURS = /^(SourceSans3|SourceSerif4|NewCMMath|KaTeX_Typewriter)$/;

// The machine has every weight of our families, as a designer's would. Each copy has a name that gives it away.
const installed = join((process.env.XDG_DATA_HOME = emptyFolder()), 'fonts');
mkdirSync(installed);
for (const file of globSync(join(CHECKOUT, 'node_modules/@expo-google-fonts/source-*/*/*.ttf'))) {
  const renamed = readFileSync(file, 'latin1').replace(/S(\0?o\0?u\0?r\0?c\0?e\0?S)/g, 'X$1');
  writeFileSync(join(installed, basename(file)), renamed, 'latin1');
}

test.runIf(process.platform === 'linux')('such a font is seen when it is used', () => {
  expect(fontsOf(pdfOf(compile('#show: paper\n#text(weight: 900)[a]'), '2026-01-01'))).toContain('XourceSerif4');
});

test('bold within bold, and any weight in a drawing, is set in our own fonts', async () => {
  const weights = [
    'font-weight="bold"',
    'font-weight="300"',
    'style="font-weight: 500"',
    'style="font: italic 900 9px x"',
  ];
  const texts = weights.map((weight, i) => `<text y="${10 * i + 10}" ${weight}>a</text>`).join('');
  const report = await printed(
    '## A **bold _word_**\n\n<b>One **two**</b> <b>⇧</b>\n\n| **Zone** |\n|-|\n| 1 |\n\n![a](a.svg)',
    { 'content/chapters/a.svg': `<svg xmlns="http://www.w3.org/2000/svg" width="50" height="50">${texts}</svg>` },
  );
  expect(fontsOf(report.pdf())).toEqual(['SourceSans3', 'SourceSerif4']);
});

test('the fonts have every character that gets no warning', () => {
  const every = Array.from({ length: 0x20000 }, (_, code) => String.fromCodePoint(code)).filter((own) =>
    /[\p{L}\p{N}\p{P}\p{S}]/u.test(own),
  );
  const claimed = every
    .join(' ')
    .replace(NO_GLYPH, '')
    .replace(/\p{Default_Ignorable_Code_Point}/gu, '')
    .replace(/ +/g, ' ');
  expect(claimed.length).toBeGreaterThan(5000);
  // PDF/A allows no missing glyph, so Typst refuses to write one.
  const print = (text) =>
    pdfOf(compile(`#show: paper\n#${literal(text)}\n\n#sans(${literal(text)})`), '2026-01-01', 'a-2b');
  expect(fontsOf(print(claimed)).filter((name) => !OURS.test(name))).toEqual([]);
  expect(() => print('中')).toThrow();
});

test('no font of the machine’s is used, in text, code, math or a drawing', async () => {
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="300" height="60"><style>.a{font: bold 9px "DejaVu Sans", serif}</style>
    <text y="10" font-family="Arial">one 中 &#x6587; ⨁</text><text y="30" class="a">two</text><text y="50" style="font-family: 'Liberation Serif'">three</text></svg>`;
  const report = await printed('中 ש 😀 `中 code` $$\\text{中} 文$$ ![a](a.svg)', { 'content/chapters/a.svg': svg });
  expect(report.sources.warnings.map(({ place }) => place)).toEqual([
    `${CHAPTER}:${FIRST_LINE}`,
    'content/chapters/a.svg:2',
  ]);
  const pdf = report.pdf();
  expect(fontsOf(pdf).filter((name) => !OURS.test(name))).toEqual([]);
  expect((await readPdf(pdf)).text).toMatch(/□ □ □ □ code.*one □ □ □ two three/);
});
