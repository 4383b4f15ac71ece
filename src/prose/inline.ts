import { yearLabel, yearName } from '../economics/analysis/years.ts';
import { BadValue, quoted, suggest } from '../support/errors.ts';
import { formatSetting } from '../support/format.ts';
import { lazy, merged } from '../support/lazy.ts';
import { effect, mention, movement, stress, type Phrase } from '../exhibits/phrase.ts';
import type { Results } from '../exhibits/results.ts';
import type { Reference, GlossaryEntry } from './back-matter.ts';
import { findTarget, type Outline, type Target } from './outline.ts';
import { attributesOf, isInline, type Attributes, type InlineName } from './syntax.ts';
import { wordsOf } from './words.ts';

/** All that the text can draw on. */
export interface Context {
  results: Results;
  outline: Outline;
  references: Reference[];
  glossary: GlossaryEntry[];
}

/** A few words, and what they lead to. */
export interface Span {
  text: string;
  /** For a number: the cell that it comes from. */
  address?: string;
  /** For anything else that is a link: its kind, its target's id, and where that is, below the base path. */
  link?: { kind: 'ref' | 'cite' | 'term'; id: string; href: string; preview: string; tex?: string };
}

/** The attributes that each component takes. The first is required. */
export const ATTRIBUTES = {
  Value: ['of', 'negate', 'magnitude', 'bare', 'round'],
  Effect: ['of', 'on', 'negate'],
  Movement: ['from', 'to'],
  Year: ['of', 'bare'],
  Ref: ['to'],
  Cite: ['id', 'narrative', 'page', 'pages', 'at'],
  Term: ['id'],
  Name: ['of'],
  Setting: ['of'],
  Stress: ['at'],
  Claim: ['id'],
  OneOf: ['id'],
  Exhibit: ['id'],
  Equation: ['id'],
  Figure: ['id', 'title', 'caption'],
  Table: ['id', 'title', 'caption'],
  Live: ['view'],
};

/** The live models that a chapter can hold. */
export const LIVE_VIEWS = ['mandate', 'phase', 'reporting', 'proposals'];

function entry<Entry extends { id: string }>(entries: Entry[], id: string, file: string): Entry {
  const found = entries.find((candidate) => candidate.id === id);
  if (found) return found;
  throw new BadValue(
    `There is no ${quoted(id)} in content/${file}.`,
    suggest(
      id,
      entries.map((known) => known.id),
    ),
  );
}

/** The place within a cited work: "p. 12", "pp. 12–14", or whatever `at` says. */
function pinpoint({ page, pages, at }: Attributes): string {
  const given = [page, pages, at].filter((value) => value !== undefined);
  if (given.length === 0) return '';
  const [place] = given;
  if (given.length > 1 || place === true || !place.trim())
    throw new BadValue('<Cite> takes one place in the work.', 'Write page="12", pages="12-14" or at="section 3.4".');
  if (at || /^pp?\./.test(place)) return place;
  const ranged = place.replace(/(?<=\d)\s*-+\s*(?=\d)/g, '–');
  return pages || /[–,]/.test(ranged) ? `pp.\u00a0${ranged}` : `p.\u00a0${place}`;
}

function citation(attributes: Attributes, references: Reference[]): Span[] {
  const { id: written, narrative } = attributes;
  const ids = String(written)
    .trim()
    .split(/[\s,]+/);
  const place = pinpoint(attributes);
  if (place && ids.length > 1)
    throw new BadValue('A page belongs to one work, and this cites several.', 'Give that work a <Cite> of its own.');
  const works = ids.flatMap((id, i): Span[] => {
    const { by, year, text } = entry(references, id, 'references.yaml or a .bib file beside it');
    const details = [year, place].filter(Boolean).join(', ');
    const short = !details ? by : narrative ? `${by} (${details})` : `${by}${year ? ' ' : ', '}${details}`;
    return [
      { text: i > 0 ? '; ' : '' },
      { text: short, link: { kind: 'cite', id, href: `references/#${id}`, preview: text } },
    ];
  });
  return narrative ? works : [{ text: '(' }, ...works, { text: ')' }];
}

/** A target's name and preview, with the components in a section's heading filled in. */
export function describeTarget(target: Target, context: Context): Pick<Target, 'label' | 'title' | 'preview'> {
  if (!target.heading) return target;
  const title = wordsOf(target.heading, (element) => {
    const attributes = attributesOf(element);
    // A heading may refer to itself.
    if (element.name === 'Ref') return findTarget(context.outline, String(attributes.to)).label;
    const spans = isInline(element.name) ? resolveInline(element.name, attributes, context) : [];
    return spans.map(({ text }) => text).join('');
  });
  return { title, label: target.number ? target.label : `“${title}”`, preview: `${target.preview}: ${title}` };
}

/** A cross-reference to a target. */
export function referenceTo(target: Target, context: Context): Span {
  const { id, href, tex, number } = target;
  const described = describeTarget(target, context);
  // An exhibit's preview costs all its solves, and only a page needs it.
  const link = merged({ kind: 'ref' as const, id, href, tex }, lazy({ preview: () => described.preview }));
  return { text: number ? described.label.replace(' ', '\u00a0') : described.label, link };
}

function spansOf(phrase: Phrase): Span[] {
  return phrase.map((part) => (typeof part === 'string' ? { text: part } : part));
}

/** What an inline component says. Throws `BadValue`. */
export function resolveInline(name: InlineName, attributes: Attributes, context: Context): Span[] {
  const { results, outline, references, glossary } = context;
  const subject = String(attributes[ATTRIBUTES[name][0]]);
  switch (name) {
    case 'Value':
      return [
        mention(results, subject, {
          negate: !!attributes.negate,
          magnitude: !!attributes.magnitude,
          bare: !!attributes.bare,
          round: !!attributes.round,
        }),
      ];
    case 'Effect':
      return spansOf(effect(results, subject, String(attributes.on ?? 'welfare'), { negate: !!attributes.negate }));
    case 'Movement':
      if (typeof attributes.to !== 'string') throw new BadValue('<Movement> lacks its "to".', 'Add to="…".');
      return spansOf(movement(results, subject, attributes.to));
    case 'Year':
      return [{ text: (attributes.bare ? yearName : yearLabel)(results.year(subject)) }];
    case 'Ref':
      return [referenceTo(findTarget(outline, subject), context)];
    case 'Cite':
      return citation(attributes, references);
    case 'Term': {
      const { term, meaning } = entry(glossary, subject, 'glossary.yaml');
      return [
        {
          text: term,
          link: { kind: 'term', id: subject, href: `glossary/#${subject}`, preview: `${term}: ${meaning}` },
        },
      ];
    }
    case 'Name':
      if (subject !== 'a' && subject !== 'b')
        throw new BadValue(`There is no market ${quoted(subject)}.`, 'Use a for the first, or b for its neighbor.');
      return [{ text: results[subject] }];
    case 'Setting':
      return [{ text: formatSetting(results.alias(subject)) }];
    case 'Stress':
      return [{ text: stress(results, subject) }];
  }
}
