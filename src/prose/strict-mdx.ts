// MDX misreads or refuses some ordinary Markdown: "<100 MW", "5~10", an autolink, a line that starts with "import".
// Each is spelled here as MDX wants it.
import { applyEdits, insertion, type Edit, type Edited } from '../support/text-edits.ts';
import { INLINE_TAGS, VOID_TAGS } from './html-tags.ts';
import { LINE_PREFIX, scan, type Token } from './scan.ts';
import { isInline } from './syntax.ts';

/**
 * MDX takes a line that has only tags on it for a block. This character, put in front, keeps the line in its paragraph.
 * Unicode reserves it for such private use, and it is taken out again before anything is shown.
 */
export const PARAGRAPH_MARK = '\ufdd0';

/** Text in which Markdown finds no markup. */
export function escapeMarkdown(text: string): string {
  return text.replace(/[!-/:-@[-`{-~]/g, '\\$&');
}

/** Whether nothing stands before an offset on its line, but for the marks of lists and quotations. */
export function startsLine(source: string, at: number): boolean {
  return LINE_PREFIX.test(source.slice(source.lastIndexOf('\n', at - 1) + 1, at));
}

/** Whether an element is a part of a sentence, given what follows its opening tag up to its closing one. */
function isInSentence(name: string, inside: string | undefined): boolean {
  if (inside === undefined) return isInline(name) || INLINE_TAGS.has(name);
  if (name === 'OneOf') return !/\n[ \t]*(<Claim\b[^>\n]*>[ \t]*)?\n/.test(inside);
  const canBe = isInline(name) || INLINE_TAGS.has(name) || name === 'Claim' || name === 'Only';
  return canBe && !/\n[ \t]*\n/.test(inside) && (isInline(name) || !/^[ \t]*\n/.test(inside));
}

function paragraphMarks(source: string, tags: Token[]): Edit[] {
  const open: Token[] = [];
  const inSentences = tags.flatMap((tag) => {
    const { start, end, value: name } = tag;
    const isLone = source[end - 2] === '/' || VOID_TAGS.has(name);
    if (!isLone && source[start + 1] !== '/') {
      open.push(tag);
      return [];
    }
    const opening = isLone ? undefined : open.pop();
    if (open.some(({ value }) => value === 'svg')) return [];
    if (isLone) return isInSentence(name, undefined) ? [tag] : [];
    return opening?.value === name && isInSentence(name, source.slice(opening.end, start)) ? [opening, tag] : [];
  });
  return inSentences
    .filter(({ start }) => startsLine(source, start))
    .map(({ start }) => insertion(start, PARAGRAPH_MARK));
}

function respelling(source: string, { kind, start, end, value }: Token): Edit[] {
  const instead = (text: string): Edit[] => [{ start, end, text }];
  const written = source.slice(start, end);
  switch (kind) {
    case 'symbol':
      return instead(`\\${written}`);
    case 'spaces':
      // Pasted text has odd spaces around the mark of a heading or an item, and on lines that look blank.
      return instead(written.replace(/[\u200b\ufeff]/g, '').replace(/[^\S\t]/g, ' '));
    case 'keyword':
      return [insertion(start, PARAGRAPH_MARK)];
    case 'comment':
      // A bare web address would run on into the braces.
      return instead(
        /(:\/\/|www\.)\S*$/.test(source.slice(source.lastIndexOf('\n', start) + 1, start)) ? ' {/**/}' : '{/**/}',
      );
    case 'autolink':
      return instead(`[${escapeMarkdown(value)}](<${value.includes(':') ? '' : 'mailto:'}${value}>)`);
    case 'listing':
      return instead(`<pre><code>{${JSON.stringify(value)}}</code></pre>`);
    case 'tag': {
      const isUnclosed = VOID_TAGS.has(value) && !/^<\/|\/>$/.test(written) && !source.startsWith(`</${value}>`, end);
      return isUnclosed ? [insertion(end - 1, '/')] : [];
    }
    default:
      return [];
  }
}

/** A chapter's source as any MDX parser takes it. Math and headings' ids are left for `chapterModule`. */
export function strictMdx(source: string): Edited {
  const tokens = scan(source);
  const tags = tokens.filter(({ kind }) => kind === 'tag');
  return applyEdits(source, [...paragraphMarks(source, tags), ...tokens.flatMap((token) => respelling(source, token))]);
}
