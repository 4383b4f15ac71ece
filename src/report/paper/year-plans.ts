// Rows and wording that the exhibits on delivery years share.
import type { Lab, RowPlan } from 'capacity-report/exhibits';
import { markedYear, yearName } from '../../economics/study/years.ts';
import { effect, say, type Phrase, type Results } from '../../exhibits/index.ts';
import { stressRows } from './plans.ts';
import { namedStress } from '../../economics/study/study.ts';

/** A row for each year. */
export function yearRows(lab: Lab): RowPlan<Lab>[] {
  return lab.years.map((year) => ({ id: year.id, label: markedYear(year), of: lab.inYear(year.id) }));
}

/** The stress rows, of which the text shows only the moderate and the severe. */
export function briefStressRows(lab: Lab): RowPlan<number>[] {
  const { moderate, severe } = namedStress(lab.study);
  return stressRows(lab).map((row) => ({ ...row, dataOnly: row.of !== moderate && row.of !== severe }));
}

/** Tells a reader of the text where the rows that it leaves out are. */
export const BRIEF_NOTE = 'The table’s data files have every level of stress.';

/** What a year's results rest on. */
export const YEAR_SETTING = 'Our extension. Each year is solved on its own calibration.';

/** Words what the mandate does at a named level of stress, in a named year. */
export function mandateInYear(results: Results, level: string): (year: string, thing?: string) => Phrase {
  return (year, thing) =>
    say`${effect(results, `effects-by-year/@${year}-sigma-@${level}/mandate`, thing)} in ${yearName(results.year(year))}`;
}
