// Chromium says which words a stylesheet shows. Paper has those words, or the stylesheet is refused.
import fc from 'fast-check';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { paletteCss } from '../../src/exhibits/drawing/palette.ts';
import { everyPart } from '../../src/prose/flow.ts';
import { parseHtml } from '../../src/prose/rendered/html-tree.ts';
import { readChapterPage } from '../../src/prose/rendered/read.ts';
import { restyled } from '../../src/prose/rendered/restyle.ts';
import { authorsRules, siteStyles } from '../../src/publication/page-styles.ts';
import { launchBrowser } from '../helpers/browser.js';

const CHAPTER = `<p id="first">alpha <span class="a" data-unit="unit">bravo</span> <b class="b">charlie</b></p>
  <div class="card"><p class="a">delta</p> <p>echo <a class="b" href="https://example.org/">foxtrot</a></p></div>
  <ul><li>golf</li><li class="a">hotel</li></ul>
  <!--exhibit costs-->
  <table><tbody><tr><td>india</td><td class="b">juliett</td></tr></tbody></table>
  <details open><summary>kilo</summary><p>lima</p></details>
  <div class="equation">mike</div> <p hidden>november</p>`;
const EXHIBIT = '<figure class="exhibit" id="costs"><div class="cell">oscar</div></figure>';
const pageWith = (
  css,
) => `<!doctype html><html lang="en" class="js" data-theme=""><head><style>${css}</style></head><body>
  <header></header><div class="reading"><nav class="sidebar"></nav><main id="main" class="prose"><header><h1>papa</h1></header>
  ${CHAPTER.replace(/<!--.*-->/, EXHIBIT)}<nav class="pager"></nav></main></div><footer></footer></body></html>`;

/** Runs in the browser: the words that are drawn, large enough, in some ink, where a reader can scroll to them. */
function visibleWords() {
  const isInked = (style) =>
    style.visibility === 'visible' && parseFloat(style.fontSize) > 4 && !/, 0\)$/.test(style.webkitTextFillColor);
  const isReached = (owner, box) => {
    const found = document.elementsFromPoint(box.x + box.width / 2, box.y + box.height / 2);
    // A row is never hit itself.
    return box.width > 0 && found.includes(owner.matches('tr') ? owner.closest('table') : owner);
  };
  const boxOf = (node) => (getComputedStyle(node).display === 'contents' ? boxOf(node.parentElement) : node);
  return [...document.querySelectorAll('main, main *')].flatMap((node) => {
    if (!boxOf(node).checkVisibility({ opacityProperty: true })) return [];
    const written = [...node.childNodes].filter((text) => {
      const range = new Range();
      range.selectNode(text);
      const isDrawn = [...range.getClientRects()].some((box) => isReached(boxOf(node), box));
      return text.nodeType === Node.TEXT_NODE && isInked(getComputedStyle(node)) && isDrawn;
    });
    const generated = ['::before', '::after']
      .map((side) => getComputedStyle(node, side))
      .filter((style) => isInked(style) && style.display !== 'none' && style.opacity !== '0')
      .filter(({ content }) => !/^(none|normal)$/.test(content))
      .filter(() => !isInked(getComputedStyle(node)) || isReached(boxOf(node), boxOf(node).getBoundingClientRect()));
    return [...written.map(({ data }) => data), ...generated.map(({ content }) => content)];
  });
}

const WORDS =
  /alpha|bravo|charlie|delta|echo|foxtrot|golf|hotel|india|juliett|kilo|lima|mike|november|oscar|papa|unit|extra|counter/g;
const wordsIn = (texts) => (texts.join(' ').toLowerCase().match(WORDS) ?? []).sort();

let browser, tab;
beforeAll(async () => {
  browser = await launchBrowser();
  tab = await browser.newPage({ viewport: { width: 1280, height: 2400 } });
  await tab.setContent(
    pageWith('').replace('<style>', `<style>${paletteCss()}${siteStyles()}</style><style id="own">`),
  );
});
afterAll(() => browser?.close());

async function judged(css) {
  await tab.evaluate((text) => void (document.getElementById('own').textContent = text), css);
  const rendered = { root: parseHtml(CHAPTER), headings: new Map(), formulas: new Map(), deadLinks: [] };
  const rules = await authorsRules(pageWith(css), rendered.root, [], async () => undefined);
  const { plain, releaseBlockers } = restyled(rendered, 'content/chapters/a.mdx', rules, pageWith(css));
  const texts = everyPart(readChapterPage(plain, 'a.mdx', 0, {}).blocks).map(({ text = '' }) => text);
  return {
    onScreen: wordsIn(await tab.evaluate(visibleWords)),
    // The title and the exhibit are printed from their data.
    onPaper: wordsIn([...texts, 'papa', 'oscar']),
    refused: releaseBlockers.map(({ key, cause }) => key ?? cause),
  };
}

