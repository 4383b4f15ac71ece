import type { MdastNode } from 'satteri';
import { BadValue, quoted, suggest, type Problem } from '../support/errors.ts';
import { formerAnchors, headingAnchors, writtenAnchor } from './anchors.ts';
import { isComponent } from './branches.ts';
import type { Chapter } from './chapter.ts';
import { attributesOf, descendants, isElement, lineOf } from './syntax.ts';
import { wordsOf } from './words.ts';
import { capitalized } from '../support/format.ts';

/** Something that `<Ref>` can point at. */
export interface Target {
  id: string;
  kind: 'table' | 'figure' | 'equation' | 'section' | 'chapter';
  /** "Table 3", "Section 4.1". */
  label: string;
  number: string;
  title: string;
  /** Where it stands in the text, below the base path. */
  href: string;
  /** What a reader sees on pointing at a reference to it. */
  preview: string;
  tex?: string;
  /** A section's heading, whose components `describeTarget` fills in, and all its anchors. */
  heading?: MdastNode;
  anchors?: string[];
  /** Set on a table or figure that is written in a chapter, and so has no page or data of its own. */
  authored?: boolean;
}

/** The numbers and addresses of everything in the report. */
export interface Outline {
  targets: Record<string, Target>;
  /** Each chapter's headings of every depth, by the chapter's file. */
  headings: Record<string, Target[]>;
  /** The anchors that each chapter has whichever wordings are printed, by its path. */
  anchors: Record<string, string[]>;
}

/** What numbering needs to know of an exhibit. */
export type Listing = Pick<Target, 'id' | 'title' | 'preview'> & { kind: 'table' | 'figure' };

/** The address of an exhibit's own page, below the base path. Add a slash for the page or an extension for a download. */
export function exhibitPath({ kind, id }: Pick<Target, 'kind' | 'id'>): string {
  return `${kind}s/${id}`;
}

/** The target with an id. Throws `BadValue` if there is none. */
export function findTarget({ targets }: Outline, id: string): Target {
  if (Object.hasOwn(targets, id)) return targets[id];
  throw new BadValue(`Nothing has the id ${quoted(id)}.`, suggest(id, Object.keys(targets)));
}

/** Whether a target is a computed table or figure. */
export function isExhibit({ kind, authored }: Target): boolean {
  return (kind === 'table' || kind === 'figure') && !authored;
}

/** The ids that the front page has besides those of its text. */
const FRONT_ANCHORS = ['findings', 'about', 'contents'];

