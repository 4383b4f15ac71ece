// A formula as Office Math, which Word can edit.
import type { Formula } from '../../prose/math/formula.ts';
import { COMBINING, type Atom, type MathNode } from '../../prose/math/nodes.ts';
import { escape, runProperties, property, type RunFormat } from './xml.ts';

const BIG_OPERATOR = /^[∑∏∐∫-∳⋀-⋃⨀-⨆]$/;
const ENDS_OPERAND = /^[=<>≤≥≈≠≡+−,;→⇒]$/;
// A number with a comma, and the signs that LibreOffice takes for its own syntax.
const AS_TEXT = /\d,\d|^[|#&_^\\*∗%~`]$/;
const LETTERS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz';
const ALPHABETS: Record<string, [number, string]> = {
  'double-struck': [0x1d538, 'ℂℍℕℙℚℝℤ'],
  script: [0x1d49c, 'ℬℰℱℋℐℒℳℛℯℊℴ'],
  fraktur: [0x1d504, 'ℭℌℑℜℨ'],
};
const NOTHING: Atom = { type: 'atom', role: 'text', text: '\u200b', variant: 'normal' };
const SIDES = { top: 'Top', bottom: 'Bot', left: 'Left', right: 'Right' };
const STRIKES = { horizontalstrike: 'H', updiagonalstrike: 'BLTR', downdiagonalstrike: 'TLBR' };

const element = (name: string, properties: string, content: string): string =>
  `<m:${name}>${properties && `<m:${name}Pr>${properties}</m:${name}Pr>`}${content}</m:${name}>`;
const value = (name: string, own: string | number): string => property(`m:${name}`, escape(String(own)));
// Word shows an empty slot as a dotted box.
const slot = (name: string, nodes: MathNode[], format: RunFormat): string =>
  `<m:${name}>${row(nodes, format) || atom(NOTHING, format)}</m:${name}>`;

/** A letter in an alphabet such as double-struck. Unicode has some of them among its letterlike symbols. */
function inAlphabet(letter: string, alphabet: string): string {
  const [first, letterlike] = ALPHABETS[alphabet];
  const index = LETTERS.indexOf(letter);
  if (index < 0) return letter;
  return [...letterlike].find((own) => own.normalize('NFKC') === letter) ?? String.fromCodePoint(first + index);
}

function atom({ role, text, variant }: Atom, format: RunFormat): string {
  const [bold, italic] = [format.bold || variant.includes('bold'), variant.includes('italic')];
  const [script] = /sans-serif|monospace/.exec(variant) ?? [];
  const shown = variant in ALPHABETS ? Array.from(text, (letter) => inAlphabet(letter, variant)).join('') : text;
  // Words keep their own spacing, and so does a number with a comma in it.
  const isText =
    role === 'text' || role === 'function' || AS_TEXT.test(text) || (!italic && !script && /^[a-z]+$/i.test(shown));
  const style = `${bold ? 'b' : ''}${italic ? 'i' : ''}` || 'p';
  const math = isText ? '<m:nor/>' : (script ? value('scr', script) : '') + value('sty', style);
  const word = runProperties({ ...format, font: 'Cambria Math', bold: isText && bold, italic: isText && italic });
  return `<m:r><m:rPr>${math}</m:rPr>${word}<m:t xml:space="preserve">${escape(shown)}</m:t></m:r>`;
}

/** Sets as text an operator that lacks an operand, as in x⁺, which LibreOffice would otherwise show as an error. */
function withLoneOperators(nodes: MathNode[]): MathNode[] {
  return nodes.map((own, i) => {
    if (own.type !== 'atom' || own.role !== 'operator' || BIG_OPERATOR.test(own.text)) return own;
    const isLone =
      nodes.length === 1 || (i === nodes.length - 1 ? !/[)\]}]/.test(own.text) : i === 0 && !/[−+±([{]/.test(own.text));
    return isLone ? { ...own, role: 'text' } : own;
  });
}

const bracketOf = (own: MathNode | undefined): string =>
  own?.type === 'atom' && own.role === 'operator' && /^[()[\]{}]$/.test(own.text) ? own.text : '';

/**
 * In LaTeX the power in (a + b)² belongs to the last bracket, and in Word to all that the brackets hold. LibreOffice
 * also needs (0, 1] as one piece, and a bracket with no partner as text.
 */
function withBracketsPaired(nodes: MathNode[]): MathNode[] {
  const paired: MathNode[] = [];
  const opened: number[] = [];
  const asText = (own: MathNode): MathNode => (own.type === 'atom' ? { ...own, role: 'text' } : own);
  for (const own of nodes) {
    const bracket = bracketOf(own.type === 'scripts' && own.base.length === 1 ? own.base[0] : own);
    if (!/[)\]}]/.test(bracket)) {
      if (bracketOf(own)) opened.push(paired.length);
      paired.push(own);
      continue;
    }
    const start = opened.pop();
    if (start === undefined) paired.push(asText(own));
    else if (own.type === 'atom' && ['()', '[]', '{}'].includes(bracketOf(paired[start]) + bracket)) paired.push(own);
    else {
      const [open, ...body] = paired.splice(start);
      const fenced: MathNode = { type: 'fenced', open: bracketOf(open), close: bracket, body };
      paired.push(own.type === 'scripts' ? { ...own, base: [fenced] } : fenced);
    }
  }
  return paired.map((own, i) => (opened.includes(i) ? asText(own) : own));
}

