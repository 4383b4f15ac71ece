import { defineTable, mention, say, type ColumnPlan } from 'capacity-report/exhibits';
import { proposalVerdict } from '../../../economics/scorecard/verdict.ts';
import { proposalLab } from '../../../economics/study/proposal-year.ts';
import { gainsAt, settingsAt, tally } from '../../../economics/scorecard/gains.ts';
import { markedYear, type Year } from '../../../economics/study/years.ts';
import { billChanges, shortUnder, type Rule } from '../../../economics/scorecard/in-auction.ts';
import { BILLION } from '../../../economics/calibration/zones/figures.ts';
import { NO_ESTIMATE, rangeColumns, responseNote } from '../../auction/auction-plans.ts';
import { EXAMPLE_SIZE } from '../pause-cost.ts';
import { casesSetting, GAIN_FORMULA, RULE_ROWS } from '../scorecard-plans.ts';

const MONEY = { unit: '$B/year', decimals: 1, signed: true, ...NO_ESTIMATE } as const;
const LATER = 'Once plants can be built';

export default defineTable<Rule>({
  id: 'scorecard',
  title: 'The scorecard',
  needs: 'scorecard',
  plan(base) {
    const lab = proposalLab(base);
    const now = `In the auction for ${markedYear(lab.year as Year)}`;
    const gains = ({ proposal, coverage }: Rule): number[] =>
      settingsAt(coverage).flatMap((setting) => gainsAt(lab, proposal, setting));
    const count = (id: 'gains' | 'loses' | 'cases', label: string): ColumnPlan<Rule> => ({
      id,
      group: 'Cases',
      label,
      decimals: 0,
      dataOnly: true,
      formula: 'A count over every combination of the doubts',
      value: (rule) => tally(lab, gains(rule))[id],
    });
    return {
      stub: 'Proposal',
      assumptions: `${responseNote(lab)} ${casesSetting(lab)}`,
      notes: [
        'No new plant arrives in time for the auction, so a data center that must bring one waits to connect. The backstop costs other customers nothing if the zones pass its cost to data centers, and the most shown if they share it by peak load.',
        '“Mostly” means in more than half of the cases.',
      ],
      rows: RULE_ROWS,
      columns: [
        ...rangeColumns<Rule>(
          {
            ...MONEY,
            id: 'bills',
            group: now,
            formula:
              'other customers’ cost under the proposal − as cleared, under each response of supply; for the backstop, nothing, or their share by peak of each zone’s part',
          },
          (rule) => billChanges(lab, rule).map((change) => change / BILLION),
          ['Bill change, at best', 'Bill change, at worst'],
        ),
        {
          ...NO_ESTIMATE,
          id: 'short',
          group: now,
          label: 'Short that year',
          unit: 'MW',
          formula: 'The region’s requirement − its supply under the proposal, and not below zero',
          value: (rule) => shortUnder(lab, rule),
        },
        ...rangeColumns<Rule>({ ...MONEY, id: 'gain', group: LATER, formula: GAIN_FORMULA }, gains, [
          'Net gain, at worst',
          'Net gain, at best',
        ]).reverse(),
        {
          id: 'verdict',
          group: LATER,
          label: 'Verdict for society',
          value: ({ coverage, proposal }) => proposalVerdict(lab, coverage, proposal),
        },
        count('gains', 'That gain'),
        count('loses', 'That lose'),
        count('cases', 'In all'),
      ],
    };
  },
  caption(results) {
    const fact = (row: string): string => `scorecard-facts/${row}/value`;
    return say`Bills are other customers’, and gains are society’s. “On half” covers half of new data centers. Pausing is “cheap” at the low estimate, ${mention(results, fact('pause-low'))}
      for ${`${EXAMPLE_SIZE}`}\u00a0MW. Blackouts are “costly” at ${mention(results, fact('blackout-high'), { rough: true })} of power lost.`;
  },
});
