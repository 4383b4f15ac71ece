import { defineTable, mention, say, stress, type Lab } from 'capacity-report/exhibits';
import { withCover, withNetCone } from '../../../economics/paper/variations.ts';
import { namedYears, markedYear, yearName } from '../../../economics/study/years.ts';
import type { Market } from '../../../economics/model/economy.ts';
import { formatSetting } from '../../../support/format.ts';
import { effectColumns, usualSetting } from '../../paper/plans.ts';

const market = ({ economy }: Lab): Market => economy.markets[0];
const cover = (lab: Lab): number => market(lab).existingCapacity / market(lab).requirement;

export default defineTable<Lab | undefined>({
  id: 'cliff-causes',
  title: 'What moved the mandate’s gain from one year to the next',
  needs: 'years',
  plan(lab) {
    const { cliff } = namedYears(lab.years);
    const year = lab.inYear(cliff.id);
    const previous = lab.years[lab.years.indexOf(cliff) - 1];
    const earlier = previous && lab.inYear(previous.id);
    const sigma = lab.study.moderateStress;
    const [gain] = effectColumns<Lab>(lab, ['mandate'], (own) => [own, sigma]);
    return {
      stub: 'Inputs',
      assumptions: `Our extension, at σ = ${formatSetting(sigma)}, in the year whose cap is lowest for its Net CONE. One input at a time goes back to its earlier value, and the demand curve stays as it is. ${usualSetting(year)}`,
      rows: [
        { id: 'posted', label: markedYear(cliff), of: year },
        {
          id: 'earlier-net-cone',
          label: 'The same, with the earlier Net CONE',
          of: earlier && withNetCone(year, market(earlier).netCone),
        },
        {
          id: 'earlier-capacity',
          label: 'The same, with the earlier capacity over requirement',
          of: earlier && withCover(year, cover(earlier)),
        },
        { id: 'earlier', label: previous ? markedYear(previous) : 'An earlier year', of: earlier },
      ].map((row) => ({ ...row, dataOnly: !row.of })),
      columns: [{ ...gain, marked: undefined, value: (own) => (own ? gain.value(own) : null) }],
    };
  },
  caption(results) {
    const gain = (row: string): ReturnType<typeof mention> => mention(results, `cliff-causes/${row}/mandate`);
    const earlier = Number.isNaN(results.at('cliff-causes/earlier/mandate'))
      ? 'There is no earlier year to set beside it.'
      : say`With the earlier year’s Net CONE it is ${gain('earlier-net-cone')}.`;
    return say`At ${stress(results, 'moderate')} the mandate’s effect on welfare in ${yearName(results.year('cliff'))} is ${gain('posted')}. ${earlier}`;
  },
});
