import { proposalYear } from './proposal-year.ts';
import { proposalsOf } from './proposal.ts';
import type { Study } from './study.ts';
import { peakYears, yearsAhead } from './years-ahead.ts';
import { hasLargeLoad, hasResults, isSecondHand, zonedYears, type Year } from './years.ts';

/** The parts of a report folder that an exhibit or a passage may depend on. */
interface Inputs {
  study: Study;
  years: readonly Year[];
}

const TESTS = {
  years: ({ years }) => years.length > 0,
  results: ({ years }) => years.some(hasResults),
  unchecked: ({ years }) => years.some(({ calibration }) => isSecondHand(calibration)),
  zones: ({ years }) => zonedYears(years).length > 0,
  'large-load': ({ years }) => zonedYears(years).slice(-1).some(hasLargeLoad),
  peaks: ({ years }) => peakYears(years).length > 1,
  outlook: (inputs) => yearsAhead(inputs).length > 0,
  // The monitor's MW are spread as the large load of that year is, or of a later one.
  monitor: ({ years }) =>
    zonedYears(years).some(({ calibration }, i, all) => calibration.auction.monitor && all.slice(i).some(hasLargeLoad)),
  proposals: (inputs) => proposalsOf(inputs).length > 0,
  backstop: (inputs) => proposalsOf(inputs).some(({ backstop }) => backstop),
  scorecard: (inputs) => proposalsOf(inputs).length > 0 && [proposalYear(inputs) ?? []].flat().some(hasLargeLoad),
  homes: ({ study, years }) => study.homes !== undefined && zonedYears(years).length > 0,
  household: ({ study }) => study.household !== undefined,
  'rival-cases': ({ study }) => 'rivalCases' in study && study.rivalCases !== undefined,
} satisfies Record<string, (inputs: Inputs) => boolean>;

/** What a report folder may lack. An exhibit, a chapter or a passage that needs it is then left out. */
export type Need = keyof typeof TESTS | `${'proposal' | 'year'}:${string}`;

/** All of them, but for those of one proposal or year. */
export const NEEDS = Object.keys(TESTS) as Need[];

const NAMED_NEED = /^proposal:([a-z][a-z0-9-]*)$|^year:(\d{4}-\d\d)$/;

/** Whether a word names a need. The proposal or the year need not exist: that is what the text asks. */
export function isNeed(word: unknown): word is Need {
  return NEEDS.includes(word as Need) || NAMED_NEED.test(String(word));
}

/** Whether a report has what is needed, if anything is. */
export function supplies(inputs: Inputs, needs: Need | Need[] = []): boolean {
  return [needs].flat().every((need) => {
    const [, id, year] = NAMED_NEED.exec(need) ?? [];
    if (year) return inputs.years.some((known) => known.id === year);
    if (!id) return TESTS[need as keyof typeof TESTS](inputs);
    return TESTS.scorecard(inputs) && proposalsOf(inputs).some((proposal) => proposal.id === id);
  });
}
