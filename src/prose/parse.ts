import { bisectRight } from 'd3-array';
import { mdxToMdast, type MdastNode } from 'satteri';
import { InputError, messageOf } from '../support/errors.ts';
import { curlyQuotes } from './stray-markup.ts';
import { PARAGRAPH_MARK, strictMdx } from './strict-mdx.ts';
import { childrenOf, descendants, FEATURES, rewrite, textOf } from './syntax.ts';
import { tidy } from './tidy.ts';

/** A chapter as strict MDX, and its tree. A node's offsets are in `mdx`, and its lines are those that the author sees. */
export interface Parsed {
  mdx: string;
  tree: MdastNode;
}

// In an attribute. A value that opens with a straight quote runs on, so the parser fails only later.
const CURLY_QUOTES = /[\w-]+=\{?[“”„‘’][^“”‘’"\n]*[“”‘’"]?|(?<open>[\w-]+="[^"“<>\n]*”)(?=\s*\/?>|\s+[\w-]+=)/g;

const lineStarts = (text: string): number[] => [0, ...Array.from(text.matchAll(/\n/g), ({ index }) => index + 1)];

/** The parser gives no position to a bare web address or the text around it. Each gets the gap that it is in. */
function placeAll(parent: MdastNode): void {
  const children = childrenOf(parent);
  let start = parent.position?.start;
  children.forEach((node, i) => {
    const next = node.position ? undefined : children.slice(i).find(({ position }) => position);
    const end = next?.position?.start ?? parent.position?.end;
    if (node.position) start = node.position.end;
    else if (start && end) {
      node.position = { start, end };
      start = { ...start, line: start.line + textOf(node).split('\n').length - 1 };
    }
    placeAll(node);
  });
}

function withoutMarks(node: MdastNode): MdastNode[] | undefined {
  if (node.type !== 'text' || !node.value.includes(PARAGRAPH_MARK)) return undefined;
  const value = node.value.replaceAll(PARAGRAPH_MARK, '');
  return value ? [{ ...node, value }] : [];
}

/** Parses a chapter for numbering and proofreading, or throws its syntax error with the file's name. */
export function parseMdx(source: string, file: string): Parsed {
  const { text: mdx, originOf } = strictMdx(source);
  const starts = lineStarts(source);
  const lineOfOffset = (offset = 0): number => bisectRight(starts, originOf(offset));
  let tree: MdastNode;
  try {
    // The parser's own nodes cannot be changed.
    tree = JSON.parse(JSON.stringify(mdxToMdast(mdx, { features: FEATURES })));
  } catch (error) {
    const lineAt = (line: string): number => lineOfOffset(lineStarts(mdx)[Number(line) - 1]);
    const [, line = '1', cause] = /^(?:(\d+):\d+\S*: )?(.*)/.exec(messageOf(error)) ?? [];
    const plain = cause
      .replace(/ \(mdx[\w:-]*\)$/, '')
      .replace(/\((\d+):[\d:-]+\)/g, (_, at) => `(line ${lineAt(at)})`);
    const curled = [...source.matchAll(CURLY_QUOTES)]
      .map(({ 0: written, index, groups }) => ({ written, at: bisectRight(starts, index), isOpen: groups?.open }))
      .find(({ at, isOpen }) => at === lineAt(line) || (isOpen && at < lineAt(line)));
    if (curled) throw new InputError({ place: `${file}:${curled.at}`, ...curlyQuotes(curled.written) });
    throw new InputError({
      place: `${file}:${lineAt(line)}`,
      cause: `This is not valid MDX: ${plain}`,
      fix: 'Close every tag, and put quotes around its values. To print < or { as it is, put a backslash before it.',
    });
  }
  for (const { position } of descendants(tree))
    for (const point of position ? [position.start, position.end] : []) point.line = lineOfOffset(point.offset);
  placeAll(tree);
  return { mdx, tree: tidy(rewrite(tree, withoutMarks), mdx) };
}
