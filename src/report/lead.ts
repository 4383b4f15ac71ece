import { mention, say, type Phrase, type Results } from 'capacity-report/exhibits';
import { rivalCases } from '../economics/analysis/rival-cases.ts';
import { isSecondHand } from '../economics/analysis/years.ts';
import { formatSetting } from '../support/format.ts';
import { LEVELS } from './rival-plans.ts';
import { reversals, rivalRange } from './rival-wording.ts';

/** What a policy does at moderate stress and at severe, in a word or two. */
function verdicts(results: Results, policy: string): string[] {
  return LEVELS.map((level) => {
    const gain = results.at(`gains/sigma-@${level}/${policy}`);
    return gain > 0 ? 'helps' : gain < 0 ? 'does harm' : 'changes nothing';
  });
}

function answer(results: Results): string {
  const [mandate, credit] = [verdicts(results, 'mandate'), verdicts(results, 'flexibility')];
  const first =
    mandate[0] === mandate[1]
      ? `${mandate[0]}, whether the supply of equipment for new plants is cut moderately or severely`
      : `${mandate[1]} if the supply of equipment for new plants is cut severely, and ${mandate[0]} if it is cut moderately`;
  const second =
    credit[0] === credit[1]
      ? `${credit[0]} after either cut`
      : `${credit[1]} after a severe cut and ${credit[0]} after a moderate one`;
  const [mandateBut, creditBut] = ['mandate', 'flexibility'].map((policy) => {
    const cases = reversals(results, policy, LEVELS);
    return cases && ` But it ${cases}.`;
  });
  return (
    `${mandateBut ? 'As calibrated, making' : 'Making'} new data centers on the ${results.a} grid bring their own power plants (a “mandate”) ${first}.${mandateBut} ` +
    `Letting them count as smaller loads, for a promise to use less in emergencies (a “credit”), ${second}, before the cost of that promise.${creditBut}`
  );
}

function ranges(results: Results): Phrase {
  const [mandate, credit] = ['mandate', 'flexibility'].map((policy) => rivalRange(results, policy, LEVELS));
  if (rivalCases(results).length === 0) return [];
  const cases = ' Our “rival cases” change inputs that are in doubt; “as calibrated” means with none changed.';
  return mandate && credit
    ? say`${cases} Over those cases the mandate’s effect on welfare runs ${mandate}, and the credit’s ${credit}.`
    : [cases];
}

/** What a reader must know before the findings, in plain words. Its first part is the answer, and the rest its terms. */
export function lead(results: Results): Phrase {
  const credit = formatSetting(100 * (1 - results.study.benchmarkKappa));
  const terms = say`The score is “welfare”: what reliable power and computing are worth, less what new plants cost.${ranges(results)}
    ${results.a} starts with ${mention(results, 'calibration/existing-share/a')} of the plant, or “capacity”, that it needs. The mandate covers all of the load and the credit ${credit}%. We assume that a cut, or “stress”, leaves equipment for
    ${mention(results, 'gains/sigma-@moderate/equipment')} of new plant in ${results.a} and its neighbor ${results.b} if it is
    moderate, and ${mention(results, 'gains/sigma-@severe/equipment')} if it is severe.${isSecondHand(results.calibration) ? ' Some of the inputs are second-hand.' : ''}`;
  return [`${answer(results)} `, ...terms];
}
