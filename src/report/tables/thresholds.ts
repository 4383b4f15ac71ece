import { defineTable, say } from 'capacity-report/exhibits';
import { STRESS_SCAN, threshold, type ThresholdId } from '../../economics/analysis/thresholds.ts';
import { formatSetting } from '../../support/format.ts';
import { usualSetting } from '../plans.ts';
import { entryEnds, overtaking } from '../threshold-wording.ts';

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
        ['entry-ends-a', `Grid entry ends in ${lab.name(0)}`, 'The condition is x = 0 in the first market'],
        ['entry-ends-b', `Grid entry ends in ${lab.name(1)}`, 'The condition is x = 0 in the neighbor'],
        [
          'mandate-overtakes',
          'The mandate overtakes flexibility',
          'The condition is that the mandate gains, and more than flexibility',
        ],
      ] as const
    ).map(([id, label, formula]) => ({ id, label, formula, of: id })),
    columns: [
      {
        id: 'sigma',
        label: 'At stress σ',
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
