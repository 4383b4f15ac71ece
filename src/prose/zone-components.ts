// What content/utility.mdx may use besides a chapter's components, and what it may not.
import type { MdastNode } from 'satteri';
import { countsIn, coveredUtilities, homeName, homeSettings, zonedHomes } from '../economics/auction/homes.ts';
import type { ZonedHome } from '../economics/auction/homes.ts';
import { STATES } from '../economics/study/states.ts';
import type { Results } from '../exhibits/results.ts';
import { BadValue, quoted, suggest } from '../support/errors.ts';
import { formatList } from '../support/format.ts';
import { isZonePage, type Chapter } from './chapter.ts';
import { attributesOf, isCode, isElement, type Element } from './syntax.ts';

const statesOf = (home: ZonedHome): string[] => home.states.filter((state) => countsIn(home, state));
const stateNames = (states: string[]): string => formatList(states.map((state) => STATES[state]));

/** What `<Zone of="…">` prints. Each is empty for a zone that has none. */
const ZONE_WORDS = {
  name: homeName,
  code: ({ latest }) => latest.name,
  utilities: (home) => formatList(coveredUtilities(home)),
  'other-utilities': (home) =>
    formatList(
      home.utilities.map(({ name }) => name).filter((name) => !coveredUtilities(home).includes(name)),
      'or',
    ),
  states: (home) => stateNames(statesOf(home)),
  'own-plants': (home, results) =>
    stateNames(statesOf(home).filter((state) => homeSettings(results).ownPlants.includes(state))),
  'other-names': ({ otherNames = [] }) => formatList(otherNames),
  note: ({ note = '' }) => note,
} satisfies Record<string, (home: ZonedHome, results: Results) => string>;
export type ZoneWord = keyof typeof ZONE_WORDS;

/** The customers whose own use a reader can type in. */
const CUSTOMERS = ['home', 'business'] as const;
export type Customer = (typeof CUSTOMERS)[number];

/** The components of a zone's page: what `of` may be, and the other attributes, which are all required. */
const COMPONENTS: Record<string, { of: readonly string[]; others: string[] }> = {
  Zone: { of: Object.keys(ZONE_WORDS), others: [] },
  ZoneHas: { of: Object.keys(ZONE_WORDS), others: [] },
  ZoneTable: { of: [...CUSTOMERS, 'proposals'], others: [] },
  OwnUse: { of: CUSTOMERS, others: ['label'] },
  Typed: { of: CUSTOMERS, others: ['published', 'own'] },
};

/** These have one number or address in the whole report. */
const NUMBERED = ['Exhibit', 'Figure', 'Table', 'Equation', 'Finding', 'Live'];

/** Whether a name is that of one of those components. */
export function isZoneComponent(name: string | null): boolean {
  return Object.hasOwn(COMPONENTS, name ?? '');
}

/** The home of the zone that some results are read for. */
export function homeOf(results: Results): ZonedHome {
  return zonedHomes(results).find(({ id }) => id === results.zone) as ZonedHome;
}

/** Some of the words of that zone. */
export function zoneWords(word: ZoneWord, results: Results): string {
  return Object.hasOwn(ZONE_WORDS, word) ? ZONE_WORDS[word](homeOf(results), results) : '';
}

/** What a `<Zone>` or a `<Typed>` prints. Any other element gives nothing. */
export function zoneWordsOf(element: Element, results: Results): string {
  const { of, published } = attributesOf(element);
  if (element.name === 'Typed') return String(published);
  return element.name === 'Zone' ? zoneWords(of as ZoneWord, results) : '';
}

/** Checks one node for what belongs on a zone's page alone, or cannot be there. Throws `BadValue`. */
export function checkZoneMarkup(node: MdastNode, chapter: Chapter): void {
  if (!isElement(node) || !node.name) return;
  const { name } = node;
  if (isZonePage(chapter) && NUMBERED.includes(name))
    throw new BadValue(`<${name}> cannot stand on every zone’s page.`, 'Put it in a chapter, and link to it.');
  if (!isZoneComponent(name)) return;
  if (!isZonePage(chapter))
    throw new BadValue(`<${name}> works only in content/utility.mdx.`, 'Move it there, or import one of your own.');
  const { of, others } = COMPONENTS[name];
  const [attributes, wanted] = [attributesOf(node), ['of', ...others]];
  const isWhole = wanted.every((key) => typeof attributes[key] === 'string') && !isCode(node);
  if (!isWhole || Object.keys(attributes).length > wanted.length) {
    const fix = `Write <${name} ${wanted.map((key) => `${key}="…"`).join(' ')}>, with each value in quotes.`;
    throw new BadValue(`<${name}> takes ${formatList(wanted.map(quoted))}, and nothing else.`, fix);
  }
  const subject = String(attributes.of);
  if (!of.includes(subject)) throw new BadValue(`<${name}> cannot be of ${quoted(subject)}.`, suggest(subject, of));
}
