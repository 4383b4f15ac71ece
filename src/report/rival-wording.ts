// Sentences about what the rival cases do to a result. Each is empty for a study that has none.
import { mention, say, type Phrase, type Results } from 'capacity-report/exhibits';
import { greatest, least } from 'd3-array';
import { rivalCases } from '../economics/analysis/rival-cases.ts';
import type { RivalCase } from '../economics/analysis/study.ts';
import { fromTo } from '../exhibits/phrase.ts';
import { formatList } from '../support/format.ts';
import { ifAny, type Level } from './rival-plans.ts';

/** A gain below this share of the calibrated one is told as almost nothing. */
const ALMOST_NOTHING = 0.1;

const address = ({ id }: RivalCase, level: Level, column: string): string =>
  `rival-cases/${id}-sigma-@${level}/${column}`;

/** "from X to Y": a column of `rival-cases` over all the cases. Undefined if there are none, or all give one value. */
export function rivalRange(results: Results, column: string, levels: readonly Level[]): Phrase | undefined {
  const cells = levels.flatMap((level) => rivalCases(results).map((rival) => address(rival, level, column)));
  const [low, high] = [least(cells, (cell) => results.at(cell)), greatest(cells, (cell) => results.at(cell))];
  return low && high && mention(results, low).text !== mention(results, high).text
    ? fromTo(results, low, high)
    : undefined;
}

/** What a policy does in the cases that change its sign or all but erase its gain, as in "does harm if …". Empty if none does. */
export function reversals(results: Results, column: string, levels: readonly Level[]): string {
  const [calibrated, ...rivals] = rivalCases(results);
  const kinds: [one: string, several: string, test: (gain: number, usual: number) => boolean][] = [
    ['does harm', 'can do harm', (gain, usual) => gain < 0 && usual >= 0],
    ['helps', 'can help', (gain, usual) => gain > 0 && usual <= 0],
    ['changes nothing', 'can change nothing', (gain, usual) => gain === 0 && usual !== 0],
    ['gains almost nothing', 'can gain almost nothing', (gain, usual) => gain > 0 && gain < ALMOST_NOTHING * usual],
  ];
  const clauses = kinds.flatMap(([one, several, test]) => {
    const cases = rivals.filter((rival) =>
      levels.some((level) =>
        test(results.at(address(rival, level, column)), results.at(address(calibrated, level, column))),
      ),
    );
    return cases.length > 0 ? [`${levels.length > 1 ? several : one} ${ifAny(cases)}`] : [];
  });
  return clauses.join('; and it ');
}

/** The columns of `rival-cases` that a caption names. */
export const POLICY_NAMES = {
  mandate: 'the mandate',
  flexibility: 'the credit, before its cost,',
  matched: 'the package of both',
};

/** A sentence that sorts some columns of a table of rival cases by whether they keep their sign. */
export function signsCaption(results: Results, table: string, names: Record<string, string>): Phrase {
  const clause = (test: (gains: number[]) => boolean, one: string, several: string): string[] => {
    const those = Object.keys(names).filter((column) => test(results.all(`${table}/*/${column}`)));
    const subject = formatList(those.map((column) => names[column]));
    return those.length === 0 ? [] : [`${subject} ${those.length > 1 ? several : one}`];
  };
  const clauses = [
    ...clause((gains) => Math.min(...gains) > 0, 'gains in every case', 'gain in every case'),
    ...clause((gains) => Math.max(...gains) < 0, 'loses in every case', 'lose in every case'),
    ...clause(
      (gains) => Math.min(...gains) < 0 && Math.max(...gains) >= 0,
      'loses in at least one case',
      'each lose in at least one case',
    ),
  ];
  return clauses.length > 0
    ? say`Taking both levels of stress, ${clauses.join('; ')}.`
    : say`No policy loses in any case, and none gains in all.`;
}
