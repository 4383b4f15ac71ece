// Sentences about the thresholds, true whether each exists, is missing or reverses.
import { mention, say, type Phrase, type Results } from 'capacity-report/exhibits';

function reversal(results: Results, row: string, verb: string): Phrase {
  const address = `thresholds/${row}/reverses`;
  return results.at(address) >= 0 ? say`, and ${verb} at σ\u00a0=\u00a0${mention(results, address)}` : [];
}

/** When grid entry in the first market ends under the mandate. */
export function entryEnds(results: Results): Phrase {
  const address = 'thresholds/entry-ends-a/sigma';
  return results.at(address) >= 0
    ? say`Under the mandate, grid entry in ${results.a} ends at σ\u00a0=\u00a0${mention(results, address)}${reversal(results, 'entry-ends-a', 'resumes')}.`
    : say`Under the mandate, ${results.a} has no grid entry at any stress.`;
}

/** The same for the neighbor, to follow a sentence about its grid entry. Empty if there is no such point. */
export function neighborEntryEnds(results: Results): Phrase {
  const address = 'thresholds/entry-ends-b/sigma';
  return results.at(address) >= 0
    ? say` It ends at σ\u00a0=\u00a0${mention(results, address)}${reversal(results, 'entry-ends-b', 'resumes')}.`
    : [];
}

/** When the mandate overtakes flexibility. */
export function overtaking(results: Results): Phrase {
  const address = 'thresholds/mandate-overtakes/sigma';
  if (results.at(address) >= 0) {
    return say`The mandate overtakes flexibility at σ\u00a0=\u00a0${mention(results, address)}${reversal(results, 'mandate-overtakes', 'loses the lead')}.`;
  }
  // With no onset, the mandate either never leads, leads throughout, or starts ahead and falls back once.
  if (results.at('thresholds/mandate-overtakes/crossings') > 0)
    return say`The mandate starts ahead of flexibility and loses the lead as stress rises.`;
  const leads = results.tables.find(({ id }) => id === 'policy-effects')?.rows.every(({ tag }) => tag);
  return leads
    ? say`The mandate gains more than flexibility at every stress.`
    : say`The mandate never overtakes flexibility.`;
}
