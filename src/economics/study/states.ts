import { BadValue, quoted } from '../../support/errors.ts';

/** The states that PJM serves, by their postal codes. */
export const STATES: Record<string, string> = {
  DC: 'District of Columbia',
  DE: 'Delaware',
  IL: 'Illinois',
  IN: 'Indiana',
  KY: 'Kentucky',
  MD: 'Maryland',
  MI: 'Michigan',
  NC: 'North Carolina',
  NJ: 'New Jersey',
  OH: 'Ohio',
  PA: 'Pennsylvania',
  TN: 'Tennessee',
  VA: 'Virginia',
  WV: 'West Virginia',
};

/** One of those codes in any letter case, or a state's name. Throws `BadValue`. */
export function parseState(text: string): string {
  const code = withStateCodes(text).toUpperCase();
  if (Object.hasOwn(STATES, code)) return code;
  throw new BadValue(`${quoted(text)} is not the code of a state in PJM.`, `Use ${Object.keys(STATES).join(', ')}.`);
}

// "West Virginia" must be tried before "Virginia".
const NAMES = Object.entries(STATES).toSorted(([, one], [, other]) => other.length - one.length);

/** A text with each state's name, or its code with points, as the plain code: "Ohio; W.V." gives "OH; WV". */
export function withStateCodes(text: string): string {
  const coded = NAMES.reduce(
    (own, [code, name]) => own.replace(new RegExp(`\\b${name}\\b`, 'gi'), code),
    text.normalize('NFKC').replace(/\s+/g, ' '),
  );
  return coded.replace(/\b([a-z])\.?([a-z])\.(?!\d)|\b([a-z])\.([a-z])\b/gi, '$1$2$3$4');
}
