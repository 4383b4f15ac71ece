import { Resvg } from '@resvg/resvg-js';
import { expect, test } from 'vitest';
import { SANS_FILES } from '../../src/downloads/fonts.ts';
import { fontsFor } from '../../src/downloads/small-fonts.ts';

test.each([
  ['Table 1: AVAST, a draft’s “σ = −0.9” office', false],
  ['Québec, Łódź and Жук', true],
  ['&#x416;', true],
])('%s is drawn as it is with the whole fonts', (text, needsWhole) => {
  const lines = [400, 600].map((weight) => `<text y="${weight / 10}" font-weight="${weight}">${text}</text>`);
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="400" height="70" font-size="18">${lines.join('')}</svg>`;
  const font = fontsFor(svg);
  const [small, whole] = [font, { ...font, fontFiles: SANS_FILES }].map(
    (own) => new Resvg(svg, { font: own }).render().pixels,
  );
  expect([font.fontFiles === SANS_FILES, small.equals(whole), small.some(Boolean)]).toEqual([needsWhole, true, true]);
});
