// Finds the places where a chapter's source is not plain Markdown text, before any parser has seen it.
import { markdownToMdast } from 'satteri';
import { isExpression, isModule } from './javascript.ts';
import { descendants, FEATURES } from './syntax.ts';

/** A stretch of a chapter's source. */
export interface Token {
  kind:
    | 'frontMatter'
    | 'comment'
    | 'expression'
    | 'module'
    | 'tag'
    | 'listing'
    | 'autolink'
    | 'symbol'
    | 'keyword'
    | 'spaces';
  start: number;
  end: number;
  /** A tag's name, a listing's text or an autolink's address. */
  value: string;
}

const LINE_START = String.raw`(?:[ \t>]|[-*+][ \t]|\d+[.)][ \t]|\[\^[^\]\n]+\]:)*`;

/** Matches what may stand before the first word of a line: indents, and the marks of lists and quotations. */
export const LINE_PREFIX = new RegExp(`^${LINE_START}$`);

// No-break spaces and their kin, and the two that have no width.
const ODD_SPACES = String.raw`\u00a0\u2000-\u200b\u202f\u3000\ufeff`;

const PATTERN = new RegExp(
  [
    String.raw`(?<frontMatter>(?<![^])---\n[^]*?^---$)`,
    // Code, escapes, math and addresses are read as they stand, so they are matched only to be passed over.
    String.raw`^${LINE_START}(?<fence>\x60{3,}(?!.*\x60)|~{3,}).*\n[^]*?(?:^[ \t>]*\k<fence>[\x60~]*[ \t]*$|(?![^]))`,
    String.raw`\\.|(?<ticks>\x60+)(?!\x60)(?:(?!\n\s*\n)[^])*?(?<!\x60)\k<ticks>(?!\x60)|\x60+`,
    String.raw`\$\$[^]*?\$\$|\](?:\(|: *)<[^>\n]*>|~~+|(?:https?://|www\.)[^\s<{)\]|*"]*|\{[#.][^}\n]*\}`,
    String.raw`^(?=[-#>.)\d \t]*[${ODD_SPACES}])(?<spaces>[ \t>${ODD_SPACES}]*(?:(?:#{1,6}|-|\d+[.)])[ ${ODD_SPACES}]+|$))`,
    String.raw`(?<comment><!--[^]*?-->|^\[(?://|comment)\]: *(?:#|<>).*)`,
    String.raw`<pre(?:\s[^<>{]*)?>\s*?(?:<code[^<>{]*>)?\n?(?<listing>(?:(?!</?[A-Za-z]|&#?\w+;|\{)[^])*?)\n?(?:</code>)?\s*</pre>`,
    String.raw`<(?<autolink>[A-Za-z][\w+.-]+:[^\s<>]*|[\w.+-]+@[\w.-]+)>`,
    String.raw`</?(?<tag>[A-Za-z][\w.-]*)|<>(?=[^]*</>)|</>`,
    String.raw`(?<expression>\{)|(?<symbol>[<~])|^(?<module>import|export)(?=\s)`,
  ].join('|'),
  'gm',
);
const ATTRIBUTE = /\s+(?:[\w:.-]+(?:\s*=\s*(?:"[^"]*"|'[^']*'|(?=\{)))?|(?=\{))/y;
const TAG_END = /\s*\/?>/y;
// What was meant as a tag or as code, and has a mistake, is left for the parser to refuse.
const MEANT_AS_TAG = /<[A-Za-z]\w*\s+[\w-]+=|<\/[A-Za-z]/y;
const MEANT_AS_MODULE = /\w+(.*\bfrom\s*['"]|\s+(['"{*]|(const|let|var|default|function)\b))/y;

/** Where a sticky pattern ends, if it matches at an offset. */
function endOfMatch(pattern: RegExp, source: string, at: number): number | undefined {
  pattern.lastIndex = at;
  return pattern.test(source) ? pattern.lastIndex : undefined;
}

/** Where code ends: at the first of the `stops` at which it is whole. MDX looks for it in the same way. */
function endOfCode(
  source: string,
  start: number,
  stops: RegExp,
  isWhole: (code: string) => boolean,
): number | undefined {
  const rest = source.slice(start);
  const stop = [...rest.matchAll(stops)].find(({ index }) => isWhole(rest.slice(0, index)));
  return stop && start + stop.index;
}

function expressionAt(source: string, start: number): Token | undefined {
  const end = endOfCode(source, start, /(?<=\})/g, isExpression);
  return end === undefined ? undefined : { kind: 'expression', start, end, value: '' };
}

/** A whole tag, followed by the expressions among its attributes. `at` is where its name ends. */
function tagAt(source: string, start: number, at: number, name: string): Token[] | undefined {
  const expressions: Token[] = [];
  for (;;) {
    const end = endOfMatch(TAG_END, source, at);
    if (end) return [{ kind: 'tag', start, end, value: name }, ...expressions];
    const next = endOfMatch(ATTRIBUTE, source, at);
    const expression = next && source[next] === '{' ? expressionAt(source, next) : undefined;
    if (!next || (source[next] === '{' && !expression)) return undefined;
    if (expression) expressions.push(expression);
    at = expression?.end ?? next;
  }
}

function tokensOf(source: string, { 0: match, index: start, groups = {} }: RegExpExecArray): Token[] {
  const token = (kind: Token['kind'], end: number, value = ''): Token[] => [{ kind, start, end, value }];
  const end = start + match.length;
  if (groups.expression) return [expressionAt(source, start) ?? []].flat();
  if (groups.tag)
    return (
      tagAt(source, start, end, groups.tag) ??
      (endOfMatch(MEANT_AS_TAG, source, start) ? [] : token('symbol', start + 1))
    );
  if (groups.module) {
    const whole = endOfCode(source, start, /\n[ \t]*\n|$/g, isModule);
    if (whole) return token('module', whole);
    return endOfMatch(MEANT_AS_MODULE, source, start) ? [] : token('keyword', end);
  }
  const kind = (['frontMatter', 'comment', 'listing', 'autolink', 'symbol', 'spaces'] as const).find(
    (own) => own in groups && groups[own] !== undefined,
  );
  return kind ? token(kind, end, groups[kind]) : [];
}

/** Indented code, which MDX lacks. Within a tag, or around a component, indenting is only layout. */
function indentedCode(source: string): Token[] {
  if (!/^[ \t>]*( {4}|\t)/m.test(source)) return [];
  const count = (text: string, pattern: RegExp): number => text.match(pattern)?.length ?? 0;
  return descendants(markdownToMdast(source, { features: FEATURES })).flatMap((node): Token[] => {
    const [start, end] = [node.position?.start.offset ?? 0, node.position?.end.offset ?? 0];
    const written = source.slice(start, end);
    if (node.type !== 'code' || /^\s*(```|~~~)|<\/?[A-Z]/.test(written)) return [];
    const rest = source.slice(end);
    if (count(rest, /<\/\w+>/g) > count(rest, /<(?!br|hr|img)\w+(\s[^<>]*)?(?<!\/)>/g)) return [];
    return [{ kind: 'listing', start: start + written.search(/\S/), end, value: node.value }];
  });
}

/** A source's tokens, in order. */
export function scan(source: string): Token[] {
  const indented = indentedCode(source);
  const tokens: Token[] = [];
  for (let at = 0; ;) {
    PATTERN.lastIndex = at;
    const match = PATTERN.exec(source);
    const listing = indented.find(({ start }) => start >= at && start <= (match?.index ?? Infinity));
    const found = listing ? [listing] : match && tokensOf(source, match);
    if (!found) return tokens;
    at = found[0]?.end ?? PATTERN.lastIndex;
    tokens.push(...found);
  }
}
