import { defineTable, say } from 'capacity-report/exhibits';
import { dialLabel } from '../../../economics/study/dials.ts';
import type { Range } from '../../../economics/study/study.ts';
import { factorAt } from '../../../economics/robustness/uncertainty.ts';
import { formatCount } from '../../../support/format.ts';

export default defineTable<Range>({
  id: 'uncertainty-ranges',
  title: 'The ranges that the draws come from',
  plan: (lab) => ({
    stub: 'Input',
    assumptions: `Inputs are drawn uniformly and independently, with seed ${lab.study.uncertainty.seed}.`,
    rows: lab.study.uncertainty.ranges.map((range) => ({
      id: range.dial.replace(/[._]/g, '-'),
      label: dialLabel(lab.calibration, range.dial),
      of: range,
    })),
    columns: (['low', 'high'] as const).map((end) => ({
      id: end,
      group: 'Change from the calibration',
      label: end === 'low' ? 'From' : 'To',
      unit: '%',
      signed: true,
      formula: 'The range stated in the study, relative to the calibrated value',
      value: (range) => 100 * (factorAt(lab, range.dial, range[end]) - 1),
    })),
  }),
  caption: ({ study }) =>
    say`Each of ${formatCount(study.uncertainty.draws, 'draw')} moves all of these inputs at once. The ranges are stated, not estimated from data.`,
});
