import { readFileSync } from 'node:fs';
import { paletteCss } from '../exhibits/drawing/palette.ts';
import { remembering } from '../folder/reading/remembering.ts';
import { withoutBase } from '../prose/links.ts';
import { parseHtml, tagsBelow, textContent, type Element } from '../prose/rendered/html-tree.ts';
import { readRules, readSiteStyles, type StyleRule } from '../prose/rendered/stylesheet.ts';
import { once } from '../support/once.ts';

/** Fetches a page or a file that Astro made, by its address from the site's root. */
export type AssetReader = (address: string) => Promise<Buffer | undefined>;

// The printers know our own components and formulas. Vite may join their styles to an author's, in one file.
const NOT_THE_AUTHORS = [
  /("(?:\\.|[^"\n])*"|'(?:\\.|[^'\n])*')|\/\*[^]*?\*\//g,
  /()#our-styles-start[^]*#our-styles-end[^}]*\}/g,
  /()@font-face\s*\{[^}]*\}/g,
  /()(?<=^|\})(\s*\.katex[^{},]*[,{])+[^{}]*\}/g,
  /()body\s*\{[^{}]*katexEqnNo[^{}]*\}/g,
];

/** The site's own CSS, from its source, since the page of a `check` has none. */
export function siteStyles(name = 'site.css'): string {
  const text = readFileSync(new URL(`../site/styles/${name}`, import.meta.url), 'utf8');
  return text.replace(/@import '(.*)';/g, (_, imported: string) => siteStyles(imported));
}

const site = once(() => readSiteStyles(siteStyles()));
const rulesOf = remembering((sheets) => readRules(JSON.parse(sheets), site()));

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
    const isLinked = node.tagName === 'link' && String(rel).split(',').includes('stylesheet');
    // A sheet that cannot be read is refused, as an import is.
    const linked = isLinked ? ((await readAsset(address))?.toString() ?? `@import ${JSON.stringify(href)};`) : '';
    const whole = node.tagName === 'style' ? textContent(node) : linked;
    const sheet = NOT_THE_AUTHORS.reduce((rest, ours) => rest.replace(ours, '$1'), whole);
    if (sheet.trim() && sheet !== paletteCss()) sheets.push(media ? `@media ${media} {${sheet}}` : sheet);
  }
  return sheets.length > 0 ? rulesOf(JSON.stringify(sheets), '') : [];
}
