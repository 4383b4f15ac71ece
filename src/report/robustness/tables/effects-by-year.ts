import { defineTable, NO_POLICY, say, shift, stress, type ColumnPlan, type Lab } from 'capacity-report/exhibits';
import { MANDATE } from '../../../economics/paper/policies.ts';
import { WELFARE_CHANGE } from '../../../support/format.ts';
import { gainColumns, STRESS, usualSetting } from '../../paper/plans.ts';
import { BRIEF_NOTE, briefStressRows, mandateInYear, yearRows, YEAR_SETTING } from '../../paper/year-plans.ts';

interface YearAtStress {
  year: Lab;
  sigma: number;
}

export default defineTable<YearAtStress>({
  id: 'effects-by-year',
  title: 'What each policy gains in each delivery year',
  needs: 'years',
  plan(lab) {
    const first = lab.inYear(lab.years[0].id);
    const megawatts = (
      id: string,
      label: string,
      formula: string,
      value: (at: YearAtStress) => number,
    ): ColumnPlan<YearAtStress> => ({ id, label, formula, value, unit: 'MW', group: `Built in ${first.name(0)}` });
    return {
      stub: STRESS,
      assumptions: `${YEAR_SETTING} ${usualSetting(first)}`,
      notes: ['Gains are for both markets, and before the cost of curtailing.', BRIEF_NOTE],
      rows: yearRows(lab).flatMap((year) =>
        briefStressRows(lab).map((row) => ({
          ...row,
          id: `${year.id}-${row.id}`,
          group: year.label,
          of: { year: year.of, sigma: row.of },
        })),
      ),
      columns: [
        ...gainColumns<YearAtStress>(lab, ['mandate', 'flexibility', 'matched'], ({ year, sigma }) => [year, sigma]),
        megawatts(
          'built',
          'With no policy',
          'x in the first market with no policy',
          ({ year, sigma }) => year.solve(sigma, NO_POLICY).markets[0].x,
        ),
        megawatts(
          'mandate-built',
          'Under the mandate',
          'x + y in the first market under the mandate',
          ({ year, sigma }) => {
            const { x, y } = year.solve(sigma, MANDATE).markets[0];
            return x + y;
          },
        ),
        {
          id: 'mandate-reliability',
          label: `Reliability that the mandate adds in ${first.name(0)}`,
          ...WELFARE_CHANGE,
          formula: 'The value of reliability in the first market under the mandate, less the same with no policy',
          value: ({ year, sigma }) => shift(year, sigma, 0, 'reliability', MANDATE),
        },
      ],
    };
  },
  caption(results) {
    const inYear = mandateInYear(results, 'moderate');
    const earlier =
      results.years.length > 1 ? say`${inYear('earliest')}, and ${inYear('latest', 'it')}` : inYear('latest');
    return say`At ${stress(results, 'moderate')} the mandate ${earlier}.`;
  },
});
