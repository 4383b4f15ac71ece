import { defineTable, mention, say, type ColumnPlan, type Lab, type RowPlan } from 'capacity-report/exhibits';
import { least } from 'd3-array';
import { rivalCases } from '../../../economics/robustness/rival-cases.ts';
import { namedStress, type RivalCase } from '../../../economics/study/study.ts';
import type { TablePlan } from '../../../exhibits/table.ts';
import { capitalized, asPrinted } from '../../../support/format.ts';
import { otherResults, policyGains, type RivalColumn } from '../rival-columns.ts';
import { ifAny, LEVELS, RIVAL_SETTING } from '../rival-plans.ts';

/** A result in one case, in full and as it is printed. */
export type Reading = (rival: RivalCase) => { value: number; sign: number; printed: number };

/** The table. `more` has any further results, by what ends the heading of their rows. */
export function spreadPlan(lab: Lab, more: Record<string, RivalColumn[]> = {}): TablePlan<Reading> {
  const cases = rivalCases(lab);
  const rows = (measures: RivalColumn[], suffix = ''): RowPlan<Reading>[] =>
    LEVELS.flatMap((level) =>
      measures.map(({ id, label, formula, value: measure, ...style }) => ({
        id: `${id}-${level}`,
        group: `${capitalized(level)} stress${suffix}`,
        label,
        formula,
        ...style,
        of(rival) {
          const value = measure({ rival, sigma: namedStress(lab.study)[level] });
          const printed = asPrinted(value, style);
          // The welfare gap cannot be negative, so one that rounds to zero has not changed its sign.
          return { value, printed, sign: id === 'gap' ? 1 : Math.sign(printed) };
        },
      })),
    );
  const extreme = (read: Reading, sign: number): RivalCase =>
    least(cases, (rival) => sign * read(rival).printed) ?? cases[0];
  const end = (id: string, sign: number): ColumnPlan<Reading> => ({
    id,
    label: capitalized(id),
    formula: `the ${id} of the cases`,
    value: (read) => read(extreme(read, sign)).value,
  });
  const unless = (read: Reading): string => ifAny(cases.filter((rival) => read(rival).sign !== read(cases[0]).sign));
  return {
    stub: 'Result',
    assumptions: `Our extension. ${RIVAL_SETTING}`,
    notes: [
      'A result that is zero in one case and not in another counts as having changed its sign, except the welfare gap, which is never negative.',
    ],
    rows: [
      ...rows([...policyGains(lab), ...otherResults(lab)]),
      ...Object.entries(more).flatMap(([suffix, measures]) => rows(measures, suffix)),
    ],
    columns: [
      { id: 'calibrated', label: 'As calibrated', value: (read) => read(cases[0]).value },
      end('lowest', 1),
      end('highest', -1),
      { id: 'unless', label: 'Its sign changes', value: (read) => unless(read) || 'in no rival case' },
      { id: 'lowest-if', label: 'It is lowest', dataOnly: true, value: (read) => ifAny([extreme(read, 1)]) },
    ],
  };
}

export default defineTable<Reading>({
  id: 'rival-spread',
  title: 'The range of each result over the rival cases',
  needs: 'rival-cases',
  plan: (lab) => spreadPlan(lab),
  caption: (results) =>
    say`Under severe stress the direction of the mandate’s effect changes ${mention(results, 'rival-spread/mandate-severe/unless')}.`,
});
