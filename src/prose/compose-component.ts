import { BadValue, quoted, suggest } from '../support/errors.ts';
import { wordingsOf } from './branches.ts';
import type { Composer } from './compose.ts';
import type { Block, Captioned } from './document.ts';
import { asBlocks, asWords, everyPart, isWords, textIn, type Part } from './flow.ts';
import { ATTRIBUTES, LIVE_VIEWS, resolveInline } from './inline.ts';
import { isExhibit } from './outline.ts';
import { spanWords } from './span.ts';
import { isInline, lineOf, type Attributes, type Element } from './syntax.ts';

/** The fix for any code in the text. */
export const NO_CODE =
  'The PDF and the checks read the same text, and cannot run code. Use a component such as <Value>.';

/** Throws `BadValue` unless a name is among the known ones. */
export function expectAmong(value: string, known: string[], noun: string): void {
  if (!known.includes(value)) throw new BadValue(`There is no ${noun} ${quoted(value)}.`, suggest(value, known));
}

function captioned(
  kind: Captioned['kind'],
  id: string,
  { title, caption }: Attributes,
  blocks: Block[],
): Omit<Captioned, 'label'> {
  const name = kind === 'table' ? 'Table' : 'Figure';
  if (typeof title !== 'string' || !title.trim())
    throw new BadValue(`<${name}> lacks its "title".`, `Write <${name} id="${id}" title="…">.`);
  const isBody = (block: Block): boolean =>
    everyPart([block]).some(({ type }) => type === 'table' || type === 'picture');
  const [first, last] = [blocks.findIndex(isBody), blocks.findLastIndex(isBody) + 1];
  if (first < 0)
    throw new BadValue(
      `<${name}> holds no ${kind === 'table' ? 'table' : 'picture'}.`,
      'Put one between its tags, with a blank line before and after.',
    );
  const lead = asBlocks(typeof caption === 'string' ? [{ type: 'text', text: caption }] : []);
  return {
    type: 'captioned',
    kind,
    id,
    title,
    caption: [...lead, ...blocks.slice(0, first)],
    body: blocks.slice(first, last),
    notes: blocks.slice(last),
  };
}

/** A component as it is printed. Throws `BadValue`. */
export function composeComponent(element: Element, attributes: Attributes, composer: Composer): Part[] {
  const { context, chapter, outcomes } = composer;
  const name = element.name ?? '';
  expectAmong(name, Object.keys(ATTRIBUTES), 'component');
  const known = ATTRIBUTES[name as keyof typeof ATTRIBUTES];
  for (const attribute of Object.keys(attributes)) expectAmong(attribute, known, `<${name}> attribute`);
  const id = attributes[known[0]];
  if (typeof id !== 'string')
    throw new BadValue(`<${name}> lacks its "${known[0]}".`, `Write <${name} ${known[0]}="…">.`);
  if (name === 'OneOf') return wordingsOf(element).flatMap((wording) => composer.parts(wording));

  const parts = composer.within(element);
  const { targets } = context.outline;
  if (name === 'Claim') {
    const failed = outcomes.some(
      (own) => !own.holds && own.id === id && own.file === chapter.file && own.line === lineOf(element),
    );
    return [
      parts.every(isWords)
        ? { type: 'claim', id, failed, children: parts }
        : { type: 'passage', id, failed, blocks: asBlocks(parts) },
    ];
  }
  if (name === 'Term') return resolveInline(name, attributes, context).map((span) => spanWords(span, asWords(parts)));
  if (!isInline(name) && name !== 'Live') composer.expectMainText(`<${name}>`);
  if (name === 'Figure' || name === 'Table')
    return [
      {
        ...captioned(name === 'Table' ? 'table' : 'figure', id, attributes, asBlocks(parts)),
        label: targets[id]?.label,
      },
    ];
  if (name === 'Equation') {
    const [math, ...rest] = asBlocks(parts);
    if (math?.type === 'equation' && rest.length === 0)
      return [{ ...math, numbered: { id, number: targets[id]?.number } }];
    // Math that is there but cannot be read has been reported already.
    if (element.children.length === 1 && element.children[0].type === 'math') return [];
    throw new BadValue(
      '<Equation> must hold one block of math.',
      'Put $$ on a line of its own before and after the LaTeX.',
    );
  }
  if (textIn(parts))
    throw new BadValue(`The words inside <${name}> would not print.`, `Write <${name} … />, and put them beside it.`);
  if (isInline(name)) return resolveInline(name, attributes, context).map((span) => spanWords(span));
  if (name === 'Live') {
    expectAmong(id, LIVE_VIEWS, 'live view');
    return [{ type: 'live', view: id }];
  }
  expectAmong(
    id,
    Object.values(targets)
      .filter(isExhibit)
      .map((target) => target.id),
    'exhibit',
  );
  return [{ type: 'exhibit', id }];
}
