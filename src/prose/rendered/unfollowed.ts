// The CSS on an element that paper does not follow, and that could hide or add words. It stops a release.
import type { Declared, Style } from './cascade.ts';
import { tagsBelow, textContent, type Element } from './html-tree.ts';
import { GEOMETRY, isKnown, PAINT } from './known-styles.ts';
import { generatedText, named, type Loss } from './style-meanings.ts';

const UNSEEN = /^(style|script|template|dialog|datalist)$/;
// The printers read only the rows, items or options of these, and a browser gives the last four no such text.
const TAKES_NO_TEXT = /^(table|thead|tbody|tfoot|tr|[ou]l|select|img|svg|input|br)$/;
// By `paintedDrawing` and `markedList`.
const JUDGED_ELSEWHERE = new Map([
  ['svg', [PAINT]],
  ...['ol', 'ul', 'li'].map((tag): [string, RegExp[]] => [tag, [/^list-style-type$/]]),
]);

function refusal(written: string, where: string): Loss {
  return {
    key: written,
    cause: `Paper does not follow this CSS, which could hide or add words ${where}.`,
    fix: 'Remove it, or aim it only at what is in <SiteOnly>. docs/print.md lists the CSS that paper follows.',
  };
}

function hasContent(node: Element): boolean {
  const isShown = (own: Element): boolean =>
    /^(img|svg|input)$/.test(own.tagName) || own.children.some(({ type }) => String(type) === 'raw');
  return textContent(node).trim() !== '' || [node, ...tagsBelow(node)].some(isShown);
}

/** What is doubtful in a style, and what is neither known nor among the `allowed` properties. */
function unknownIn({ declared, doubts }: Style, allowed: RegExp[] = []): string[] {
  const unknown = Object.entries(declared).filter(
    ([property, value = '']) => !isKnown(property, value) && !allowed.some((names) => names.test(property)),
  );
  return [...doubts.values(), ...unknown.map((declaration) => declaration.join(': '))];
}

/** The text that CSS may add to an element, where paper would not print it. */
function addedText(node: Element, { doubts, pseudos }: Style, isPrinted: boolean): string[] {
  const unprinted = (isPrinted ? [] : [pseudos.before, pseudos.after]).flatMap((own) => {
    const { text, loss } = generatedText(node, own?.declared.content);
    return loss || text.trim() ? [`content: ${own?.declared.content}`] : [];
  });
  return [...[{ doubts }, ...Object.values(pseudos)].flatMap((own) => own.doubts.get('content') ?? []), ...unprinted];
}

/** Whether words have the color of what is behind them, which is white unless the author says otherwise. */
function isCamouflaged({ color, 'background-color': own }: Declared, backdrop = 'white'): boolean {
  const spelled = (name = ''): string => name.replace(/^#(fff){1,2}$/, 'white').replace(/^#(000){1,2}$/, 'black');
  return own === 'currentcolor' || spelled(color) === spelled(backdrop);
}

/** Whether paper leaves an element out, however it is styled. */
export function isUnprinted({ tagName, properties }: Element, { display = 'none' }: Declared): boolean {
  const isOrnament = tagName === 'svg' && properties.ariaHidden === 'true';
  return isOrnament || 'dataSiteOnly' in properties || (UNSEEN.test(tagName) && display === 'none');
}

/** What paper does not follow of the CSS on an element of the author's that is not hidden, or within a drawing. */
export function unfollowed(node: Element, styles: Map<Element, Style>, backdrop?: string): Loss[] {
  const style = styles.get(node) as Style;
  const { declared, doubts, pseudos } = style;
  const written = addedText(node, style, !TAKES_NO_TEXT.test(node.tagName));
  if (node.tagName === 'svg')
    written.push(...tagsBelow(node).flatMap((shape) => unknownIn(styles.get(shape) as Style, [PAINT, GEOMETRY])));
  const generates = [pseudos.before, pseudos.after].some((own) => generatedText(node, own?.declared.content).text);
  if (hasContent(node) || generates) {
    written.push(...unknownIn(style, JUDGED_ELSEWHERE.get(node.tagName)));
    if (isCamouflaged(declared, backdrop)) written.push(`color: ${declared.color ?? 'currentcolor'}`);
    if (UNSEEN.test(node.tagName)) written.push(doubts.get('display') ?? `display: ${declared.display}`);
  }
  return written.map((one) => refusal(one, `at ${named(node)}`));
}

/** The CSS that may show an element with the attribute `hidden`, which paper leaves out. */
export function showingHidden(node: Element, { declared: { display = 'none' }, doubts }: Style): Loss[] {
  const written = doubts.get('display') ?? (display !== 'none' && `display: ${display}`);
  return node.properties.hidden && written ? [refusal(written, `at ${named(node)}`)] : [];
}

/** The CSS that could hide words in an element that paper prints as we made it, or add some. */
export function changesToOurs(node: Element, style: Style): Loss[] {
  const takenBack = Object.entries(style.declared)
    .map((declaration) => declaration.join(': '))
    .filter((written) => /^(visibility: (hidden|collapse)|text-decoration-line: .*line-through)/.test(written));
  const hiding = hasContent(node) ? [...unknownIn(style), ...takenBack] : [];
  return [...addedText(node, style, false), ...hiding].map((one) => refusal(one, `in the page’s <${node.tagName}>`));
}
