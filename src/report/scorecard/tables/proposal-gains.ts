import { defineTable, mention, say, type ColumnPlan } from 'capacity-report/exhibits';
import { sort } from 'd3-array';
import { proposalLab } from '../../../economics/study/proposal-year.ts';
import { ALL_PROPOSALS, casesOf, gainIn, gainsAt, pauseCosts, policyFor } from '../../../economics/scorecard/gains.ts';
import { PROPOSALS, ALL_SETTINGS, tally, type Proposal, type Setting } from '../../../economics/scorecard/gains.ts';
import { capitalized } from '../../../support/format.ts';
import { casesSetting, GAIN_FORMULA } from '../scorecard-plans.ts';

export default defineTable<Setting>({
  id: 'proposal-gains',
  title: 'What each proposal is worth to society, over the doubts',
  needs: 'scorecard',
  plan(base) {
    const lab = proposalLab(base);
    /** Provenance lists the last few runs of many, so the two cases in the middle are consulted again. */
    const medianGain = (proposal: Proposal, setting: Setting): number => {
      const gains = gainsAt(lab, proposal, setting);
      const ranked = sort(casesOf(lab, setting.coverage).entries(), ([i]) => gains[i]);
      const policy = policyFor(lab, proposal, pauseCosts(lab)[setting.pause]);
      for (const rank of [Math.floor, Math.ceil]) gainIn(lab, ranked[rank((ranked.length - 1) / 2)][1], policy);
      return tally(lab, gains).median;
    };
    return {
      stub: 'Cost of a pause',
      assumptions: casesSetting(lab),
      rows: ALL_SETTINGS.map((setting) => ({
        id: setting.id,
        group: `A rule on ${setting.coverage} of the load, with the ${setting.blackout} value of a blackout`,
        label: capitalized(setting.pause),
        of: setting,
      })),
      columns: ALL_PROPOSALS.flatMap((proposal): ColumnPlan<Setting>[] => [
        {
          id: proposal,
          group: PROPOSALS[proposal],
          label: 'Median',
          unit: '$B/year',
          signed: true,
          formula: `The median over the cases of ${GAIN_FORMULA}`,
          value: (setting) => medianGain(proposal, setting),
        },
        ...(['gains', 'loses'] as const).map((count): ColumnPlan<Setting> => ({
          id: `${proposal}-${count}`,
          group: PROPOSALS[proposal],
          label: count === 'gains' ? 'Gain' : 'Lose',
          decimals: 0,
          formula: `The cases in which it ${count}, by ${GAIN_FORMULA}`,
          value: (setting) => tally(lab, gainsAt(lab, proposal, setting))[count],
        })),
      ]),
    };
  },
  caption: (results) =>
    say`Each proposal’s median gain over ${mention(results, 'scorecard-facts/cases/value')} cases, and the number of those
      in which it gains and loses.`,
});
