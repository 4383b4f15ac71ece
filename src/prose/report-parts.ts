// The parts that a report's chapters go in. A chapter starts one with `part` in its front matter.
import { folderOf, type Chapter } from './chapter.ts';

/** The part of the appendices, in a report that has parts and gives them none. */
const APPENDICES = 'Appendices';

/** The chapters, each with the part that it is in. A part runs until the next starts, or until the appendices do. */
export function withParts(chapters: Chapter[]): Chapter[] {
  const current: Record<string, string | undefined> = {
    appendices: chapters.some(({ part }) => part) ? APPENDICES : undefined,
  };
  return chapters.map((chapter) => {
    const folder = folderOf(chapter);
    return { ...chapter, part: (current[folder] = chapter.part ?? current[folder]) };
  });
}

/** Chapters in runs of one part. Those in no part make a run with no title. */
export function byPart<T extends Pick<Chapter, 'part'>>(chapters: T[]): { title?: string; chapters: T[] }[] {
  const parts: { title?: string; chapters: T[] }[] = [];
  for (const chapter of chapters) {
    const last = parts.at(-1);
    if (last && last.title === chapter.part) last.chapters.push(chapter);
    else parts.push({ title: chapter.part, chapters: [chapter] });
  }
  return parts;
}