function scripts({ base, sub, sup, limits }: MathNode & { type: 'scripts' }, format: RunFormat): string {
  if (!limits) {
    const name = sub && sup ? 'sSubSup' : sub ? 'sSub' : 'sSup';
    return element(
      name,
      '',
      slot('e', base, format) + (sub ? slot('sub', sub, format) : '') + (sup ? slot('sup', sup, format) : ''),
    );
  }
  const lower = sub ? element('limLow', '', slot('e', base, format) + slot('lim', sub, format)) : row(base, format);
  return sup ? element('limUpp', '', `<m:e>${lower}</m:e>${slot('lim', sup, format)}`) : lower;
}

function accent({ mark, under, body }: MathNode & { type: 'accent' }, format: RunFormat): string {
  const [base, position, combining] = [slot('e', body, format), value('pos', under ? 'bot' : 'top'), COMBINING[mark]];
  if (mark === '‾') return element('bar', position, base);
  if (combining && !under) return element('acc', value('chr', combining), base);
  return element('groupChr', value('chr', mark) + position + value('vertJc', under ? 'top' : 'bot'), base);
}

function enclosed({ notation, fill, body }: MathNode & { type: 'enclosed' }, format: RunFormat): string {
  if (notation.length === 0) return row(body, { ...format, fill });
  const hidden = Object.entries(SIDES)
    .filter(([side]) => !notation.includes(side))
    .map(([, side]) => value(`hide${side}`, 1));
  const struck = Object.entries(STRIKES)
    .filter(([strike]) => notation.includes(strike))
    .map(([, strike]) => value(`strike${strike}`, 1));
  return element('borderBox', [...hidden, ...struck].join(''), slot('e', body, { ...format, fill }));
}

function array({ rows, aligns }: MathNode & { type: 'array' }, format: RunFormat): string {
  if (rows.length === 0) return '';
  const columns = aligns.map((align) => element('mc', value('count', 1) + value('mcJc', align), ''));
  const lines = rows.map((cells) => `<m:mr>${cells.map((cell) => slot('e', cell, format)).join('')}</m:mr>`);
  return element('m', `<m:mcs>${columns.join('')}</m:mcs>`, lines.join(''));
}

function space(ems: number, format: RunFormat): string {
  const text =
    '\u2003'.repeat(Math.min(20, Math.max(0, Math.floor(ems)))) +
    (ems % 1 > 0.2 ? '\u2005' : ems % 1 > 0 ? '\u2009' : '');
  return text && atom({ ...NOTHING, text }, format);
}

