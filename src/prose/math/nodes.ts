// What MathML leaves to a renderer (which parts are accents, fences or limits) is settled here, once for both printers.
import { createRequire } from 'node:module';
import { BadValue, quoted } from '../../support/errors.ts';
import type { MathMl } from './mathml.ts';

/** A symbol, a number or a word. `variant` is MathML's, such as "italic" or "double-struck". */
export interface Atom {
  type: 'atom';
  role: 'name' | 'number' | 'operator' | 'function' | 'text';
  text: string;
  variant: string;
  /** How it is spaced, where that is not the symbol's own way. */
  spacing?: 'none' | 'binary';
  /** The height of a delimiter that is made bigger, in ems. */
  height?: number;
  /** Whether it grows with what it stands beside: an arrow under a label, or a bar between fences. */
  stretchy?: boolean;
}

/** A part of a formula. */
export type MathNode =
  | Atom
  | { type: 'space'; ems: number }
  | { type: 'newline' }
  | { type: 'rule'; width: number; height: number }
  | { type: 'group'; role?: 'operator' | 'function'; body: MathNode[] }
  | { type: 'fraction'; over: MathNode[]; under: MathNode[]; bar: boolean }
  | { type: 'root'; index?: MathNode[]; body: MathNode[] }
  | { type: 'scripts'; base: MathNode[]; sub?: MathNode[]; sup?: MathNode[]; limits: boolean }
  | { type: 'accent'; mark: string; under: boolean; wide: boolean; body: MathNode[] }
  | { type: 'fenced'; open: string; close: string; body: MathNode[] }
  | { type: 'enclosed'; notation: string[]; fill?: string; body: MathNode[] }
  | { type: 'phantom'; body: MathNode[] }
  | {
      type: 'styled';
      size?: 'display' | 'inline' | 'script';
      scale?: number;
      color?: string;
      bold?: boolean;
      body: MathNode[];
    }
  | {
      type: 'array';
      rows: MathNode[][][];
      aligns: string[];
      gaps: number[];
      rowLines: boolean[];
      columnLines: boolean[];
    };

/** The combining form of each accent that sits on a letter. */
export const COMBINING: Record<string, string | undefined> = Object.fromEntries(
  [
    'ˋ\u0300',
    'ˊ\u0301',
    '^\u0302',
    'ˆ\u0302',
    '~\u0303',
    '˜\u0303',
    'ˉ\u0304',
    '˘\u0306',
    '˙\u0307',
    '¨\u0308',
    '˚\u030a',
    '˝\u030b',
    'ˇ\u030c',
    '\u20d7\u20d7',
    '→\u20d7',
    '←\u20d6',
    '↔\u20e1',
  ].map((pair) => [...pair]),
);

const APPLY = '\u2061';
// KaTeX writes \, and its like as characters, and a negative space as one of those before U+2063.
const SPACES: Record<string, number> = {
  '\u200a': 0.056,
  '\u2009': 0.167,
  '\u205f': 0.222,
  '\u2005': 0.222,
  '\u00a0': 0.25,
  ' ': 0.25,
};
const ROLES = { mi: 'name', mn: 'number', mo: 'operator', mtext: 'text' } as const;

const ems = (length = ''): number => (parseFloat(length) || 0) / (/p[tx]$/.test(length) ? 10 : 1);
const nodesIn = (element?: MathMl): MathNode[] => (element ? mathNodesOf(element) : []);

/** The lines around or through an enclosure, with those that have a name of their own spelled out. */
function sidesOf(notation: string): string[] {
  const sides = notation
    .replace('box', 'top bottom left right')
    .replace('actuarial', 'top right')
    .replace('phasorangle', 'left bottom');
  return sides.match(/\w+/g) ?? [];
}

/** A color as six hex digits. */
function hexOf(color: string): string {
  // Loaded only for a formula that has a color.
  const parsed = (createRequire(import.meta.url)('d3') as typeof import('d3')).color(color);
  if (parsed) return parsed.formatHex().slice(1);
  throw new BadValue(`${quoted(color)} is not a color.`, 'Write a name such as red, or a code such as #b84a08.');
}

