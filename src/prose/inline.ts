import { yearLabel, yearName } from '../analysis/years.ts';
import { BadValue, quoted, suggest } from '../basics/errors.ts';
import { formatSetting } from '../basics/format.ts';
import { effect, mention, movement, stress, type Phrase } from '../exhibits/phrase.ts';
import type { Results } from '../exhibits/results.ts';
import type { Reference, Term } from './back-matter.ts';
import { findTarget, type Outline } from './outline.ts';
import type { Attributes, InlineName } from './syntax.ts';

/** All that the text can draw on. */
export interface Context {
  results: Results;
  outline: Outline;
  references: Reference[];
  glossary: Term[];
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
  Cite: ['id', 'narrative'],
  Term: ['id'],
  Name: ['of'],
  Setting: ['of'],
  Stress: ['at'],
  Claim: ['id'],
  OneOf: ['id'],
  Exhibit: ['id'],
  Equation: ['id'],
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

function citation(ids: string, narrative: boolean, references: Reference[]): Span[] {
  const works = ids
    .trim()
    .split(/[\s,]+/)
    .flatMap((id, i): Span[] => {
      const { by, year, text } = entry(references, id, 'references.yaml');
      const dated = !year ? by : narrative ? `${by} (${year})` : `${by} ${year}`;
      return [
        { text: i > 0 ? '; ' : '' },
        { text: dated, link: { kind: 'cite', id, href: `references/#${id}`, preview: text } },
      ];
    });
  return narrative ? works : [{ text: '(' }, ...works, { text: ')' }];
}

function spansOf(phrase: Phrase): Span[] {
  return phrase.map((part) => (typeof part === 'string' ? { text: part } : part));
}

/** What an inline component says. The site, the PDF and `check` all go through here. Throws `BadValue`. */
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
    case 'Ref': {
      const { label, href, preview, tex } = findTarget(outline, subject);
      return [{ text: label.replace(' ', '\u00a0'), link: { kind: 'ref', id: subject, href, preview, tex } }];
    }
    case 'Cite':
      return citation(subject, !!attributes.narrative, references);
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
