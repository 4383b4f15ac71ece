import { formatAmount } from '../../../support/format.ts';
import { marketKey, type Calibration } from '../calibration.ts';

/** Existing capacity, in MW, before and after its percentage is carried over to a new requirement. */
export interface Carried {
  from: number;
  to: number;
}

/** How the first market's existing capacity moves with a new requirement, if it does by a whole MW. */
export function carriedOver({ markets, inputs }: Calibration, requirement: number): Carried | undefined {
  const { value, follows } = inputs[marketKey(markets[0], 'existing_capacity')];
  const to = follows ? follows.factor * requirement : value;
  return Math.abs(to - value) >= 1 ? { from: value, to } : undefined;
}

/** What carrying it over did, in one sentence. */
export function describeCarried({ from, to }: Carried): string {
  const size = formatAmount(Math.abs(to - from), { unit: 'MW' }).replace('\u00a0', ' ');
  const effect =
    to > from ? `creates ${size} of plant that nobody built` : `removes ${size} of plant that nobody retired`;
  return `Carrying this percentage over to the new requirement ${effect}.`;
}

/** A note without the sentence that an earlier import put in it. */
export function withoutCarried(note = ''): string {
  return note.replace(/\s*Carrying this percentage over to the new requirement [^.]*\./, '').trim();
}
