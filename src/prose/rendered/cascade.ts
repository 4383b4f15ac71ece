// Which declarations of the author's CSS reach each element, on a wide screen in the light theme.
import { createRequire } from 'node:module';
import type * as Css from 'cssomnom';
import { PALETTE } from '../../exhibits/drawing/palette.ts';
import { once } from '../../support/once.ts';
import { childTags, element, isTag, tagsBelow, writeHtml, type Element, type HtmlNode } from './html-tree.ts';

/** An element's values by their properties. Those of its `::before` have keys such as "before content". */
export type Declared = Record<string, string | undefined>;

/** A rule for one selector. Of two that set a property, the one whose `rank` sorts later wins. */
export interface StyleRule {
  selector: string;
  rank: number[];
  declarations: [property: string, value: string][];
}

/** A color in a notation that the PDF's and Word's drawings do not know. */
export const UNPRINTABLE_COLOR = /\b((ok)?l(ab|ch)|hwb|color(-mix)?)\(/;

// Loaded only for a report that has styles of its own.
const load = createRequire(import.meta.url);
const css = once(() => load('cssomnom') as typeof Css);

const SCREEN = { width: 1280, height: 800 };
const TEXT_COLUMN = { width: 640, height: 800 };
// Vite writes light-dark() with the last two.
const ROOT_VARIABLES: Declared = {
  ...Object.fromEntries(Object.entries(PALETTE).map(([name, [light]]) => [`--${name}`, light])),
  '--lightningcss-dark': '',
  '--lightningcss-light': 'initial',
};
const SAME_AS: Declared = {
  'text-decoration': 'text-decoration-line',
  'flex-flow': 'flex-direction',
  'margin-inline-start': 'margin-left',
  'margin-inline-end': 'margin-right',
  'padding-inline-start': 'padding-left',
  'padding-inline-end': 'padding-right',
};
// What Markdown gives a table's cell, and `finishFootnotes` a note.
const OUR_STYLE = /^(text-align:|list-style-type:'\d)[^;]*;?$/;

const documentOf = (html: string): Document => (load('linkedom') as typeof import('linkedom')).parseHTML(html).document;

function matchesMedia(query: string, size: typeof SCREEN): boolean {
  const probe = css().parse(`@media ${query} { p { --matches: 1 } }`);
  const style = css().getCascadedStyle(documentOf('<p></p>').documentElement, probe, size);
  return style.getPropertyValue('--matches') !== '';
}

function applies(rule: Css.CSSRule): boolean {
  const { CSSContainerRule, CSSMediaRule, CSSStartingStyleRule, CSSSupportsRule } = css();
  if (rule instanceof CSSMediaRule) return matchesMedia(rule.conditionText, SCREEN);
  if (rule instanceof CSSContainerRule) return matchesMedia(rule.containerQuery, TEXT_COLUMN);
  // What a newer color replaces is a plainer one, which can be printed.
  if (rule instanceof CSSSupportsRule) return rule.matches && !UNPRINTABLE_COLOR.test(rule.conditionText);
  return !(rule instanceof CSSStartingStyleRule);
}

/** A block's declarations as two rules, the second of those that are important. */
function rulesOf(style: Css.CSSStyleDeclaration, written: string, layer: number, specificity: number[]): StyleRule[] {
  const [, selector, pseudo] = /^(.*?)(?:::?(before|after|marker))?$/s.exec(written) ?? [];
  return ['', 'important'].map((priority) => ({
    selector: selector.replace(/(^|[\s>+~])$/, '$1*'),
    rank: [...(priority ? [1, -layer] : [0, layer]), ...specificity],
    declarations: [...style]
      .filter((property) => style.getPropertyPriority(property) === priority)
      .map((property) => {
        const fallback = css()
          .getPropertyValues(style, property)
          .findLast((value) => !UNPRINTABLE_COLOR.test(value));
        const value = style.getPropertyValue(property);
        const name = SAME_AS[property] ?? property;
        return [pseudo ? `${pseudo} ${name}` : name, (UNPRINTABLE_COLOR.test(value) && fallback) || value];
      }),
  }));
}

function specificityOf(selector: string): number[] {
  try {
    return css().calculateSpecificity(selector)[0];
  } catch {
    // A selector that cannot be read picks nothing.
    return [];
  }
}

const UNLAYERED = 1e6;

/** The rules of a stylesheet that apply, in its order. */
export function readRules(stylesheet: string): StyleRule[] {
  if (!stylesheet.trim()) return [];
  const { CSSLayerBlockRule, CSSLayerStatementRule, parse, resolveSelector } = css();
  const layers: string[] = [];
  const visit = (rule: Css.CSSRule, layer: number): StyleRule[] => {
    if (rule instanceof CSSLayerStatementRule) layers.push(...rule.nameList);
    if (rule instanceof CSSLayerBlockRule && layer === UNLAYERED) layers.push(rule.name);
    const inner = rule instanceof CSSLayerBlockRule && layer === UNLAYERED ? layers.indexOf(rule.name) : layer;
    if (!applies(rule)) return [];
    const { style, cssRules = [] } = rule as Partial<Css.CSSStyleRule>;
    // A comma within brackets does not end a selector.
    const selectors =
      resolveSelector(rule)?.match(/(?:\\.|\[.*?\]|\((?:[^()]|\((?:[^()]|\(.*?\))*\))*\)|[^,])+/g) ?? [];
    return [
      ...selectors.flatMap((selector) =>
        style ? rulesOf(style, selector.trim(), layer, specificityOf(selector)) : [],
      ),
      ...[...cssRules].flatMap((nested) => visit(nested, inner)),
    ];
  };
  return [...parse(stylesheet).cssRules]
    .flatMap((rule) => visit(rule, UNLAYERED))
    .filter(({ declarations }) => declarations.length > 0);
}

/** Finds the elements that a selector picks, with the chapter where it stands on its page. */
function selectorsIn(root: Element): (selector: string) => Element[] {
  const elements: Element[] = [];
  const numbered = (node: HtmlNode): HtmlNode[] => {
    if (!isTag(node)) return node.type === 'text' ? [node] : [];
    const dataElement = elements.push(node) - 1;
    return [element(node.tagName, { ...node.properties, dataElement }, node.children.flatMap(numbered))];
  };
  const chapter = writeHtml(root.children.flatMap(numbered));
  const page = documentOf(`<html class="js"><body><main id="main" class="prose">${chapter}</main></body></html>`);
  return (selector) => {
    try {
      return [...page.querySelectorAll(selector)].map(
        (found) => elements[Number(found.getAttribute('data-element') ?? NaN)] ?? root,
      );
    } catch {
      // It names a state, such as :focus-visible, that a page at rest is not in.
      return [];
    }
  };
}

/** A value with its variables filled in. One that is not defined stays as it was written. */
export function resolved(value: string, declared: Declared, depth = 0): string {
  const next = value
    .replace(/var\(\s*(--[\w-]+)\s*(?:,((?:[^()]|\([^()]*\))*))?\)/g, (written, name: string, fallback?: string) =>
      declared[name] === undefined || declared[name] === 'initial' ? (fallback ?? written) : declared[name],
    )
    .replace(/light-dark\(((?:[^(),]|\([^()]*\))*),(?:[^()]|\([^()]*\))*\)/g, '$1')
    .trim();
  return next === value || depth > 9 ? next : resolved(next, declared, depth + 1);
}

const byRank = ({ rank }: StyleRule, other: StyleRule): number =>
  rank.map((part, i) => part - other.rank[i]).find(Boolean) ?? 0;

/** What some rules and the `style` attributes declare for each element of a chapter, with the variables that it inherits. */
export function cascade(root: Element, rules: StyleRule[]): Map<Element, Declared> {
  const matched = new Map([root, ...tagsBelow(root)].map((node): [Element, StyleRule[]] => [node, []]));
  const select = once(() => selectorsIn(root));
  for (const rule of rules) for (const node of select()(rule.selector)) matched.get(node)?.push(rule);

  const styles = new Map<Element, Declared>();
  const visit = (node: Element, variables: Declared): void => {
    const written = String(node.properties.style ?? '');
    const [inline] = written && !OUR_STYLE.test(written) ? css().parse(`*{${written}}`).cssRules : [];
    const attribute = inline ? rulesOf((inline as Css.CSSStyleRule).style, '', UNLAYERED, [Infinity]) : [];
    const winners = [...(matched.get(node) ?? []), ...attribute].sort(byRank).flatMap((rule) => rule.declarations);
    const ownVariables = winners.filter(([property]) => property.startsWith('--'));
    const inherited = ownVariables.length > 0 ? { ...variables, ...Object.fromEntries(ownVariables) } : variables;
    // Tailwind gives `::before` its text through a variable of its own.
    const inScope = (property: string): Declared => {
      const pseudo = property.replace(/\S+$/, '');
      const entries = pseudo ? winners.filter(([key]) => key.startsWith(`${pseudo}--`)) : [];
      return { ...inherited, ...Object.fromEntries(entries.map(([key, value]) => [key.slice(pseudo.length), value])) };
    };
    const values = winners.map(([key, value]) => [key, value.includes('(') ? resolved(value, inScope(key)) : value]);
    styles.set(node, { ...inherited, ...Object.fromEntries(values) });
    for (const child of childTags(node)) visit(child, inherited);
  };
  visit(root, ROOT_VARIABLES);
  return styles;
}
