// What the PDF and the Word file make of HTML's tags.
import type { Style } from './document.ts';

const names = (list: string): string[] => list.split(' ');
const each = (style: Style, list: string): [string, Style][] => names(list).map((name) => [name, style]);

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
]);

/** The tags that belong in a sentence. */
export const INLINE_TAGS = new Set([
  ...STYLES.keys(),
  ...names('span a abbr time data bdi big font nobr q br wbr img input'),
]);

/** The tags that need no closing. */
export const VOID_TAGS = new Set(names('br hr img input wbr col meta link base source embed'));

/** The tags that only hold blocks together. */
export const GROUP_TAGS = new Set([
  ...names('p div section article aside header footer nav main address center figure figcaption'),
  ...names('details summary dl dt dd form fieldset legend li caption'),
]);

/** The tags whose content only a browser can show. */
export const MEDIA_TAGS = new Set(names('iframe video audio embed object canvas'));

/** What is wrong with a list that counts in a way that the printers cannot. */
export const RENUMBERED = {
  cause: 'A list would be numbered otherwise on paper.',
  fix: 'Count up in numbers, letters or Roman numerals, from <ol start="…">.',
};
