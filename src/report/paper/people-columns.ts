// The columns that put a run in the units that people quote.
import { shift, type ColumnPlan, type Lab, type Policy } from 'capacity-report/exhibits';
import {
  capacityCost,
  customersCost,
  deliveryDays,
  householdCharge,
  householdFactor,
  lostLoadHours,
  othersPayments,
  othersPaymentsChange,
  quotedBasis,
  quotedPrice,
  shortfall,
  yearlyBillions,
} from '../../economics/paper/bills.ts';
import { formatSetting, WELFARE_CHANGE } from '../../support/format.ts';
import type { Outcome } from '../../economics/model/outcome.ts';

/** A policy at a stress level, in a lab. */
export interface PolicyRun {
  lab: Lab;
  sigma: number;
  policy: Policy;
}

/** A column's value, from the outcome of its row. */
export function ofOutcome(read: (lab: Lab, outcome: Outcome) => number): (run: PolicyRun) => number {
  return ({ lab, sigma, policy }) => read(lab, lab.solve(sigma, policy));
}

/** The auction price as it is quoted. */
export const PRICE_COLUMN: ColumnPlan<PolicyRun> = {
  id: 'price',
  label: 'Price',
  unit: '$/MW-day',
  decimals: 0,
  formula: 'P × 12/365, over the reference resource factor if there is one',
  value: ofOutcome((lab, { markets }) => quotedPrice(lab, markets[0].price)),
};

/** What today's capacity would cost at a run's price. It hides who pays, so the report's text leaves it out. */
export const COST_COLUMN: ColumnPlan<PolicyRun> = {
  id: 'cost',
  label: 'Today’s capacity at this price',
  dataOnly: true,
  unit: '$B/year',
  decimals: 1,
  formula:
    'The price × 365 days × the MW that the auction cleared, or else existing capacity; plus any backstop’s top-up',
  value: ofOutcome(customersCost),
};

/** How far the market is from its requirement. */
export const SHORT_COLUMN: ColumnPlan<PolicyRun> = {
  id: 'short',
  label: 'Short by',
  unit: 'MW',
  formula: 'R − Q, in ICAP',
  value: ofOutcome(shortfall),
};

/** What the columns of cash mean, and the assumption that they rest on. */
export const CASH_NOTE =
  'Other customers are all but new data centers, and pay for whatever the auction buys beyond those data centers’ share. ' +
  'With no policy a home pays the price on its kW; a policy scales that in proportion to what other customers pay. ' +
  'No existing plant ever withdraws in the model, so it overstates any fall in the price. Its totals are not comparable ' +
  'with an auction’s: it includes self-supplied load, and has no areas that clear higher. A negative shortfall is spare capacity.';

/** How much more other customers pay than with no policy. */
export const PAYMENTS_COLUMN: ColumnPlan<PolicyRun> = {
  id: 'payments-change',
  label: 'Change for other customers',
  ...WELFARE_CHANGE,
  formula: 'P·(Q − pipeline) plus any backstop’s top-up, less the same with no policy',
  value: ({ lab, sigma, policy }) => othersPaymentsChange(lab, sigma, policy),
};

/** What other customers pay, and a household among them if the study has one. */
export function paymentColumns({ study }: Lab): ColumnPlan<PolicyRun>[] {
  return [
    {
      id: 'others-cost',
      label: 'Other customers pay',
      unit: '$B/year',
      formula: '12 × [P·(Q − pipeline) + any backstop’s top-up]',
      value: ofOutcome((lab, outcome) => yearlyBillions(othersPayments(lab, outcome))),
    },
    PAYMENTS_COLUMN,
    ...Object.entries(study.household ?? {}).map(([end, kilowatts]): ColumnPlan<PolicyRun> => ({
      id: `household-${end}`,
      label: `Home of ${formatSetting(kilowatts)}\u00a0kW`,
      unit: '$/month',
      formula: `Other customers’ payments / their MW with no policy × ${formatSetting(kilowatts)} kW, over the reference resource factor`,
      value: ({ lab, sigma, policy }) => householdCharge(lab, sigma, policy, kilowatts),
    })),
  ];
}

/** Which scale a household's kW are on. */
export function householdSetting(lab: Lab): string {
  const factor = householdFactor(lab);
  if (factor === null)
    return 'With no factor to convert by, a home’s kW are read as ICAP, which understates its charge.';
  return quotedBasis(lab) === 'UCAP'
    ? 'A home’s kW are in UCAP.'
    : `A home’s kW are in UCAP, converted with the factor of the year nearest in size, ${formatSetting(factor)}.`;
}

/** Cash, then reliability. */
export function peopleColumns(lab: Lab): ColumnPlan<PolicyRun>[] {
  const [cash, reliability] = ['Cash', 'Reliability, which is not cash'];
  const cost: ColumnPlan<PolicyRun> = {
    ...COST_COLUMN,
    formula: 'The price × the days of the delivery year × the MW that the auction cleared, or else existing capacity',
    value: ofOutcome((own, { markets }) => capacityCost(own, markets[0].price, deliveryDays(own))),
  };
  return [
    ...[PRICE_COLUMN, cost, ...paymentColumns(lab)].map((column) => ({ ...column, group: cash })),
    { ...SHORT_COLUMN, group: reliability },
    {
      id: 'lost-load',
      group: reliability,
      label: 'Expected lost load',
      unit: 'hours/year',
      formula: 'Loss-of-load hours at the requirement × exp(−β·(Q/R − 1))',
      value: ofOutcome(lostLoadHours),
    },
    {
      id: 'reliability',
      group: reliability,
      label: 'Imputed gain',
      ...WELFARE_CHANGE,
      decimals: 1,
      dataOnly: true,
      formula: 'The value of reliability in the first market under the policy, less the same with no policy',
      value: ({ lab: own, sigma, policy }) => shift(own, sigma, 0, 'reliability', policy),
    },
  ];
}
