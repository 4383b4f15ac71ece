// Columns and wording that the exhibits on the proposals share.
import { gain, shift, type ColumnPlan, type Lab } from 'capacity-report/exhibits';
import { backstopCost, quotedBasis, yearlyBillions } from '../../economics/paper/bills.ts';
import { proposalPolicies, type ProposalId } from '../../economics/retired/fixed-proposals.ts';
import { proposalLab, proposalYear } from '../../economics/study/proposal-year.ts';
import { isSecondHand, yearName } from '../../economics/study/years.ts';
import { formatAmount, formatSetting, WELFARE_CHANGE } from '../../support/format.ts';
import { MILLION } from '../../economics/model/outcome.ts';
import { COST_COLUMN, ofOutcome, PRICE_COLUMN, SHORT_COLUMN, type PolicyRun } from '../paper/people-columns.ts';

/** The calibration that the proposals are tried on, by name. */
export function proposalMarket(inputs: Pick<Lab, 'years' | 'calibration' | 'study'>): string {
  const year = proposalYear(inputs);
  return year ? yearName(year) : inputs.calibration.markets[0].name;
}

/** The proposals as a sentence names them. */
export const PROPOSAL_NAMES: Record<Exclude<ProposalId, 'none'>, string> = {
  backstop: 'the backstop',
  'no-collar': 'ending the collar',
  mandate: 'the mandate',
  'flexibility-low': 'voluntary flexibility at the low cost',
  'flexibility-high': 'voluntary flexibility at the high cost',
  'connect-and-manage-low': 'connect and manage at the low cost',
  'connect-and-manage-high': 'connect and manage at the high cost',
};

/** Some proposals by those names, in that order. */
export function proposalNames(ids: string[]): string[] {
  return Object.entries(PROPOSAL_NAMES).flatMap(([id, name]) => (ids.includes(id) ? [name] : []));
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
    `Our extension, on the inputs of ${proposalMarket(base)}${isSecondHand(lab.calibration) ? ', some of them second-hand' : ''}. Curtailing costs ${low} (low) or ${high} (high). Voluntary ` +
    `flexibility covers ${formatSetting(100 * (1 - lab.study.benchmarkKappa))}% of the load, and connect and manage all of it. The backstop seeks ` +
    `${formatAmount(policies.backstop.backstop ?? 0, { unit: 'MW' })} at up to ${price(policies.backstop.backstopPrice)}. ` +
    `Prices by the day are in ${quotedBasis(lab)}, and all else in ICAP.`
  );
}

/** What a proposal is judged by. */
export const PROPOSAL_COLUMNS: ColumnPlan<PolicyRun>[] = [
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
    id: 'backstop-cost',
    label: 'Full cost of the backstop',
    unit: '$B/year',
    dataOnly: true,
    formula: '12·(C + μ) on each MW that the backstop contracts for',
    value: ofOutcome((_, outcome) => yearlyBillions(backstopCost(outcome))),
  },
  {
    id: 'top-up-customers',
    group: 'Top-up paid by',
    label: 'Customers',
    unit: '$M/month',
    decimals: 1,
    dataOnly: true,
    formula: '(C + μ − P) on each MW that the backstop contracts for',
    value: ofOutcome((_, { topUp }) => topUp),
  },
  {
    id: 'top-up-data-centers',
    group: 'Top-up paid by',
    label: 'Data centers',
    unit: '$M/month',
    decimals: 1,
    dataOnly: true,
    formula: 'γ·y',
    value: ofOutcome((_, { markets }) => (markets[0].gamma * markets[0].y) / MILLION),
  },
  {
    id: 'neighbor',
    label: 'Gain next door',
    dataOnly: true,
    ...WELFARE_CHANGE,
    formula: 'The neighbor’s welfare under the proposal − the same with no policy',
    value: ({ lab, sigma, policy }) => shift(lab, sigma, 1, 'welfare', policy),
  },
];
