import { readCalibration } from '../../economics/calibration/read.ts';
import { Results } from '../../exhibits/results.ts';
import { attempt } from '../../support/errors.ts';
import { once } from '../../support/once.ts';
import { canRestOn } from './causes.ts';
import type { ChangedInput } from './inputs.ts';
import type { Headline } from './snapshot.ts';
import { statedAt, type Stated } from './stated.ts';
import type { Version } from './version.ts';

/** A number of a front page in the newer report, beside what the older report had in its place. */
export interface HeadlineMove {
  /** The sentence that it stands in, or else its table's title. */
  context: string;
  /** Set if that sentence is all the label that it needs. */
  isAlone: boolean;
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

function isMove(before: Stated | undefined, after: Stated): boolean {
  if (!before) return false;
  const [year, earlierYear = year] = [after, before].map((side) => side.year?.slice(0, 7));
  return before.text !== after.text || before.address !== after.address || earlierYear !== year;
}

/** A headline of the older front page as it would stand in the newer report, which words that passage without it. */
function dropped(headline: Headline, { address, year = '' }: Stated): Headline {
  const { basis, sentence } = headline;
  const years = [...basis.years, year.slice(0, 7).replace('/', '-')].filter(Boolean);
  return {
    ...headline,
    address,
    basis: { ...basis, years },
    sentence: sentence && `The front page no longer says: “${sentence}”`,
  };
}

/**
 * The numbers of the newer version's front page, then those that moved and left it. An edition that did not store its
 * own is asked for those of `today`, and is never credited with today's sentences.
 */
export function comparedHeadlines(
  older: Version | undefined,
  newer: Version,
  inputs: ChangedInput[],
  today: Headline[] = [],
): HeadlineMove[] {
  const { headlines: own, retired = [] } = newer.snapshot.guide ?? {};
  const earlier = older?.snapshot.guide?.headlines ?? [];
  const [wasAt, isAt] = [older && addressesIn(older), addressesIn(newer)];
  const moves = new Map<string, HeadlineMove>();
  const current = own ?? today.map((headline) => ({ ...headline, sentence: undefined, isAlone: false }));
  for (const listed of [...current, ...earlier]) {
    const after = statedAt(newer.snapshot, isAt(listed.written));
    if (!after || moves.has(after.address)) continue;
    const before = older && statedAt(older.snapshot, wasAt?.(listed.written));
    const [isMoved, isDropped] = [isMove(before, after), !current.includes(listed)];
    if (isDropped && (!isMoved || retired.includes(after.address.split('/')[0]))) continue;
    const headline = isDropped ? dropped(listed, after) : listed;
    const sides = [headline, ...earlier.filter(({ written }) => written === listed.written)];
    const causes = isMoved ? inputs.filter((input) => sides.some((side) => canRestOn(side, input))) : [];
    const { sentence: context = headline.title, isAlone = false } = headline;
    moves.set(after.address, { context, isAlone, before, after, isMoved, inputs: causes.map(({ key }) => key) });
  }
  return [...moves.values()];
}
