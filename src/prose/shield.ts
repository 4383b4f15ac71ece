// MDX misreads or refuses some ordinary Markdown: "<100 MW", "5~10", an autolink, a line that starts with "import".
// Each such piece is swapped for a token before the one parse, and put back after it.
import { bisector } from 'd3-array';
import { markdownToMdast, type MdastNode } from 'satteri';
import { INLINE_TAGS, VOID_TAGS } from './html-tags.ts';
import { descendants, FEATURES, isInline } from './syntax.ts';

/** What a token stands for: its source, and the node that it becomes if it is more than text. */
export interface Piece {
  source: string;
  node?: MdastNode;
}

/** A source that is ready for the MDX parser. */
export interface Shielded {
  text: string;
  pieces: Piece[];
  /** The offset in the source of an offset in `text`. */
  origin(offset: number): number;
}

/** A token, with the index of its piece. Its ends are punctuation, so emphasis beside it reads as it would have. */
export const TOKEN = /\u2e00(\d+)\u2e01/g;

interface Edit {
  at: number;
  length: number;
  put: string | Piece;
}

interface Tag {
  at: number;
  end: number;
  name: string;
}

const ATTRIBUTE = String.raw`\s+(?:[\w:.-]+(?:\s*=\s*(?:"[^"]*"|'[^']*'|\{[^>]*\}))?|\{[^>]*\})`;
const LINE_START = String.raw`(?:[ \t>]|[-*+][ \t]|\d+[.)][ \t]|\[\^[^\]\n]+\]:)*`;
const SCAN = new RegExp(
  [
    // First all that is read as it stands: front matter, code, escapes, math, comments and <destinations>.
    String.raw`(?<![^])---\n[^]*?^---$`,
    String.raw`^${LINE_START}(?<fence>\x60{3,}(?!.*\x60)|~{3,}).*\n[^]*?(?:^[ \t>]*\k<fence>[\x60~]*[ \t]*$|(?![^]))`,
    String.raw`\\.|(?<ticks>\x60+)(?!\x60)(?:(?!\n\s*\n)[^])*?(?<!\x60)\k<ticks>(?!\x60)|\x60+`,
    String.raw`\$\$[^]*?\$\$|\{\s*/\*[^]*?\*/\s*\}|\](?:\(|: *)<[^>\n]*>|~~+`,
    String.raw`(?<comment><!--[^]*?-->)`,
    String.raw`<(?<address>[A-Za-z][\w+.-]+:[^\s<>]*|[\w.+-]+@[\w.-]+)>`,
    String.raw`</?(?<name>[A-Za-z][\w.-]*)(?:${ATTRIBUTE})*\s*/?>`,
    // A tag with a mistake in it is left for the parser to refuse.
    String.raw`<[A-Za-z]\w*\s+[\w-]+=|</[A-Za-z]|<>(?=[^]*</>)|</>`,
    String.raw`(?<literal>[<~\u2e00])`,
    String.raw`^(?<word>import|export)(?=\s)(?!.*\bfrom\s*['"]|\s+(?:['"{*]|(?:const|let|var|default|function)\b))`,
  ].join('|'),
  'gm',
);
const STARTS_LINE = new RegExp(`^${LINE_START}$`);
const GUARD = { source: '' };

