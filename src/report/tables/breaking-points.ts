import { defineTable } from 'capacity-report/exhibits';
import { BREAKING_STEPS, breakingPoint, reaches } from '../../economics/analysis/breaking-points.ts';
import { dialLabel } from '../../economics/analysis/dials.ts';
import { FINDINGS } from '../../economics/analysis/findings.ts';
import type { Range } from '../../economics/analysis/study.ts';
import { mostFragile } from '../fragility-wording.ts';
import { usualSetting } from '../plans.ts';

export default defineTable<Range>({
  id: 'breaking-points',
  title: 'How far each input can move before a finding flips',
  plan: (lab) => ({
    stub: 'Input',
    assumptions: `One input moves at a time; what is written as a share or multiple of it moves too. ${usualSetting(lab)}`,
    notes: [
      `Each half of a range is scanned in ${BREAKING_STEPS} steps, and the first flip is narrowed down by bisection. “None” means no flip at any step.`,
    ],
    rows: lab.study.breakingRanges.map((range) => ({
      id: range.dial.replace(/[._]/g, '-'),
      label: dialLabel(lab.calibration, range.dial),
      of: range,
    })),
    columns: [
      {
        id: 'range',
        label: 'Range either way',
        unit: '%',
        decimals: 0,
        dataOnly: true,
        formula: 'The nearer end of the range stated in the study',
        value: (range) => 100 * Math.min(...reaches(lab, range).map(Math.abs)),
      },
      ...['Down', 'Up'].map((label, end) => ({
        id: `range-${label.toLowerCase()}`,
        group: 'Range tried',
        label,
        unit: '%' as const,
        decimals: 0,
        signed: true,
        formula: 'An end of the range stated in the study',
        value: (range: Range) => 100 * reaches(lab, range)[end],
      })),
      ...FINDINGS.flatMap((finding, i) =>
        [-1, 1].map((direction) => ({
          id: `${finding.id}-${direction < 0 ? 'down' : 'up'}`,
          group: `${i + 1}. ${finding.label}${finding.holds(lab) ? '' : ' (fails now)'}`,
          label: direction < 0 ? 'Down' : 'Up',
          unit: '%' as const,
          signed: true,
          formula: `The smallest ${direction < 0 ? 'fall' : 'rise'} in this input at which the finding’s verdict flips`,
          value(range: Range) {
            const change = breakingPoint(lab, finding, range.dial, reaches(lab, range)[direction < 0 ? 0 : 1]);
            return change === null ? null : 100 * change;
          },
          marked: () => true,
        })),
      ),
    ],
  }),
  caption: mostFragile,
});
