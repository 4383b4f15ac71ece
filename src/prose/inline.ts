import { yearLabel, yearName } from '../economics/study/years.ts';
import { BadValue, quoted } from '../support/errors.ts';
import { formatSetting } from '../support/format.ts';
import { effect, mention, movement, range, stress, type Phrase } from '../exhibits/phrase.ts';
import type { Results } from '../exhibits/results.ts';
import { dagger } from './dagger.ts';
import { findEntry } from './entries.ts';
import type { GlossaryEntry } from './glossary.ts';
import { citation } from './references/cite.ts';
import type { Reference } from './references/reference.ts';
import type { Span } from './span.ts';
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

/** The attributes that each component takes. The first is required, but for a dagger. */
export const ATTRIBUTES = {
  Value: ['of', 'negate', 'magnitude', 'bare', 'round', 'rough', 'short'],
  Range: ['from', 'to', 'negate', 'rough', 'short'],
  Dagger: ['of'],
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
  Exhibit: ['id', 'brief'],
  Finding: ['id', 'evidence'],
  Evidence: ['label'],
  Foldout: ['title'],
  Links: ['label'],
  SiteOnly: [],
  Equation: ['id'],
  Figure: ['id', 'title', 'caption'],
  Table: ['id', 'title', 'caption'],
  Live: ['view'],
  PaperMap: [],
  Advice: [],
  News: [],
};

/** The live models that a chapter can hold. */
export const LIVE_VIEWS = ['mandate', 'phase', 'reporting', 'proposals', 'auction', 'best-proposal'];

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
  const link = { kind: 'ref' as const, id, href, tex, preview: described.preview };
  return { text: number ? described.label.replace(' ', '\u00a0') : described.label, link };
}

function spansOf(phrase: Phrase): Span[] {
  return phrase.map((part) => (typeof part === 'string' ? { text: part } : part));
}

/** What an inline component says. Throws `BadValue`. */
export function resolveInline(name: InlineName, attributes: Attributes, context: Context): Span[] {
  const { results, outline, references, glossary } = context;
  const subject = String(attributes[ATTRIBUTES[name][0]]);
  const manner = { negate: !!attributes.negate, rough: !!attributes.rough, short: !!attributes.short };
  switch (name) {
    case 'Value':
      return [
        mention(results, subject, {
          magnitude: !!attributes.magnitude,
          bare: !!attributes.bare,
          round: !!attributes.round,
          ...manner,
        }),
      ];
    case 'Effect':
      return spansOf(effect(results, subject, String(attributes.on ?? 'welfare'), { negate: !!attributes.negate }));
    case 'Movement':
      if (typeof attributes.to !== 'string') throw new BadValue('<Movement> lacks its "to".', 'Add to="…".');
      return spansOf(movement(results, subject, attributes.to));
    case 'Range':
      if (typeof attributes.to !== 'string') throw new BadValue('<Range> lacks its "to".', 'Add to="…".');
      return spansOf(range(results, [subject, attributes.to], manner));
    case 'Dagger':
      return dagger(attributes.of === undefined ? undefined : subject, results, outline);
    case 'Year':
      return [{ text: (attributes.bare ? yearName : yearLabel)(results.year(subject)) }];
    case 'Ref':
      return [referenceTo(findTarget(outline, subject), context)];
    case 'Cite':
      return citation(attributes, references);
    case 'Term': {
      const { term, meaning } = findEntry(glossary, subject, 'glossary.yaml');
      return [
        {
          text: term,
          link: { kind: 'term', id: subject, href: `glossary/#${subject}`, preview: `${term}: ${meaning}` },
        },
      ];
    }
    case 'Name':
      if (subject === 'calibration') return [{ text: results.calibration.name }];
      if (subject !== 'a' && subject !== 'b')
        throw new BadValue(`There is no market ${quoted(subject)}.`, 'Use a for the first, or b for its neighbor.');
      return [{ text: results[subject] }];
    case 'Setting':
      return [{ text: formatSetting(results.alias(subject)) }];
    case 'Stress':
      return [{ text: stress(results, subject) }];
  }
}
