import { bisectRight } from 'd3-array';
import { mdxToMdast, type MdastNode } from 'satteri';
import { InputError, messageOf } from '../support/errors.ts';
import { shield, TOKEN, type Shielded } from './shield.ts';
import { childrenOf, FEATURES, rewrite, textOf } from './syntax.ts';
import { tidy } from './tidy.ts';

type Point = NonNullable<MdastNode['position']>['start'];

const lineStarts = (text: string): number[] => [0, ...Array.from(text.matchAll(/\n/g), ({ index }) => index + 1)];

/** A text node with each token put back, as text or as the node that it stands for. */
function restoreText(node: MdastNode & { type: 'text' }, { pieces }: Shielded): MdastNode[] {
  const nodes: MdastNode[] = [];
  node.value.split(TOKEN).forEach((part, i) => {
    const { source, node: own } = i % 2 ? pieces[Number(part)] : { source: part, node: undefined };
    const last = nodes.at(-1);
    if (own) nodes.push({ ...own, position: node.position } as MdastNode);
    else if (last?.type === 'text') last.value += source;
    else if (source) nodes.push({ ...node, value: source });
  });
  return nodes;
}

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

/** Parses an MDX file into the one tree that all else reads, or throws its syntax error with the file's name. */
export function parseMdx(source: string, file: string): MdastNode {
  const shielded = shield(source);
  const starts = lineStarts(source);
  const pointAt = (shieldedOffset: number): Point => {
    const offset = shielded.origin(shieldedOffset);
    const line = bisectRight(starts, offset);
    return { line, column: offset - starts[line - 1] + 1, offset };
  };
  let json: string;
  try {
    json = JSON.stringify(mdxToMdast(shielded.text, { features: FEATURES }));
  } catch (error) {
    const lineAt = (line: string): number => pointAt(lineStarts(shielded.text)[Number(line) - 1] ?? 0).line;
    const [, line = '1', cause] = /^(?:(\d+):\d+\S*: )?(.*)/.exec(messageOf(error)) ?? [];
    const plain = cause
      .replace(/ \(mdx[\w:-]*\)$/, '')
      .replace(/\((\d+):[\d:-]+\)/g, (_, at) => `(line ${lineAt(at)})`);
    throw new InputError({
      place: `${file}:${lineAt(line)}`,
      cause: `This is not valid MDX: ${plain}`,
      fix: 'Close every tag, and put quotes around its values. To print < or { as it is, put a backslash before it.',
    });
  }
  const tree = JSON.parse(json, function (this: MdastNode, key, value) {
    if ((key === 'start' || key === 'end') && value?.line) return pointAt(value.offset);
    if (typeof value !== 'string' || this.type === 'text') return value;
    return value.replace(TOKEN, (token, index) => shielded.pieces[index]?.source ?? token);
  });
  placeAll(tree);
  const restored = rewrite(tree, (node) =>
    node.type === 'text' && node.value.search(TOKEN) >= 0 ? restoreText(node, shielded) : undefined,
  );
  return tidy(restored, source);
}
