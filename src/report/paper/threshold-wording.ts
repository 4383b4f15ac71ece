// Sentences about the thresholds, true whether each exists, is missing or reverses.
import { mention, say, type Phrase, type Results } from 'capacity-report/exhibits';

const sigmaAt = (results: Results, address: string): Phrase =>
  say`σ\u00a0=\u00a0${mention(results, address, { round: false })}`;

function reversal(results: Results, row: string, verb: string): Phrase {
  const address = `thresholds/${row}/reverses`;
  return results.at(address) >= 0 ? say`, and ${verb} at ${sigmaAt(results, address)}` : [];
}

/** When grid entry in the first market ends under the mandate. */
export function entryEnds(results: Results): Phrase {
  const { a } = results;
  const address = 'thresholds/entry-ends-a/sigma';
  if (results.at(address) >= 0)
    return say`Under the mandate, grid entry in ${a} ends at ${sigmaAt(results, address)}${reversal(results, 'entry-ends-a', 'resumes')}.`;
  const builds = (policy: string): boolean => results.all(`spillover/*/${policy}-x-a`).some((x) => x > 0);
  if (builds('mandate')) return say`Under the mandate, developers still build in ${a} at the highest stress.`;
  return builds('none')
    ? say`The mandate displaces all grid entry in ${a}, at each stress tried.`
    : say`Developers build nothing in ${a} at any stress tried, with the mandate or without it.`;
}

/** When the mandate overtakes flexibility. */
export function overtaking(results: Results): Phrase {
  const address = 'thresholds/mandate-overtakes/sigma';
  if (results.at(address) >= 0) {
    return say`The mandate overtakes flexibility at ${sigmaAt(results, address)}${reversal(results, 'mandate-overtakes', 'loses the lead')}.`;
  }
  // With no onset, the mandate either never leads, leads throughout, or starts ahead and falls back once.
  if (results.at('thresholds/mandate-overtakes/crossings') > 0)
    return say`The mandate starts ahead of flexibility and loses the lead as stress rises.`;
  const leads = results.table('policy-effects')?.rows.every(({ tag }) => tag);
  return leads
    ? say`The mandate gains more than flexibility at each stress tried.`
    : say`At no stress tried does the mandate both raise welfare and beat flexibility.`;
}