const RESET = `@layer properties, theme, base, utilities;
  @layer theme { :root, :host { --spacing: .25rem; --text-sm: .875rem; --gray: oklch(55% .03 264); --bold: 700 } }
  @layer base {
    *, ::after, ::before, ::backdrop, ::file-selector-button { box-sizing: border-box; border: 0 solid; margin: 0; padding: 0 }
    html, :host { -webkit-text-size-adjust: 100%; tab-size: 4; line-height: 1.5; font-family: var(--font, system-ui) }
    a { color: inherit; -webkit-text-decoration: inherit; text-decoration: inherit } :-moz-focusring { outline: auto }
    table { text-indent: 0; border-collapse: collapse } summary { display: list-item } ol, ul { list-style: none }
    img, svg { display: block; max-width: 100% } ::placeholder { opacity: 1 } ::-webkit-datetime-edit { display: inline-flex }
    [hidden]:where(:not([hidden='until-found'])) { display: none !important }
  }
  @layer utilities {
    .card { margin-inline: calc(var(--spacing) * -2); font-size: var(--text-sm); line-height: var(--leading, 1.4); color: var(--gray) }
    .b { --weight: var(--bold); font-weight: var(--weight); &:hover { @media (hover: hover) { display: none } } }
    .a { display: none; @media (width >= 48rem) { display: block } }
  }
  @property --weight { syntax: '*'; inherits: false } @property --leading { syntax: '*'; inherits: false }
  @layer properties { @supports (-moz-orient: inline) { *, ::before { --weight: initial; --leading: initial } } }`;

test.each([
  '',
  RESET,
  '.a { display: none }',
  '.a { DISPLAY: NONE }',
  '.a:not(:focus) { position: absolute; width: 1px; height: 1px; overflow: hidden; clip: rect(0 0 0 0) }',
  '.a { clip-path: inset(50%) } .b { position: absolute; left: -9999px }',
  '.a:hover, .b:focus-visible, p:target, a:visited { display: none }',
  '.card { visibility: hidden } .card .a { visibility: inherit } .b { visibility: visible }',
  '.card { content-visibility: hidden } .b { opacity: 0 } .a { opacity: 0.6 }',
  '.card { & > .a { display: none } p:has(a) & { opacity: 0 } ul ~ &, + ul { visibility: hidden } }',
  'li:nth-child(2 of li), td:last-of-type, [data-unit^="un"] { display: none }',
  '.reading main > p:first-of-type, header + p + div > .a, .exhibit + table { display: none }',
  'main > :first-child b, ul + table { display: none }',
  'details:not([open]) p, .katex, .a { display: none }',
  '@layer one, two; @layer two { .a { display: none } } @layer one { #main .a { display: block } }',
  '@layer one { .a { display: block !important } } .a { display: none !important }',
  '@media print { @layer two {} } @layer one { .a { display: none } } @layer two { .a { display: block } }',
  '@layer base { .equation, .card { display: none } }',
  '@media screen and (min-width: 60em) { .a { display: none } } @media print, (400px <= width < 50rem) { .b { display: none } }',
  '@media not print { .a { display: none } } @media (prefers-color-scheme: dark) { .b { display: none } }',
  ':root { --show: var(--none); --none: none } .a { --none: block; display: var(--show) } .b { display: var(--no, none) }',
  'body { --show: block } :root { --show: none } .a { display: var(--show) }',
  '.a::before { content: "extra " } span::after { content: " " attr(data-unit) }',
  '.a { visibility: hidden } .a::after { content: "extra"; visibility: visible }',
  '.a::after { content: "extra"; opacity: 0 } .b::after { --words: "/* extra */"; content: var(--words) }',
  '.card { display: flex; flex-direction: column-reverse; gap: 1rem; overflow-x: auto; border-radius: 4px; background: #eee }',
  '.card { color: #fff; background: navy } .a { font: italic 600 clamp(1rem, 2vw, 2rem) / 1.2 var(--sans, serif) }',
  '@scope (.card) { p { color: teal } } @container (width > 1px) { .a { padding: 1rem } } p::first-letter { font-size: 2em }',
  '@scope (.card) { .other { display: none } } @supports (display: grid) { .other:checked { display: none } }',
  ':root { --ink: #123 } @supports (color: lab(0% 0 0)) { :root { --ink: lab(20% 0 -20) } } p { color: var(--ink) }',
])('paper has the words that Chromium shows under %j', async (css) => {
  const { onScreen, onPaper, refused } = await judged(css);
  expect([onPaper, refused]).toEqual([onScreen, []]);
});

