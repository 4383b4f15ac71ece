// Where a style carries meaning, paper says the same as the page, or the author is told.
import { Resvg } from '@resvg/resvg-js';
import { expect, test } from 'vitest';
import { hasStyles } from '../../src/prose/check-markup.ts';
import { everyPart } from '../../src/prose/flow.ts';
import { parseHtml } from '../../src/prose/rendered/html-tree.ts';
import { readChapterPage } from '../../src/prose/rendered/read.ts';
import { restyled } from '../../src/prose/rendered/restyle.ts';
import { readRules } from '../../src/prose/rendered/stylesheet.ts';
import { drawnPicture } from '../../src/folder/reading/pictures.ts';
import { readPdf } from '../helpers/pdf.js';
import { CHAPTER, FIRST_LINE, openDocx, printed, wordText } from '../helpers/printing.js';

function onPaper(html, css) {
  const rendered = { root: parseHtml(html), headings: new Map(), formulas: new Map(), deadLinks: [] };
  const { plain, ...problems } = restyled(rendered, 'a.mdx', readRules([css]));
  return { ...readChapterPage(plain, 'a.mdx', 0, { drawn: drawnPicture }), ...problems };
}

/** Parts in brief: blocks apart by " / ", cells by " | ", and styled words as strike(these). */
function brief(parts) {
  const one = (part) => {
    if (part.type === 'styled') return `${part.style}(${brief(part.children)})`;
    if (part.type === 'list') return `${part.start ? (part.numerals ?? 1) : '•'}[${part.items.map(brief).join(', ')}]`;
    if (part.type === 'table')
      return part.rows.map((row) => row.map((cell) => brief(cell.blocks)).join(' | ')).join(' / ');
    return part.text ?? brief(part.children);
  };
  return parts.map(one).join(parts.some(({ type }) => /paragraph|list|table/.test(type)) ? ' / ' : '');
}

const PAIR = '<div class="a"><span class="b" data-unit="MW">270</span><span class="c">2025 price</span></div>';
const SENTENCE = '<p>Was <span class="a">$29</span> $270.</p>';
const LIST = '<ol class="a"><li>Stay</li><li>Refund</li></ol>';
const TABLE = '<table><tr class="a"><td>BGE</td><td>466</td></tr><tr><td class="b">DOM</td><td>444</td></tr></table>';

test.each([
  [PAIR, '', '2702025 price'],
  [PAIR, '.a { display: flex }', '270 2025 price'],
  [PAIR, '.a { display: inline-flex; flex-direction: column }', '270 2025 price'],
  [PAIR, '.a { display: flex; flex-flow: column wrap }', '270 / 2025 price'],
  [PAIR, '.a { display: flex; flex-direction: column-reverse }', '2025 price / 270'],
  [PAIR, '.a { display: grid; .c { order: -1 } }', '2025 price / 270'],
  [PAIR, '.b { display: block }', '270 / 2025 price'],
  [PAIR, '.b { margin-inline-end: 1ch }', '270 2025 price'],
  [PAIR, '.c { float: right }', '270 2025 price'],
  [PAIR, '.b::before { content: "$" } .b:after { content: "\\2009" attr(data-unit) ": " }', '$270\u2009MW: 2025 price'],
  [PAIR, '.c { vertical-align: super; text-transform: uppercase }', '270sup(2025 PRICE)'],
  ['<p>(<span class="a">12</span>, so)</p>', '.a { padding: 0 2px }', '(12, so)'],
  [SENTENCE, '.a { display: none }', 'Was $270.'],
  [SENTENCE, '.a { opacity: 0 }', 'Was $270.'],
  [SENTENCE, '.a { position: absolute; clip: rect(0, 0, 0, 0) }', 'Was $270.'],
  [SENTENCE, 'p:has(.a) { visibility: hidden } .a { visibility: visible }', '$29'],
  [SENTENCE, '.a { text-decoration: red line-through }', 'Was strike($29) $270.'],
  [SENTENCE, ':root { --heavy: 700 } .a { font-weight: var(--heavy); color: red }', 'Was strong($29) $270.'],
  [SENTENCE, '@media print, (width < 40rem) { .a { display: none } } .a:hover { display: none }', 'Was $29 $270.'],
  [SENTENCE, '.a { display: none } @media (width >= 48rem) { .a { display: inline } }', 'Was $29 $270.'],
  [SENTENCE, 'p .a { display: none } .a { display: inline }', 'Was $270.'],
  [SENTENCE, 'span { display: none !important } p .a { display: inline }', 'Was $270.'],
  [SENTENCE, '@layer a, b; @layer b { span { display: none } } @layer a { p .a { display: inline } }', 'Was $270.'],
  ['<p>Was <b style="display: none">$29</b> $270.</p>', 'p b { display: inline }', 'Was $270.'],
  [LIST, '.a { list-style: lower-roman inside }', 'i[Stay, Refund]'],
  [LIST, 'li { list-style-type: upper-latin }', 'A[Stay, Refund]'],
  [LIST, '.a { list-style: square }', '•[Stay, Refund]'],
  [LIST, '.a { list-style: none }', 'Stay / Refund'],
  ['<ol><li>Stay</li></ol>', 'ol { list-style: none }', '1[Stay]'],
  ['<ul style="list-style-type: decimal"><li hidden>Stay</li><li>Refund</li></ul>', '', '1[Refund]'],
  [TABLE, '.a { display: none }', 'DOM | 444'],
  [TABLE, '.a { text-decoration-line: line-through } .b { visibility: hidden }', 'strike(BGE) | strike(466) /  | 444'],
])('%s with "%s" prints as %s', (html, css, expected) => {
  const { blocks, warnings, releaseBlockers } = onPaper(html, css);
  expect([brief(blocks), warnings, releaseBlockers]).toEqual([expected, [], []]);
});

