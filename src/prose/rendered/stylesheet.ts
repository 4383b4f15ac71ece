// An author's CSS as a flat list of the rules that apply on a wide screen in the light theme. Only the conditions that
// are named here are judged. A rule under any other is kept as doubtful, so that it can be refused and not guessed at.
import type * as Css from 'cssomnom';
import { css, documentOf } from './css-parser.ts';
import { UNPRINTABLE_COLOR } from './known-styles.ts';
import { readSelectors, type Selector } from './selectors.ts';

/** A property and its value. */
export type Declaration = [property: string, value: string];

/** A rule for one selector. Of two that set a property, the one whose `rank` sorts later wins. */
export interface StyleRule extends Pick<Selector, 'pseudo'> {
  selector: string;
  rank: number[];
  declarations: Declaration[];
  /** The condition or selector for which we cannot tell whether it applies. */
  doubt?: string;
}

/** What the blocks around a rule say of it. A `layer` of `Infinity` is not known, and so may outrank any. */
interface Surroundings {
  layer: number;
  doubt?: string;
}

const UNLAYERED = 1e6;
const SCREEN = { width: 1280, height: 800 };
const LENGTH = String.raw`[\d.]+(px|r?em)`;
const MEDIA_PART = new RegExp(
  [
    String.raw`\((min-|max-)?(width|height): ${LENGTH}\)`,
    String.raw`\((${LENGTH} [<>]=? )?(width|height)( [<>]=? ${LENGTH})?\)`,
    String.raw`\(prefers-(color-scheme: (light|dark)|reduced-motion: (reduce|no-preference))\)`,
    String.raw`\b(all|screen|print|only|not|and|or)\b|[\s,()]`,
  ].join('|'),
  'g',
);
// These style no element by themselves. An animation is refused where it is used.
const INERT_RULE = /^@(font-|page|(-webkit-)?keyframes|starting-style|view-transition|charset)/;
// cssomnom leaves these shorthands whole.
const SAME_AS: Record<string, string | undefined> = {
  'text-decoration': 'text-decoration-line',
  '-webkit-text-decoration': 'text-decoration-line',
  'flex-flow': 'flex-direction',
  'margin-inline-start': 'margin-left',
  'margin-inline-end': 'margin-right',
  'padding-inline-start': 'padding-left',
  'padding-inline-end': 'padding-right',
};

function matchesMedia(query: string): boolean {
  const probe = css().parse(`@media ${query} { p { --matches: 1 } }`);
  const style = css().getCascadedStyle(documentOf('<p></p>').documentElement, probe, SCREEN);
  return style.getPropertyValue('--matches') !== '';
}

/** A block's declarations as two rules, the second of those that are important. */
function rulesOf(style: Css.CSSStyleDeclaration, selector: Selector, { layer, doubt }: Surroundings): StyleRule[] {
  return ['', 'important'].map((priority) => ({
    selector: selector.text,
    pseudo: selector.pseudo,
    doubt,
    rank: [...(priority ? [1, layer < Infinity ? -layer : layer] : [0, layer]), ...selector.specificity],
    declarations: [...style]
      .filter((property) => style.getPropertyPriority(property) === priority)
      .map((property) => {
        const fallback = css()
          .getPropertyValues(style, property)
          .findLast((value) => !UNPRINTABLE_COLOR.test(value));
        const value = style.getPropertyValue(property);
        return [SAME_AS[property] ?? property, (UNPRINTABLE_COLOR.test(value) && fallback) || value];
      }),
  }));
}

/** The rules of a `style` attribute. */
export function attributeRules(declarations: string): StyleRule[] {
  const [rule] = css().parse(`*{${declarations}}`).cssRules;
  if (!rule) return [];
  const selector = { text: '*', specificity: [Infinity], isFollowed: true };
  const [plain, important] = rulesOf((rule as Css.CSSStyleRule).style, selector, { layer: UNLAYERED });
  return [plain, { ...important, rank: [2] }];
}

/** Stands for CSS that cannot be read, and so might do anything to the whole page. */
function unread(doubt: string): StyleRule {
  return { selector: ':root', rank: [2], declarations: [['all', '']], doubt };
}

/** The blocks that cssomnom passed over. A browser may know them, unless they are for Firefox or the old Edge alone. */
function droppedRules(stylesheet: string, sheet: Css.CSSStyleSheet): StyleRule[] {
  const bodies = new Set(
    css()
      .getRules(sheet)
      .map(({ location }) => location?.bodyStart),
  );
  return [...stylesheet.matchAll(/"(?:\\.|[^"])*"|'(?:\\.|[^'])*'|url\([^"')]*\)|\\.|\{/gs)]
    .filter(({ 0: found, index }) => found === '{' && !bodies.has(index + 1))
    .map(({ index }) => stylesheet.slice(0, index).split(/[{};]/).at(-1)?.trim() ?? '')
    .filter((prelude) => !/:-(moz|ms)-/.test(prelude))
    .map(unread);
}

