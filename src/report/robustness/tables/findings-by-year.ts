import { defineTable, say, type ColumnPlan, type Lab } from 'capacity-report/exhibits';
import { mandateGain, NEGLIGIBLE_WELFARE } from '../../../economics/paper/effects.ts';
import { FINDINGS, printedFinding } from '../../../economics/paper/findings.ts';
import { namedStress } from '../../../economics/study/study.ts';
import { yearName } from '../../../economics/study/years.ts';
import { capitalized, formatList } from '../../../support/format.ts';
import { dataOnly } from '../../paper/plans.ts';
import { LEVELS } from '../rival-plans.ts';
import { yearRows, YEAR_SETTING } from '../../paper/year-plans.ts';

export default defineTable<Lab>({
  id: 'findings-by-year',
  title: 'How each finding comes out in each year',
  needs: 'years',
  plan(lab) {
    const isReport = ({ economy }: Lab): boolean => JSON.stringify(economy) === JSON.stringify(lab.economy);
    const years = yearRows(lab).map((row) => ({ ...row, tag: isReport(row.of) ? 'This report' : undefined }));
    const same = (year: Lab): number => FINDINGS.filter((finding) => printedFinding(lab, finding).holds(year)).length;
    const harms = (year: Lab): boolean =>
      LEVELS.every((level) => mandateGain(year, namedStress(lab.study)[level]) <= -NEGLIGIBLE_WELFARE);
    return {
      stub: 'Calibration',
      assumptions: YEAR_SETTING,
      rows: [{ id: 'report', label: 'This report’s', dataOnly: years.some(({ tag }) => tag), of: lab }, ...years],
      columns: [
        ...FINDINGS.map((finding): ColumnPlan<Lab> => ({
          id: finding.id,
          label: finding.topic,
          value: (year) => capitalized(finding.verdict(year)),
        })),
        ...dataOnly<Lab>([
          {
            id: 'same',
            label: 'Same verdict as this report',
            decimals: 0,
            formula: 'The findings that would be worded as they are in this report',
            value: same,
          },
          {
            id: 'fewest-same',
            label: 'The fewest in any year',
            decimals: 0,
            formula: 'The least, over the years, of the findings that would be worded as they are in this report',
            value: (row) => (row === lab ? Math.min(...years.map(({ of }) => same(of))) : null),
          },
          {
            id: 'years-of-harm',
            label: 'Years in which the mandate does harm at both levels of stress',
            formula: 'The years in which its gain is below zero under moderate and under severe stress',
            value: (row) =>
              (row === lab && formatList(lab.years.filter(({ id }) => harms(lab.inYear(id))).map(yearName))) || null,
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
  caption: () => say`Each cell says how one part of the paper’s findings comes out on that year’s own inputs.`,
});
