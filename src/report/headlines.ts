import type { Phrase, Results } from 'capacity-report/exhibits';
import { FINDINGS } from '../economics/analysis/findings.ts';
import type { Lab } from '../economics/analysis/lab.ts';
import { WORDING } from './finding-wording.ts';

/** A finding as the front page states it, worded for the way that it came out. */
export interface Headline {
  id: string;
  label: string;
  holds: boolean;
  statement: string;
  support: Phrase;
}

/** Tests each finding and words it. */
export function headlines(lab: Lab, results: Results): Headline[] {
  return FINDINGS.map(({ id, label, holds: test }) => {
    const holds = test(lab);
    const [statement, support] = WORDING[id](results, holds);
    return { id, label, holds, statement, support };
  });
}
