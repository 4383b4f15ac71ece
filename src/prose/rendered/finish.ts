// Completes the HTML that Astro rendered for a chapter with what only the whole report knows: numbers, anchors and links.
import { markup, Markup } from '../../support/markup.ts';
import type { Chapter } from '../chapter.ts';
import { destinationOf, encodePath, linkProblem, withoutBase, type LinkProblem, type SiteAddresses } from '../links.ts';
import { readFormula, type Formula } from '../math/formula.ts';
import type { Outline, Target } from '../outline.ts';
import { PARAGRAPH_MARK } from '../strict-mdx.ts';
import { headingAttributes, rangeOf } from '../syntax.ts';
import { finishFinding } from './finding.ts';
import { finishFootnotes } from './footnotes.ts';
import {
  childTags,
  codePlace,
  element,
  hasClass,
  isBlank,
  isTag,
  parseHtml,
  raw,
  tagsBelow,
  writeHtml,
} from './html-tree.ts';
import type { Element, HtmlNode } from './html-tree.ts';
import { finishTable } from './tables.ts';

/** A chapter as its page shows it. The PDF and the Word file are printed from this. */
export interface RenderedChapter {
  root: Element;
  /** What the outline says of each heading that is written in the chapter. */
  headings: Map<Element, Target>;
  formulas: Map<Element, Formula>;
  /** The dead links among those that the chapter's code or a plugin made. */
  deadLinks: LinkProblem[];
  /** How many numbers its footnotes take. */
  noteCount: number;
  /** What Astro rendered, before it was finished. */
  html: string;
}

/** What a chapter is finished with. */
export interface Surroundings {
  outline: Outline;
  addresses: SiteAddresses;
  /** How many footnotes the earlier chapters have. */
  notesBefore: number;
}

// The column of text in CSS pixels, of which a picture's width in percent is a share.
const TEXT_WIDTH = 640;
const HEADING_ATTRIBUTE = /^(class|style|title|lang|dir)$/;

/** Whether a link is one that our own components made, and so is known to lead somewhere. */
function isOurLink(link: Element): boolean {
  return ['value', 'ref', 'cite', 'term', 'section-number'].some((name) => hasClass(link, name));
}

function finishHeading(heading: Element, rendered: RenderedChapter, targets: Target[]): void {
  const marker = tagsBelow(heading).find(({ properties }) => 'dataHeading' in properties);
  const target = targets.find(
    (own) => own.heading && `${rangeOf(own.heading).start}` === marker?.properties.dataHeading,
  );
  if (!marker || !target?.heading) return;
  for (const parent of [heading, ...tagsBelow(heading)])
    parent.children = parent.children.filter((own) => own !== marker);
  const [[id, ...others] = [], { number }] = [target.anchors, target];
  const written = Object.entries(headingAttributes(target.heading)).filter(([name]) => HEADING_ATTRIBUTE.test(name));
  // A plugin may have linked to the id that Astro made up.
  for (const { properties } of tagsBelow(heading))
    if (properties.href === `#${heading.properties.id}`) properties.href = `#${id}`;
  heading.properties = { ...Object.fromEntries(written), ...heading.properties, id };
  // The chapter's title is the one first-level heading.
  if (heading.tagName === 'h1') heading.tagName = 'h2';
  const anchors = others.map((other) => markup`<span id="${other}"></span>`);
  heading.children.unshift(
    raw(markup`${anchors}${number && markup`<a class="section-number" href="#${id}">${number}</a> `}`),
  );
  rendered.headings.set(heading, target);
}

function finishFormula(marker: Element, rendered: RenderedChapter): void {
  const isDisplayed = marker.tagName === 'div';
  const formula = readFormula(decodeURIComponent(String(marker.properties.dataFormula)), isDisplayed);
  marker.properties = isDisplayed
    ? { className: ['scroll', 'math'], tabIndex: 0, role: 'group', ariaLabel: 'Equation' }
    : {};
  marker.children = [raw(new Markup(formula.html))];
  rendered.formulas.set(marker, formula);
}

function finishPicture({ properties }: Element, { pictures, bases }: Chapter): void {
  const source = String(properties.src);
  const addressOf = ({ path }: { path: string }): string => `/${encodePath(path)}`;
  const picture = Object.entries(pictures).find(
    ([url, own]) => withoutBase(url, bases) === source || addressOf(own) === source,
  )?.[1];
  if (!picture) return;
  const [, amount, percent] = /^(\d+(?:\.\d+)?)(%?)/.exec(String(properties.width)) ?? [];
  const width = Number(amount) * (percent ? TEXT_WIDTH / 100 : 1) || picture.width;
  const size = { width: Math.round(width), height: Math.round((width * picture.height) / picture.width) };
  Object.assign(properties, { src: addressOf(picture), alt: properties.alt ?? '' }, size);
}

