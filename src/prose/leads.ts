// Advice and dated news are each one chapter in one file. Other pages show how it opens, and so can never disagree with it.
import type { MdastNode } from 'satteri';
import { NEWS_FILE, type Chapter } from './chapter.ts';
import { childrenOf, descendants, isElement, rangeOf, rewrite } from './syntax.ts';

/** The file that each component shows the lead of. */
export const LEAD_FILES = { Advice: 'content/advice.mdx', News: NEWS_FILE };
export type LeadName = keyof typeof LEAD_FILES;

/** What has a number or an address of its own, and so can stand in one place only. */
const ENDS_LEAD = /^(heading|image|img|footnote\w+|Exhibit|Figure|Table|Equation|Finding|Live)$/;

/** Whether a node is `<Advice>` or `<News>`. */
export function leadNamed(node: MdastNode): LeadName | undefined {
  return isElement(node) && Object.hasOwn(LEAD_FILES, `${node.name}`) ? (node.name as LeadName) : undefined;
}

/** Where a chapter's lead ends in its MDX: before the first block that holds a heading, an exhibit, a picture or a note. */
export function leadEndOf({ tree, mdx }: Chapter): number {
  const endsLead = (node: MdastNode): boolean => ENDS_LEAD.test(isElement(node) ? `${node.name}` : node.type);
  const block = childrenOf(tree).find((own) => descendants(own).some(endsLead));
  return block ? rangeOf(block).start : mdx.length;
}

/** A chapter cut down to its lead. All that is left keeps its line and its offset. */
export function leadOf(chapter: Chapter): Chapter {
  const { tree, mdx, dropped, leadEnd = 0 } = chapter;
  const children = childrenOf(tree).filter((node) => rangeOf(node).start < leadEnd);
  const rest = leadEnd < mdx.length ? [{ start: leadEnd, end: mdx.length }] : [];
  return {
    ...chapter,
    tree: { ...tree, children } as MdastNode,
    dropped: [...dropped.filter(({ start }) => start < leadEnd), ...rest],
  };
}

/** The name under which a file's lead is compiled. */
export function leadModule(file: string): string {
  return file.replace(/\.mdx$/, '.lead.mdx');
}

/** The text of the front page as a reader sees it, with each lead in its place. */
export function frontPageChapters(chapters: Chapter[]): Chapter[] {
  const lead = (node: MdastNode): MdastNode[] | undefined => {
    const name = leadNamed(node);
    return name && chapters.flatMap((own) => (own.file === LEAD_FILES[name] ? childrenOf(leadOf(own).tree) : []));
  };
  return chapters.flatMap((own) => (own.path === '' ? { ...own, tree: rewrite(own.tree, lead) } : []));
}
