import { mention, type Phrase, type Results } from 'capacity-report/exhibits';
import { fromTo } from '../exhibits/phrase.ts';

/** The questions that the front page opens with. `omit` in report.yaml may name them. */
export const ANSWER_IDS = ['auction-cost', 'large-load-cost', 'proposals-that-hold'] as const;

/** Ends a line of an answer's support. */
export const NEW_LINE = '\n';

/** An answer's support as a list of points, each of which ends in `NEW_LINE`, and the words after them. */
export function splitSupport(support: Phrase): { points: Phrase[]; closing: Phrase } {
  const end = support.indexOf(NEW_LINE);
  if (end < 0) return { points: [], closing: support };
  const { points, closing } = splitSupport(support.slice(end + 1));
  return { points: [support.slice(0, end), ...points], closing };
}

/** The answer to one of them. */
export interface Answer {
  id: (typeof ANSWER_IDS)[number];
  /** The question, in a few words. */
  label: string;
  /** Where its numbers come from: the auction or the model. */
  source: string;
  /** The way that it comes out, for comparing two reports. Absent if the folder cannot tell. */
  verdict?: string;
  statement: Phrase;
  support: Phrase;
}

/** "X to Y" of two cells, the lower first, or one number if they print alike. */
export function span(results: Results, ...cells: [string, string]): Phrase {
  const [low, high] = cells.toSorted((one, other) => results.at(one) - results.at(other));
  const top = mention(results, high);
  return mention(results, low).text === top.text ? [top] : fromTo(results, low, high).slice(1);
}

/** Whether an answer comes from the model, and not from the auction. */
export function isModeled({ id }: Answer): boolean {
  return id === 'proposals-that-hold';
}
