// A comment is its author's private note, so it is taken out of every source file that a site or an edition carries.
import { parseSync } from 'rolldown/utils';
import { Lexer } from 'yaml';
import { isOnlyComments } from '../../prose/javascript.ts';
import { parseMdx } from '../../prose/parse.ts';
import { scan, type Token } from '../../prose/scan.ts';
import { applyEdits, type Edit } from '../../support/text-edits.ts';

type Range = Pick<Edit, 'start' | 'end'>;

// These are instructions to a tool, and hold nothing else.
const DIRECTIVE =
  /^(#\s*yaml-language-server: \S+|\/[/*]+\s*(@jsx\w*\s+\S+|@vite-ignore|@ts-[\w-]+|[@#]__PURE__)\s*(\*\/)?)$/;
const EMPTY_COMMENT = '{/**/}';

/** A text without some comments. One that has its line to itself takes the line with it. */
function without(text: string, comments: Range[]): string {
  const edits = comments
    .filter(({ start, end }) => !DIRECTIVE.test(text.slice(start, end)))
    .map(({ start, end }): Edit => {
      const before = text.slice(text.lastIndexOf('\n', start - 1) + 1, start);
      const [indent, after] = [before.length - before.trimEnd().length, /^[ \t]*(\r?\n|$)/.exec(text.slice(end))];
      if (!after) return { start, end, text: text.slice(start, end).includes('\n') ? '\n' : ' ' };
      return { start: start - indent, end: before.trim() ? end : end + after[0].length, text: '' };
    });
  return applyEdits(text, edits).text;
}

function fromScript(code: string, file: string): string {
  return without(code, parseSync(file, code, { sourceType: 'module' }).comments);
}

function fromYaml(text: string): string {
  const comments: Range[] = [];
  let [at, previous] = [0, ''];
  for (const token of new Lexer().lex(text)) {
    // The lexer announces a document, a scalar and the end of a flow with control characters that are not in the text.
    const length = ['\x02', '\x18', '\x1f'].includes(token) ? 0 : token.length;
    if (token.startsWith('#') && previous !== '\x1f') comments.push({ start: at, end: at + length });
    [at, previous] = [at + length, token];
  }
  return without(text, comments);
}

function matching(text: string, pattern: RegExp): Range[] {
  return [...text.matchAll(pattern)].flatMap(({ 1: comment, index }) =>
    comment ? [{ start: index, end: index + comment.length }] : [],
  );
}

const fromCss = (text: string): string =>
  without(text, matching(text, /"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|(\/\*[^]*?\*\/)/g));

/** An Astro, Svelte or Vue component, or a page of HTML. */
function fromComponent(text: string): string {
  const pattern =
    /(^\s*---\r?\n)([^]*?)(\n---)|(<script\b[^>]*>)([^]*?)(<\/script>)|(<style\b[^>]*>)([^]*?)(<\/style>)|<!--[^]*?-->|\{\s*\/\*((?!\*\/)[^])*\*\/\s*\}|(?<=\n[ \t]*)\/\/ .*/g;
  return text.replace(pattern, (_, ...groups: (string | undefined)[]) => {
    const first = groups.slice(0, 9).findIndex((group) => group !== undefined);
    if (first < 0) return '';
    const [open, code = '', close] = groups.slice(first, first + 3);
    return open + (first === 6 ? fromCss(code) : fromScript(code, 'component.ts')) + close;
  });
}

function fromToken({ kind }: Token, written: string): string {
  if (kind === 'frontMatter') return fromYaml(written);
  if (kind === 'module') return fromScript(written, 'chapter.jsx');
  if (kind === 'comment' || (kind === 'expression' && isOnlyComments(written.slice(1, -1)))) return EMPTY_COMMENT;
  return kind === 'expression' ? fromScript(`<>${written}</>`, 'chapter.jsx').slice(2, -3) : written;
}

/** What a chapter says, whatever its spacing. */
function meaningOf(source: string): string {
  const spoken = (key: string, value: unknown): unknown => (key === 'position' ? undefined : value);
  const joinedTexts = /"\},\{"type":"text","value":"/g;
  return JSON.stringify(parseMdx(source, '').tree, spoken)
    .replace(joinedTexts, '')
    .replace(/(\\n| )+/g, ' ');
}

function fromChapter(source: string): string {
  const edits = scan(source).flatMap((token) => {
    const written = source.slice(token.start, token.end);
    const text = fromToken(token, written);
    return text === written && text !== EMPTY_COMMENT ? [] : [{ ...token, text }];
  });
  const emptied = applyEdits(source, edits).text;
  if (!edits.some(({ text }) => text === EMPTY_COMMENT)) return emptied;
  // A comment can be what keeps two paragraphs or two lists apart. An empty one then stays in its place.
  const removed = emptied.replace(/^(\{\/\*\*\/\}\n\n?)|[ \t]*\{\/\*\*\/\}(?=\s)|\{\/\*\*\/\} ?/gm, '');
  try {
    return meaningOf(removed) === meaningOf(emptied) ? removed : emptied;
  } catch {
    return emptied;
  }
}

const KINDS: [RegExp, (text: string, file: string) => string][] = [
  [/\.(mdx?|markdown)$/i, fromChapter],
  [/\.[cm]?[jt]sx?$/i, fromScript],
  [/(^|\/)[jt]sconfig\.json$/, (text) => fromScript(`(${text})`, 'config.js').slice(1, -1)],
  [/\.ya?ml$/i, fromYaml],
  [/\.s?css$/i, fromCss],
  [/\.(astro|svelte|vue|html)$/i, fromComponent],
];

/** Whether a file is of a kind that has comments. */
export function mayHaveComments(file: string): boolean {
  return KINDS.some(([name]) => name.test(file));
}

/** A source file's text without its comments. It means what it meant, and a second call changes nothing. */
export function withoutComments(text: string, file: string): string {
  return KINDS.find(([name]) => name.test(file))?.[1](text, file) ?? text;
}
