import { defineTable, movement, say } from 'capacity-report/exhibits';
import type { Lab } from '../../../economics/study/lab.ts';
import { formatNumber, formatSetting } from '../../../support/format.ts';
import { NO_POLICY } from '../../../economics/model/economy.ts';
import { effectColumns, usualSetting } from '../plans.ts';

export default defineTable<Lab>({
  id: 'value-sweep',
  title: 'Results across the value of data centers',
  plan(lab) {
    const { dataCenterValue } = lab.economy;
    const { valueSweep, moderateStress } = lab.study;
    const values = new Map([...valueSweep, dataCenterValue].map((value) => [Math.round(value), value]));
    return {
      stub: 'v₀ ($/MW-month)',
      assumptions: `σ = ${formatSetting(moderateStress)}. ${usualSetting(lab)}`,
      rows: [...values]
        .sort(([one], [other]) => one - other)
        .map(([rounded, value]) => ({
          id: `v0-${rounded}`,
          label: formatNumber(value, { unit: '$/MW-month' }),
          tag: value === dataCenterValue ? 'Calibrated' : undefined,
          of: value === dataCenterValue ? lab : lab.vary({ data_center_value: value }),
        })),
      columns: [
        {
          id: 'd-a',
          label: `Data centers in ${lab.name(0)}`,
          unit: 'MW',
          formula: 'd with no policy',
          value: (varied) => varied.solve(moderateStress, NO_POLICY).markets[0].d,
        },
        ...effectColumns<Lab>(lab, ['mc', 'fb', 'fb-given-mandate', 'combined', 'interaction'], (varied) => [
          varied,
          moderateStress,
        ]),
      ],
    };
  },
  caption(results) {
    const column = results.matching('value-sweep/*/fb');
    return say`From the lowest value to the highest, the benefit of flexibility ${movement(results, column[0], column[column.length - 1])}.`;
  },
});
