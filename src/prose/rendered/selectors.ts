// The selectors that paper follows. Of any other, it knows only which elements it might pick.
import type { ComplexSelector, SelectorList, SimpleSelector } from 'cssomnom';
import { css } from './css-parser.ts';

/** One selector of a rule's list. */
export interface Selector {
  /** Without its pseudo-element. If it is not followed, this picks all that it might. */
  text: string;
  pseudo?: 'before' | 'after' | 'marker';
  specificity: number[];
  isFollowed: boolean;
}

const STRUCTURE = /^(is|where|not|has|root|(any-)?link|(first|last|only|nth|nth-last)-(child|of-type))$/;
// A page at rest is in none of these states.
const STATE = /^(hover|active|focus(-visible|-within)?|target|visited|host)$/;
// Parts of controls and of the browser, which hold none of a chapter's words.
const CONTROL_PART = /^(selection|backdrop|placeholder|file-selector-button|-webkit-.*)$/;
const GENERATED = /::?(before|after|marker)$/;

const simplesOf = ({ items }: ComplexSelector): SimpleSelector[] =>
  items.flatMap((item) => (item.type === 'combinator' ? [] : item.selectors));
const argumentsOf = (simple: SimpleSelector): SelectorList['selectors'] =>
  'argument' in simple && simple.argument && 'selectors' in simple.argument ? simple.argument.selectors : [];

function isFollowed(simple: SimpleSelector): boolean {
  // A build makes the addresses within the site relative.
  if (simple.type === 'attribute-selector')
    return !/^(href|src)$/.test(simple.name) || !/^[./]/.test(simple.value ?? '');
  if (simple.type !== 'pseudo-class-selector') return /^(type|universal|id|class)-/.test(simple.type);
  const isListed = STRUCTURE.test(simple.name) || STATE.test(simple.name);
  return isListed && argumentsOf(simple).every((inner) => 'items' in inner && simplesOf(inner).every(isFollowed));
}

/** A selector with only its names, classes and states, which therefore picks no less. */
function widened(selector: SelectorList['selectors'][number]): string {
  const part = (simple: SimpleSelector): string => {
    const name = 'name' in simple ? css().CSS.escape(simple.name) : '';
    if (simple.type === 'type-selector') return `:is(${name})`;
    if (simple.type === 'id-selector') return `#${name}`;
    if (simple.type === 'class-selector') return `.${name}`;
    if (simple.type === 'attribute-selector') return `[${name}]`;
    if (simple.type !== 'pseudo-class-selector') return '';
    if (/^(is|where)$/.test(name)) return `:is(${argumentsOf(simple).map(widened).join()})`;
    return STATE.test(name) ? `:${name}` : '';
  };
  if (!('items' in selector)) return '*';
  const parts = selector.items.map((item) =>
    item.type === 'combinator' ? item.value : `*${item.selectors.map(part).join('')}`,
  );
  return parts.join(' ');
}

/** A list's selectors as they are written. cssomnom's own spelling of `2n+1` is one that it cannot read. */
function split(list: string): string[] {
  const parts = [''];
  let depth = 0;
  for (const { type, originalText = '' } of css().tokenize(list)) {
    depth += /^(function|\(|\[)$/.test(type) ? 1 : /^[)\]]$/.test(type) ? -1 : 0;
    if (type === 'comma' && depth === 0) parts.push('');
    else parts[parts.length - 1] += originalText;
  }
  return parts.map((part) => part.trim());
}

function parsed(written: string): ComplexSelector | undefined {
  try {
    return css()
      .parseSelectorAST(written)
      ?.selectors.find((selector) => 'items' in selector);
  } catch {
    return undefined;
  }
}

/** The selectors of a list that can reach a chapter's words. */
export function readSelectors(list: string): Selector[] {
  return split(list).flatMap((written): Selector[] => {
    const selector = parsed(written);
    if (!selector) return [{ text: '*', specificity: [Infinity], isFollowed: false }];
    const simples = simplesOf(selector);
    if (simples.some((own) => own.type === 'pseudo-element-selector' && CONTROL_PART.test(own.name))) return [];
    const pseudo = simples.at(-1)?.type === 'pseudo-element-selector' ? GENERATED.exec(written)?.[1] : undefined;
    const followed = simples.slice(0, pseudo ? -1 : undefined).every(isFollowed);
    const subject = (pseudo ? written.replace(GENERATED, '') : written).replace(/(^|[\s>+~])$/, '$1*');
    return [
      {
        text: followed ? subject : widened(selector),
        pseudo: pseudo as Selector['pseudo'],
        specificity: css().calculateSpecificity(written)[0],
        isFollowed: followed,
      },
    ];
  });
}
