import { element, isTag, tagsBelow, textContent, type Element } from './html-tree.ts';

const words = (node: Element): string => textContent(node).trim();

/**
 * Makes a heading of a finding's first paragraph, if that is all in bold, and puts its label of evidence there. A heading
 * in the source cannot have several wordings, and this can. The heading takes over the finding's anchor.
 */
export function finishFinding(finding: Element): void {
  const { id, dataFinding: evidence } = finding.properties;
  const label = evidence
    ? [element('small', { className: ['evidence'] }, [element('em', {}, [{ type: 'text', value: `${evidence}` }])])]
    : [];
  const first = tagsBelow(finding).find((node) => isTag(node, 'p'));
  const bold = first ? tagsBelow(first).filter((node) => isTag(node, 'strong')) : [];
  const squeezed = (text: string): string => text.replace(/\s/g, '');
  if (!first || squeezed(bold.map(words).join('')) !== squeezed(words(first))) {
    finding.children.unshift(...label.map((small) => element('p', {}, [small])));
    return;
  }
  first.tagName = 'h2';
  first.properties = { className: ['headline'], id };
  first.children.push({ type: 'text', value: ' ' }, ...label);
  finding.properties.id = undefined;
}
