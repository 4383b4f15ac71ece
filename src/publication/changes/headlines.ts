import { readCalibration } from '../../economics/calibration/read.ts';
import { Results } from '../../exhibits/results.ts';
import { attempt } from '../../support/errors.ts';
import { once } from '../../support/once.ts';
import { canRestOn } from './causes.ts';
import type { ChangedInput } from './inputs.ts';
import type { Headline } from './snapshot.ts';
import { statedAt, type Stated } from './stated.ts';
import type { Version } from './version.ts';

/** A number of the newer front page, beside what the older report had in its place. */
export interface HeadlineMove {
  /** The sentence that it stands in, or else its table's title. */
  context: string;
  /** Absent if the older report had no such number. */
  before?: Stated;
  after: Stated;
  /** Whether both have it, and it prints differently or is for another row or year. */
  isMoved: boolean;
  /** If it moved, the keys of the changed inputs that it can rest on. */
  inputs: string[];
}

/** Finds what an address with aliases, such as `@latest`, stood for in a version. */
function addressesIn({ snapshot, calibration, study }: Version): (written: string) => string | undefined {
  const aliases = once(() => {
    const years = Object.entries(snapshot.years ?? {}).map(([id, text]) => ({
      id,
      calibration: readCalibration(text, 'results.json').calibration,
    }));
    return study && new Results(calibration, study, [], years);
  });
  return (written) =>
    snapshot.guide?.headlines?.find((headline) => headline.written === written)?.address ??
    (written.includes('@') ? attempt([], { place: '' }, () => aliases()?.spellOut(written)) : written);
}

/**
 * The numbers of the newer version's front page. An edition that did not store its own is asked for those of `today`,
 * and is never credited with today's sentences.
 */
export function comparedHeadlines(
  older: Version | undefined,
  newer: Version,
  inputs: ChangedInput[],
  today: Headline[] = [],
): HeadlineMove[] {
  const own = newer.snapshot.guide?.headlines;
  const [wasAt, isAt] = [older && addressesIn(older), addressesIn(newer)];
  return (own ?? today).flatMap((headline) => {
    const after = statedAt(newer.snapshot, isAt(headline.written));
    if (!after) return [];
    const before = older && statedAt(older.snapshot, wasAt?.(headline.written));
    const [year, earlierYear = year] = [after, before].map((side) => side?.year?.slice(0, 7));
    const isMoved =
      !!before && (before.text !== after.text || before.address !== after.address || earlierYear !== year);
    const earlier = older?.snapshot.guide?.headlines?.filter(({ written }) => written === headline.written) ?? [];
    const causes =
      isMoved && own ? inputs.filter((input) => [headline, ...earlier].some((side) => canRestOn(side, input))) : [];
    const context = (own && headline.sentence) || headline.title;
    return [{ context, before, after, isMoved, inputs: causes.map(({ key }) => key) }];
  });
}
