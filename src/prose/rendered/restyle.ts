// Paper has no CSS. So what a style says is rewritten as plain HTML that says the same, or else reported.
import type { Problem } from '../../support/errors.ts';
import { INLINE_TAGS } from '../html-tags.ts';
import { cascade, type Declared, type Style } from './cascade.ts';
import type { RenderedChapter } from './finish.ts';
import { childTags, codePlace, element, hasClass, isBlank, isTag, tagsBelow, textContent } from './html-tree.ts';
import type { Element, HtmlNode } from './html-tree.ts';
import { pageAround } from './page-frame.ts';
import { paintedDrawing } from './paint.ts';
import { generatedText, isBlock, isGone, lostColor, lostShape, markedList, named } from './style-meanings.ts';
import { isSet, standsOff, type Loss } from './style-meanings.ts';
import type { StyleRule } from './stylesheet.ts';
import { changesToOurs, isUnprinted, showingHidden, unfollowed } from './unfollowed.ts';

/** A chapter that needs no styles, and what could not be kept of them. */
export interface Restyled {
  plain: RenderedChapter;
  warnings: Problem[];
  releaseBlockers: Problem[];
}

/** What an element passes on to its children. */
interface Inherited {
  /** The tags to put around each piece of text. */
  tags: string[];
  isInvisible?: boolean;
  transform?: string;
  color?: string;
  /** The color behind the words, if the author has given one. */
  backdrop?: string;
  /** How a flex or grid container sets its items. */
  layout?: 'row' | 'column';
}

const TEXT_TAGS: [tag: string, property: string, value: RegExp][] = [
  ['s', 'text-decoration-line', /line-through/],
  ['u', 'text-decoration-line', /underline/],
  ['b', 'font-weight', /bold|^[6-9]\d\d/],
  ['i', 'font-style', /italic|oblique/],
  ['sup', 'vertical-align', /super/],
  ['sub', 'vertical-align', /sub/],
];

const textNode = (value: string): HtmlNode => ({ type: 'text', value });
const isInline = (node: HtmlNode): boolean =>
  isTag(node) ? INLINE_TAGS.has(node.tagName) || /^(svg|button|label|output)$|-/.test(node.tagName) : !isBlank(node);

function inheritedBy(node: Element, style: Declared, outer: Inherited): Inherited {
  const { display = '', visibility, color = outer.color, 'text-transform': transform = outer.transform } = style;
  const tags = TEXT_TAGS.filter(([tag, property, value]) => {
    const declared = style[property] ?? 'inherit';
    // The printers mark a link in their own way. Only weight and slant can be taken back by an inner element.
    if (value.test(declared)) return tag !== 'u' || node.tagName !== 'a';
    return outer.tags.includes(tag) && (declared === 'inherit' || !property.startsWith('font'));
  }).map(([tag]) => tag);
  const isColumn = display === 'grid' || (display === 'flex' && /column/.test(style['flex-direction'] ?? ''));
  const layout = isColumn ? 'column' : /flex|grid/.test(display) ? 'row' : undefined;
  const isInvisible = visibility ? /hidden|collapse/.test(visibility) : outer.isInvisible;
  const backdrop = [style['background-image'], style['background-color'], outer.backdrop].find(isSet);
  return { tags, color, backdrop, transform, isInvisible, layout: display === 'contents' ? outer.layout : layout };
}

/** A piece of text, a formula or a picture, as those around it have it set. */
function set(node: HtmlNode, { tags, isInvisible, transform }: Inherited): HtmlNode {
  if (isBlank(node)) return node;
  if (isInvisible) return textNode(' ');
  const change = transform === 'uppercase' ? 'toUpperCase' : transform === 'lowercase' && 'toLowerCase';
  const shown = node.type === 'text' && change ? textNode(node.value[change]()) : node;
  return tags.reduce<HtmlNode>((inner, tag) => element(tag, {}, [inner]), shown);
}

