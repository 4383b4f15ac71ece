import { parseYearId } from '../economics/study/years.ts';
import { longDate, parseDate } from '../support/dates.ts';
import { BadValue, InputError, quoted, type Problem } from '../support/errors.ts';
import { cutAtHash } from '../support/yaml/cut-text.ts';
import { Field } from '../support/yaml/field.ts';
import type { Picture } from './document.ts';
import { parseMdx, type Parsed } from './parse.ts';
import { slipsIn } from './slips.ts';
import { childrenOf } from './syntax.ts';

/** One MDX file of the report. */
export interface Chapter extends Parsed {
  /** Relative to the report folder, as messages name it. */
  file: string;
  /** Its address below the base path; empty for the front page. */
  path: string;
  /** "Chapter 2" or "Appendix A"; empty for the front page. */
  label: string;
  title: string;
  summary: string;
  /** The title of the part that it starts, or after `meetingNeeds`, that it is in. */
  part?: string;
  /** Set on a chapter that goes beyond Liu and Mays. */
  extension: boolean;
  /** The kind of evidence that it holds, such as "Our estimate". */
  evidence?: string;
  /** Set on a chapter that the PDF and the Word file leave out. */
  siteOnly: boolean;
  /** The address that it keeps, in place of the one that its file would give it. */
  address?: string;
  /** Set on a part of the front page that the folder lacks, and takes from the package. */
  borrowed?: boolean;
  /** Set on the text of the zones' pages: the id of the zone that it is read for, or empty while it stands for all. */
  zone?: string;
  /** What the report must have for this chapter to be in it. */
  needs?: string;
  /** The ids of what used to be in this chapter, each with the place where the front matter says so. */
  moved: { id: string; place: string }[];
  /** In the advice and the news: where the lead, which other pages show, ends in `mdx`. */
  leadEnd?: number;
  /** In the news: the day that it runs to, and the id of the latest auction that it knows of. */
  news?: { date: string; latestAuction?: string };
  /** The file as it was written. */
  source: string;
  /** The stretches of `mdx` that an `<Only>` leaves out. */
  dropped: { start: number; end: number }[];
  /** What prints, but probably not as its author meant. */
  warnings: Problem[];
  /** Its pictures, by their addresses as written. */
  pictures: Record<string, Picture>;
  /** Why others could not be read. Proofreading lists these with its own findings. */
  pictureProblems: Problem[];
  /** The addresses that it links to and that the folder has outside its text, such as files in public/. */
  folderAddresses: string[];
  /** What a link from the host's root may start with: Astro's `base`, with a slash at each end. */
  bases: string[];
  /** Set in an edition, whose text can no longer be corrected: what cannot print is then passed over. */
  frozen?: boolean;
}

/** What a chapter marked as an extension says of itself. */
export const EXTENSION_NOTICE = 'This chapter is our own extension. Its analyses are not in the paper by Liu and Mays.';

const KEYS = ['title', 'summary', 'part', 'extension', 'evidence', 'site_only', 'address', 'needs', 'moved'];

function parseAddress(text: string): string {
  const [, address] = /^\/?((?:chapters|appendices)\/[a-z0-9][a-z0-9-]*)\/?$/.exec(text) ?? [];
  if (address) return `${address}/`;
  throw new BadValue(`${quoted(text)} is not a chapter’s address.`, 'Write it as in: chapters/bills');
}

/** The chapter of dated news. */
export const NEWS_FILE = 'content/news.mdx';

function readNews({ date, latest_auction: latest }: Record<string, Field>): Chapter['news'] {
  return {
    date: date.parse(parseDate, '2027-01-15') ?? '',
    latestAuction: latest.present ? latest.parse(parseYearId, '2028-29') : undefined,
  };
}

/** What stands above the news, wherever it is shown. */
export function newsLabel({ date }: { date: string }): string {
  return `Filings read to ${longDate(date)}`;
}

