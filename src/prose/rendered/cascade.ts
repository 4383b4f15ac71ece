// Which declarations of the author's CSS reach each element. cssomnom has a cascade too, but it takes
// minutes for a report, and applies what it cannot judge, such as a container query.
import { PALETTE } from '../../exhibits/drawing/palette.ts';
import { once } from '../../support/once.ts';
import { css, documentOf } from './css-parser.ts';
import { element, isTag, writeHtml, type Element, type HtmlNode } from './html-tree.ts';
import { isHarmless } from './known-styles.ts';
import type { Framed } from './page-frame.ts';
import { attributeRules, type Declaration, type StyleRule } from './stylesheet.ts';

/** Values by their properties. */
export type Declared = Record<string, string | undefined>;

/** What reaches an element, or one of its pseudo-elements. */
export interface Style {
  /** With the variables that it inherits. */
  declared: Declared;
  /** For each property whose value cannot be told, the CSS that is the reason. */
  doubts: Map<string, string>;
  pseudos: Partial<Record<NonNullable<StyleRule['pseudo']>, Style>>;
}

// Lightning CSS compiles light-dark() to the last two variables; these values select light.
const ROOT_VARIABLES: Declared = {
  ...Object.fromEntries(Object.entries(PALETTE).map(([name, [light]]) => [`--${name}`, light])),
  '--lightningcss-dark': '',
  '--lightningcss-light': 'initial',
};
/** The value of a variable that a doubtful rule sets. */
const UNTOLD = '-untold()';
// What Markdown gives a table's cell, and `finishFootnotes` a note.
const OUR_STYLE = /^(text-align:|list-style-type:'\w)[^;]*;?$/;

/** A value with its variables filled in. One that is not defined stays as it was written. */
export function resolved(value: string, declared: Declared, depth = 0): string {
  const next = value
    .replace(
      /"(?:\\.|[^"])*"|var\(\s*(--[\w-]+)\s*(?:,((?:[^()]|\([^()]*\))*))?\)/g,
      (written, name: string, fallback?: string) =>
        declared[name] === undefined || declared[name] === 'initial' ? (fallback ?? written) : declared[name],
    )
    .replace(/light-dark\(((?:[^(),]|\([^()]*\))*),(?:[^()]|\([^()]*\))*\)/g, '$1')
    .trim();
  return next === value || depth > 9 ? next : resolved(next, declared, depth + 1);
}

const childrenOn = ({ exhibits }: Framed, { children }: Element): HtmlNode[] =>
  children.map((child) => exhibits.get(child) ?? child);

/** The rules that pick each element of a page. */
function matchedRules(page: Framed, rules: StyleRule[]): Map<Element, StyleRule[]> {
  const elements: Element[] = [];
  const numbered = (node: HtmlNode): HtmlNode[] => {
    if (!isTag(node)) return node.type === 'text' ? [node] : [];
    // Paper shows what a fold-out holds.
    const own = { dataElement: elements.push(node) - 1, ...(node.tagName === 'details' && { open: true }) };
    return [element(node.tagName, { ...node.properties, ...own }, childrenOn(page, node).flatMap(numbered))];
  };
  const document = once(() => documentOf(writeHtml(numbered(page.top))));
  const matched = new Map<Element, StyleRule[]>();
  for (const rule of rules)
    for (const found of css().querySelectorAll(document(), rule.selector)) {
      const node = elements[Number(found.getAttribute?.('data-element'))];
      matched.set(node, [...(matched.get(node) ?? []), rule]);
    }
  return matched;
}

const byRank = ({ rank }: StyleRule, other: StyleRule): number =>
  rank.map((part, i) => part - other.rank[i]).find(Boolean) ?? 0;
const isVariable = ([property]: Declaration): boolean => property.startsWith('--');
const isUndeclared = (value: string): boolean => /^(inherit|unset|revert)$/.test(value);

/** An element's variables, given those that it inherits. `rules` are in the order of their ranks. */
function variablesOf(rules: StyleRule[], inherited: Declared): Declared {
  const own = rules.flatMap(({ declarations, doubt }) =>
    declarations
      .filter((declaration) => isVariable(declaration) && !(doubt && isHarmless(...declaration)))
      .map(([name, value]) => [name, doubt ? UNTOLD : isUndeclared(value) ? inherited[name] : value]),
  );
  if (own.length === 0) return inherited;
  const variables: Declared = { ...inherited, ...Object.fromEntries(own) };
  return {
    ...variables,
    ...Object.fromEntries(own.map(([name = '']) => [name, variables[name] && resolved(variables[name], variables)])),
  };
}

/** A declaration with its variables filled in. Only then can a shorthand that has any be split. */
function longhands([property, written]: Declaration, variables: Declared): Declaration[] {
  const value = resolved(written, variables);
  const canSplit =
    value !== written &&
    !/var\(|-untold/.test(value) &&
    /^(font|background|list-style|overflow|margin|padding|inset)$/.test(property);
  const split = canSplit ? attributeRules(`${property}: ${value}`)[0]?.declarations : undefined;
  return split?.length ? split : [[property, /["'(]/.test(value) ? value : value.toLowerCase()]];
}

function styleFrom(rules: StyleRule[], variables: Declared): Style {
  const [values, doubts] = [new Map<string, string>(), new Map<string, string>()];
  for (const { declarations, doubt } of rules)
    for (const declaration of declarations.filter((own) => !isVariable(own)))
      for (const [property, value] of longhands(declaration, variables)) {
        const isDoubtful = doubt !== undefined || value.includes(UNTOLD);
        if (isDoubtful && isHarmless(property, value)) continue;
        values.delete(property);
        doubts.delete(property);
        const written = [declaration[1] && declaration.join(': '), doubt].filter(Boolean).join(' under ');
        if (isDoubtful) doubts.set(property, written);
        else if (!isUndeclared(value)) values.set(property, value);
      }
  return { declared: { ...variables, ...Object.fromEntries(values) }, doubts, pseudos: {} };
}

/** What some rules and the `style` attributes say of each element of a page. */
export function cascade(page: Framed, rules: StyleRule[]): Map<Element, Style> {
  const matched = matchedRules(page, rules);
  const styles = new Map<Element, Style>();
  const visit = (node: Element, inherited: Declared): void => {
    const written = String(node.properties.style ?? '');
    const attribute = written && !OUR_STYLE.test(written) ? attributeRules(written) : [];
    const byPseudo = Map.groupBy([...(matched.get(node) ?? []), ...attribute].sort(byRank), ({ pseudo }) => pseudo);
    const variables = variablesOf(byPseudo.get(undefined) ?? [], inherited);
    const style = styleFrom(byPseudo.get(undefined) ?? [], variables);
    for (const [pseudo, own] of byPseudo)
      if (pseudo) style.pseudos[pseudo] = styleFrom(own, variablesOf(own, variables));
    styles.set(node, style);
    for (const child of childrenOn(page, node)) if (isTag(child)) visit(child, variables);
  };
  visit(page.top, ROOT_VARIABLES);
  return styles;
}
