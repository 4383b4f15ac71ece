import type { MdastNode } from 'satteri';
import { tex2typst } from 'tex2typst';
import { cellHref } from '../../exhibits/table.ts';
import { resolveInline, type Context, type Span } from '../../prose/inline.ts';
import { attributesOf, childrenOf, descendants, isElement, isInline, type Element } from '../../prose/syntax.ts';
import type { Chapter } from '../../prose/chapter.ts';
import { addressOf, type Imprint } from '../../citations/imprint.ts';
import type { PlacedExhibit } from '../../site-data/placed-exhibit.ts';
import type { CheckedClaim } from '../../assessment/claim-checks.ts';
import { typesetExhibit } from './exhibit.ts';
import { sequence, string } from './typst.ts';

/** All that the printed text draws on. */
export interface Press extends Context {
  imprint: Imprint;
  exhibits: PlacedExhibit[];
  claims: CheckedClaim[];
}

const WRAPPERS: Record<string, string> = {
  emphasis: 'emph',
  em: 'emph',
  i: 'emph',
  strong: 'strong',
  b: 'strong',
  delete: 'strike',
  sub: 'sub',
  sup: 'super',
};

/** The Typst label of something that the text can refer to. */
export function anchorOf(kind: string, id: string): string {
  return string(`${kind}:${id}`);
}

/** LaTeX as a Typst equation. */
export function typesetMath(tex: string, display: boolean): string {
  return `math.equation(block: ${display}, eval(${string(tex2typst(tex))}, mode: "math").body)`;
}

/** Turns one chapter's MDX into Typst. */
export class Typesetter {
  private readonly chapter: Chapter;
  private readonly press: Press;

  constructor(chapter: Chapter, press: Press) {
    this.chapter = chapter;
    this.press = press;
  }

  /** The chapter's body. */
  body(): string {
    return this.blocks(this.chapter.tree);
  }

  /** Top-level blocks: text keeps to its column, while exhibits span the page. */
  private blocks(parent: MdastNode): string {
    const nodes = childrenOf(parent);
    const named = (node: MdastNode | undefined, name: string): boolean =>
      !!node && isElement(node) && node.name === name;
    const pieces = nodes.flatMap((node, i) => {
      const content = this.node(node);
      if (content === '[]') return [];
      if (named(node, 'Exhibit') || named(node, 'Equation')) return [content];
      if (node.type === 'heading') return [`prose(sticky: true, above: 2em, ${content})`];
      return [`prose(sticky: ${named(nodes[i + 1], 'Equation')}, ${content})`];
    });
    return sequence(pieces);
  }

  private children(node: MdastNode): string {
    return sequence(childrenOf(node).map((child) => this.node(child)));
  }

  private link(url: string, content: string): string {
    const { imprint } = this.press;
    if (/^(https?|mailto):/.test(url)) return `link(${string(url)}, ${content})`;
    return imprint.url && url.startsWith('/')
      ? `link(${string(addressOf(imprint, url.slice(1)))}, ${content})`
      : content;
  }

  private span({ text, address, link }: Span, own?: string): string {
    const content = own ?? string(text);
    if (address) return this.link(`/${cellHref(address)}`, content);
    return link ? `link(label(${anchorOf(link.kind, link.id)}), ${content})` : content;
  }

  private element(element: Element): string {
    const { name, children } = element;
    const attributes = attributesOf(element);
    const id = String(attributes.id);
    const content = this.children(element);
    if (isInline(name)) {
      const own = name === 'Term' && children.length > 0 ? content : undefined;
      return sequence(resolveInline(name, attributes, this.press).map((span) => this.span(span, own)));
    }
    if (name === 'Claim')
      return this.press.claims.some((claim) => claim.id === id && !claim.holds) ? `failed(${content})` : content;
    if (name === 'Equation')
      return `numbered(${string(this.press.outline.targets[id].number)}, ${anchorOf('ref', id)}, ${content})`;
    if (name === 'br') return 'linebreak()';
    if (name === 'Live' || name === 'script' || name === 'style') return '[]';
    const exhibit = name === 'Exhibit' && this.press.exhibits.find((candidate) => candidate.id === id);
    // The front page may repeat an exhibit, but a label must be unique.
    if (exhibit) return this.chapter.path ? labeledExhibit(exhibit) : typesetExhibit(exhibit);
    return Object.hasOwn(WRAPPERS, name ?? '') ? `${WRAPPERS[name ?? '']}(${content})` : content;
  }

  private heading(node: MdastNode & { type: 'heading' }): string {
    const { path } = this.chapter;
    const { id = '', number } =
      this.press.outline.headings[path].find(
        ({ heading }) => heading?.position?.start.offset === node.position?.start.offset,
      ) ?? {};
    const title = sequence([
      ...(number ? [`text(fill: muted, ${string(`${number}\u2002`)})`] : []),
      this.children(node),
    ]);
    const heading = `heading(level: ${Math.max(2, node.depth)}, outlined: ${Boolean(number)}, ${title})`;
    return this.press.outline.targets[id]?.href === `${path}#${id}`
      ? `[#${heading}#label(${anchorOf('ref', id)})]`
      : heading;
  }

  private footnote(identifier: string): MdastNode | undefined {
    return descendants(this.chapter.tree).find(
      (node) => node.type === 'footnoteDefinition' && node.identifier === identifier,
    );
  }

  private node(node: MdastNode): string {
    if (isElement(node)) return this.element(node);
    const items = (): string =>
      childrenOf(node)
        .map((child) => this.children(child))
        .join(', ');
    switch (node.type) {
      case 'text':
        return string(node.value.replace(/\n\s*/g, ' '));
      case 'paragraph':
        return sequence([this.children(node), 'parbreak()']);
      case 'heading':
        return this.heading(node);
      case 'emphasis':
      case 'strong':
      case 'delete':
        return `${WRAPPERS[node.type]}(${this.children(node)})`;
      case 'math':
      case 'inlineMath':
        return typesetMath(node.value, node.type === 'math');
      case 'code':
      case 'inlineCode':
        return `raw(${string(node.value)}, block: ${node.type === 'code'})`;
      case 'link':
        return this.link(node.url, this.children(node));
      case 'linkReference':
        return this.children(node);
      case 'list':
        return `${node.ordered ? 'enum' : 'list'}(tight: false, spacing: 0.9em, ${items()})`;
      case 'blockquote':
        return `quote(block: true, ${this.children(node)})`;
      case 'table': {
        const cells = node.children.flatMap((row) => row.children.map((cell) => this.children(cell)));
        return `sans(table(columns: ${node.children[0].children.length}, stroke: 0.5pt + hairline, ${cells.join(', ')}))`;
      }
      case 'footnoteReference':
        return `footnote(${this.children(this.footnote(node.identifier) ?? node)})`;
      case 'image':
      case 'imageReference':
        return `emph(${string(`[Image on the site: ${node.alt ?? ''}]`)})`;
      case 'break':
        return 'linebreak()';
      case 'thematicBreak':
        return 'line(length: 100%, stroke: 0.5pt + hairline)';
      default:
        return '[]';
    }
  }
}

/** An exhibit that references can link to. */
export function labeledExhibit(exhibit: PlacedExhibit): string {
  return `[#${typesetExhibit(exhibit)}#label(${anchorOf('ref', exhibit.id)})]`;
}
