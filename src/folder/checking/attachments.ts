// What a filing attaches, and the numbering of the whole: the report's own, run on the filing and its attachments alone.
import { isComponent } from '../../prose/branches.ts';
import { readChapter, withOwnPages, type Chapter } from '../../prose/chapter.ts';
import { exhibitPath, isExhibit, outlineOf, type Listing, type Outline } from '../../prose/outline.ts';
import { attributesOf, descendants, rewrite } from '../../prose/syntax.ts';
import { InputError, quoted, suggest, type Problem } from '../../support/errors.ts';
import { FILING_PATH, type Filing } from '../reading/filing.ts';
import type { CheckedText } from './assess.ts';

/** A chapter or an exhibit of the report, labelled "Attachment A". An exhibit is a chapter that holds nothing else. */
export interface Attachment {
  chapter: Chapter;
  exhibitId?: string;
}

const exhibitsIn = ({ targets }: Outline): Listing[] => Object.values(targets).filter(isExhibit) as Listing[];

/** What a filing's `attach` names. An exhibit's id wins over a chapter's short name. Throws `InputError`. */
export function attachmentsOf({ attach }: Filing, { chapters, outline }: CheckedText): Attachment[] {
  const ids = exhibitsIn(outline).map(({ id }) => id);
  const named = new Map(
    withOwnPages(chapters).flatMap((chapter) => {
      const address = chapter.path.slice(0, -1);
      return [address.replace(/.*\//, ''), address].map((name) => [name, chapter] as const);
    }),
  );
  const problems: Problem[] = [];
  const attachments: Attachment[] = [];
  for (const { name, place } of attach) {
    const refuse = (cause: string, fix: string): unknown => problems.push({ place, key: 'attach', cause, fix });
    const label = `Attachment ${String.fromCharCode(65 + attachments.length)}`;
    const exhibitId = ids.find((id) => id === name);
    const chapter = exhibitId
      ? readChapter(`---\ntitle: Exhibit\n---\n\n<Exhibit id="${name}" />`, place, `${FILING_PATH}${name}/`, '')
      : named.get(name.replace(/^\/|\/$/g, ''));
    if (!chapter)
      refuse(`The report has no exhibit or chapter ${quoted(name)}.`, suggest(name, [...ids, ...named.keys()]));
    else if (attachments.some((earlier) => earlier.chapter.path === chapter.path))
      refuse(`${quoted(name)} is attached twice.`, 'Keep one.');
    else attachments.push({ exhibitId, chapter: { ...chapter, label, siteOnly: false, moved: [] } });
  }
  if (problems.length > 0) throw new InputError(problems);
  return attachments;
}

/** Numbers a filing and its attachments from 1. All else keeps the number that it has in the report. */
export function filingOutline(chapters: Chapter[], report: Outline, problems: Problem[]): Outline {
  const shown = new Set<string>();
  const printed = chapters.map((chapter) => {
    const earlier = new Set(shown);
    const tree = rewrite(chapter.tree, (node) => {
      const isRepeat = isComponent(node, 'Exhibit') && earlier.has(String(attributesOf(node).id));
      return isRepeat || isComponent(node, 'SiteOnly') ? [] : undefined;
    });
    for (const node of descendants(tree)) if (isComponent(node, 'Exhibit')) shown.add(String(attributesOf(node).id));
    return { ...chapter, tree };
  });
  const exhibits = exhibitsIn(report);
  const own = outlineOf(printed, exhibits, problems);
  const cited = exhibits
    .filter(({ id }) => !shown.has(id))
    .map((exhibit) => [exhibit.id, { ...report.targets[exhibit.id], href: `${exhibitPath(exhibit)}/` }]);
  return {
    targets: { ...report.targets, ...own.targets, ...Object.fromEntries(cited) },
    headings: { ...report.headings, ...own.headings },
    anchors: { ...own.anchors, ...report.anchors },
  };
}
