// Columns and wording that the exhibits on the proposals share.
import { gain, shift, type ColumnPlan, type Lab, type Results } from 'capacity-report/exhibits';
import { quotedBasis } from '../economics/analysis/bills.ts';
import {
  PROPOSAL_IDS,
  PROPOSAL_LABELS,
  proposalLab,
  proposalPolicies,
  type ProposalId,
} from '../economics/analysis/proposals.ts';
import { yearLabel } from '../economics/analysis/years.ts';
import { formatAmount, formatList, formatSetting, WELFARE_CHANGE } from '../support/format.ts';
import { MILLION } from '../economics/model/outcome.ts';
import { COST_COLUMN, ofOutcome, PRICE_COLUMN, SHORT_COLUMN, type Trial } from './people-columns.ts';

/** The calibration that the proposals are tried on, by name. */
export function proposalMarket({ years, calibration }: Pick<Lab, 'years' | 'calibration'>): string {
  return years.length > 0 ? yearLabel(years[years.length - 1]) : calibration.markets[0].name;
}

/** How the proposals are set. */
export function proposalSetting(base: Lab): string {
  const lab = proposalLab(base);
  const policies = proposalPolicies(lab);
  const price = (value = 0): string => formatAmount(value, { unit: '$/MW-month' });
  const [low, high] = [policies['flexibility-low'], policies['flexibility-high']].map(({ curtailmentCost }) =>
    price(curtailmentCost),
  );
  return (
    `Our extension, on the inputs of ${proposalMarket(base)}. Curtailing costs ${low} (low) or ${high} (high). Voluntary ` +
    `flexibility goes down to κ\u00a0=\u00a0${formatSetting(lab.study.benchmarkKappa)}. The backstop seeks ` +
    `${formatAmount(policies.backstop.backstop ?? 0, { unit: 'MW' })} at up to ${price(policies.backstop.backstopPrice)}. ` +
    `Prices by the day are in ${quotedBasis(lab)}, and all else in ICAP.`
  );
}

/** What a proposal is judged by. */
export const PROPOSAL_COLUMNS: ColumnPlan<Trial>[] = [
  {
    id: 'gain',
    label: 'Gain in welfare',
    ...WELFARE_CHANGE,
    formula: 'W under the proposal − W with no policy, net of the cost of curtailing',
    value: ({ lab, sigma, policy }) => gain(lab, sigma, policy),
  },
  SHORT_COLUMN,
  {
    id: 'connected',
    label: 'Data centers connected',
    unit: 'MW',
    formula: 'd',
    value: ofOutcome((_, { markets }) => markets[0].d),
  },
  {
    id: 'curtailable',
    label: 'Of which curtailable',
    unit: 'MW',
    dataOnly: true,
    formula: 'n',
    value: ofOutcome((_, { markets }) => markets[0].curtailable),
  },
  {
    id: 'built',
    label: 'Built',
    unit: 'MW',
    dataOnly: true,
    formula: 'x + y',
    value: ofOutcome((_, { markets }) => markets[0].x + markets[0].y),
  },
  PRICE_COLUMN,
  COST_COLUMN,
  {
    id: 'top-up-customers',
    group: 'Top-up paid by',
    label: 'Customers',
    unit: '$M/month',
    decimals: 1,
    formula: '(C + μ − P) on each MW that the backstop contracts for',
    value: ofOutcome((_, { topUp }) => topUp),
  },
  {
    id: 'top-up-data-centers',
    group: 'Top-up paid by',
    label: 'Data centers',
    unit: '$M/month',
    decimals: 1,
    formula: 'γ·y',
    value: ofOutcome((_, { markets }) => (markets[0].gamma * markets[0].y) / MILLION),
  },
  {
    id: 'neighbor',
    label: 'Gain next door',
    ...WELFARE_CHANGE,
    formula: 'The neighbor’s welfare under the proposal − the same with no policy',
    value: ({ lab, sigma, policy }) => shift(lab, sigma, 1, 'welfare', policy),
  },
];

/** The proposals with the highest number at an address, in words, and one of their addresses. */
export function leaders(results: Results, addressOf: (id: ProposalId) => string): { names: string; address: string } {
  const most = Math.max(...PROPOSAL_IDS.map((id) => results.at(addressOf(id))));
  const ids = PROPOSAL_IDS.filter((id) => results.at(addressOf(id)) === most);
  const names = ids[0] === 'none' ? ['“No policy”'] : ids.map((id) => `“${PROPOSAL_LABELS[id]}”`);
  return { names: formatList(names, 'or'), address: addressOf(ids[0]) };
}
