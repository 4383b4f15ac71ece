import { paletteCss } from '../exhibits/drawing/palette.ts';
import { remembering } from '../folder/reading/remembering.ts';
import { withoutBase } from '../prose/links.ts';
import { readRules, type StyleRule } from '../prose/rendered/cascade.ts';
import { parseHtml, tagsBelow, textContent, type Element } from '../prose/rendered/html-tree.ts';

/** Fetches a page or a file that Astro made, by its address from the site's root. */
export type AssetReader = (address: string) => Promise<Buffer | undefined>;

// The printers know our own components, fonts and formulas. Vite may join their styles to an author's, in one file.
const NOT_THE_AUTHORS = [
  /\/\*[^]*?\*\//g,
  /#our-styles-start[^]*#our-styles-end[^}]*\}/g,
  /@font-face\s*\{[^}]*\}/g,
  /(?<=^|\})[^{}]*(\.katex[^{}]*\{|\{[^{}]*katexEqnNo)[^{}]*\}/g,
];

const rulesOf = remembering(readRules);

/** The rules of the author's stylesheets on a chapter's page. `bases` are what its addresses may start with. */
export async function authorsRules(
  page: string,
  chapter: Element,
  bases: string[],
  readAsset: AssetReader,
): Promise<StyleRule[]> {
  const head = parseHtml(/<head[\s>][^]*?<\/head>/.exec(page)?.[0] ?? '');
  const sheets: string[] = [];
  for (const node of [head, chapter].flatMap(tagsBelow)) {
    const { rel, href, media } = node.properties;
    // With `assetsPrefix` an address has another host, and still ends as the file's path does.
    const address = withoutBase(String(href), bases).replace(/^https?:.*(?=\/[^/]+\/[^/]+$)/, '');
    const linked = node.tagName === 'link' && String(rel) === 'stylesheet' ? await readAsset(address) : undefined;
    const whole = node.tagName === 'style' ? textContent(node) : (linked?.toString() ?? '');
    const sheet = NOT_THE_AUTHORS.reduce((rest, ours) => rest.replace(ours, ''), whole);
    if (sheet.trim() && sheet !== paletteCss()) sheets.push(media ? `@media ${media} {${sheet}}` : sheet);
  }
  return rulesOf(sheets.join('\n'), '');
}
