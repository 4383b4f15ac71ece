import type { Phrase, Results } from 'capacity-report/exhibits';
import { FINDINGS } from '../economics/analysis/findings.ts';
import type { Lab } from '../economics/analysis/lab.ts';
import { rivalCases, rivalLab } from '../economics/analysis/rival-cases.ts';
import { WORDING } from './finding-wording.ts';

/** A finding as the front page states it, worded for the way that it came out. */
export interface Headline {
  id: string;
  label: string;
  holds: boolean;
  /** The way that it came out, such as "helps". */
  verdict: string;
  statement: string;
  support: Phrase;
}

/** A statement that some rival case overturns, limited to the report's own inputs. */
function asCalibrated(statement: string): string {
  const words = statement.replace(/^(Under \w+ stress|In a market [\w ]+),/, '$1');
  return `As calibrated, ${words[0].toLowerCase()}${words.slice(1)}`;
}

/** Tests each finding, at the report's calibration and in its rival cases, and words it. */
export function headlines(lab: Lab, results: Results): Headline[] {
  return FINDINGS.map(({ id, label, holds, verdict: verdictIn }) => {
    const verdict = verdictIn(lab);
    const dissent = rivalCases(lab)
      .map((rival) => ({ ...rival, verdict: verdictIn(rivalLab(lab, rival)) }))
      .filter((rival) => rival.verdict !== verdict);
    const { statements, support } = WORDING[id];
    const statement = dissent.length > 0 ? asCalibrated(statements[verdict]) : statements[verdict];
    return { id, label, holds: holds(lab), verdict, statement, support: support(results, verdict, dissent) };
  });
}
