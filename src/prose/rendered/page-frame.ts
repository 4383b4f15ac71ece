// A selector may name what stands around a chapter, so the chapter is matched within an outline of its page.
import { element, hasClass, isTag, parseHtml, tagsBelow, type Element, type HtmlNode } from './html-tree.ts';

/** A chapter on its page. */
export interface Framed {
  top: Element;
  /** The exhibit that each of the chapter's comments stands for. */
  exhibits: Map<HtmlNode, Element>;
  /** The elements that are not the chapter's, but hold it or are printed with it: its title and its exhibits. */
  ours: Element[];
}

const HEADER = '<header><p class="eyebrow"></p><h1>The title</h1><p class="standfirst">The summary</p></header>';
const front = (html: string): string => `<main id="main" class="front">${HEADER}${html}<section></section></main>`;

function frameOf(file: string): string {
  if (file.endsWith('content/opening.mdx'))
    return front('<div class="opening prose" id="findings"><slot></slot></div>');
  if (/^capacity-report\/.*findings/.test(file))
    return front('<div></div><section class="prose"><slot></slot></section>');
  if (file === 'content/index.mdx')
    return front('<div></div><section class="prose"><h2>The title</h2><slot></slot></section>');
  const main = `<main id="main" class="prose">${HEADER}<slot></slot><nav class="pager"></nav></main>`;
  return `<div class="reading"><nav class="sidebar"></nav>${main}</div>`;
}

/** An exhibit without its row of links, which paper lacks, or our own inline styles. */
function printedPart({ tagName, properties, children }: Element): Element {
  const parts = children.flatMap((child): HtmlNode[] => {
    if (!isTag(child)) return [child];
    return 'dataPagefindIgnore' in child.properties || child.tagName === 'summary' ? [] : [printedPart(child)];
  });
  return element(tagName, { ...properties, style: undefined }, parts);
}

/** Puts a chapter in its frame, with the exhibits that its `page` has. In `check`, a page has none. */
export function pageAround(chapter: Element, file: string, page: string): Framed {
  const onPage = tagsBelow(parseHtml(page)).filter((node) => hasClass(node, 'exhibit'));
  const exhibits = new Map<HtmlNode, Element>();
  for (const node of [chapter, ...tagsBelow(chapter)].flatMap(({ children }) => children)) {
    const id = node.type === 'comment' && /^exhibit (\S+)/.exec(node.value)?.[1];
    if (!id) continue;
    const standIn = element('figure', { className: ['exhibit'], id }, [{ type: 'text', value: id }]);
    exhibits.set(node, printedPart(onPage.find(({ properties }) => properties.id === id) ?? standIn));
  }
  const body = element('body', {}, [element('header'), ...parseHtml(frameOf(file)).children, element('footer')]);
  const top = element('html', { lang: 'en', className: ['js'], dataTheme: '' }, [element('head'), body]);
  const ours = [top, ...exhibits.values()].flatMap((own) => [own, ...tagsBelow(own)]);
  for (const node of ours)
    node.children = node.children.flatMap((child) => (isTag(child, 'slot') ? chapter.children : [child]));
  return { top, exhibits, ours: ours.filter(({ tagName }) => tagName !== 'slot') };
}
