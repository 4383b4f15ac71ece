import type { MdastNode } from 'satteri';
import { quoted, type Problem } from '../support/errors.ts';
import { strayMarkup } from './stray-markup.ts';
import { descendants, lineOf, textOf } from './syntax.ts';
import { writtenAs } from './tidy.ts';

// A line that starts as "b.", "(b)", "iv)" or "•" does, and that no line break comes before.
const TYPED_ITEM = /(?<!\\| {2}|<br ?\/?>)\n[ \t>]*((?:\(?(?:[a-zA-Z]|[ivx]+|[IVX]+)[.)]|\(\d+\)|•)[ \t].*)/g;
const FIRST_ITEM = /^(\(?[aAiI1][.)]|•)[ \t]/;

/** The first line of a paragraph that was typed as an item of a list. A sentence that wraps before "v." or "J." is none. */
function typedItem(paragraph: string): string | undefined {
  const lines = [...paragraph.matchAll(TYPED_ITEM)].map(([, line]) => line);
  const isList =
    FIRST_ITEM.test(paragraph) ||
    lines.some((line) => FIRST_ITEM.test(line) && (lines.length > 1 || /^[a•]/.test(line)));
  return isList ? lines[0] : undefined;
}

/** Warnings of valid Markdown that probably does not say what its author meant. */
export function slipsIn(tree: MdastNode, source: string, file: string): Problem[] {
  const nodes = descendants(tree);
  const used = new Set(nodes.flatMap((node) => (node.type === 'footnoteReference' ? [node.identifier] : [])));
  const slipOf = (node: MdastNode): [string, string] | undefined => {
    if (node.type === 'emphasis' || node.type === 'strong') {
      const before = source[(node.position?.start.offset ?? 0) - 1] ?? '';
      if (/\d/.test(before) || (/[\p{L})%]/u.test(before) && /[\s\d=+]/.test(textOf(node))))
        return [
          `The asterisks in ${quoted(before + writtenAs(node, source))} are read as emphasis, and do not print.`,
          'To multiply, write × or \\*.',
        ];
    }
    if (node.type === 'footnoteDefinition' && !used.has(node.identifier))
      return [`Nothing refers to the footnote [^${node.label}], so it does not print.`, 'Refer to it, or remove it.'];
    if (node.type === 'code' && /^(```|~~~)(?![^]*\n[^]*\1[`~]*\s*$)/.test(writtenAs(node, source)))
      return ['This block of code is never closed.', 'End it with a line like its first: ``` or ~~~.'];
    if (node.type === 'image' && !node.alt)
      return ['This picture has no alt text.', 'Say what it shows, as in ![Prices by year](chart.png).'];
    const typed = node.type === 'paragraph' && typedItem(writtenAs(node, source));
    if (typed)
      return [
        `${quoted(typed)} starts no list in Markdown, so it runs on from the line before.`,
        'Number the items "1.", or for letters write <ol type="a"><li>…</li></ol>.',
      ];
    const lost = node.type === 'text' && /(?<![\w\\\]])\[[^\]]+\]\[[^\]]*\]/.exec(writtenAs(node, source));
    if (lost && node.value.includes(lost[0]))
      return [`${quoted(lost[0])} has no definition, so it prints as text.`, 'Add a line such as "[name]: https://…".'];
    return undefined;
  };
  const slips = nodes.flatMap((node) => {
    const [cause, fix] = slipOf(node) ?? [];
    return cause && fix ? [{ place: `${file}:${lineOf(node)}`, cause, fix }] : [];
  });
  return [...slips, ...strayMarkup(tree, source, file)];
}
