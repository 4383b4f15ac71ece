import { defineTable, effect, say, stress } from 'capacity-report/exhibits';
import { MANDATE } from '../../../economics/paper/policies.ts';
import { withAbundantEquipment } from '../../../economics/paper/variations.ts';
import { formatAmount } from '../../../support/format.ts';
import { alikeRows, dataOnly, effectColumns, STRESS, stressRows, usualSetting } from '../plans.ts';

export default defineTable<number>({
  id: 'abundant-equipment',
  title: 'The policies when equipment is abundant',
  plan(lab) {
    const abundant = withAbundantEquipment(lab);
    return {
      stub: STRESS,
      assumptions: `An equipment supply of ${formatAmount(abundant.economy.equipmentSupply, { unit: 'MW' })}. ${usualSetting(lab)}`,
      rows: stressRows(lab),
      columns: [
        {
          id: 'mu',
          label: 'Equipment rent μ',
          unit: '$/MW-month',
          formula: 'The dual of the equipment limit, under the mandate',
          value: (sigma) => abundant.solve(sigma, MANDATE).mu,
        },
        ...effectColumns<number>(lab, ['mandate'], (sigma) => [abundant, sigma]),
        ...dataOnly(effectColumns<number>(lab, ['mc'], (sigma) => [abundant, sigma])),
        { ...effectColumns<number>(lab, ['fb'], (sigma) => [abundant, sigma])[0], label: 'Gain from flexibility' },
      ],
    };
  },
  caption: (results) =>
    say`With this much equipment, at ${stress(results, 'severe')} the mandate
      ${effect(results, 'abundant-equipment/sigma-@severe/mandate')} and flexibility
      ${effect(results, 'abundant-equipment/sigma-@severe/fb', 'it')}.${alikeRows(results, 'abundant-equipment')}`,
});
