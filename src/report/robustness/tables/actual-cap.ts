import {
  defineTable,
  MANDATE,
  movement,
  NO_POLICY,
  say,
  shift,
  stress,
  stressText,
  type Lab,
} from 'capacity-report/exhibits';
import { namedStress } from '../../../economics/study/study.ts';
import { withCap } from '../../../economics/paper/variations.ts';
import { nearestYear, markedYear, yearName, type Year } from '../../../economics/study/years.ts';
import { formatSetting, tidy } from '../../../support/format.ts';
import { effectColumns, usualSetting } from '../../paper/plans.ts';

/** Where the report's cap is the auction's already, the table shows one that is higher by this share. */
const RAISE = 0.25;

const NEAREST = 'The auction is that of the year whose requirement is nearest to this report’s. ';

const cap = ({ economy }: Lab): number => economy.markets[0].demandCurve[0].price;

export default defineTable<Lab>({
  id: 'actual-cap',
  title: 'The results with another price cap',
  needs: 'years',
  plan(lab) {
    const { moderate, severe } = namedStress(lab.study);
    const year = nearestYear(lab.years, lab.calibration) as Year;
    const auction = lab.inYear(year.id);
    const isSame = Math.round(cap(auction)) === Math.round(cap(lab));
    return {
      stub: 'Price cap',
      assumptions: `Our extension, at ${stressText(severe)} unless a column says otherwise. Only the cap changes. ${isSame ? '' : NEAREST}${usualSetting(lab)}`,
      rows: [
        { id: 'calibrated', label: isSame ? `As calibrated, and as in ${yearName(year)}` : 'As calibrated', of: lab },
        { id: 'actual', label: `As in ${markedYear(year)}`, dataOnly: isSame, of: withCap(lab, cap(auction)) },
        {
          id: 'higher',
          label: `${formatSetting(100 * RAISE)}% higher than calibrated`,
          dataOnly: !isSame,
          of: withCap(lab, tidy((1 + RAISE) * cap(lab))),
        },
      ],
      columns: [
        { id: 'cap', label: 'Cap', unit: '$/MW-month', formula: 'The first price of the demand curve', value: cap },
        ...effectColumns<Lab>(lab, ['mandate'], (own) => [own, moderate]).map((column) => ({
          ...column,
          id: 'mandate-moderate',
          label: `${column.label} at ${stressText(moderate)}`,
        })),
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
        {
          id: 'auction-position',
          label: 'That auction’s capacity over requirement',
          unit: '%',
          dataOnly: true,
          formula: 'E / R in that year',
          value: () => (100 * auction.economy.markets[0].existingCapacity) / auction.economy.markets[0].requirement,
        },
      ],
    };
  },
  caption(results) {
    const isSame = results.at('actual-cap/actual/cap') === results.at('actual-cap/calibrated/cap');
    const [row, which] = isSame ? ['higher', 'a higher cap than the auction’s'] : ['actual', 'the auction’s cap'];
    return say`With ${which}, the mandate’s effect on welfare at ${stress(results, 'severe')}
      ${movement(results, 'actual-cap/calibrated/mandate', `actual-cap/${row}/mandate`)}. At ${stress(results, 'moderate')} it
      ${movement(results, 'actual-cap/calibrated/mandate-moderate', `actual-cap/${row}/mandate-moderate`)}.`;
  },
});
