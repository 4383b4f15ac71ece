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

/** One of those codes, in any letter case. Throws `BadValue`. */
export function parseState(text: string): string {
  const code = text.toUpperCase();
  if (Object.hasOwn(STATES, code)) return code;
  throw new BadValue(`${quoted(text)} is not the code of a state in PJM.`, `Use ${Object.keys(STATES).join(', ')}.`);
}