/** In a `<Figure>` or `<Table>`, what stands above the picture or table is its caption, and what stands below its note. */
function finishCaptioned(figure: Element): void {
  const [caption, ...blocks] = figure.children.filter((node) => !isBlank(node));
  const isShown = (node: Element): boolean => ['table', 'img', 'svg', 'astro-island'].includes(node.tagName);
  const holdsBody = (node: HtmlNode): boolean => isTag(node) && [node, ...tagsBelow(node)].some(isShown);
  const isBody = blocks.some(holdsBody) ? holdsBody : (node: HtmlNode): boolean => isTag(node) && node.tagName !== 'p';
  const [first, last] = blocks.some(isBody)
    ? [blocks.findIndex(isBody), blocks.findLastIndex(isBody) + 1]
    : [0, blocks.length];
  if (isTag(caption)) caption.children.push(...blocks.slice(0, first));
  const notes = blocks.slice(last);
  const below = notes.some((node) => isTag(node)) ? [element('div', { className: ['note'] }, notes)] : notes;
  figure.children = [caption, ...blocks.slice(first, last), ...below];
}

/** Finishes what Astro rendered for a chapter. Addresses within the site come out from its root, without the base. */
export function finishChapter(html: string, chapter: Chapter, around: Surroundings): RenderedChapter {
  const root = parseHtml(html.replaceAll(PARAGRAPH_MARK, ''));
  const rendered: RenderedChapter = {
    root,
    headings: new Map(),
    formulas: new Map(),
    deadLinks: [],
    noteCount: 0,
    html,
  };
  let place = `${chapter.file}:1`;

  function finishLink({ properties }: Element): void {
    const url = String(properties.href);
    const found = destinationOf(url, chapter, around.addresses);
    rendered.deadLinks.push(...linkProblem(url, place, chapter, around.addresses));
    properties.href = found && (found.external ? found.href : `/${found.href}`);
  }

  /** `isHydrated` is set within an island's own markup, which its framework must find as it left it. */
  function finish(node: HtmlNode, isHydrated: boolean): HtmlNode[] {
    place = codePlace(node) ?? place;
    if (!isTag(node)) return [node];
    const { tagName, properties } = node;
    const holdsHydrated = tagName === 'astro-island' || (isHydrated && !['astro-slot', 'template'].includes(tagName));
    node.children = node.children.flatMap((child) => finish(child, holdsHydrated));
    const isNoteLink = 'dataFootnoteRef' in properties || 'dataFootnoteBackref' in properties;
    if (tagName === 'a' && 'href' in properties && !isOurLink(node) && !isNoteLink) {
      // The package's text may link to a page that this folder lacks.
      if (chapter.borrowed && linkProblem(String(properties.href), place, chapter, around.addresses).length > 0)
        return [];
      finishLink(node);
    } else if (!isOurLink(node))
      for (const name of ['href', 'src', 'action'])
        if (typeof properties[name] === 'string') properties[name] = withoutBase(properties[name], chapter.bases);
    if (tagName === 'img') finishPicture(node, chapter);
    if ('dataFormula' in properties) finishFormula(node, rendered);
    if ('dataWordings' in properties) return childTags(node);
    if (isHydrated) return [node];
    if (/^h[1-6]$/.test(tagName)) finishHeading(node, rendered, around.outline.headings[chapter.file]);
    if (properties.type === 'checkbox' && properties.disabled)
      properties.ariaLabel ??= properties.checked ? 'Done' : 'Not done';
    if ('dataFinding' in properties) finishFinding(node);
    if (tagName === 'figure' && hasClass(node, 'authored')) finishCaptioned(node);
    if (tagName === 'table' && !properties.className) return [finishTable(node)];
    // A paragraph is left empty by a wording that is not printed, and by a block that stood in it.
    const isPlainParagraph = tagName === 'p' && Object.keys(properties).length === 0;
    // A `<Links>` row is left empty in a folder that has none of its pages.
    const isLinkRow = tagName === 'nav' && 'dataSiteOnly' in properties;
    const isEmpty =
      (isPlainParagraph || isLinkRow) && node.children.every((own) => isBlank(own) || own.type === 'comment');
    return isEmpty ? node.children : [node];
  }

  finish(root, false);
  if (chapter.siteOnly) root.properties.dataSiteOnly = '';
  rendered.noteCount = finishFootnotes(root, around.notesBefore);
  return rendered;
}

/** A chapter's numbered sections, each with its heading as HTML that can stand within a link. */
export function sectionsOf({ headings }: RenderedChapter): { id: string; html: string }[] {
  const bare = (node: HtmlNode): HtmlNode[] => {
    if (!isTag(node)) return [node];
    const children = node.children.flatMap(bare);
    if (hasClass(node, 'note-mark') || node.tagName === 'script') return [];
    return /^(em|strong|code|sub|sup|i|b)$/.test(node.tagName) ? [element(node.tagName, {}, children)] : children;
  };
  // A heading's first child is its number and its former anchors.
  return [...headings].flatMap(([{ children }, { id, number }]) =>
    number ? [{ id, html: writeHtml(children.slice(1).flatMap(bare)) }] : [],
  );
}
