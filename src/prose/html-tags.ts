// The HTML that a chapter may hold: what all three formats can print.
import { BadValue } from '../support/errors.ts';
import type { Html, Style } from './document.ts';
import type { Attributes } from './syntax.ts';

const each = (style: Style, names: string): [string, Style][] => names.split(' ').map((name) => [name, style]);

/** The tags that style a few words. */
export const STYLES = new Map([
  ...each('emphasis', 'em i cite dfn var'),
  ...each('strong', 'strong b'),
  ...each('strike', 'del s strike'),
  ...each('underline', 'ins u'),
  ...each('code', 'code kbd samp tt'),
  ...each('sub', 'sub'),
  ...each('sup', 'sup'),
  ...each('highlight', 'mark'),
  ...each('small', 'small'),
  ...each('plain', 'span a abbr time data bdi big font nobr'),
]);

/** The tags that belong in a sentence. */
export const INLINE_TAGS = new Set([...STYLES.keys(), 'q', 'br', 'wbr', 'img', 'input']);

/** The tags that need no closing. */
export const VOID_TAGS = new Set('br hr img input wbr col meta link base source embed'.split(' '));

/** The tags that only hold blocks together. */
export const GROUP_TAGS = new Set(
  'div section article aside header footer address center figure figcaption details summary dl dt dd'.split(' '),
);

const KEPT = /^(class|style|title|lang|dir|open|datetime|align|color|role|aria-[a-z]+)$/;
const CHANGES_WORDS = /display\s*:\s*none|visibility\s*:|line-through|url\(|content\s*:/i;

/** A tag with the attributes that the page keeps. Throws `BadValue` for one that runs code or hides words. */
export function htmlOf(tag: string, attributes: Attributes): Html {
  const entries = Object.entries(attributes).map(([name, value]) => [
    name === 'className' ? 'class' : name.toLowerCase(),
    value === true ? '' : [value].flat().join(' '),
  ]);
  for (const [name, value] of entries) {
    if (/^on|^set:/.test(name)) throw new BadValue(`"${name}" is code, which the text cannot run.`, 'Remove it.');
    if (name === 'hidden' || name === 'reversed' || (name === 'style' && CHANGES_WORDS.test(value)))
      throw new BadValue(
        `This "${name}" would make the page say something other than the PDF.`,
        'Remove it. Hide text with {/* … */}, and strike it with ~~.',
      );
  }
  return { tag, attributes: Object.fromEntries(entries.filter(([name]) => KEPT.test(name))) };
}

/** The refusal of any other tag. */
export function unprintableTag(name: string): BadValue {
  const fixes: [RegExp, string][] = [
    [/^(svg|canvas|picture)$/, 'Save it as a picture beside the chapter, and write ![what it shows](name.svg).'],
    [/^(iframe|video|audio|embed|object)$/, 'Link to it instead.'],
    [/^math$/, 'Write it in LaTeX, between $$ and $$.'],
    [/^(li|tr|td|th|thead|tbody|tfoot|caption)$/, 'Put it directly inside its list or table.'],
  ];
  const fix = fixes.find(([names]) => names.test(name))?.[1] ?? 'Remove it. To print it as text, write \\< for <.';
  return new BadValue(`<${name}> cannot be printed here.`, fix);
}
