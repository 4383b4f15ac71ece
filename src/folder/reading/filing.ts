// A filing: one MDX file outside content/, which is a chapter with a caption and a signature in its front matter.
import { join } from 'node:path';
import { ownKeysIn, readChapter, type Chapter } from '../../prose/chapter.ts';
import { parseMdx } from '../../prose/parse.ts';
import { childrenOf } from '../../prose/syntax.ts';
import { parseDate } from '../../support/dates.ts';
import { Field } from '../../support/yaml/field.ts';
import { readTextFile } from '../../support/yaml/text-file.ts';

/** What a filing's front matter says. */
export interface FilingDetails {
  title: string;
  /** YYYY-MM-DD */
  date?: string;
  /** The lines of each part of the caption. */
  forum: string[];
  matter: string[];
  dockets: string[];
  /** The lines of the signature block. An empty one is room to sign. */
  signed: string[];
  attach: { name: string; place: string }[];
}

/** A filing as it was written. */
export interface Filing extends FilingDetails {
  chapter: Chapter;
}

/** The address that a filing's links and anchors are read from. No site has it. */
export const FILING_PATH = 'this-filing/';

const CAPTION_KEYS = ['forum', 'matter', 'docket', 'signed', 'attach'] as const;
const KEYS = ['title', 'date', ...CAPTION_KEYS];
const MAX_LINES = 30;
// One for each letter.
const MAX_ATTACHMENTS = 26;

/** Whether a text has front matter that only a filing would. */
export function isFiling(text: string): boolean {
  const [, frontMatter = ''] = /^\s*---\s*\n([^]*?)\n---/.exec(text) ?? [];
  return CAPTION_KEYS.some((key) => `\n${frontMatter}`.includes(`\n${key}:`));
}

/** The path of a file that belongs to a filing, as comments.bib does to comments.mdx. */
export function besideFiling(file: string, ending: string): string {
  return file.replace(/\.mdx?$/i, `.${ending}`);
}

/** A list with a line for each item, or one value with its own line breaks. */
function linesOf(field: Field): string[] {
  const lines = field.optionalList(MAX_LINES).flatMap((item) => {
    const isRead = item.optionalText() && item.tree?.kind === 'text';
    return isRead ? item.tree.text.trim().split('\n') : [''];
  });
  if (lines.length > MAX_LINES) field.refuse(`It has ${lines.length} lines.`, `Keep it to ${MAX_LINES}.`);
  return lines.map((line) => line.replace(/\s+/g, ' ').trim());
}

/** A bare number is called a docket's. One that comes with words, as "Case No. 9701" does, keeps them. */
const docketLine = (docket: string): string => (/^[^\s\d]*\d/.test(docket) ? `Docket No. ${docket}` : docket);

/** Leaves room to sign under a closing such as "Respectfully submitted", unless the author has left some. */
function withRoomToSign(lines: string[]): string[] {
  const [first, second] = lines;
  return second && /(submitted|,)$/i.test(first) ? lines.toSpliced(1, 0, '') : lines;
}

function readDetails(frontMatter: string, source: string, file: string): FilingDetails {
  const root = Field.open(`\n${frontMatter}`, file);
  const { title, date, forum, matter, docket, signed, attach } = root.block([...KEYS, ...ownKeysIn(source)]);
  const details = {
    title: title.text(),
    date: date.optionalText() && date.parse(parseDate, '2027-01-15'),
    forum: linesOf(forum),
    matter: linesOf(matter),
    dockets: linesOf(docket).map(docketLine),
    signed: withRoomToSign(linesOf(signed)),
    attach: attach.optionalList(MAX_ATTACHMENTS).map((item) => ({ name: item.text(), place: item.place })),
  };
  root.finish();
  return details;
}

/** Reads a filing, by its path from the report folder. Throws `InputError`. */
export function readFiling(root: string, file: string): Filing {
  const source = readTextFile(join(root, file), file);
  const [first] = childrenOf(parseMdx(source, file).tree);
  // `readChapter` refuses a file with no front matter.
  const details = first?.type === 'yaml' ? readDetails(first.value, source, file) : undefined;
  return { chapter: readChapter(source, file, FILING_PATH, '', KEYS), ...(details as FilingDetails) };
}
