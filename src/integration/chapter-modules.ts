// Hands the chapters to @astrojs/mdx.
import { join } from 'node:path';
import type { Plugin, ViteDevServer } from 'vite';
import { chapterModule, hasCode } from '../prose/chapter-module.ts';
import type { Chapter } from '../prose/chapter.ts';
import { importsIn } from '../prose/javascript.ts';
import { leadModule, leadOf } from '../prose/leads.ts';
import { descendants, lineOf } from '../prose/syntax.ts';
import { quoted, type Problem } from '../support/errors.ts';
import { realPath } from '../support/system/paths.ts';

const LIST = 'virtual:capacity-report/chapters';

/** A chapter or a lead to compile, and the name that it is imported by. */
interface Module {
  name: string;
  chapter: Chapter;
}

function modulesOf(chapters: Chapter[]): Module[] {
  return chapters.flatMap((chapter) => [
    { name: chapter.file, chapter },
    ...(chapter.leadEnd === undefined ? [] : [{ name: leadModule(chapter.file), chapter: leadOf(chapter) }]),
  ]);
}

/** A module's id in Vite. Only a name that ends in .mdx goes to @astrojs/mdx. */
const idOf = (root: string, { name }: Module): string =>
  join(realPath(root), name)
    .replaceAll('\\', '/')
    .replace(/(?<!\.mdx)$/, '.mdx');

/** MDX that fails as soon as it is loaded. A bundler's own error would have the line of the compiled code. */
function failing(problems: Problem[]): string {
  return `export const failure = (() => { throw ${JSON.stringify({ problems })}; })();`;
}

/** The plugin behind `virtual:capacity-report/chapters`, and each chapter that it imports. */
export function chapterModules(root: string, currentChapters: () => Promise<Chapter[]>): Plugin {
  const chapterAt = async (id: string): Promise<Chapter | undefined> =>
    modulesOf(await currentChapters()).find((own) => idOf(root, own) === id)?.chapter;
  return {
    name: 'capacity-report:chapters',
    enforce: 'pre',
    resolveId: {
      filter: { id: [new RegExp(`^${LIST}$`), /\.mdx$/] },
      handler: async (id) => (id === LIST ? `\0${LIST}` : (await chapterAt(id)) && id),
    },
    load: {
      filter: { id: [new RegExp(`^\0${LIST}$`), /\.mdx$/] },
      async handler(id) {
        if (id === `\0${LIST}`) {
          const entries = modulesOf(await currentChapters()).map(
            (own) => `${JSON.stringify(own.name)}: () => import(${JSON.stringify(idOf(root, own))})`,
          );
          return `export const chapterModules = { ${entries.join(',\n')} };`;
        }
        const chapter = await chapterAt(id);
        if (!chapter) return undefined;
        const problems: Problem[] = [];
        for (const node of descendants(chapter.tree).filter((own) => own.type === 'mdxjsEsm')) {
          for (const { specifier, line } of importsIn(node.value)) {
            if (await this.resolve(specifier, id)) continue;
            const fix = 'Give the file’s path from the chapter, with its ending, or install the package.';
            problems.push({
              place: `${chapter.file}:${lineOf(node) + line}`,
              cause: `There is no module ${quoted(specifier)}.`,
              fix,
            });
          }
        }
        return problems.length > 0 ? failing(problems) : chapterModule(chapter);
      },
    },
  };
}

/** Has a dev server compile again the chapters that differ between two readings of the folder, or import what may. */
export function forgetChanged(server: ViteDevServer, root: string, before: Chapter[], after: Chapter[]): void {
  const textOf = (chapter?: Chapter): string =>
    JSON.stringify([chapter?.mdx, chapter?.dropped, Object.keys(chapter?.pictures ?? {})]);
  const changed = after.filter(
    (chapter) => hasCode(chapter) || textOf(chapter) !== textOf(before.find(({ file }) => file === chapter.file)),
  );
  const ids = [
    ...modulesOf(changed).map((module) => idOf(root, module)),
    ...(changed.length > 0 || before.length !== after.length ? [`\0${LIST}`] : []),
  ];
  for (const { moduleGraph } of Object.values(server.environments))
    for (const module of ids.flatMap((id) => moduleGraph.getModuleById(id) ?? [])) moduleGraph.invalidateModule(module);
}