function mathNode(own: MathNode, format: RunFormat): string {
  switch (own.type) {
    case 'atom':
      return atom(own, format);
    case 'space':
      return space(own.ems, format);
    case 'newline':
      return '';
    case 'rule':
      return own.width > 0 && own.height > 0 ? atom({ ...NOTHING, text: own.height < 0.3 ? '―' : '■' }, format) : '';
    case 'group':
      return row(own.body, format) || atom(NOTHING, format);
    case 'fraction':
      return element(
        'f',
        own.bar ? '' : value('type', 'noBar'),
        slot('num', own.over, format) + slot('den', own.under, format),
      );
    case 'root':
      return element(
        'rad',
        own.index ? '' : value('degHide', 1),
        (own.index ? slot('deg', own.index, format) : '<m:deg/>') + slot('e', own.body, format),
      );
    case 'scripts':
      return scripts(own, format);
    case 'accent':
      return accent(own, format);
    case 'fenced':
      return element('d', value('begChr', own.open) + value('endChr', own.close), slot('e', own.body, format));
    case 'enclosed':
      return enclosed(own, format);
    case 'phantom':
      // A space stands in for it, since some programs print what a phantom holds.
      return space(0.5 * own.body.length, format);
    case 'styled':
      return row(own.body, { ...format, color: own.color ?? format.color, bold: own.bold || format.bold });
    case 'array':
      return array(own, format);
  }
}

/** How many nodes a sum or an integral applies to. Word wants them inside it. */
function operandLength(nodes: MathNode[]): number {
  let depth = 0;
  const end = nodes.findIndex((own, i) => {
    const text = own.type === 'atom' && own.role === 'operator' ? own.text : '';
    depth += Number(/^[([{]$/.test(text)) - Number(/^[)\]}]$/.test(text));
    return depth < 0 || (depth === 0 && i > 0 && (ENDS_OPERAND.test(text) || (own.type === 'space' && own.ems >= 1)));
  });
  return end < 0 ? nodes.length : end;
}

function row(written: MathNode[], format: RunFormat): string {
  const nodes = withLoneOperators(withBracketsPaired(written));
  if (nodes.some(({ type }) => type === 'newline')) {
    const lines: MathNode[][] = [[]];
    for (const own of nodes) {
      if (own.type === 'newline') lines.push([]);
      else lines[lines.length - 1].push(own);
    }
    return element('eqArr', '', lines.map((line) => slot('e', line, format)).join(''));
  }
  let xml = '';
  for (let i = 0; i < nodes.length; i++) {
    const own = nodes[i];
    const { base, sub, sup, limits } =
      own.type === 'scripts' ? own : { base: [own], sub: undefined, sup: undefined, limits: true };
    const [head] = base;
    if (base.length === 1 && head.type === 'atom' && BIG_OPERATOR.test(head.text)) {
      const operand = nodes.slice(i + 1, i + 1 + operandLength(nodes.slice(i + 1)));
      const properties =
        value('chr', head.text) +
        value('limLoc', limits ? 'undOvr' : 'subSup') +
        value('subHide', Number(!sub)) +
        value('supHide', Number(!sup));
      xml += element(
        'nary',
        properties,
        (sub ? slot('sub', sub, format) : '<m:sub/>') +
          (sup ? slot('sup', sup, format) : '<m:sup/>') +
          slot('e', operand, format),
      );
      i += operand.length;
    } else {
      const next = nodes[i + 1];
      const isFunction = head && 'role' in head && head.role === 'function';
      xml +=
        mathNode(own, format) +
        (isFunction && next && !(next.type === 'atom' && next.role === 'operator') ? space(0.17, format) : '');
    }
  }
  return xml;
}

/** A formula as an equation in a line. */
export function officeMath({ nodes }: Formula, { color, size, strike, fill }: RunFormat = {}): string {
  return `<m:oMath>${row(nodes, { color, size, strike, fill })}</m:oMath>`;
}
