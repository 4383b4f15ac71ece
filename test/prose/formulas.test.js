import { expect, test } from 'vitest';
import { readFormula } from '../../src/prose/math/formula.ts';
import { FORMULAS } from '../helpers/formulas.js';
import { fontsOf, layoutOf, readPdf } from '../helpers/pdf.js';
import { elements, openDocx, printed, wordText } from '../helpers/printing.js';

// Radicals, accents and braces are drawn and not typed in some format, and a tall bracket is built from pieces.
const DRAWN = /[\s\p{M}\p{Cf}\p{Co}√^ˉ~˙‾⏞⏟]/gu;
const BRACKETS = /[()[\]{}|‖→]/g;
const signs = (text) =>
  [
    ...text
      .replace(/[≠]|\u0338=|=\u0338/g, '#')
      .replace(DRAWN, '')
      .normalize('NFKC')
      .replace(DRAWN, '')
      .replace(/∣/g, '|')
      .replace(/∥/g, '‖')
      .replace(/∗/g, '*')
      .replace(/[“”]/g, '"'),
  ]
    .sort()
    .join('');
const between = (text) => text.split('@@').slice(1, -1);

const isInline = (tex) => !/\\begin\{(equation|align\*?|gather|split)\}|\\tag/.test(tex);
const cases = [
  ...FORMULAS.map((own) => [...own, true]),
  ...FORMULAS.filter(([tex]) => isInline(tex)).map((own) => [...own, false]),
];
const report = await printed(
  `@@\n\n${cases.map(([tex, , display]) => (display ? `$$\n${tex}\n$$` : `$$ ${tex} $$ ;`)).join('\n\n@@\n\n')}\n\n@@`,
);
const pdf = report.pdf();
const inPdf = between((await readPdf(pdf)).text.replace(/Title · Edition first · f \d+/g, ''));
const inWord = elements(openDocx(report.docx()).dom('document'), 'm:oMath');
const onPage = [...report.page().querySelectorAll('.katex-html')];

/** Word keeps the signs of sums and fences as properties. */
function wordSigns(math) {
  const marks = ['m:nary', 'm:d'].flatMap((name) =>
    elements(math, name).flatMap((own) => [...own.children[0].children]),
  );
  return (
    wordText(math) +
    marks
      .filter(({ tagName }) => /chr$/i.test(tagName))
      .map((mark) => mark.getAttribute('m:val'))
      .join('')
  );
}

test('there are at least 60 formulas, set in our own fonts', () => {
  expect(FORMULAS.length).toBeGreaterThanOrEqual(60);
  expect(fontsOf(pdf)).toEqual(['NewCMMath', 'SourceSans3', 'SourceSerif4']);
});

test.each(cases.map((own, i) => [...own, i]))(
  '%s has the same signs in every format (%s, display: %s)',
  (tex, expected, display, i) => {
    for (const phantom of onPage[i].querySelectorAll('[style*="transparent"]')) phantom.remove();
    const unbracketed = (text) => signs(text).replace(BRACKETS, '');
    expect(unbracketed(onPage[i].textContent.replace('\ue020=', '≠'))).toBe(unbracketed(expected));
    const inPrint = signs(display ? inPdf[i] : inPdf[i].replace(/;\s*$/, ''));
    // The pieces of a stretched arrow have no characters, and are read back as arbitrary ones.
    if (tex.includes('rightarrow')) expect([...inPrint]).toEqual(expect.arrayContaining([...signs(expected)]));
    else expect(inPrint).toBe(signs(expected));
    expect(signs(wordSigns(inWord[i]))).toBe(signs(expected));
  },
);

test('x^23 raises only the 2, and a fraction has its numerator on top', async () => {
  const own = await printed('$$\nx^23 + \\frac{7}{8}\n$$');
  const { pieces } = await layoutOf(own.pdf());
  const height = (sign) => pieces.find(({ page, text }) => page === 4 && text.normalize('NFKC').includes(sign)).y;
  expect(height('2')).toBeGreaterThan(height('x'));
  expect(height('3')).toBeCloseTo(height('x'));
  expect(height('7')).toBeGreaterThan(height('8'));
  const word = openDocx(own.docx()).dom('document');
  expect(['m:sup', 'm:num', 'm:den'].map((name) => wordText(elements(word, name)[0]))).toEqual(['2', '7', '8']);
});

test('a formula that is wider than the page shrinks to fit it', async () => {
  const { pieces } = await layoutOf((await printed(`$$\n${'a+b+'.repeat(30)}z\n$$`)).pdf());
  expect(Math.max(...pieces.map(({ right }) => right))).toBeLessThan(612 - 50);
});

test.each([
  ['\\href{https://example.org}{x}', 'cannot be used in a formula'],
  ['\\color{nocolor} x', 'is not a color'],
  ['\\underbrace{a}_1^2', 'would not be the same'],
  ['\\frac{1', 'Bad LaTeX'],
])('%s is refused', (tex, message) => expect(() => readFormula(tex, false)).toThrow(message));
