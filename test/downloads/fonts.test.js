import { expect, test } from 'vitest';
import { compile, literal, pdfOf } from '../../src/downloads/pdf/typst.ts';
import { NO_GLYPH } from '../../src/prose/glyphs.ts';
import { fontsOf, readPdf } from '../helpers/pdf.js';
import { CHAPTER, FIRST_LINE, printed } from '../helpers/printing.js';

const OURS = /^(SourceSans3|SourceSerif4|NewCMMath|KaTeX_Typewriter)$/;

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
