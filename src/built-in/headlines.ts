import { effect, mention, movement, say, stress, type Phrase, type Results } from 'capacity-report/exhibits';
import { FINDINGS, type FindingId } from '../analysis/findings.ts';
import type { Lab } from '../analysis/lab.ts';
import { entryEnds, neighborEntryEnds, overtaking } from './threshold-wording.ts';

/** A finding as the front page states it, worded for the way that it came out. */
export interface Headline {
  id: string;
  label: string;
  holds: boolean;
  statement: string;
  support: Phrase;
}

const WORDING: Record<FindingId, (results: Results, holds: boolean) => [string, Phrase]> = {
  'flexibility-helps': (results, holds) => [
    holds ? 'Crediting flexible load raises welfare.' : 'Crediting flexible load does not always raise welfare.',
    say`Before its cost, the credit ${effect(results, 'policy-effects/sigma-@moderate/fb')} when the supply of generating
      equipment is under moderate stress (${stress(results, 'moderate')}), and
      ${effect(results, 'policy-effects/sigma-@severe/fb', 'it')} under severe stress (${stress(results, 'severe')}).`,
  ],
  'mandate-idle': (results, holds) => [
    holds
      ? 'At moderate stress, a mandate to bring capacity gains nothing.'
      : 'A mandate to bring capacity matters even at moderate stress.',
    say`There it ${effect(results, 'policy-effects/sigma-@moderate/mc', 'welfare', { negate: true })}. ${entryEnds(results)}`,
  ],
  'mandate-leads': (results, holds) => [
    holds
      ? 'At severe stress, the mandate is the stronger lever.'
      : 'Even at severe stress, the mandate is not the stronger lever.',
    say`There it ${effect(results, 'policy-effects/sigma-@severe/mc', 'welfare', { negate: true })}. ${overtaking(results)}`,
  ],
  'neighbor-crowded-out': (results, holds) => [
    holds
      ? 'One market’s mandate can crowd out building next door.'
      : 'At severe stress, the mandate crowds out no building next door.',
    say`With a mandate in ${results.a} at severe stress, grid entry in the modeled ${results.b}
      ${movement(results, 'spillover/sigma-@severe/none-x-b', 'spillover/sigma-@severe/mandate-x-b')}.${neighborEntryEnds(results)}`,
  ],
  'penalty-too-weak': (results, holds) => [
    holds
      ? 'The penalty is too weak to keep claims of flexibility honest.'
      : 'The penalty can be enough to keep claims of flexibility honest.',
    say`At the lowest stress, overstating flexibility saves ${mention(results, 'reporting-stakes/sigma-@lowest/saving')}
      against an expected penalty of ${mention(results, 'reporting-stakes/sigma-@lowest/penalty')}.`,
  ],
};

/** Tests each finding and words it. */
export function headlines(lab: Lab, results: Results): Headline[] {
  return FINDINGS.map(({ id, label, holds: test }) => {
    const holds = test(lab);
    const [statement, support] = WORDING[id](results, holds);
    return { id, label, holds, statement, support };
  });
}
