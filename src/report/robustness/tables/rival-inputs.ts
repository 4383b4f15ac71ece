import { defineTable, say } from 'capacity-report/exhibits';
import { dialKeys, dialLabel } from '../../../economics/study/dials.ts';
import { rivalCases, rivalLab } from '../../../economics/robustness/rival-cases.ts';
import type { RivalCase } from '../../../economics/study/study.ts';
import { formatAmount, formatCount } from '../../../support/format.ts';
import { RIVAL_SETTING, rivalLabel } from '../rival-plans.ts';

export default defineTable<RivalCase>({
  id: 'rival-inputs',
  title: 'The rival cases, and why an expert would bring them',
  needs: 'rival-cases',
  plan(lab) {
    const describe = (rival: RivalCase): string[] =>
      rival.changes.map(({ dial }) => {
        const [key] = dialKeys(lab.calibration, dial);
        const { unit } = lab.calibration.inputs[key];
        const [from, to] = [lab, rivalLab(lab, rival)].map((own) => formatAmount(own.input(key), { unit }));
        return `${dialLabel(lab.calibration, dial)}, from ${from} to ${to}`;
      });
    return {
      stub: 'Case',
      assumptions: `Our extension. ${RIVAL_SETTING}`,
      rows: rivalCases(lab)
        .slice(1)
        .map((rival) => ({ id: rival.id, label: rivalLabel(rival), of: rival })),
      columns: [
        { id: 'change', label: 'Change at this report’s calibration', value: (rival) => describe(rival).join('; ') },
        { id: 'reason', label: 'Reason', value: ({ reason }) => reason },
        ...(['pipeline', 'requirement'] as const).map((id) => ({
          id,
          label: `${lab.name(0)}’s ${id}`,
          unit: 'MW' as const,
          dataOnly: true,
          formula: 'The input, after the case’s changes',
          value: (rival: RivalCase) => rivalLab(lab, rival).economy.markets[0][id],
        })),
      ],
    };
  },
  caption: (results) =>
    say`The report tries ${formatCount(rivalCases(results).length - 1, 'rival case')} beside its own calibration.`,
});