function token({ name, attributes, text }: MathMl): MathNode[] {
  if (!text || text === APPLY) return [];
  if (/^[\s\u2063]+$/.test(text)) {
    const widths = Array.from(
      text.matchAll(/(\s)(\u2063?)/g),
      ([, space, back]) => (SPACES[space] ?? 0.25) * (back ? -1 : 1),
    );
    return [{ type: 'space', ems: widths.reduce((sum, width) => sum + width, 0) }];
  }
  const role = ROLES[name as keyof typeof ROLES];
  const variant = attributes.mathvariant ?? (role === 'name' && [...text].length === 1 ? 'italic' : 'normal');
  const atom: Atom = { type: 'atom', role, text, variant };
  if (attributes.lspace) atom.spacing = ems(attributes.lspace) > 0.2 ? 'binary' : 'none';
  if (attributes.maxsize) atom.height = ems(attributes.maxsize);
  else if (attributes.stretchy === 'true' || attributes.fence === 'true') atom.stretchy = true;
  // KaTeX writes the bars of |x| as the relation "divides", and marks them otherwise.
  if (/^[∣∥]$/.test(text) && Object.keys(attributes).length > 0)
    Object.assign(atom, { text: text === '∣' ? '|' : '‖', spacing: 'none' });
  return [atom];
}

function row(children: MathMl[]): MathNode[] {
  return children.flatMap((child, i) => {
    const nodes = mathNodesOf(child);
    if (children[i + 1]?.text !== APPLY) return nodes;
    const [only] = nodes;
    return [
      nodes.length === 1 && only.type === 'atom'
        ? { ...only, role: 'function' }
        : { type: 'group', role: 'function', body: nodes },
    ];
  });
}

function fenced({ children }: MathMl): MathNode[] | undefined {
  const isFence = ({ name, attributes: { fence, lspace, maxsize } }: MathMl): boolean =>
    name === 'mo' && fence === 'true' && !lspace && !maxsize;
  if (!children.some(isFence)) return undefined;
  const open = isFence(children[0]) ? children[0] : undefined;
  const close = children.slice(1).findLast(isFence);
  const mark = (fence?: MathMl): string => fence?.text.replace('∣', '|').replace('∥', '‖') ?? '';
  return [
    {
      type: 'fenced',
      open: mark(open),
      close: mark(close),
      body: row(children.filter((own) => own !== open && own !== close)),
    },
  ];
}

function scripts({ name, attributes, children: [base, first, second] }: MathMl): MathNode {
  const under = name.startsWith('munder') || name.startsWith('msub');
  const limits = !name.startsWith('ms');
  const isMark = attributes.accent || attributes.accentunder || first?.attributes.stretchy === 'true';
  // KaTeX has no character for \overlinesegment.
  const mark = first?.text.replace('undefined', '‾');
  if (limits && !second && isMark && first.children.length === 0)
    return { type: 'accent', mark, under, wide: first.attributes.stretchy === 'true', body: mathNodesOf(base) };
  const [sub, sup] = under ? [nodesIn(first), second && nodesIn(second)] : [undefined, nodesIn(first)];
  return { type: 'scripts', base: nodesIn(base), sub, sup, limits };
}

