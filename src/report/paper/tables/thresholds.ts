import { defineTable, say, type Lab } from 'capacity-report/exhibits';
import { STRESS_SCAN, threshold, THRESHOLDS, type ThresholdId } from '../../../economics/paper/thresholds.ts';
import { formatSetting } from '../../../support/format.ts';
import { usualSetting } from '../plans.ts';
import { entryEnds, overtaking } from '../threshold-wording.ts';

/** How a condition fares as stress rises, in words, so that a missing threshold explains itself. */
function course(lab: Lab, id: ThresholdId): string {
  if (!THRESHOLDS[id](lab, 0)) return threshold(lab, id).crossings > 0 ? 'Begins partway' : 'Never holds';
  return threshold(lab, id).crossings > 0 ? 'Holds at first' : 'Holds throughout';
}

export default defineTable<ThresholdId>({
  id: 'thresholds',
  title: 'Where the results tip',
  plan: (lab) => ({
    stub: 'Under the full mandate',
    assumptions: usualSetting(lab),
    notes: [
      `Stress is scanned from 0 to 1 in steps of ${formatSetting(STRESS_SCAN[1])}, and each change is narrowed down by bisection.`,
      'There is no threshold where the condition never sets in, or holds from the start.',
    ],
    rows: (
      [
        ['entry-ends-a', `No grid entry in ${lab.name(0)}`, 'The condition is x = 0 in the first market'],
        ['entry-ends-b', `No grid entry in ${lab.name(1)}`, 'The condition is x = 0 in the neighbor'],
        [
          'mandate-overtakes',
          'The mandate leads flexibility',
          'The condition is that the mandate gains, and more than flexibility',
        ],
      ] as const
    ).map(([id, label, formula]) => ({ id, label, formula, of: id })),
    columns: [
      { id: 'course', label: 'The condition', value: (id) => course(lab, id) },
      {
        id: 'sigma',
        label: 'Sets in at σ',
        decimals: 3,
        formula: 'this is the least σ at which it sets in',
        value: (id) => threshold(lab, id).sigma,
      },
      {
        id: 'reverses',
        label: 'Reverses at σ',
        decimals: 3,
        formula: 'this is the next σ at which it lapses',
        value: (id) => threshold(lab, id).reverses,
      },
      {
        id: 'crossings',
        label: 'Crossings',
        decimals: 0,
        formula: 'this counts its changes from σ = 0 to 1',
        value: (id) => threshold(lab, id).crossings,
      },
    ],
  }),
  caption: (results) => say`${entryEnds(results)} ${overtaking(results)}`,
});
