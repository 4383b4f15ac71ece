import { defineTable } from 'capacity-report/exhibits';
import { BREAKING_STEPS, breakingPoint } from '../../analysis/breaking-points.ts';
import { dialLabel } from '../../analysis/dials.ts';
import { FINDINGS } from '../../analysis/findings.ts';
import type { Study } from '../../analysis/study.ts';
import { mostFragile } from '../fragility-wording.ts';
import { usualSetting } from '../plans.ts';

export default defineTable<Study['breakingRanges'][number]>({
  id: 'breaking-points',
  title: 'How far each input can move before a finding flips',
  plan: (lab) => ({
    stub: 'Input',
    assumptions: `One input moves at a time; what is written as a share or multiple of it moves too. ${usualSetting(lab)}`,
    notes: [
      `Each half of a range is scanned in ${BREAKING_STEPS} steps, and the first flip is narrowed down by bisection. “None” means no flip in the range.`,
    ],
    rows: lab.study.breakingRanges.map((range) => ({
      id: range.dial.replace(/[._]/g, '-'),
      label: dialLabel(lab.calibration, range.dial),
      of: range,
    })),
    columns: [
      {
        id: 'range',
        label: 'Range ±',
        unit: '%',
        decimals: 0,
        formula: 'The range stated in the study',
        value: ({ reach }) => 100 * reach,
      },
      ...FINDINGS.flatMap((finding, i) =>
        [-1, 1].map((direction) => ({
          id: `${finding.id}-${direction < 0 ? 'down' : 'up'}`,
          group: `${i + 1}. ${finding.label}${finding.holds(lab) ? '' : ' (fails now)'}`,
          label: direction < 0 ? 'Down' : 'Up',
          unit: '%' as const,
          signed: true,
          formula: `The smallest ${direction < 0 ? 'fall' : 'rise'} in this input at which the finding’s verdict flips`,
          value({ dial, reach }: Study['breakingRanges'][number]) {
            const change = breakingPoint(lab, finding, dial, direction * reach);
            return change === null ? null : 100 * change;
          },
          marked: () => true,
        })),
      ),
    ],
  }),
  caption: mostFragile,
});