/** The keys of its front matter that a chapter's own code reads. Any other that we do not know is taken for a slip. */
export function ownKeysIn(source: string): string[] {
  return source.match(/(?<=\bfrontmatter(\??\.|\[['"]))[\w-]+/g) ?? [];
}

/** Reads an MDX file and its front matter, which may also have `otherKeys`. */
export function readChapter(
  source: string,
  file: string,
  path: string,
  label: string,
  otherKeys: string[] = [],
): Chapter {
  const { mdx, tree } = parseMdx(source, file);
  const [first] = childrenOf(tree);
  if (first?.type !== 'yaml') {
    const fix = 'Start the file with three lines: "---", "title: Its title", "---".';
    throw new InputError({ place: `${file}:1`, cause: 'The front matter is missing.', fix });
  }
  const root = Field.open(`\n${first.value}`, file);
  const ownKeys = ownKeysIn(source);
  const isNews = file === NEWS_FILE;
  const block = root.block([...KEYS, ...ownKeys, ...otherKeys, ...(isNews ? ['date', 'latest_auction'] : [])]);
  const news = isNews ? readNews(block) : undefined;
  const { title, summary, part, extension, needs, moved } = block;
  // A chapter that reads one of these newer keys for itself means something else by it.
  const isOurs = (key: string): boolean => block[key].present && !ownKeys.some((ownKey) => ownKey === key);
  if (/^content\/(index|opening)\./.test(file) && part.optionalText())
    part.refuse('The front page is in no part.', 'Put "part" in the front matter of the chapter that starts it.');
  const chapter = {
    file,
    path,
    label,
    title: title.text(),
    summary: summary.optionalText() ?? '',
    part: part.optionalText(120),
    extension: extension.flag(),
    evidence: isOurs('evidence') ? block.evidence.optionalText(80) : news && newsLabel(news),
    news,
    siteOnly: isOurs('site_only') && block.site_only.flag(),
    address: isOurs('address') ? block.address.parse(parseAddress, 'chapters/bills') : undefined,
    needs: needs.optionalText(),
    moved: moved.optionalList(200).map((item) => ({ id: item.text(), place: item.place })),
    source,
    mdx,
    tree,
    dropped: [],
    warnings: [...cutAtHash(`\n${first.value}`, file), ...slipsIn(tree, mdx, file)],
    pictures: {},
    pictureProblems: [],
    folderAddresses: [],
    bases: [],
  };
  root.finish();
  return chapter;
}

/** A chapter's address and label, from its folder, its file's name and its place in that folder. */
export function chapterPlace(
  folder: 'chapters' | 'appendices',
  name: string,
  index: number,
): { path: string; label: string } {
  const slug = /^(?:\d+-)?([a-z0-9][a-z0-9-]*)\.mdx?$/.exec(
    name.replace(/\.\w+$/, (ending) => ending.toLowerCase()),
  )?.[1];
  if (!slug) {
    const fix = 'Use a number, then lower-case words joined by hyphens, as in 04-mandate.mdx.';
    throw new InputError({ place: `content/${folder}/${name}`, cause: 'This name cannot be an address.', fix });
  }
  return {
    path: `${folder}/${slug}/`,
    label: chapterLabel(folder, index),
  };
}

/** "Chapter 2" or "Appendix B", from a place in a folder. */
export function chapterLabel(folder: string, index: number): string {
  return folder === 'chapters' ? `Chapter ${index + 1}` : `Appendix ${String.fromCharCode(65 + index)}`;
}

/** The folder of content/ that a chapter counts as being in. It is empty for the front page. */
export function folderOf({ file, path }: Pick<Chapter, 'file' | 'path'>): string {
  return path && (/^content\/[^/]+$/.test(file) ? 'chapters' : file.split('/')[1]);
}

/** Whether a chapter is the text of the zones' pages, which is on the site alone and in no list of chapters. */
export function isZonePage({ zone }: Pick<Chapter, 'zone'>): boolean {
  return zone !== undefined;
}

/** What a chapter's rendered text is kept under. One file makes every zone's page. */
export function renderedKey({ file, zone }: Chapter): string {
  return zone ? `${file} ${zone}` : file;
}

/** The chapters that have a page of their own. The others make up the front page, or the zones' pages. */
export function withOwnPages<T extends Pick<Chapter, 'path' | 'zone'>>(chapters: T[]): T[] {
  return chapters.filter((chapter) => chapter.path !== '' && !isZonePage(chapter));
}
