import { defineTable, say, type ColumnPlan } from 'capacity-report/exhibits';
import { least } from 'd3-array';
import { NEGLIGIBLE_WELFARE } from '../../../economics/paper/effects.ts';
import { formatList, WELFARE_CHANGE } from '../../../support/format.ts';
import { proposalMarket, proposalNames } from '../proposal-plans.ts';
import { proposalGains } from '../proposal-columns.ts';
import type { RivalColumn } from '../../robustness/rival-columns.ts';
import { ifAny, nobodyTakes, RIVAL_SETTING, rivalRows, type RivalRun } from '../../robustness/rival-plans.ts';

/** Whether a proposal belongs to a row, given its lowest gain. */
type Test = (lowest: number) => boolean;

export default defineTable<Test>({
  id: 'proposal-verdicts',
  title: 'Which proposals hold up',
  needs: ['proposals', 'rival-cases'],
  replacedBy: 'scorecard',
  plan(lab) {
    const runs = rivalRows(lab).map(({ of }) => of);
    const members = (test: Test): RivalColumn[] =>
      proposalGains(lab).filter(({ value }) => test(Math.min(...runs.map(value))));
    const extreme = (test: Test, sign: number): (RivalRun & { gain: number }) | undefined =>
      least(
        members(test).flatMap(({ value }) => runs.map((run) => ({ ...run, gain: value(run) }))),
        ({ gain }) => sign * gain,
      );
    const end = (id: string, label: string, sign: number): ColumnPlan<Test> => ({
      id,
      label,
      ...WELFARE_CHANGE,
      formula: `The ${id} gain of these proposals, over the cases and both levels of stress`,
      value: (test) => extreme(test, sign)?.gain ?? null,
    });
    const harmless: Test = (lowest) => Math.abs(lowest) < NEGLIGIBLE_WELFARE;
    const declined = members(harmless).map(({ id, value }) => nobodyTakes(id, runs.map(value)));
    return {
      stub: 'Verdict',
      assumptions: `Our extension, on the inputs of ${proposalMarket(lab)}, under moderate and severe stress. ${RIVAL_SETTING}`,
      rows: [
        { id: 'firm', label: 'Always gains', of: (lowest) => lowest >= NEGLIGIBLE_WELFARE },
        {
          id: 'harmless',
          label: declined.length > 0 && declined.every(Boolean) ? 'Nobody takes it' : 'Never loses',
          of: harmless,
        },
        { id: 'doubtful', label: 'Can lose', of: (lowest) => lowest <= -NEGLIGIBLE_WELFARE },
      ],
      columns: [
        {
          id: 'names',
          label: 'Proposals',
          value: (test) => formatList(proposalNames(members(test).map(({ id }) => id))) || 'none',
        },
        end('lowest', 'Lowest gain', 1),
        end('highest', 'Highest gain', -1),
        {
          id: 'lowest-if',
          label: 'Worst case',
          value(test) {
            const worst = extreme(test, 1);
            if (!worst) return 'none';
            return worst.gain === extreme(test, -1)?.gain ? 'all are alike' : ifAny([worst.rival]);
          },
        },
      ],
    };
  },
  caption: () => say`Each proposal is sorted by its worst result in any rival case.`,
});
