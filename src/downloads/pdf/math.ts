// A formula as Typst math. Every symbol is an escape and every word a string, so none can be read as syntax.
import type { Formula } from '../../prose/math/formula.ts';
import { COMBINING, type Atom, type MathNode } from '../../prose/math/nodes.ts';
import { speak } from '../../prose/math/speech.ts';
import { literal, printable, string } from './typst.ts';

const VARIANTS: Record<string, string[]> = {
  normal: ['upright'],
  italic: ['italic'],
  bold: ['bold', 'upright'],
  'bold-italic': ['bold', 'italic'],
  'double-struck': ['bb', 'upright'],
  script: ['cal'],
  fraktur: ['frak'],
  'sans-serif': ['msans', 'upright'],
  'sans-serif-italic': ['msans', 'italic'],
  'bold-sans-serif': ['bold', 'msans', 'upright'],
  monospace: ['mono', 'upright'],
};
const SPREADERS: Record<string, string> = {
  '⏞': 'overbrace',
  '⏟': 'underbrace',
  '⎴': 'overbracket',
  '⎵': 'underbracket',
  '⏠': 'overshell',
  '⏡': 'undershell',
};
const STRIKES: Record<string, string> = {
  updiagonalstrike: '',
  downdiagonalstrike: ',inverted:#true',
  horizontalstrike: ',angle:#90deg',
};
const NOTHING = 'mnothing()';

const escaped = (text: string): string =>
  Array.from(printable(text), (own) => `\\u{${own.codePointAt(0)?.toString(16)}}`).join('');
const em = (length: number): string => `#(${length.toFixed(3)}em)`;
const row = (nodes: MathNode[]): string => nodes.map(mathNode).join('') || NOTHING;

function atom({ role, text, variant, spacing, height, stretchy }: Atom): string {
  if (role === 'function') return `op(${string(text)})`;
  const single = [...text].length === 1 && role !== 'text';
  let own = single ? escaped(text) : string(text);
  if (variant !== 'normal' || (single && /\p{L}/u.test(text)))
    own = (VARIANTS[variant] ?? []).reduceRight((inner, name) => `${name}(${inner})`, own);
  if (height) return `stretch(${own},size:${em(height)})`;
  if (stretchy) return spacing ? `class("normal",mid(${own}))` : `stretch(${own},size:#(100%+0.8em))`;
  if (text === '⊥' && role === 'operator') return `class("relation",${own})`;
  // KaTeX calls a sign that takes no space, such as / or %, a name.
  const unspaced = spacing === 'none' || (role === 'name' && !/[\p{L}\p{N}]/u.test(text));
  return spacing === 'binary' ? `class("binary",${own})` : unspaced ? `class("normal",${own})` : own;
}

function accent({ mark, under, wide, body }: MathNode & { type: 'accent' }): string {
  const [base, combining] = [row(body), COMBINING[mark]];
  if (mark === '‾') return `${under ? 'underline' : 'overline'}(${base})`;
  if (SPREADERS[mark]) return `${SPREADERS[mark]}(${base})`;
  if (combining && !under) return `maccent(${base},"${combining}"${wide ? '' : ',size:#0%'})`;
  return `attach(limits(${base}),${under ? 'b' : 't'}:stretch(${escaped(mark)}))`;
}

function array({ rows, aligns, gaps, rowLines, columnLines }: MathNode & { type: 'array' }): string {
  const half = (gap = 0): string => (gap ? `mspace(${em(gap / 2)})` : '');
  const cell = (nodes: MathNode[], c: number): string => {
    const padded = half(gaps[c - 1]) + row(nodes) + half(gaps[c]);
    return aligns[c] === 'left' ? `&${padded}` : aligns[c] === 'right' ? `${padded}&` : padded;
  };
  const lines = (drawn: boolean[], count: number): string =>
    `(${drawn.map((own, i) => (own && i + 1 < count ? `${i + 1},` : '')).join('')})`;
  const augment = `#(hline:${lines(rowLines, rows.length)},vline:${lines(columnLines, aligns.length)})`;
  const body = rows.map((cells) => cells.map(cell).join(',')).join(';') || NOTHING;
  return `mat(delim:#none,column-gap:#0pt,row-gap:#0.45em,augment:${augment},${body})`;
}

function enclosed({ notation, fill, body }: MathNode & { type: 'enclosed' }): string {
  const struck = notation.reduce(
    (inner, own) => (own in STRIKES ? `cancel(${inner}${STRIKES[own]})` : inner),
    row(body),
  );
  const sides = notation.filter((own) => !(own in STRIKES));
  if (sides.length === 0 && !fill) return struck;
  return `mframe(#(${sides.map((side) => `"${side}",`).join('')}),#${fill ? `rgb("${fill}")` : 'none'},${struck})`;
}

function mathNode(own: MathNode): string {
  switch (own.type) {
    case 'atom':
      return atom(own);
    case 'space':
      return `mspace(${em(own.ems)})`;
    case 'newline':
      return 'mbreak()';
    case 'rule':
      return `mrule(${em(Math.max(0, own.width))},${em(Math.max(0, own.height))})`;
    case 'group':
      if (own.role === 'function') return `op(${row(own.body)})`;
      return own.role && own.body.length > 1 ? `class("binary",op(${row(own.body)}))` : row(own.body);
    case 'fraction':
      return own.bar
        ? `frac(${row(own.over)},${row(own.under)})`
        : `vec(delim:#none,${row(own.over)},${row(own.under)})`;
    case 'root':
      return own.index ? `root(${row(own.index)},${row(own.body)})` : `sqrt(${row(own.body)})`;
    case 'scripts':
      return `attach(${own.limits ? 'limits' : 'scripts'}(${row(own.base)})${own.sub ? `,b:${row(own.sub)}` : ''}${own.sup ? `,t:${row(own.sup)}` : ''})`;
    case 'accent':
      return accent(own);
    case 'fenced':
      return `lr(${escaped(own.open) || NOTHING}${row(own.body)}${escaped(own.close) || NOTHING})`;
    case 'enclosed':
      return enclosed(own);
    case 'phantom':
      return `mhidden(${row(own.body)})`;
    case 'styled': {
      const opening = [
        own.size && `${own.size}(`,
        own.bold && 'bold(',
        own.color && `mcolor(#rgb("${own.color}"),`,
        own.scale && `mscale(${em(own.scale)},`,
      ].filter(Boolean);
      return opening.join('') + row(own.body) + ')'.repeat(opening.length);
    }
    case 'array':
      return array(own);
  }
}

/** A formula as a Typst expression, with its alt text. */
export function typesetMath({ nodes }: Formula, display: boolean): string {
  const equation = display ? `$ ${row(nodes)} $` : `$${row(nodes)}$`;
  return `spoken(${literal(speak(nodes) || 'blank')}, ${equation})`;
}
