// Markup of Pandoc, Quarto, Docusaurus or GitHub, which MDX prints as it was typed.
import { quoted, type Problem } from '../support/errors.ts';
import type { Chapter } from './chapter.ts';
import { descendants, lineOf } from './syntax.ts';
import { writtenAs } from './tidy.ts';

const KINDS: [RegExp, string][] = [
  [/\[-?@[\w:.-]+[^\]]*\]|\\cite\w*/g, 'To cite a work, write <Cite id="its-id" page="12" />.'],
  [/(?<![\w@[])@(fig|tbl|eq|sec)-[\w-]+/g, 'To refer to it, write <Ref to="its-id" />.'],
  [/\^\[[^\]]*\]?/g, 'For a footnote, write [^name] here, and "[^name]: Its text" in a paragraph of its own.'],
  [
    /^:::+ ?\w+|^!!! \w+|^\[![A-Z]+\]/gm,
    'For an aside, write a quotation that starts "> **Note.**", or import a component of your own.',
  ],
  [/\[\[[^\]]+\]\]/g, 'For a link, write [words](/chapters/name/).'],
];

/** A warning for each piece of such markup. `rendered` is the chapter's text on its page: a plugin may have read some. */
export function foreignMarkup({ tree, mdx, file }: Chapter, rendered?: string): Problem[] {
  return descendants(tree).flatMap((node) => {
    if (node.type !== 'text') return [];
    return KINDS.flatMap(([pattern, fix]) =>
      [...node.value.matchAll(pattern)]
        .filter(([found]) => !writtenAs(node, mdx).includes(`\\${found[0]}`) && (rendered?.includes(found) ?? true))
        .map(({ 0: found, index }) => ({
          place: `${file}:${lineOf(node) + node.value.slice(0, index).split('\n').length - 1}`,
          cause: `${quoted(found)} is not MDX, so it prints as it is typed.`,
          fix,
        })),
    );
  });
}
