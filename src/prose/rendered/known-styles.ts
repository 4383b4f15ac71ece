// The declarations that paper knows: it follows them, or they can neither hide nor add a word. All others are refused.

/** A color in a notation that the PDF's and Word's drawings do not know. */
export const UNPRINTABLE_COLOR = /\b((ok)?l(ab|ch)|hwb|color(-mix)?)\(/;

/** What a drawing's shapes are printed with. */
export const PAINT =
  /^(fill|stroke|stop-|marker-|color$|opacity|display|visibility|font-(size|weight|style)|text-(anchor|decoration)|dominant-baseline|paint-order)/;

/** A browser takes a shape's place and size from CSS too, and the printers do not. */
export const GEOMETRY = /^(transform|translate|rotate|scale|[xydr]|[cr][xy]|width|height)$/;

/** The values with which paper leaves an element out. */
export const HIDING: Record<string, RegExp> = {
  display: /^none$/,
  opacity: /^0$/,
  'content-visibility': /^hidden$/,
  // Text for screen readers alone.
  clip: /^rect\(([01](px)?[ ,]*){4}\)$/,
  'clip-path': /^inset\((50|100)%\)$/,
  left: /^-\d{4,}px$/,
};

// Each name stands for its longhands and its prefixed forms too.
const ANY_VALUE = `
  background border outline box-shadow box-sizing box-decoration-break padding gap row-gap min aspect-ratio float clear
  flex grid-area grid-column grid-row grid-auto align justify place order column columns container table-layout
  caption-side object-fit object-position font-family font-style font-weight font-stretch font-variant font-kerning
  font-feature-settings font-variation-settings font-optical-sizing font-smoothing line-height letter-spacing
  word-spacing word-break overflow-wrap white-space hyphens tab-size text-align text-wrap text-decoration
  text-underline text-shadow text-rendering text-size-adjust vertical-align list-style-position counter break orphans
  widows transition cursor pointer-events user-select appearance resize scroll color-scheme accent-color
  tap-highlight-color print-color-adjust shape-rendering vector-effect transform-origin`;
const TAKES_ANY_VALUE = new RegExp(`^(-\\w+-(osx-)?)?(${ANY_VALUE.trim().split(/\s+/).join('|')})(-|$)`);

const PIXELS: Record<string, number> = { '': 1, px: 1, pt: 1.4, em: 16, rem: 16, ch: 8, ex: 8, lh: 24, vw: 13, vh: 8 };
const hasOnlyArithmetic = (value: string): boolean => !/\w\(/.test(value.replace(/\b(calc|min|max|clamp|var)\(/g, ''));

/** Roughly how many pixels each number in a length is. A variable that is left is the site's, and of no extreme size. */
function sizesIn(value: string, onePercent: number): number[] {
  const numbers = [...value.replace(/var\(--[\w-]+\)/g, '16').matchAll(/([\d.]+(?:e\d+)?)([a-z]*|%)(?![a-z%])/g)];
  const sizes = numbers.map(([, size, unit]) => Number(size) * (unit === '%' ? onePercent : PIXELS[unit]));
  return hasOnlyArithmetic(value) ? sizes : [NaN];
}

const product = (numbers: number[]): number => numbers.reduce((one, other) => one * other, 1);
/** Whether a shift is too short to take words off the page. */
const isNear = (value: string): boolean => product(sizesIn(value, 6.4).map((size) => Math.max(1, size))) <= 100;
const isLegible = (value: string, onePercent: number): boolean =>
  /^[a-z-]+$/.test(value) || product(sizesIn(value, onePercent)) >= 6;

/** Whether a value is a color, and one that can be seen. */
function isOpaque(value: string): boolean {
  const isColor = /^(#\w+|[a-z]+|(rgba?|hsla?|hwb|(ok)?l(ab|ch)|color(-mix)?|var)\(.*\))$/.test(value);
  const noAlpha = /^(transparent|none|#\w{3}0|#\w{6}[01]\w)$|(\/|\(([^,]*,){3})\s*(0?\.0\d*|0|\d%|none|calc.*)\s*\)/;
  return isColor && !noAlpha.test(value) && !/^color-mix.*\b(0|100)%/.test(value);
}

const SOME_VALUES: [property: RegExp, values: { test(value: string): boolean }][] = [
  [/^display$/, /^((inline-)?(block|flex|grid|table)|inline|flow-root|list-item|contents|table-(row|cell))$/],
  [/^visibility$/, /^(visible|hidden|collapse)$/],
  [/^opacity$/, /^(1|0?\.[1-9]\d*|(100|[1-9]\d)%)$/],
  [/^position$/, /^(static|relative|sticky|absolute|fixed)$/],
  [/^text-transform$/, /^(none|uppercase|lowercase|capitalize)$/],
  [/^(overflow-[xy]|content-visibility)$/, /^(visible|auto|scroll)$/],
  [/^(clip|z-index)$/, /^(auto|\d+)$/],
  [/^(clip-path|transform|filter|animation|content|list-style-(type|image))$/, /^(none|normal)$/],
  [/^grid-template/, { test: (value) => !/\b0fr|^0/.test(value) }],
  [/^color$/, { test: isOpaque }],
  [/^font-size$/, { test: (value) => isLegible(value, 0.16) }],
  [/^(max-)?(width|height|(inline|block)-size)$/, { test: (value) => isLegible(value, 6.4) }],
  [/^(top|right|bottom|left|inset.*|text-indent)$/, { test: isNear }],
  [
    /^margin(-(top|right|bottom|left|inline.*|block.*))?$/,
    { test: (value) => !/(?<![\w-])-(?!-)/.test(value) || isNear(value) },
  ],
];

/** Whether paper knows what a declaration does to an element that can be seen. */
export function isKnown(property: string, value: string): boolean {
  if (property.startsWith('--') || TAKES_ANY_VALUE.test(property) || /^(initial|inherit|unset|revert)$/.test(value))
    return true;
  return SOME_VALUES.some(([properties, values]) => properties.test(property) && values.test(value));
}

/** Whether a declaration leaves the words and their order alone, so that it does not matter if it applies. */
export function isHarmless(property: string, value: string): boolean {
  // A plainer color often stands before a newer one, for older browsers.
  if (property.startsWith('--')) return /^#|^(?!var)\w[\w-]*\(/.test(value) && isOpaque(value);
  if (/^(fill|stroke|stop-color)$/.test(property)) return isOpaque(value);
  const canChangeWords =
    /^(visibility|content|position|order|flex-direction|list-style-type|text-decoration-line|counter-.*)$/;
  if (canChangeWords.test(property) || Object.hasOwn(HIDING, property)) return false;
  return isKnown(property, value);
}
