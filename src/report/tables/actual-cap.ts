import { defineTable, MANDATE, movement, NO_POLICY, say, shift, stress, type Lab } from 'capacity-report/exhibits';
import { namedStress } from '../../economics/analysis/study.ts';
import { withCap } from '../../economics/analysis/variations.ts';
import { nearestYear, yearLabel, type Year } from '../../economics/analysis/years.ts';
import { formatSetting } from '../../support/format.ts';
import { effectColumns, usualSetting } from '../plans.ts';

export default defineTable<Lab>({
  id: 'actual-cap',
  title: 'The results with an auction’s actual price cap',
  needs: 'years',
  plan(lab) {
    const { severe } = namedStress(lab.study);
    const year = nearestYear(lab.years, lab.calibration) as Year;
    const cap = ({ economy }: Lab): number => economy.markets[0].demandCurve[0].price;
    return {
      stub: 'Price cap',
      assumptions: `Our extension, at σ = ${formatSetting(severe)}. Only the cap changes. It is that of the year whose requirement is nearest to this report’s. ${usualSetting(lab)}`,
      rows: [
        { id: 'calibrated', label: 'As calibrated', of: lab },
        { id: 'actual', label: `As in ${yearLabel(year)}`, of: withCap(lab, cap(lab.inYear(year.id))) },
      ],
      columns: [
        { id: 'cap', label: 'Cap', unit: '$/MW-month', formula: 'The first price of the demand curve', value: cap },
        ...effectColumns<Lab>(lab, ['mandate', 'flexibility'], (own) => [own, severe]),
        {
          id: 'crowded-out',
          label: `Building that ${lab.name(1)} loses`,
          unit: 'MW',
          formula: 'The neighbor’s x with no policy − its x under the mandate',
          value: (own) => shift(own, severe, 1, 'x', NO_POLICY, MANDATE),
        },
        {
          id: 'neighbor-built',
          label: `Built in ${lab.name(1)} with no policy`,
          unit: 'MW',
          dataOnly: true,
          formula: 'The neighbor’s x with no policy',
          value: (own) => own.solve(severe, NO_POLICY).markets[1].x,
        },
      ],
    };
  },
  caption: (results) =>
    say`With the auction’s cap, the mandate’s effect on welfare at ${stress(results, 'severe')}
      ${movement(results, 'actual-cap/calibrated/mandate', 'actual-cap/actual/mandate')}.`,
});
