// The caption of the exhibits on the rival cases.
import { say, type Phrase, type Results } from 'capacity-report/exhibits';
import { formatList } from '../../support/format.ts';

/** The columns of `rival-cases` that a caption names. */
export const POLICY_NAMES = {
  mandate: 'the mandate',
  flexibility: 'flexibility, before its cost,',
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
