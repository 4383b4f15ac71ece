import { defineTable, mention, say, type ColumnPlan, type Lab } from 'capacity-report/exhibits';
import { FINDINGS } from '../../economics/analysis/findings.ts';
import { yearLabel } from '../../economics/analysis/years.ts';
import { yearRows, yearSetting } from '../year-plans.ts';

export default defineTable<Lab>({
  id: 'findings-by-year',
  title: 'Which findings hold in which year',
  needs: 'years',
  plan: (lab) => ({
    stub: 'Calibration',
    assumptions: yearSetting(lab),
    rows: [{ id: 'report', label: 'This report’s', of: lab }, ...yearRows(lab)],
    columns: [
      ...FINDINGS.map((finding, i): ColumnPlan<Lab> => ({
        id: finding.id,
        label: `${i + 1}. ${finding.label}`,
        value: (year) => (finding.holds(year) ? 'Holds' : 'Fails'),
      })),
      {
        id: 'same',
        label: 'Same verdict as this report',
        dataOnly: true,
        decimals: 0,
        formula: 'The findings whose verdict is the one that they have at the report’s calibration',
        value: (year) => FINDINGS.filter((finding) => finding.holds(year) === finding.holds(lab)).length,
      },
      ...FINDINGS.map((finding): ColumnPlan<Lab> => ({
        id: `${finding.id}-holds`,
        group: 'Holds (1) or fails (0)',
        label: finding.label,
        decimals: 0,
        dataOnly: true,
        formula: 'The finding’s test',
        value: (year) => Number(finding.holds(year)),
      })),
    ],
  }),
  caption: (results) =>
    say`In ${yearLabel(results.year('latest'))}, the verdict is the same as on the front page for
      ${mention(results, 'findings-by-year/@latest/same')} of the ${`${FINDINGS.length}`} findings.`,
});
