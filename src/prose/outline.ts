import { BadValue, quoted, suggest, type Problem } from '../basics/errors.ts';
import type { Chapter } from './chapter.ts';
import { attributesOf, descendants, headingId, isElement, textOf, writtenId } from './syntax.ts';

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
}

/** The numbers and addresses of everything in the report. */
export interface Outline {
  targets: Record<string, Target>;
  /** Each chapter's sections, by the chapter's path. */
  sections: Record<string, Target[]>;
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

/** Numbers sections, equations and exhibits in reading order. Exhibits that no chapter shows come last. */
export function outlineOf(chapters: Chapter[], exhibits: Listing[], problems: Problem[]): Outline {
  const targets: Record<string, Target> = {};
  const sections: Record<string, Target[]> = {};
  const counts = { table: 0, figure: 0, equation: 0 };
  const counted = (kind: keyof typeof counts): Pick<Target, 'label' | 'number'> => {
    const number = `${++counts[kind]}`;
    return { number, label: `${kind[0].toUpperCase()}${kind.slice(1)} ${number}` };
  };

  for (const { file, path, label, title, summary, tree } of chapters) {
    const anchors = new Set<string>();
    const own: Target[] = (sections[path] = []);
    const add = (target: Target, line: number | undefined, global = true): void => {
      const taken =
        Object.hasOwn(targets, target.id) ||
        (target.kind !== 'table' && target.kind !== 'figure' && exhibits.some(({ id }) => id === target.id));
      if (anchors.has(target.id) || (global && taken)) {
        const fix = 'Show each exhibit once, and give each heading and equation an id of its own.';
        problems.push({ place: `${file}:${line ?? 1}`, cause: `The id ${quoted(target.id)} is already in use.`, fix });
      } else if (global) targets[target.id] = target;
      anchors.add(target.id);
    };
    const number = label.split(' ')[1];
    if (path)
      add(
        { id: path.slice(0, -1), kind: 'chapter', label, number, title, href: path, preview: `${title}. ${summary}` },
        1,
      );

    for (const node of descendants(tree)) {
      const line = node.position?.start.line;
      if (node.type === 'heading') {
        const [id, heading] = [headingId(node), textOf(node)];
        const count = node.depth === 2 && number ? `${number}.${own.length + 1}` : '';
        const target: Target = {
          id,
          kind: 'section',
          label: count ? `Section ${count}` : `“${heading}”`,
          number: count,
          title: heading,
          href: `${path}#${id}`,
          preview: `${title}: ${heading}`,
        };
        if (node.depth === 2) own.push(target);
        add(target, line, writtenId(node) !== undefined);
      }
      if (!isElement(node)) continue;
      const { id } = attributesOf(node);
      if (typeof id !== 'string') continue;
      const exhibit = node.name === 'Exhibit' && path && exhibits.find((listing) => listing.id === id);
      if (exhibit) add({ ...exhibit, ...counted(exhibit.kind), href: `${path}#${id}` }, line);
      if (node.name === 'Equation') {
        const tex = descendants(node).find((child) => child.type === 'math')?.value;
        add(
          {
            id,
            kind: 'equation',
            ...counted('equation'),
            title: '',
            href: `${path}#${id}`,
            preview: `In “${title}”`,
            tex,
          },
          line,
        );
      }
    }
  }
  for (const exhibit of exhibits)
    targets[exhibit.id] ??= { ...exhibit, ...counted(exhibit.kind), href: `${exhibitPath(exhibit)}/` };
  return { targets, sections };
}
