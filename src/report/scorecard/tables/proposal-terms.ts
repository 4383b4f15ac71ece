import { defineTable, say, type ColumnPlan, type Lab } from 'capacity-report/exhibits';
import { backstopUnder, coverageOf } from '../../../economics/scorecard/terms.ts';
import { proposalLab } from '../../../economics/study/proposal-year.ts';
import { pauseShare } from '../../../economics/study/proposal.ts';
import type { Proposal } from '../../../economics/study/study.ts';
import { markedYear, type Year } from '../../../economics/study/years.ts';
import { capitalized, formatAmount, formatList, formatSetting } from '../../../support/format.ts';
import { proposalRows } from '../scorecard-plans.ts';

const percent = (share: number): string => `${formatSetting(100 * share)}%`;
const daily = (price: number): string => formatAmount(price, { unit: '$/MW-day', decimals: price % 1 ? 2 : 0 });

function whoIsCovered({ covers }: Proposal): string {
  if (typeof covers === 'number')
    return covers === 1 ? 'all new data centers' : `${percent(covers)} of new data centers`;
  const zones = Object.entries(covers).map(([zone, share]) => (share === 1 ? zone : `${zone} (${percent(share)})`));
  return `new data centers in ${formatList(zones)}`;
}

function ruleInWords(proposal: Proposal): string | undefined {
  const { must, mayPause } = proposal;
  if (must) return `${whoIsCovered(proposal)} must ${must}`;
  if (mayPause === undefined) return undefined;
  return `${whoIsCovered(proposal)} may pause ${mayPause === 1 ? 'all' : percent(mayPause)} of their load`;
}

function backstopInWords(lab: Lab, proposal: Proposal): string | undefined {
  if (!proposal.backstop) return undefined;
  const { target, priceLimit } = backstopUnder(lab, proposal);
  if (target === 0) return 'a backstop has nothing to buy';
  return `a backstop buys ${formatAmount(target, { unit: 'MW' })} at up to ${daily(Number(priceLimit.toFixed(2)))}`;
}

/** A record's keys as a sentence, so that what is printed cannot differ from what is tested. */
function termsInWords(lab: Lab, proposal: Proposal): string {
  const bounds = (['cap', 'floor'] as const).map((bound) => {
    const price = proposal[bound];
    return price === null ? `the price has no ${bound}` : price !== undefined && `the ${bound} is ${daily(price)}`;
  });
  const collar = proposal.cap === null && proposal.floor === null ? ['the price has no cap and no floor'] : bounds;
  const clauses = [ruleInWords(proposal), ...collar, backstopInWords(lab, proposal)];
  return `${capitalized(formatList(clauses.filter((clause) => typeof clause === 'string')))}.`;
}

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
          value: (proposal) => (ruleInWords(proposal) ? 100 * coverageOf(lab, proposal) : 0),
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
