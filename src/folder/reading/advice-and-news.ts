// content/advice.mdx and content/news.mdx. Each is a chapter at the end of the first part, and neither is ever borrowed.
import { basename } from 'node:path';
import { hasResults, yearName, type Year } from '../../economics/study/years.ts';
import type { Chapter } from '../../prose/chapter.ts';
import { LEAD_FILES, leadEndOf, leadNamed, leadOf } from '../../prose/leads.ts';
import { childrenOf, descendants, lineOf } from '../../prose/syntax.ts';
import { InputError, type Problem } from '../../support/errors.ts';

/** After this many days the dockets have probably moved. */
const NEWS_LASTS = 90;
const DAY = 86_400_000;

/** Advice may show the news. Nothing else may hold a lead, or it would hold itself. */
function expectNoCircle({ file, tree }: Chapter): void {
  const node = descendants(tree).find((own) => {
    const name = leadNamed(own);
    return name && !(name === 'News' && file === LEAD_FILES.Advice);
  });
  if (!node) return;
  const cause = `<${leadNamed(node)}> cannot stand in this file.`;
  throw new InputError({ place: `${file}:${lineOf(node)}`, cause, fix: 'Link to that chapter instead.' });
}

/** One of the two files as a chapter. */
export function asLeadChapter(parsed: Chapter): Chapter {
  expectNoCircle(parsed);
  const { file, address, warnings } = parsed;
  const chapter = { ...parsed, path: address ?? `chapters/${basename(file, '.mdx')}/`, leadEnd: leadEndOf(parsed) };
  if (childrenOf(leadOf(chapter).tree).some(({ type }) => type !== 'yaml' && type !== 'mdxjsEsm')) return chapter;
  const cause = 'No text stands before its first heading, exhibit or footnote, so the front page shows none of it.';
  return {
    ...chapter,
    warnings: [...warnings, { place: file, cause, fix: 'Open it with a paragraph that sums it up.' }],
  };
}

/** Those of the two that a folder has. One that a chapter imports is a part of that chapter, as before release 1.4. */
export function leadFilesIn(content: string[], chapters: (Chapter | undefined)[]): string[] {
  const isImported = (file: string): boolean =>
    chapters.some((chapter) => chapter && new RegExp(`from\\s+['"][./]+${basename(file)}['"]`).test(chapter.source));
  return Object.values(LEAD_FILES).filter((file) => content.includes(file) && !isImported(file));
}

/** The chapters with those two after the first part's, or after them all if there is no second part. */
export function endingFirstPart(chapters: Chapter[], added: Chapter[]): Chapter[] {
  const second = chapters.findIndex((chapter, i) => i > 0 && chapter?.part);
  return chapters.toSpliced(second < 0 ? chapters.length : second, 0, ...added);
}

const newsIn = (chapters: Chapter[]): Chapter['news'] => chapters.find(({ news }) => news)?.news;

/** A warning if the news is months old on a day. */
export function oldNews(chapters: Chapter[], today: string): Problem[] {
  const days = (Date.parse(today) - Date.parse(newsIn(chapters)?.date ?? today)) / DAY;
  if (days <= NEWS_LASTS) return [];
  const cause = `The news is ${Math.floor(days / 30)} months old.`;
  return [{ place: LEAD_FILES.News, key: 'date', cause, fix: 'Read the dockets again, and then move the date.' }];
}

/** A warning if the news was written before the latest auction in content/years. */
export function newsBeforeAuction({ chapters, years }: { chapters: Chapter[]; years: readonly Year[] }): Problem[] {
  const [known, latest] = [newsIn(chapters)?.latestAuction, years.findLast(hasResults)];
  if (!known || !latest || latest.id <= known) return [];
  const cause = `The news was written before the auction for ${yearName(latest)}, which content/years now has.`;
  const fix = `Bring it up to date, and then write: latest_auction: ${latest.id}`;
  return [{ place: LEAD_FILES.News, key: 'latest_auction', cause, fix }];
}
