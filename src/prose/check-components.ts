import type { MdastNode } from 'satteri';
import { BadValue, quoted, suggest } from '../support/errors.ts';
import { wordingsOf } from './branches.ts';
import { ATTRIBUTES, LIVE_VIEWS, resolveInline, type Context } from './inline.ts';
import { isExhibit } from './outline.ts';
import { attributesOf, descendants, isCode, isElement, isInline, itemsWithin, textOf } from './syntax.ts';
import type { Attributes, Element } from './syntax.ts';

function expectAmong(value: string, known: string[], noun: string, otherFix = ''): void {
  if (!known.includes(value))
    throw new BadValue(`There is no ${noun} ${quoted(value)}.`, suggest(value, known) + otherFix);
}

/** The first attribute of a component, which is required. Throws `BadValue` if it is missing or another is unknown. */
export function subjectOf(name: keyof typeof ATTRIBUTES, attributes: Attributes): string {
  const known: string[] = ATTRIBUTES[name];
  for (const attribute of Object.keys(attributes)) expectAmong(attribute, known, `<${name}> attribute`);
  const subject = attributes[known[0]];
  if (typeof subject === 'string') return subject;
  if (known.length === 0 || name === 'Dagger') return '';
  throw new BadValue(`<${name}> lacks its "${known[0]}".`, `Write <${name} ${known[0]}="…">.`);
}

/** Throws `BadValue` where something that has a number or an address of its own cannot stand. */
export function expectMainText(what: string, ancestors: MdastNode[]): void {
  const around = ancestors
    .map((node) => (isElement(node) ? `${node.name}` : node.type.replace('Definition', '')))
    .find((name) => /^(footnote|table|Table|Figure|OneOf)$/.test(name));
  if (around)
    throw new BadValue(`${what} cannot stand in a ${/^[A-Z]/.test(around) ? `<${around}>` : around}.`, 'Move it out.');
}

function checkCaptioned(element: Element, id: string): void {
  const [{ name }, { title }] = [element, attributesOf(element)];
  if (typeof title !== 'string' || !title.trim())
    throw new BadValue(`<${name}> lacks its "title".`, `Write <${name} id="${id}" title="…">.`);
  const isBody = (node: MdastNode): boolean =>
    isCode(node) || /^(table|image|svg)$/.test(isElement(node) ? `${node.name}` : node.type);
  if (descendants(element).some(isBody)) return;
  const fix = 'Put one between its tags, with a blank line before and after.';
  throw new BadValue(`<${name}> holds no ${name === 'Table' ? 'table' : 'picture'}.`, fix);
}

function checkEquation(element: Element): void {
  const [math, ...rest] = itemsWithin(element);
  if (math?.type === 'math' && rest.length === 0) return;
  const fix = 'Put $$ on a line of its own before and after the LaTeX.';
  throw new BadValue('<Equation> must hold one block of math.', fix);
}

/** Checks a component that the chapter has not imported. Throws `BadValue`. */
export function checkComponent(element: Element, ancestors: MdastNode[], context: Context, claimIds: string[]): void {
  expectAmong(element.name ?? '', Object.keys(ATTRIBUTES), 'component', ' One of your own needs an import.');
  const name = element.name as keyof typeof ATTRIBUTES;
  const written = element.attributes.flatMap((own) => ('name' in own ? [own.name] : []));
  if (new Set(written).size < written.length) throw new BadValue('An attribute is repeated.', 'Keep one.');
  if (isCode(element)) {
    // It is checked when the chapter runs.
    if (isInline(name)) return;
    const cause = `<${name}> cannot take a computed attribute, since it is numbered and tested before the chapter runs.`;
    throw new BadValue(cause, 'Write its value out, in quotes.');
  }
  const attributes = attributesOf(element);
  const id = subjectOf(name, attributes);
  if (name === 'OneOf') return void wordingsOf(element);
  if (name === 'Claim') return expectAmong(id, claimIds, 'test in content/claims.ts for the claim');
  if (['Foldout', 'Links', 'SiteOnly', 'Evidence', 'PaperMap'].includes(name)) return;
  if (!isInline(name) && name !== 'Live') expectMainText(`<${name}>`, ancestors);
  if (name === 'Finding' || name === 'Advice' || name === 'News') return;
  if (name === 'Figure' || name === 'Table') return checkCaptioned(element, id);
  if (name === 'Equation') return checkEquation(element);
  if (name !== 'Term' && textOf(element).trim())
    throw new BadValue(`The words inside <${name}> would not print.`, `Write <${name} … />, and put them beside it.`);
  if (isInline(name)) return void resolveInline(name, attributes, context);
  const exhibitIds = Object.values(context.outline.targets).flatMap((target) => (isExhibit(target) ? [target.id] : []));
  expectAmong(id, name === 'Live' ? LIVE_VIEWS : exhibitIds, name === 'Live' ? 'live view' : 'exhibit');
}