const BAR = '<svg width="10" height="10"><g class="a"><rect width="10" height="10" /></g></svg>';

test.each([
  [LIST, '.a { list-style: lower-greek }', 'releaseBlockers', 'numbered otherwise'],
  ['<ol reversed><li>Stay</li></ol>', '', 'releaseBlockers', 'numbered otherwise'],
  ['<ol><li value="4">Stay</li></ol>', '', 'releaseBlockers', 'numbered otherwise'],
  [LIST, 'li::before { content: "§" counter(item) }', 'releaseBlockers', 'CSS adds "§" counter(item) to "Stay"'],
  ['<p class="a">So<sup class="note-mark">1</sup></p>', '.a { display: none }', 'releaseBlockers', 'numbered footnote'],
  [SENTENCE, '.a { color: red }', 'warnings', 'Only its color sets "$29" apart'],
  [TABLE, '.b { background: pink }', 'warnings', 'Only its color sets "DOM" apart'],
  ['<div class="a" style="width: 40%"></div>', '.a { background: teal }', 'warnings', 'CSS draws "<div>"'],
  [BAR, 'rect { fill: oklch(60% 0.1 200) }', 'warnings', 'fill: oklch'],
  [BAR, 'rect { fill: var(--unknown) }', 'warnings', 'fill: var(--unknown)'],
  [BAR, 'rect { transform: scaleX(0.5) }', 'warnings', 'transform: scale'],
])('%s with "%s" is among the %s', (html, css, kind, cause) => {
  const { warnings, releaseBlockers } = onPaper(html, css);
  const told = [expect.objectContaining({ cause: expect.stringContaining(cause) })];
  expect({ warnings, releaseBlockers }).toEqual({ warnings: [], releaseBlockers: [], [kind]: told });
});

test('CSS that is broken, or that says nothing of the words, loses none of them', () => {
  const css = `@import "a.css"; @keyframes k { from { opacity: 0 } } @page { margin: 0 } @property --x { syntax: "*"; inherits: true }
    @container card (width > 999px) { .a { display: none } } .a::selection, .a:focus-visible { display: none }
    p:::{ color } .a { --x: var(--x); font-weight: var(--x) } @media ((( { .a { display: none`;
  expect(brief(onPaper(SENTENCE, css).blocks)).toBe('Was $29 $270.');
});

const colorOf = (blocks) => {
  const { picture } = everyPart(blocks).find(({ type }) => type === 'picture');
  return new Resvg(Buffer.from(picture.bytes), { font: { loadSystemFonts: false } })
    .render()
    .pixels.toString('hex', 0, 3);
};

test.each([
  [BAR, '.a { fill: #123456 }'],
  [BAR.replace('<rect', '<rect fill="red"'), 'svg :where(rect) { fill: #123456; fill: lab(20% 0 -20) }'],
  [BAR, ':root { --bar: light-dark(#123456, white) } rect { fill: var(--bar) }'],
  [BAR.replace('<rect', '<rect fill="var(--bar, #123456)"'), ''],
  [`<div>${BAR}</div>`, 'div { color: #123456 } rect { fill: currentcolor }'],
  [BAR.replace('<rect', '<rect style="fill: var(--mandate)"'), '', 'b84a08'],
])('%s with "%s" keeps its color', (html, css, color = '123456') => {
  const { blocks, warnings } = onPaper(html, css);
  expect([colorOf(blocks), warnings]).toEqual([color, []]);
});

// This must be the first that Astro renders here, since its dev server gathers a page's styles once.
test('a component’s own styles reach the PDF and the Word file, and no other component', async () => {
  const files = {
    'src/Stat.astro': `<p class="stat"><span>466</span><span>2025 in BGE</span><span class="draft">Unchecked</span></p>${BAR}
      <ol><li>Stay</li></ol>
      <style>.stat { display: flex } .draft { display: none } rect { fill: #123456 } ol { list-style: lower-greek }</style>`,
    'src/Other.astro': '<p class="draft">Shown.</p>',
  };
  const report = await printed(
    `import Stat from '../../src/Stat.astro';\nimport Other from '../../src/Other.astro';\n\n<Stat />\n\n<Other />
\n<ol style="list-style-type: upper-roman"><li>First</li><li>Second</li></ol>`,
    files,
  );
  const word = openDocx(report.docx());
  expect((await readPdf(report.pdf())).text).toContain('466 2025 in BGE 1. Stay Shown. I. First II. Second');
  expect(wordText(word.dom('document'))).toMatch(/466 2025 in BGE +Stay Shown\./);
  expect(word.xml('numbering')).toContain('upperRoman');
  expect(colorOf(report.printed[CHAPTER].blocks)).toBe('123456');
  expect(report.releaseBlockers.map(({ place }) => place)).toEqual([`${CHAPTER}:${FIRST_LINE + 3}`]);
});

test('styles that are written in a chapter are followed too', async () => {
  const report = await printed(
    '<style>{`.old { text-decoration: line-through }`}</style>\n\nAt <span class="old">$29</span> <span style="display: none">not</span> $270.',
  );
  expect([brief(report.printed[CHAPTER].blocks), report.releaseBlockers]).toEqual(['At strike($29) $270.', []]);
  expect(report.sources.chapters.map(({ tree }) => hasStyles(tree))).toEqual([false, false, true]);
});
