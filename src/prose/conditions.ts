// Text that is in the report only if the folder has something, such as years. It is settled before anything is solved.
import type { MdastNode } from 'satteri';
import { isNeed, NEEDS, supplies } from '../economics/study/needs.ts';
import { attempt, BadValue, InputError, quoted, suggest, type Problem } from '../support/errors.ts';
import { isComponent } from './branches.ts';
import { chapterLabel, folderOf, type Chapter } from './chapter.ts';
import { LEAD_FILES } from './leads.ts';
import { withParts } from './report-parts.ts';
import { attributesOf, lineOf, rangeOf, rewrite } from './syntax.ts';

/** A folder's inputs, and its chapters. */
type Folder = Parameters<typeof supplies>[0] & { chapters?: Chapter[] };

/** The needs that only text can have. */
const TEXT_NEEDS: Record<string, string> = { advice: LEAD_FILES.Advice, news: LEAD_FILES.News };

function has(folder: Folder, need: string | undefined): boolean {
  if (need && Object.hasOwn(TEXT_NEEDS, need))
    return (folder.chapters ?? []).some(
      ({ file, leadEnd, needs }) =>
        file === TEXT_NEEDS[need] && leadEnd !== undefined && has({ ...folder, chapters: [] }, needs),
    );
  if (need === undefined || isNeed(need)) return supplies(folder, need);
  throw new BadValue(
    `A report cannot need ${quoted(need)}.`,
    suggest(need, [...NEEDS, ...Object.keys(TEXT_NEEDS), 'proposal:ID', 'year:ID']),
  );
}

function settle({ file, tree }: Chapter, folder: Folder, problems: Problem[]): Pick<Chapter, 'tree' | 'dropped'> {
  const dropped: Chapter['dropped'] = [];
  const settled = rewrite(tree, (node) => {
    if (!isComponent(node, 'Only')) return undefined;
    const kept = attempt(problems, { place: `${file}:${lineOf(node)}` }, () => {
      const [[name, need] = [], ...others] = Object.entries(attributesOf(node));
      if (typeof need === 'string' && others.length === 0 && (name === 'with' || name === 'without'))
        return has(folder, need) === (name === 'with');
      throw new BadValue('<Only> takes one condition.', 'Write <Only with="years"> or <Only without="years">.');
    });
    if (!kept) dropped.push(rangeOf(node));
    return kept ? (node.children as MdastNode[]) : [];
  });
  return { tree: settled, dropped };
}

/** The chapters whose `needs` are met, numbered afresh and in their parts, with each `<Only>` opened or dropped. */
export function meetingNeeds(chapters: Chapter[], folder: Folder): Chapter[] {
  const problems: Problem[] = [];
  const counts: Record<string, number> = {};
  // Parts come first, so that one outlasts the chapter that starts it.
  const met = withParts(chapters).filter(
    ({ file, path, needs }) => !path || attempt(problems, { place: file, key: 'needs' }, () => has(folder, needs)),
  );
  const kept = met.map((chapter) => {
    const kind = folderOf(chapter);
    const index = (counts[kind] = (counts[kind] ?? -1) + 1);
    return { ...chapter, label: kind && chapterLabel(kind, index), ...settle(chapter, folder, problems) };
  });
  if (problems.length > 0) throw new InputError(problems);
  return kept;
}
