import { DAGGER, isSecondHand, yearName } from '../economics/study/years.ts';
import { cellText } from '../exhibits/phrase.ts';
import type { Results } from '../exhibits/results.ts';
import { cellHref } from '../exhibits/table.ts';
import type { Outline } from './outline.ts';
import type { Span } from './span.ts';

/** The anchor of the front page's note that says what is unchecked. It is about the year `@unchecked`. */
const FRONT_NOTE = 'unchecked';

/** A dagger that leads to the note on a year, or nothing if that year has no second-hand input. */
export function dagger(name: string | undefined, results: Results, { anchors, targets }: Outline): Span[] {
  const year = name === undefined ? undefined : results.year(name);
  if (year && !isSecondHand(year.calibration)) return [];
  const cell = year && results.spellOut(`auctions/${year.id}/unchecked`);
  const figures = cell && cellText(results, cell);
  const preview =
    year && figures
      ? `For ${yearName(year)}, we could not check these against PJM’s own documents: ${figures}.`
      : 'We could not check this against its source.';
  const isOnFront = anchors[''].includes(FRONT_NOTE) && (!year || year === results.year('unchecked'));
  const href = isOnFront ? `#${FRONT_NOTE}` : figures && cell.split('/')[0] in targets && cellHref(cell);
  return [{ text: DAGGER, ...(href && { link: { kind: 'term', id: FRONT_NOTE, href, preview } }) }];
}
