// The columns that put a run in the units that people quote.
import { shift, type ColumnPlan, type Lab, type Policy } from 'capacity-report/exhibits';
import {
  customersCost,
  householdCharge,
  lostLoadHours,
  othersPayments,
  quotedPrice,
  shortfall,
} from '../economics/analysis/bills.ts';
import { formatSetting, WELFARE_CHANGE } from '../support/format.ts';
import { NO_POLICY } from '../economics/model/economy.ts';
import type { Outcome } from '../economics/model/outcome.ts';

/** A policy at a stress level, in a lab. */
export interface Trial {
  lab: Lab;
  sigma: number;
  policy: Policy;
}

/** A column's value, from the outcome of its row. */
export function ofOutcome(read: (lab: Lab, outcome: Outcome) => number): (trial: Trial) => number {
  return ({ lab, sigma, policy }) => read(lab, lab.solve(sigma, policy));
}

/** The auction price as it is quoted. */
export const PRICE_COLUMN: ColumnPlan<Trial> = {
  id: 'price',
  label: 'Price',
  unit: '$/MW-day',
  decimals: 0,
  formula: 'P × 12/365, over the reference resource factor if there is one',
  value: ofOutcome((lab, { markets }) => quotedPrice(lab, markets[0].price)),
};

/** What customers pay for capacity. */
export const COST_COLUMN: ColumnPlan<Trial> = {
  id: 'cost',
  label: 'Customers’ cost',
  unit: '$B/year',
  decimals: 1,
  formula:
    'The price × a year × the MW that the auction cleared, or else existing capacity; plus any backstop’s top-up',
  value: ofOutcome(customersCost),
};

/** How far the market is from its requirement. */
export const SHORT_COLUMN: ColumnPlan<Trial> = {
  id: 'short',
  label: 'Short by',
  unit: 'MW',
  formula: 'R − Q, in ICAP',
  value: ofOutcome(shortfall),
};

/** What those three columns mean. */
export const QUOTED_NOTE =
  'Customers’ cost is the price times today’s capacity: the MW that the auction cleared where the calibration records ' +
  'them, and otherwise existing capacity. A negative shortfall is spare capacity.';

/** Cash, then reliability. The study must have a household. */
export function peopleColumns({ study }: Lab): ColumnPlan<Trial>[] {
  const { low = 0, high = 0 } = study.household ?? {};
  const [cash, reliability] = ['Cash', 'Reliability, which is not cash'];
  return [
    { ...PRICE_COLUMN, group: cash },
    { ...COST_COLUMN, group: cash },
    ...Object.entries({ low, high }).map(([end, kilowatts]) => ({
      id: `household-${end}`,
      group: cash,
      label: `Home of ${formatSetting(kilowatts)}\u00a0kW`,
      unit: '$/month' as const,
      formula: `The price in $/MW-day × 365/12 × ${formatSetting(kilowatts)} kW`,
      value: ofOutcome((lab, outcome) => householdCharge(lab, outcome, kilowatts)),
    })),
    {
      id: 'payments-change',
      group: cash,
      label: 'Change in other customers’ payments, with the MW bought',
      ...WELFARE_CHANGE,
      dataOnly: true,
      formula: 'P·(Q − pipeline) under the policy, less the same with no policy',
      value: ({ lab, sigma, policy }) =>
        othersPayments(lab, lab.solve(sigma, policy)) - othersPayments(lab, lab.solve(sigma, NO_POLICY)),
    },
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
      formula: 'The value of reliability in the first market under the policy, less the same with no policy',
      value: ({ lab, sigma, policy }) => shift(lab, sigma, 0, 'reliability', policy),
    },
  ];
}
