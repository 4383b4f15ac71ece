import { defineTable, mention, say, type ColumnPlan, type Lab } from 'capacity-report/exhibits';
import { FINDINGS, printedFinding } from '../../economics/analysis/findings.ts';
import { yearName } from '../../economics/analysis/years.ts';
import { dataOnly } from '../plans.ts';
import { capitalized } from '../rival-plans.ts';
import { yearRows, YEAR_SETTING } from '../year-plans.ts';

export default defineTable<Lab>({
  id: 'findings-by-year',
  title: 'How each finding comes out in each year',
  needs: 'years',
  plan(lab) {
    const isReport = ({ economy }: Lab): boolean => JSON.stringify(economy) === JSON.stringify(lab.economy);
    const years = yearRows(lab).map((row) => ({ ...row, tag: isReport(row.of) ? 'This report' : undefined }));
    return {
      stub: 'Calibration',
      assumptions: `${YEAR_SETTING} Each verdict is as calibrated.`,
      rows: [{ id: 'report', label: 'This report’s', dataOnly: years.some(({ tag }) => tag), of: lab }, ...years],
      columns: [
        ...FINDINGS.map((finding, i): ColumnPlan<Lab> => ({
          id: finding.id,
          label: `${i + 1}. ${finding.topic}`,
          value: (year) => capitalized(finding.verdict(year)),
        })),
        ...dataOnly<Lab>([
          {
            id: 'same',
            label: 'Same verdict as this report',
            decimals: 0,
            formula: 'The findings that would be worded as they are on the front page',
            value: (year) => FINDINGS.filter((finding) => printedFinding(lab, finding).holds(year)).length,
          },
          {
            id: 'is-report',
            label: 'Has this report’s inputs (1) or others (0)',
            decimals: 0,
            formula: 'Whether every input to clearing is the same',
            value: (year) => Number(isReport(year)),
          },
          ...FINDINGS.map((finding) => ({
            id: `${finding.id}-holds`,
            group: 'The paper’s finding holds (1) or fails (0)',
            label: finding.label,
            decimals: 0,
            formula: 'The finding’s test',
            value: (year: Lab) => Number(finding.holds(year)),
          })),
        ]),
      ],
    };
  },
  caption(results) {
    // A year is not compared with itself.
    const other = results.years.findLast(({ id }) => results.at(`findings-by-year/${id}/is-report`) === 0);
    return other
      ? say`In ${yearName(other)}, ${mention(results, `findings-by-year/${other.id}/same`)} of the ${`${FINDINGS.length}`} findings would
          be worded as they are on the front page.`
      : say`This report is built on the only inputs shown, so there is no other year to compare.`;
  },
});
