import { defineTable, type ColumnPlan, type Lab } from 'capacity-report/exhibits';
import { BREAKING_STEPS, breakingPoint, reaches } from '../../../economics/robustness/breaking-points.ts';
import { dialLabel } from '../../../economics/study/dials.ts';
import { FINDINGS, printedFinding, type Proposition } from '../../../economics/paper/findings.ts';
import type { Range } from '../../../economics/study/study.ts';
import { findingLetter, mostFragile, ONE_AT_A_TIME } from '../fragility-wording.ts';
import { dataOnly, usualSetting } from '../../paper/plans.ts';

function flipColumns(lab: Lab, finding: Proposition, group: string): ColumnPlan<Range>[] {
  return ['Down', 'Up'].map((label, end) => ({
    id: `${finding.id}-${label.toLowerCase()}`,
    group,
    label,
    unit: '%',
    signed: true,
    formula: `The smallest ${end === 0 ? 'fall' : 'rise'} in this input at which the finding’s verdict flips`,
    value(range) {
      const change = breakingPoint(lab, finding, range.dial, reaches(lab, range)[end]);
      return change === null ? null : 100 * change;
    },
    marked: () => true,
  }));
}

export default defineTable<Range>({
  id: 'breaking-points',
  title: 'How far each input can move before a finding flips',
  plan: (lab) => ({
    stub: 'Input',
    assumptions: `${ONE_AT_A_TIME} ${usualSetting(lab)}`,
    notes: [
      `Each half of a range is scanned in ${BREAKING_STEPS} steps, and the first flip is narrowed down by bisection. “None” means no flip at any step, and 0.0 a flip within a tenth of a percent.`,
      'A lettered finding flips when the report would word it differently, whatever the size of its gain.',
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
      ...FINDINGS.flatMap((finding, i) => {
        const printed = printedFinding(lab, finding);
        return flipColumns(lab, printed, `${findingLetter(i + 1)}. ${printed.label}`);
      }),
      ...dataOnly(FINDINGS.flatMap((finding) => flipColumns(lab, finding, `The paper’s “${finding.label}”`))),
    ],
  }),
  caption: mostFragile,
});
