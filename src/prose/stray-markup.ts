// Markdown that misses its mark by a space, as pasted text often does, and so prints as it was typed.
import type { MdastNode } from 'satteri';
import { quoted, type Problem } from '../support/errors.ts';
import { PARAGRAPH_MARK } from './strict-mdx.ts';
import { descendants, headingAttributes, lineOf, rangeOf } from './syntax.ts';
import { writtenAs } from './tidy.ts';

const AROUND_WORDS =
  'Put the marks tight around the words, and a space or a stop outside them, as in "**Cap:** It binds."';
const BARE_ADDRESS = /^(https?:\/\/|www\.)\S+$/;
const KINDS: [RegExp, string][] = [
  [
    /(?<![\\*])\*\*(?!\*)|(?<!\\)\*\*\*|(?<![\\~])~~(?!~)|(?<![\\\w])__(?=\p{L})|(?<=\p{L}\p{P}? ?)(?<![\\_])__(?!\w)/gu,
    AROUND_WORDS,
  ],
  [/(?<![\\*\p{L}\d])([*_])\p{L}[^*_\n]*\s\1(?![*_])/gu, AROUND_WORDS],
  [/^#{1,6}\p{L}.*|^#{2,6}\d.*/gmu, 'For a heading, put a space after the #. Otherwise write \\#.'],
  [
    /^[*+][^\S \t\n].*/gm,
    'For a list, retype the space after the mark, which is not a plain one. Otherwise put \\ before it.',
  ],
  [/(?<!\\)\[[^\]\n]+\]\s+\((?=$|https?:|\/)/g, 'For a link, take out the space between ] and (.'],
  [
    /^\|?[ :]*[-–—]+[ :]*\|[-–—|: ]*$/gm,
    'For a table, give this row a cell of plain hyphens for each cell of the header.',
  ],
  [/(?<=^\ufdd0?)import .*[“‘].*[”’];?$/gm, 'If it is an import, retype its curly quotes as straight ones.'],
];

/** Where a text has stray marks, as offsets from its start, each with its fix. */
function marksIn(text: MdastNode & { value: string }, mdx: string): { index: number; fix: string }[] {
  // The character before the text decides whether a mark starts a line.
  const written = (mdx[rangeOf(text).start - 1] === '\n' ? '\n' : '.') + writtenAs(text, mdx);
  return KINDS.flatMap(([pattern, fix]) =>
    [...written.matchAll(pattern)]
      .filter(([marks]) => text.value.includes(marks[0]))
      .map(({ index }) => ({ index: index - 1, fix })),
  );
}

/** A warning for each line on which some markup prints as it is typed. */
export function strayMarkup(tree: MdastNode, mdx: string, file: string): Problem[] {
  const found = descendants(tree).flatMap((node): Problem[] => {
    const curled = Object.values(headingAttributes(node)).find((value) => /[“”‘’]/.test(value ?? ''));
    if (curled) return [{ place: `${file}:${lineOf(node)}`, ...curlyQuotes(curled) }];
    return (node.type === 'text' && !BARE_ADDRESS.test(node.value) ? marksIn(node, mdx) : []).map(({ index, fix }) => {
      const { start } = rangeOf(node);
      const [line] = mdx.slice(mdx.lastIndexOf('\n', start + index) + 1).split('\n', 1);
      return {
        place: `${file}:${lineOf(node) + mdx.slice(start, start + index).split('\n').length - 1}`,
        cause: `The markup in ${quoted(line.replaceAll(PARAGRAPH_MARK, ''))} prints as it is typed.`,
        fix,
      };
    });
  });
  return [...new Map(found.map((problem) => [problem.place + problem.fix, problem])).values()];
}

/** What is wrong with curly quotation marks in a tag or in code. */
export function curlyQuotes(written: string): Omit<Problem, 'place'> {
  return {
    cause: `${written} has curly quotes, as a word processor types them.`,
    fix: 'Retype them as straight quotes: ".',
  };
}
