import { defineTable, say, type ColumnPlan } from 'capacity-report/exhibits';
import { backstopUnder, coverageOf } from '../../../economics/scorecard/terms.ts';
import { proposalLab } from '../../../economics/study/proposal-year.ts';
import { pauseShare } from '../../../economics/study/proposal.ts';
import type { Proposal } from '../../../economics/study/study.ts';
import { markedYear, type Year } from '../../../economics/study/years.ts';
import { proposalRows } from '../scorecard-plans.ts';
import { termsInWords } from '../terms-wording.ts';

export default defineTable<Proposal>({
  id: 'proposal-terms',
  title: 'The proposals that we test',
  needs: 'scorecard',
  plan(base) {
    const lab = proposalLab(base);
    const rows = proposalRows(lab);
    const setting = { dataOnly: true, decimals: 0, formula: 'From content/proposals.yaml' };
    const flag = (id: string, label: string, holds: (proposal: Proposal) => unknown): ColumnPlan<Proposal> => ({
      ...setting,
      id,
      label: `${label} (1 if so)`,
      value: (proposal) => (holds(proposal) ? 1 : 0),
    });
    return {
      stub: 'Proposal',
      assumptions: `Each is tried on the auction for ${markedYear(lab.year as Year)}. Shares are of the new load in MW, and MW and prices are in UCAP.`,
      rows,
      columns: [
        {
          id: 'summary',
          label: 'The idea',
          dataOnly: !rows.some(({ of }) => of.summary),
          value: ({ summary = '' }) => summary,
        },
        { id: 'terms', label: 'As we test it', value: (proposal) => termsInWords(lab, proposal) },
        { id: 'name', label: 'Name', dataOnly: true, value: ({ name }) => name },
        {
          ...setting,
          id: 'covers',
          label: 'Covers',
          unit: '%',
          value: (proposal) => (proposal.must || proposal.mayPause ? 100 * coverageOf(lab, proposal) : 0),
        },
        { ...setting, id: 'pauses', label: 'Can pause', unit: '%', value: (proposal) => 100 * pauseShare(proposal) },
        {
          ...setting,
          id: 'target',
          label: 'Its backstop buys',
          unit: 'MW',
          formula: 'The target given, or else the shortage that its other terms leave',
          value: (proposal) => backstopUnder(lab, proposal).target,
        },
        flag('duty', 'A duty', ({ must }) => must),
        flag('collar', 'Sets the cap or floor', ({ cap, floor }) => cap !== undefined || floor !== undefined),
        flag('backstop', 'Has a backstop', ({ backstop }) => backstop),
      ],
    };
  },
  caption: () => say`To “build” is to bring a new power plant, and to “pause” is to leave the grid in an emergency.`,
});