test.each([
  ['@scope (.sidebar) { p { display: none } }', 'display: none under @scope (.sidebar)'],
  ['@scope (.card) to (a) { :scope > p { display: none } }', '@scope'],
  ['@layer { .a { display: none } } @layer { .a { display: block } }', 'under @layer'],
  ['@layer one { @layer two { #main .a { display: none } } .a { display: block } }', 'under @layer two'],
  ['@layer one.two { #main .a { display: none } } @layer one { .a { display: block } }', 'under @layer one.two'],
  ['.card { container-type: inline-size } @container (width > 99px) { .a { display: none } }', '@container'],
  ['@container style(--draft: 1) { .a::after { content: "extra" } }', '@container'],
  [
    '@container (width > 99px) { p { --show: none } } .a { display: var(--show, block) }',
    'display: var(--show, block)',
  ],
  [
    '@property --show { syntax: "*"; inherits: false; initial-value: block } .a { display: var(--show, none) }',
    'display',
  ],
  ['@supports (display: grid) { .a { display: none } }', '@supports'],
  ['@media (scripting: enabled) { .a { display: none } }', 'scripting'],
  ['@future (yes) { .a { display: none } }', '@future'],
  ['@import "https://example.org/more.css";', '@import'],
  ['.a:future-state { display: none }', 'future-state'],
  ['.a, p:blank { display: none }', 'p:blank'],
  ['p:not(:empty) { visibility: hidden }', ':empty'],
  ['details::details-content { content-visibility: hidden }', 'details-content'],
  ['.a { display: none; display: wobble }', 'display: wobble'],
  ['span.a { display: none } p span.a { display: revert-layer }', 'revert-layer'],
  ['.a { font-size: 0 }', 'font-size: 0'],
  [':root { --font: 0/0 a } .a { font: var(--font) }', 'font-size: 0'],
  ['.a { color: transparent }', 'color: transparent'],
  ['.a { color: rgb(0 0 0 / 0) }', 'color: rgb'],
  ['p { color: #fff }', 'color: #fff'],
  ['.a { color: black; background: #000 }', 'color: black'],
  ['.a { -webkit-text-fill-color: transparent }', 'text-fill-color'],
  ['.a { opacity: 0.01 }', 'opacity'],
  ['.a { opacity: 0; transition: opacity 1s }', 'opacity'],
  ['@keyframes away { to { opacity: 0 } } .a { animation: away 0s forwards }', 'animation'],
  ['.a { left: -9999px }', 'left'],
  ['.a { clip: rect(0 0 0 0) }', 'clip'],
  ['span.a { content-visibility: hidden }', 'content-visibility'],
  ['.card { max-height: 0; overflow: auto }', 'max-height'],
  ['.card { height: 1em; overflow: hidden }', 'overflow'],
  ['.card { transform: scale(0) }', 'transform'],
  ['.card { text-indent: -999em }', 'text-indent'],
  ['.card { margin-left: calc(-100 * 1vw) }', 'margin-left'],
  ['.card { position: fixed; top: 300vh }', 'top'],
  ['.card { filter: opacity(0) }', 'filter'],
  ['.card { mask: linear-gradient(#0000 0 0) }', 'mask'],
  ['.card { future-property: gone }', 'future-property'],
  ['.a { content: url(a.png) }', 'content'],
  ['.a::before { content: counter(page) }', 'CSS adds counter(page)'],
  ['li::marker { content: "extra" }', 'golf'],
  ['tr::after { content: "extra" }', 'content: "extra"'],
  ['h1::after { content: "extra" }', 'content: "extra"'],
  ['@layer one { p { display: block !important } }', 'display: block'],
  ['.reading { display: none }', 'display: none'],
  ['.exhibit .cell { visibility: hidden }', 'visibility: hidden'],
])('%j is refused, and paper loses no word that is written', async (css, named) => {
  const { onPaper, refused } = await judged(css);
  expect(refused).toContainEqual(expect.stringContaining(named));
  expect(onPaper).toEqual((await judged('')).onScreen);
});

const oneOf = (list) => fc.constantFrom(...list.split(' | '));
const selector = oneOf(
  '.a | .b | p | p .a | #first | .card > * | li + li | td | :is(.a, .b):not(:focus) | :where(.card) p | p:has(.b) | .equation | .a::after | p::before | .card::first-line | a:any-link | :root | main | :nth-child(odd of p) | .a:dir(ltr)',
);
const declaration = oneOf(
  'display: none | display: none | display: block | display: contents | display: var(--x) | display: var(--x, none) | --x: none | --x: block | --x: inherit | visibility: hidden | visibility: visible | visibility: unset | opacity: 0 | opacity: 1 | content: "extra" | content: none | display: initial | all: unset | clip-path: inset(50%) | color: teal',
);
const around = oneOf(
  '% | % | % | % | @layer one { % } | @layer two { % } | @layer { % } | @media (width > 50em) { % } | @media (width < 50em) { % } | .card { % } | @scope (.card) { % } | @container (width > 1px) { % } | @supports (gap: 0) { % }',
);
const rule = fc
  .tuple(around, around, selector, declaration, fc.constantFrom('', '', ' !important'))
  .map(([outer, inner, picked, ...said]) => outer.replace('%', inner.replace('%', `${picked} { ${said.join('')} }`)));

test('under random stylesheets, paper has the words that Chromium shows unless it refuses', async () => {
  const { SEED = 1, RUNS = 150 } = process.env;
  let followed = 0;
  const agrees = fc.asyncProperty(fc.array(rule, { minLength: 1, maxLength: 5 }), async (rules) => {
    const { onScreen, onPaper, refused } = await judged(rules.join('\n'));
    if (refused.length > 0) return;
    followed++;
    expect(onPaper).toEqual(onScreen);
  });
  await fc.assert(agrees, { seed: Number(SEED), numRuns: Number(RUNS) });
  expect(followed).toBeGreaterThan(RUNS / 4);
});
