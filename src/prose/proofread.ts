import type { MdastNode } from 'satteri';
import { attempt, BadValue, quoted, suggest, type Problem } from '../basics/errors.ts';
import { wordingsOf } from './branches.ts';
import type { Chapter } from './chapter.ts';
import { ATTRIBUTES, LIVE_VIEWS, resolveInline, type Context } from './inline.ts';
import { renderMath } from './math.ts';
import { attributesOf, childrenOf, descendants, isElement, isInline, type Element } from './syntax.ts';

const NO_CODE = 'The PDF and the checks read the same text, and cannot run code. Use a component such as <Value>.';

function expectAmong(value: string, known: string[], noun: string): void {
  if (!known.includes(value)) throw new BadValue(`There is no ${noun} ${quoted(value)}.`, suggest(value, known));
}

function checkElement(element: Element, context: Context, claimIds: string[]): void {
  const attributes = attributesOf(element);
  if (Object.keys(attributes).length < element.attributes.length)
    throw new BadValue('An attribute is repeated, or is code.', NO_CODE);
  const name = element.name ?? '';
  if (!/^[A-Z]/.test(name)) return;

  expectAmong(name, Object.keys(ATTRIBUTES), 'component');
  const known = ATTRIBUTES[name as keyof typeof ATTRIBUTES];
  for (const attribute of Object.keys(attributes)) expectAmong(attribute, known, `<${name}> attribute`);
  const subject = attributes[known[0]];
  if (typeof subject !== 'string')
    throw new BadValue(`<${name}> lacks its "${known[0]}".`, `Write <${name} ${known[0]}="…">.`);

  if (isInline(name)) resolveInline(name, attributes, context);
  if (name === 'Claim') expectAmong(subject, claimIds, 'test in content/claims.ts for the claim');
  if (name === 'OneOf') wordingsOf(element);
  if (name === 'Live') expectAmong(subject, LIVE_VIEWS, 'live view');
  if (name === 'Exhibit') {
    const exhibits = Object.values(context.outline.targets).filter(({ kind }) => kind === 'table' || kind === 'figure');
    expectAmong(
      subject,
      exhibits.map(({ id }) => id),
      'exhibit',
    );
  }
  if (
    name === 'Equation' &&
    childrenOf(element)
      .map(({ type }) => type)
      .join() !== 'math'
  ) {
    throw new BadValue(
      '<Equation> must hold one block of math.',
      'Put $$ on a line of its own before and after the LaTeX.',
    );
  }
}

function checkNode(node: MdastNode, context: Context, claimIds: string[]): void {
  if (isElement(node)) checkElement(node, context, claimIds);
  if (node.type === 'math' || node.type === 'inlineMath') renderMath(node.value, node.type === 'math');
  if (node.type === 'text' && /\$\$|\$[^$\s]*\\[a-z]/i.test(node.value)) {
    throw new BadValue(
      'This looks like LaTeX, but is not marked as math.',
      'Put two dollar signs on each side, as in $$\\theta$$.',
    );
  }
  const isExpression = node.type === 'mdxFlowExpression' || node.type === 'mdxTextExpression';
  if (node.type === 'mdxjsEsm' || (isExpression && !/^\s*\/\*[^]*\*\/\s*$/.test(node.value))) {
    throw new BadValue('The text holds an import, an export or a {…} expression.', NO_CODE);
  }
}

/** Every unknown id, citation, result or claim in the chapters, and all bad LaTeX. */
export function proofread(chapters: Chapter[], context: Context, claimIds: string[]): Problem[] {
  const problems: Problem[] = [];
  for (const { file, tree } of chapters) {
    for (const node of descendants(tree)) {
      attempt(problems, { place: `${file}:${node.position?.start.line ?? 1}` }, () =>
        checkNode(node, context, claimIds),
      );
    }
  }
  return problems;
}
