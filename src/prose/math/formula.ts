import katex from 'katex';
import { BadValue } from '../../support/errors.ts';
import { allElements, parseMathMl, type MathMl } from './mathml.ts';
import { mathNodesOf, type MathNode } from './nodes.ts';

/** LaTeX that KaTeX has read, once. The page shows its HTML, and the PDF and Word print the nodes of its MathML. */
export interface Formula {
  html: string;
  nodes: MathNode[];
  /** Its symbols in a line, for where only plain text can stand. */
  text: string;
}

const MAX_DEPTH = 40;
const formulas = new Map<string, Formula>();

function refuseCommand({ command }: { command: string }): never {
  throw new BadValue(`${command} cannot be used in a formula.`, 'Put the link or picture in the text beside it.');
}

/** KaTeX leaves the \tag of each line of an alignment out of its MathML, so they are read from its HTML. */
function restoreTags(mathMl: MathMl, html: string): void {
  const cells = allElements(mathMl).filter(({ attributes }) => attributes.class === 'mml-eqn-num');
  if (cells.length === 0) return;
  const column = html.slice(html.search(/class="(katex-)?tag"/));
  const tags = column
    .split(/class="pstrut"/)
    .slice(1)
    .filter((line) => /eqn-num|mord text/.test(line))
    .map((line) => parseMathMl(`<semantics>${line.replace(/^[^>]*>|<[^>]*(>|$)|\u200b/g, '')}<annotation`).text);
  cells.forEach((cell, i) => {
    if (tags[i]) cell.children.push({ name: 'mtext', attributes: {}, children: [], text: tags[i] });
  });
}

/** In a few odd cases, such as a brace with two labels, KaTeX itself leaves a part out of its HTML or its MathML. */
function expectSameDigits(mathMl: MathMl, html: string): void {
  const digits = (text: string): string => (text.normalize('NFKC').match(/\d/g) ?? []).sort().join('');
  const shown = html.slice(html.indexOf('</math>')).replace(/<[^>]*>|&[#\w]+;/g, '');
  if (
    digits(shown) !==
    digits(
      allElements(mathMl)
        .map(({ text }) => text)
        .join(''),
    )
  )
    throw new BadValue('This formula would not be the same on the page and in print.', 'Rewrite it more simply.');
}

function textOf({ name, text, children }: MathMl): string {
  if (name === 'mphantom') return '';
  return text.replace(/[\u2061\u2063]/g, '') + children.map(textOf).join(name === 'mfrac' ? '/' : '');
}

const depthOf = ({ children }: MathMl): number => 1 + Math.max(0, ...children.map(depthOf));

function render(tex: string, displayMode: boolean): string {
  try {
    return katex.renderToString(tex, { displayMode, throwOnError: true, strict: 'ignore', trust: refuseCommand });
  } catch (error) {
    if (error instanceof BadValue) throw error;
    const cause = error instanceof katex.ParseError ? error.rawMessage : 'KaTeX cannot read it';
    throw new BadValue(`Bad LaTeX: ${cause}.`, 'Correct it, using the commands that KaTeX supports.');
  }
}

/** Reads LaTeX. Throws `BadValue` if it cannot be printed in every format. */
export function readFormula(tex: string, display: boolean): Formula {
  const key = `${display} ${tex}`;
  let formula = formulas.get(key);
  if (!formula) {
    const html = render(tex, display);
    const mathMl = parseMathMl(html);
    if (depthOf(mathMl) > MAX_DEPTH) throw new BadValue('This formula is nested too deeply to print.', 'Split it.');
    restoreTags(mathMl, html);
    expectSameDigits(mathMl, html);
    formulas.set(key, (formula = { html, nodes: mathNodesOf(mathMl), text: textOf(mathMl) }));
  }
  return formula;
}
