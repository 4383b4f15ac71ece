import type { Lab, Traced } from '../economics/study/lab.ts';
import { DAGGER, isSecondHand, markedYear, yearName } from '../economics/study/years.ts';
import { formatList } from '../support/format.ts';

/** The credit of every page, and of each exhibit that rests on the model. */
export const MODEL_CREDIT = 'Computed with the model of Liu and Mays, who did not write or review this report.';

/** The same for what comes of clearing an auction again. */
export const AUCTION_CREDIT =
  'The auction is cleared again from PJM’s posted figures, by a method of this report’s own.';
const OWN_CREDIT = 'From the publisher’s own data. No model was solved for it.';

/** What an exhibit says of where its numbers come from. */
export interface Sourced {
  /** Where data that it does not solve for comes from, as a sentence. */
  source?: string;
  /** Set on an exhibit of the report folder's own. */
  isOwn?: boolean;
}

/** An exhibit's credit, by what was consulted to compute it. */
export function creditFor({ source, isOwn }: Sourced, traces: Omit<Traced<unknown>, 'result'>[]): string {
  const credits = [
    source,
    traces.some(({ auctionRuns }) => auctionRuns.size > 0) && AUCTION_CREDIT,
    traces.some(({ runs }) => runs.size > 0) && MODEL_CREDIT,
  ];
  // A built-in exhibit that solves nothing shows the model's inputs or its parts.
  return credits.filter(Boolean).join(' ') || (isOwn ? OWN_CREDIT : MODEL_CREDIT);
}

/** The names of the calibrations that the model was solved on. */
export function calibrationsBehind(lab: Lab, traces: Pick<Traced<unknown>, 'runs'>[]): string[] {
  const years = new Set<string | undefined>();
  for (const { runs } of traces) for (const { year } of runs.values()) years.add(year);
  return [...years].map((year) => (year ? lab.inYear(year) : lab).calibration.name);
}

/** The note that explains the daggers in an exhibit's words, if they have any. */
export function uncheckedNote({ years }: Pick<Lab, 'years'>, words: string): string[] {
  const marked = years.filter((year) => isSecondHand(year.calibration) && words.includes(markedYear(year)));
  const names = formatList(marked.map(yearName));
  return names ? [`${DAGGER} We could not check some figures for ${names} against PJM’s own documents.`] : [];
}
