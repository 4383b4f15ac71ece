import type { Phrase } from 'capacity-report/exhibits';
import type { Headline } from './headlines.ts';
import type { Opening } from './opening.ts';

/** What the front page says that is worded from the results. */
export interface Findings {
  /** The latest auction, ahead of the model's findings. Absent if the folder has none. */
  opening?: Opening;
  /** What a reader must know before the model's findings. */
  lead: Phrase;
  headlines: Headline[];
}

/** The address of each number in the opening, the lead and the headlines, once, in reading order. */
export function frontPageMentions({ opening, lead, headlines }: Findings): string[] {
  const parts = [
    ...(opening?.answers ?? []).flatMap(({ statement, support }) => [...statement, ...support]),
    ...lead,
    ...headlines.flatMap(({ support }) => support),
  ];
  return [...new Set(parts.flatMap((part) => (typeof part === 'string' || !part.address ? [] : [part.address])))];
}
