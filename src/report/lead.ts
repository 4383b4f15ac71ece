import { mention, say, type Phrase, type Results } from 'capacity-report/exhibits';
import { isSecondHand } from '../economics/analysis/years.ts';
import { formatSetting } from '../support/format.ts';

/** What a policy does at moderate stress and at severe, in a word or two. */
function verdicts(results: Results, policy: string): string[] {
  return ['moderate', 'severe'].map((level) => {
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
      ? `${credit[0]} in both cases`
      : `${credit[1]} after a severe cut and ${credit[0]} after a moderate one`;
  return `Making new data centers on the ${results.a} grid bring their own power plants (a “mandate”) ${first}. Letting them count as smaller loads, for a promise to use less in emergencies (a “credit”), ${second}, before the cost of that promise.`;
}

/** What a reader must know before the findings, in plain words. Its first part is the answer, and the rest its terms. */
export function lead(results: Results): Phrase {
  const credit = formatSetting(100 * (1 - results.study.benchmarkKappa));
  const terms = say` The mandate covers 100% of their load and the credit ${credit}%. A cut, or “stress”, leaves
    ${mention(results, 'gains/sigma-@moderate/equipment')} of new plant for ${results.a} and its neighbor ${results.b} together if it is
    moderate, and ${mention(results, 'gains/sigma-@severe/equipment')} if it is severe. The score is “welfare”: what reliable power and
    computing are worth, less what new plants cost. The grid buys “capacity”, or plants on call, at auction.${isSecondHand(results.calibration) ? ' Some of the inputs are second-hand.' : ''}`;
  return [answer(results), ...terms];
}
