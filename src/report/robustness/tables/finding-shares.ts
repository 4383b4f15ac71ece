import { defineTable, mention, say, type Lab } from 'capacity-report/exhibits';
import { least } from 'd3-array';
import { reaches } from '../../../economics/robustness/breaking-points.ts';
import { FINDINGS, printedFinding, type Finding } from '../../../economics/paper/findings.ts';
import { shareHolding } from '../../../economics/robustness/uncertainty.ts';
import { dataOnly, drawsSetting } from '../../paper/plans.ts';
import { findingLetter } from '../fragility-wording.ts';

const PAPER = 'The paper’s form of it';

const UPWARD_NOTE =
  'The cost of curtailing is drawn only upward from its low estimate. So a finding that the credit helps fails in the draws where curtailing is no longer cheap, and a finding that it needs a lower cost is never tested at such a cost.';

const drawsCostUpward = (lab: Lab): boolean =>
  lab.study.uncertainty.ranges.some((range) => range.dial === 'flexibility_cost' && reaches(lab, range)[0] === 0);

export default defineTable<Finding>({
  id: 'finding-shares',
  title: 'How often each finding holds',
  plan: (lab) => ({
    stub: 'Finding',
    assumptions: drawsSetting(lab),
    notes: drawsCostUpward(lab) ? [UPWARD_NOTE] : [],
    rows: FINDINGS.map((finding, i) => ({
      id: finding.id,
      label: `${findingLetter(i + 1)}. ${printedFinding(lab, finding).label}`,
      of: finding,
    })),
    columns: [
      {
        id: 'printed',
        label: 'Draws in which it is worded the same',
        unit: '%',
        formula: 'Draws in which the finding has the report’s verdict / all draws',
        value: (finding) => shareHolding(lab, printedFinding(lab, finding)),
      },
      ...dataOnly<Finding>([
        { id: 'paper', group: PAPER, label: 'Finding', value: ({ label }) => label },
        {
          id: 'verdict',
          group: PAPER,
          label: 'As calibrated',
          value: (finding) => (finding.holds(lab) ? 'Holds' : 'Fails'),
        },
        {
          id: 'share',
          group: PAPER,
          label: 'Draws in which it holds',
          unit: '%',
          formula: 'Draws in which the finding holds / all draws',
          value: (finding) => shareHolding(lab, finding),
        },
      ]),
    ],
  }),
  caption(results) {
    const share = ({ id }: Finding): string => `finding-shares/${id}/printed`;
    const weakest: Finding = least(FINDINGS, (finding) => results.at(share(finding))) ?? FINDINGS[0];
    return results.at(share(weakest)) === 100
      ? say`Every finding holds in every draw.`
      : say`No finding holds less often than that on “${weakest.topic}”, at ${mention(results, share(weakest))} of the draws.`;
  },
});
