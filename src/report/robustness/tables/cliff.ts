import { defineTable, movement, NO_POLICY, say, stress, type Lab } from 'capacity-report/exhibits';
import { withNetCone } from '../../../economics/paper/variations.ts';
import { namedYears, markedYear, yearName } from '../../../economics/study/years.ts';
import { formatSetting, tidy } from '../../../support/format.ts';
import { effectColumns, usualSetting } from '../../paper/plans.ts';

// Net CONE is put this far on the other side of the cap, as a share of it.
const STEP = 0.001;

export default defineTable<Lab>({
  id: 'cliff',
  title: 'Net CONE on either side of the cap',
  needs: 'years',
  plan(lab) {
    const { cliff } = namedYears(lab.years);
    const year = lab.inYear(cliff.id);
    const { netCone, demandCurve } = year.economy.markets[0];
    const cap = demandCurve[0].price;
    const sigma = lab.study.moderateStress;
    const across = Math.max(1, tidy(cap * (cap <= netCone ? 1 - STEP : 1 + STEP)));
    const group = markedYear(cliff);
    return {
      stub: 'Net CONE',
      assumptions: `Our extension, at σ = ${formatSetting(sigma)}, in the year whose cap is lowest for its Net CONE. The demand curve stays as it is. ${usualSetting(year)}`,
      rows: [
        { id: 'posted', group, label: 'As posted', of: year },
        {
          id: 'across',
          group,
          label: `Just ${cap <= netCone ? 'below' : 'above'} the cap`,
          of: withNetCone(year, across),
        },
      ],
      columns: [
        {
          id: 'change',
          label: 'Change in Net CONE',
          unit: '%',
          signed: true,
          formula: 'Net CONE here / Net CONE as posted − 1',
          value: ({ economy }) => 100 * (economy.markets[0].netCone / netCone - 1),
        },
        {
          id: 'headroom',
          label: 'Cap above Net CONE',
          unit: '%',
          signed: true,
          formula: 'The cap / Net CONE − 1',
          value: ({ economy }) => 100 * (cap / economy.markets[0].netCone - 1),
        },
        {
          id: 'built',
          label: `Built in ${year.name(0)} with no policy`,
          unit: 'MW',
          formula: 'x with no policy',
          value: (own) => own.solve(sigma, NO_POLICY).markets[0].x,
        },
        ...effectColumns<Lab>(lab, ['mandate'], (own) => [own, sigma]),
      ],
    };
  },
  caption: (results) =>
    say`In ${yearName(results.year('cliff'))} at ${stress(results, 'moderate')}, when Net CONE crosses the cap, what developers build
      ${movement(results, 'cliff/posted/built', 'cliff/across/built')}.`,
});