/** Indented code, which MDX lacks. Within a tag, or around a component, indenting is only layout. */
function indentedCode(source: string): Edit[] {
  if (!/^[ \t>]*( {4}|\t)/m.test(source)) return [];
  const count = (text: string, pattern: RegExp): number => text.match(pattern)?.length ?? 0;
  return descendants(markdownToMdast(source, { features: FEATURES })).flatMap((node) => {
    const [at, end] = [node.position?.start.offset ?? 0, node.position?.end.offset ?? 0];
    const written = source.slice(at, end);
    if (node.type !== 'code' || /^\s*(```|~~~)|<\/?[A-Z]/.test(written)) return [];
    const rest = source.slice(end);
    if (count(rest, /<\/\w+>/g) > count(rest, /<(?!br|hr|img)\w+(\s[^<>]*)?(?<!\/)>/g)) return [];
    const indent = /^\s*/.exec(written)?.[0].length ?? 0;
    const code: MdastNode = { type: 'code', value: node.value };
    return [{ at: at + indent, length: written.length - indent, put: { source: written.slice(indent), node: code } }];
  });
}

/** Whether an element is a part of a sentence, given what follows its opening tag up to its closing one. */
function isInSentence(name: string, inside: string | undefined): boolean {
  if (inside === undefined) return isInline(name) || INLINE_TAGS.has(name);
  if (name === 'OneOf') return !/\n[ \t]*(<Claim\b[^>\n]*>[ \t]*)?\n/.test(inside);
  const canBe = isInline(name) || INLINE_TAGS.has(name) || name === 'Claim' || name === 'Only';
  return canBe && !/\n[ \t]*\n/.test(inside) && (isInline(name) || !/^[ \t]*\n/.test(inside));
}

/** MDX takes a line that has only tags on it for a block. An empty token in front keeps it in its paragraph. */
function guards(source: string, tags: Tag[]): Edit[] {
  const open: Tag[] = [];
  const guarded = tags.flatMap((tag) => {
    const { at, end, name } = tag;
    if (source[end - 2] === '/' || VOID_TAGS.has(name)) return isInSentence(name, undefined) ? [tag] : [];
    if (source[at + 1] !== '/') {
      open.push(tag);
      return [];
    }
    const start = open.pop();
    return start?.name === name && isInSentence(name, source.slice(start.end, at)) ? [start, tag] : [];
  });
  return guarded
    .filter(({ at }) => STARTS_LINE.test(source.slice(source.lastIndexOf('\n', at) + 1, at)))
    .map(({ at }) => ({ at, length: 0, put: GUARD }));
}

function editsFor(source: string): Edit[] {
  const edits = indentedCode(source);
  const blanked = edits.reduce(
    (text, { at, length }) => text.slice(0, at) + 'x'.repeat(length) + text.slice(at + length),
    source,
  );
  const tags: Tag[] = [];
  for (const { 0: match, index: at, groups = {} } of blanked.matchAll(SCAN)) {
    const { comment, address, name, literal, word } = groups;
    const { length } = match;
    // A bare web address would run on into the braces.
    const afterAddress = comment && /(:\/\/|www\.)\S*$/.test(source.slice(source.lastIndexOf('\n', at) + 1, at));
    if (comment) edits.push({ at, length, put: afterAddress ? ' {/**/}' : '{/**/}' });
    if (literal) edits.push({ at, length, put: { source: match } });
    if (word) edits.push({ at, length: 0, put: GUARD });
    if (address) {
      const url = address.includes(':') ? address : `mailto:${address}`;
      const node: MdastNode = { type: 'link', url, children: [{ type: 'text', value: address }] };
      edits.push({ at, length, put: { source: match, node } });
    }
    if (name) tags.push({ at, end: at + length, name });
    if (VOID_TAGS.has(name) && !/^<\/|\/>$/.test(match) && !source.startsWith(`</${name}>`, at + length))
      edits.push({ at: at + length - 1, length: 0, put: '/' });
  }
  return [...guards(source, tags), ...edits].sort((one, other) => one.at - other.at);
}

/** Readies a source for the MDX parser. */
export function shield(source: string): Shielded {
  const pieces: Piece[] = [];
  const tokenOf = (piece: Piece): string => {
    const known = pieces.findIndex((own) => own.source === piece.source);
    return `\u2e00${known < 0 ? pieces.push(piece) - 1 : known}\u2e01`;
  };
  // Where each edit ends, in the text and in the source.
  const ends: [number, number][] = [[0, 0]];
  let [text, done] = ['', 0];
  for (const { at, length, put } of editsFor(source)) {
    text += source.slice(done, at) + (typeof put === 'string' ? put : tokenOf(put));
    done = at + length;
    ends.push([text.length, done]);
  }
  const origin = (offset: number): number => {
    const [inText, inSource] = ends[bisector(([end]: [number, number]) => end).right(ends, offset) - 1];
    return inSource + offset - inText;
  };
  return { text: text + source.slice(done), pieces, origin };
}