/** Numbers sections, equations and exhibits in reading order. Exhibits that no chapter shows come last. */
export function outlineOf(chapters: Chapter[], exhibits: Listing[], problems: Problem[]): Outline {
  const outline: Outline = { targets: {}, headings: {}, anchors: {} };
  const { targets } = outline;
  const counts = { table: 0, figure: 0, equation: 0 };
  const counted = (kind: keyof typeof counts): Pick<Target, 'label' | 'number'> => {
    const number = `${++counts[kind]}`;
    return { number, label: `${capitalized(kind)} ${number}` };
  };
  let borrowedAnchors: string[] = [];
  // An author's heading takes its id from one in the package's text.
  const borrowedHeadings = new Set<Target>();

  for (const { file, path, label, title, summary, tree, moved, frozen, borrowed } of chapters) {
    const anchors = new Set(path ? [] : (outline.anchors[path] ?? FRONT_ANCHORS));
    const refuse = (id: string, place: string): void => {
      const fix = 'Show each exhibit once, and give each heading, equation and chapter a name of its own.';
      // An author cannot have known the ids in the package's opening.
      if (!frozen && (path || !borrowedAnchors.includes(id)))
        problems.push({ place, cause: `The id ${quoted(id)} is already in use.`, fix });
    };
    const anchor = (id: string, place: string): void => (anchors.has(id) ? refuse(id, place) : void anchors.add(id));
    const add = (target: Target, place: string): void => {
      const { id } = target;
      const isUsed = Object.hasOwn(targets, id) && !borrowedHeadings.has(targets[id]);
      const taken = isUsed || (!isExhibit(target) && exhibits.some((own) => own.id === id));
      if (!taken) targets[id] = target;
      else if (!anchors.has(id)) refuse(id, place);
    };
    const number = label.split(' ')[1];
    const preview = `${title}. ${summary}`;
    if (path) add({ id: path.slice(0, -1), kind: 'chapter', label, number, title, href: path, preview }, `${file}:1`);

    const nodes = descendants(tree);
    const passing = new Set(nodes.filter((node) => isComponent(node, 'OneOf')).flatMap(descendants));
    const unprinted = new Set(nodes.filter((node) => isComponent(node, 'SiteOnly')).flatMap(descendants));
    const anchorsOf = headingAnchors(tree, [...anchors, ...moved.map(({ id }) => id)]);
    const headings: Target[] = (outline.headings[file] = []);
    let sections = 0;
    for (const node of nodes) {
      const place = `${file}:${lineOf(node)}`;
      const written = writtenAnchor(node);
      if (node.type === 'heading') {
        const [ids, words] = [anchorsOf.get(node) ?? [], wordsOf(node)];
        const count = node.depth === 2 && number ? `${number}.${++sections}` : '';
        const name = { label: count ? `Section ${count}` : `“${words}”`, number: count, title: words, preview: title };
        const target: Target = {
          id: ids[0],
          kind: 'section',
          ...name,
          href: `${path}#${ids[0]}`,
          heading: node,
          anchors: ids,
        };
        headings.push(target);
        if (borrowed) borrowedHeadings.add(target);
        if (written) add(target, place);
        for (const id of ids) if (id === written || formerAnchors(node).includes(id)) anchor(id, place);
        for (const id of ids) anchors.add(id);
      }
      if (!isElement(node) || written === undefined || passing.has(node)) continue;
      const at = { id: written, href: `${path}#${written}` };
      const exhibit = node.name === 'Exhibit' && exhibits.find(({ id }) => id === written);
      // An exhibit is numbered where it is first printed. The front page and one chapter may both show it.
      const isOnFront = exhibit && targets[written]?.href.startsWith('#');
      if (isOnFront && !path) continue;
      if (exhibit && !isOnFront && (path || !unprinted.has(node)))
        add({ ...exhibit, ...counted(exhibit.kind), ...at }, place);
      if (node.name === 'Finding') {
        const name = { label: 'this finding', number: '', title: 'This finding', preview: title };
        add({ ...at, kind: 'section', ...name }, place);
      }
      if (node.name === 'Equation') {
        const tex = descendants(node).find((child) => child.type === 'math')?.value;
        add({ ...at, kind: 'equation', ...counted('equation'), title: '', preview: `In “${title}”`, tex }, place);
      }
      if (node.name === 'Figure' || node.name === 'Table') {
        const [kind, own] = [node.name === 'Table' ? 'table' : 'figure', String(attributesOf(node).title)] as const;
        add({ ...at, kind, ...counted(kind), title: own, preview: own, authored: true }, place);
      }
      anchor(written, place);
    }
    for (const { id, place } of moved) anchor(id, place);
    outline.anchors[path] = [...anchors];
    if (borrowed) borrowedAnchors = [...anchors].filter((id) => !FRONT_ANCHORS.includes(id));
  }
  for (const exhibit of exhibits)
    targets[exhibit.id] ??= { ...exhibit, ...counted(exhibit.kind), href: `${exhibitPath(exhibit)}/` };
  return outline;
}

/** Where something that has left a chapter now is. Throws `BadValue` if it is nowhere. */
export function findMoved(outline: Outline, id: string): Target {
  const section = Object.values(outline.headings)
    .flat()
    .find(({ anchors }) => anchors?.includes(id));
  return Object.hasOwn(outline.targets, id) || !section ? findTarget(outline, id) : section;
}