/** Reads one stylesheet. `layers` has the names of those declared so far, in order, each with how its rules rank. */
function readSheet(stylesheet: string, layers: Map<string, Surroundings>): StyleRule[] {
  const { CSSAtRule, CSSLayerBlockRule, CSSLayerStatementRule, CSSMediaRule, CSSPropertyRule, CSSScopeRule } = css();

  function layerNamed(name: string, around: Surroundings): Surroundings {
    const [outer, inner] = name.split('.');
    const unplaced = { layer: Infinity, doubt: around.doubt ?? `@layer ${name}`.trim() };
    if (!name || around.layer !== UNLAYERED) return unplaced;
    const own = layers.get(outer) ?? (around.doubt ? unplaced : { layer: layers.size });
    layers.set(outer, own);
    return inner ? unplaced : { layer: own.layer, doubt: around.doubt ?? own.doubt };
  }

  function styleRules(style: Css.CSSStyleDeclaration, list: string, around: Surroundings): StyleRule[] {
    const selectors = readSelectors(list);
    // A browser drops a whole list for one selector that it does not know.
    const doubt = around.doubt ?? (selectors.every(({ isFollowed }) => isFollowed) ? undefined : list);
    return selectors.flatMap((selector) => rulesOf(style, selector, { ...around, doubt }));
  }

  function visit(rule: Css.CSSRule, around: Surroundings): StyleRule[] {
    const { style, cssRules } = rule as Partial<Css.CSSStyleRule>;
    const within = (inner: Surroundings): StyleRule[] => [...(cssRules ?? [])].flatMap((own) => visit(own, inner));
    const { start, bodyStart, end } = rule.location ?? {};
    const prelude = stylesheet.slice(start, bodyStart ?? end).replace(/\s*[{;]$/, '');
    if (INERT_RULE.test(prelude)) return [];
    const selectors = css().resolveSelector(rule);
    if (style && selectors) return [...styleRules(style, selectors, around), ...within(around)];
    if (rule instanceof CSSLayerBlockRule) return within(layerNamed(rule.name, around));
    if (rule instanceof CSSLayerStatementRule) {
      for (const name of rule.nameList) layerNamed(name, around);
      return [];
    }
    if (rule instanceof CSSMediaRule && !rule.conditionText.replace(MEDIA_PART, ''))
      return matchesMedia(rule.conditionText) ? within(around) : [];
    if (rule instanceof CSSPropertyRule) {
      // Such a variable has a value of its own wherever no rule gives it one.
      const doubtful = { rank: [-1], declarations: [[rule.name, ''] as Declaration], doubt: prelude };
      const pseudos = [undefined, 'before', 'after'] as const;
      return rule.inherits
        ? [{ ...doubtful, selector: ':root' }]
        : pseudos.map((pseudo) => ({ ...doubtful, selector: '*', pseudo }));
    }
    if (!cssRules || rule instanceof CSSAtRule) return [unread(prelude)];
    return within({ layer: rule instanceof CSSScopeRule ? Infinity : around.layer, doubt: around.doubt ?? prelude });
  }

  const sheet = css().parse(stylesheet);
  return [
    ...droppedRules(stylesheet, sheet),
    ...[...sheet.cssRules].flatMap((rule) => visit(rule, { layer: UNLAYERED })),
  ];
}

/** What of the site's own CSS competes with an author's. */
export interface SiteStyles {
  /** Where one of these outranks an author's `display: none`, nothing is hidden. */
  rules: StyleRule[];
  layers: Map<string, Surroundings>;
}

/** Reads the site's own CSS. */
export function readSiteStyles(stylesheet: string): SiteStyles {
  const layers = new Map<string, Surroundings>();
  const rules = readSheet(stylesheet, layers)
    .filter(({ doubt, declarations }) => !doubt && declarations.some(([property]) => property === 'display'))
    .map((rule): StyleRule => ({ ...rule, declarations: [['display', 'revert']] }));
  return { rules, layers };
}

/** The rules of an author's stylesheets, in their order, after those of the site that compete with them. */
export function readRules(stylesheets: string[], site?: SiteStyles): StyleRule[] {
  const layers = new Map(site?.layers);
  const rules = stylesheets.flatMap((stylesheet) => readSheet(stylesheet, layers));
  return [...(site?.rules ?? []), ...rules.filter(({ declarations }) => declarations.length > 0)];
}