/** A rendered chapter as the author's `rules` and its own `style` attributes show it on its `page`. */
export function restyled(rendered: RenderedChapter, file: string, rules: StyleRule[], page = ''): Restyled {
  const framed = pageAround(rendered.root, file, rules.length > 0 ? page : '');
  const styles = cascade(framed, rules);
  const styleOf = (node: HtmlNode): Declared => (isTag(node) && styles.get(node)?.declared) || {};
  const markerOf = (item: Element): Declared => styles.get(item)?.pseudos.marker?.declared ?? {};
  const headings = new Map(rendered.headings);
  const warnings: Problem[] = [];
  const releaseBlockers: Problem[] = [];
  let place = `${file}:1`;

  /** A component repeats itself, so each kind of problem is told once for a place. */
  function report(problems: Problem[], ...losses: (Loss | undefined)[]): void {
    for (const loss of losses)
      if (loss && !problems.some((told) => told.place === place && told.fix === loss.fix && told.key === loss.key))
        problems.push({ place, ...loss });
  }

  /** Paper prints these as we wrote them, whatever the styles say. */
  function expectUnchanged(nodes: Element[]): void {
    for (const node of nodes) report(releaseBlockers, ...changesToOurs(node, styles.get(node) as Style));
  }

  /** An element's `::before` or `::after`, as an element of its own. */
  function generated(parent: Element, side: 'before' | 'after'): Element[] {
    const style = styles.get(parent)?.pseudos[side];
    if (!style || style.declared.display === 'none') return [];
    const { text, loss } = generatedText(parent, style.declared.content);
    report(releaseBlockers, loss);
    if (!text) return [];
    const node = element(`pseudo-${side}`, {}, [textNode(text)]);
    // `unfollowed` has judged the content, as a part of the parent.
    styles.set(node, { ...style, declared: { ...style.declared, content: 'none' } });
    return [node];
  }

  /** Whether two neighbors are apart on the page, and would be one word without their styles. */
  function wouldJoin(left: HtmlNode | undefined, right: HtmlNode): boolean {
    if (!left || !(standsOff(styleOf(left), 'right') || standsOff(styleOf(right), 'left'))) return false;
    return /[^\s([‘“]$/.test(textContent(left)) && /^[^\s.,;:!?%)\]’”]/.test(textContent(right));
  }

  function childrenOf(parent: Element, inherited: Inherited): HtmlNode[] {
    const { layout } = inherited;
    let previous: HtmlNode | undefined;
    const items = [...generated(parent, 'before'), ...parent.children, ...generated(parent, 'after')].map((node) => {
      const style = styleOf(node);
      const made = restyle(node, parent, inherited);
      const order = (layout && Number(style.order)) || 0;
      if (node.type === 'comment' || made.length === 0) return { order, made };
      const isApart = layout === 'row' || wouldJoin(previous, node);
      previous = node;
      const isLine = isInline(node) && (layout ? layout === 'column' : isBlock(style));
      return { order, made: isLine ? [element('div', {}, made)] : isApart ? [textNode(' '), ...made] : made };
    });
    items.sort((one, other) => one.order - other.order);
    if (layout && styleOf(parent)['flex-direction']?.match(/(row|column)-reverse/)) items.reverse();
    return items.flatMap(({ made }) => made);
  }

  /** Word counts its own footnotes, and the contents list every numbered heading. */
  function expectNoNumbers(hidden: Element): void {
    if (![hidden, ...tagsBelow(hidden)].some((node) => hasClass(node, 'note-mark') || headings.get(node)?.number))
      return;
    const cause = `${named(hidden)} is hidden, but has a numbered footnote or heading.`;
    report(releaseBlockers, { cause, fix: 'Show it, or remove it.' });
  }

  function restyle(node: HtmlNode, parent: Element, outer: Inherited): HtmlNode[] {
    place = codePlace(node) ?? place;
    if (!isTag(node)) return [node.type === 'text' ? set(node, outer) : node];
    const style = styleOf(node);
    if (isUnprinted(node, style)) return [node];
    const inherited = inheritedBy(node, style, outer);
    if (node.tagName === 'figcaption' && hasClass(parent, 'authored')) {
      // A figure's number and title are read as we wrote them.
      const [title] = childTags(node);
      expectUnchanged([node, title, ...tagsBelow(title)]);
      return [
        {
          ...node,
          children: node.children.flatMap((child) => (child === title ? title : restyle(child, node, inherited))),
        },
      ];
    }
    if (isGone(node, style) || (inherited.isInvisible && hasClass(node, 'note-mark'))) {
      expectNoNumbers(node);
      report(releaseBlockers, ...showingHidden(node, styles.get(node) as Style));
      return [];
    }
    const isFormula = rendered.formulas.has(node) || hasClass(node, 'katex');
    if (isFormula || hasClass(node, 'note-mark')) {
      expectUnchanged(isFormula ? [node] : [node, ...tagsBelow(node)]);
      return [isFormula && node.tagName !== 'div' ? set(node, inherited) : node];
    }
    report(releaseBlockers, ...unfollowed(node, styles, inherited.backdrop));
    if (node.tagName === 'img') return [set(node, inherited)];
    if (node.tagName === 'svg') {
      const { drawing, loss } = paintedDrawing(node, styleOf, inherited.color);
      report(warnings, loss);
      return inherited.isInvisible ? [] : [drawing];
    }
    const isMarkedOtherwise = outer.layout || inherited.tags.length > outer.tags.length;
    report(warnings, lostShape(node, style) ?? (isMarkedOtherwise ? undefined : lostColor(node, parent, styleOf)));
    const { marked = node, loss } = /^[ou]l$/.test(node.tagName) ? markedList(node, styleOf, markerOf) : {};
    report(releaseBlockers, loss);
    const plain = { ...marked, children: childrenOf(node, inherited) };
    const heading = headings.get(node);
    if (heading) headings.set(plain, heading);
    return [plain];
  }

  const root = element('div', {}, childrenOf(rendered.root, { tags: [] }));
  place = `${file}:1`;
  expectUnchanged(framed.ours);
  return { plain: { ...rendered, root, headings }, warnings, releaseBlockers };
}