function array({ attributes, children }: MathMl): MathNode[] {
  const isGlue = ({ attributes: own }: MathMl): boolean => own.class === 'mtr-glue' || own.width === '50%';
  const isTag = ({ attributes: own }: MathMl): boolean => own.class === 'mml-eqn-num';
  const cells = children.map((line) => line.children.filter((cell) => !isGlue(cell)));
  // A formula with one \tag.
  if (attributes.width) return [...nodesIn(cells[0][0]), { type: 'space', ems: 2 }, ...nodesIn(cells[0][1])];
  const count = Math.max(1, ...cells.map((line) => line.filter((cell) => !isTag(cell)).length));
  const tagged = cells.flat().some((cell) => isTag(cell) && cell.children.length > 0);
  const rows = cells
    .filter((line, i) => line.length > 0 || i === 0)
    .map((line) => [
      ...Array.from({ length: count }, (_, c) => nodesIn(line.filter((cell) => !isTag(cell))[c])),
      ...(tagged ? [nodesIn(line.find(isTag))] : []),
    ]);
  const list = (name: string, otherwise: string): string[] => (attributes[name] || otherwise).split(' ');
  const [aligns, gaps] = [list('columnalign', 'center'), list('columnspacing', '1em')];
  const lines = (name: string): boolean[] => list(name, 'none').map((line) => line !== 'none');
  return [
    {
      type: 'array',
      rows,
      aligns: rows[0]?.map((_, c) => (c < count ? (aligns[c] ?? aligns[aligns.length - 1]) : 'right')) ?? [],
      gaps: rows[0]?.slice(1).map((_, c) => (c === count - 1 ? 2 : ems(gaps[c] ?? gaps.at(-1)))) ?? [],
      rowLines: lines('rowlines'),
      columnLines: lines('columnlines'),
    },
  ];
}

function styled({ attributes, children }: MathMl): MathNode {
  const { displaystyle, scriptlevel, mathsize, mathcolor, style } = attributes;
  const size =
    Number(scriptlevel) > 0 ? 'script' : displaystyle === 'true' ? 'display' : displaystyle ? 'inline' : undefined;
  return {
    type: 'styled',
    size,
    scale: ems(mathsize) || undefined,
    color: mathcolor && hexOf(mathcolor),
    bold: style?.includes('shadow'),
    body: row(children),
  };
}

/** A MathML element as nodes. Throws `BadValue` for one that has no printed form. */
export function mathNodesOf(element: MathMl): MathNode[] {
  const { name, attributes, children } = element;
  switch (name) {
    case 'mi':
    case 'mn':
    case 'mtext':
    case 'mo': {
      if (children.length === 0) return token(element);
      const body = row(children);
      return [{ type: 'group', role: name === 'mo' && attributes.lspace !== '0em' ? 'operator' : undefined, body }];
    }
    case 'mrow':
    case 'mtd':
      // An empty group keeps the space around an operator that starts a column.
      return children.length === 0 ? [{ type: 'group', body: [] }] : (fenced(element) ?? row(children));
    case 'mpadded':
      if (attributes.width === '0px' && children[0]?.name === 'mphantom') return [];
      if (!attributes.mathbackground) return row(children);
      return [
        {
          type: 'enclosed',
          notation: sidesOf(attributes.style ? 'box' : ''),
          fill: hexOf(attributes.mathbackground),
          body: row(children),
        },
      ];
    case 'mspace':
      if (attributes.linebreak === 'newline') return [{ type: 'newline' }];
      if (attributes.mathbackground)
        return [{ type: 'rule', width: ems(attributes.width), height: ems(attributes.height) }];
      return attributes.width ? [{ type: 'space', ems: ems(attributes.width) }] : [];
    case 'mfrac':
      return [
        {
          type: 'fraction',
          over: nodesIn(children[0]),
          under: nodesIn(children[1]),
          bar: parseFloat(attributes.linethickness ?? '1') > 0,
        },
      ];
    case 'msqrt':
      return [{ type: 'root', body: row(children) }];
    case 'mroot':
      return [{ type: 'root', body: nodesIn(children[0]), index: nodesIn(children[1]) }];
    case 'msub':
    case 'msup':
    case 'msubsup':
    case 'munder':
    case 'mover':
    case 'munderover':
      return [scripts(element)];
    case 'mtable':
      return array(element);
    case 'mstyle':
      return [styled(element)];
    case 'mphantom':
      return [{ type: 'phantom', body: row(children) }];
    case 'menclose':
      return [{ type: 'enclosed', notation: sidesOf(attributes.notation ?? ''), body: row(children) }];
    default:
      throw new BadValue(
        `This LaTeX makes a <${name}>, which cannot be printed.`,
        'Rewrite it with more common commands.',
      );
  }
}
