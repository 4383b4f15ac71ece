import { defineTable, mention, say } from 'capacity-report/exhibits';
import { least } from 'd3-array';
import { FINDINGS, type Finding } from '../../economics/analysis/findings.ts';
import { shareHolding } from '../../economics/analysis/uncertainty.ts';
import { drawsSetting } from '../plans.ts';

export default defineTable<Finding>({
  id: 'finding-shares',
  title: 'How often each finding holds',
  plan: (lab) => ({
    stub: 'Finding',
    assumptions: drawsSetting(lab),
    rows: FINDINGS.map((finding, i) => ({ id: finding.id, label: `${i + 1}. ${finding.label}`, of: finding })),
    columns: [
      { id: 'verdict', label: 'As calibrated', value: (finding) => (finding.holds(lab) ? 'Holds' : 'Fails') },
      {
        id: 'share',
        label: 'Draws in which it holds',
        unit: '%',
        formula: 'Draws in which the finding holds / all draws',
        value: (finding) => shareHolding(lab, finding),
      },
    ],
  }),
  caption(results) {
    const share = ({ id }: Finding): string => `finding-shares/${id}/share`;
    const weakest = least(FINDINGS, (finding) => results.at(share(finding))) ?? FINDINGS[0];
    return results.at(share(weakest)) === 100
      ? say`Every finding holds in every draw.`
      : say`No finding holds less often than “${weakest.label}”, at ${mention(results, share(weakest))} of the draws.`;
  },
});
