// The model's results in the units that people quote.
import { DAYS_IN_MONTH } from '../calibration/units.ts';
import { MILLION, type Outcome } from '../model/outcome.ts';
import type { Lab } from './lab.ts';

/** One of the first market's optional inputs, or null without it. */
export function statedInput(lab: Lab, name: string): number | null {
  const key = lab.key(0, name);
  return Object.hasOwn(lab.calibration.inputs, key) ? lab.input(key) : null;
}

/** The scale that the first market's prices are quoted on: UCAP where its factor is known. */
export function quotedBasis(lab: Lab): 'UCAP' | 'ICAP' {
  return statedInput(lab, 'reference_resource_factor') === null ? 'ICAP' : 'UCAP';
}

/** A price of the model as it is quoted, in $/MW-day. */
export function quotedPrice(lab: Lab, price: number): number {
  return price / DAYS_IN_MONTH / (statedInput(lab, 'reference_resource_factor') ?? 1);
}

/** The UCAP MW that the auction cleared, if the calibration has all that it takes to say. */
export function clearedInUcap(lab: Lab): number | null {
  const [cleared, pool] = [statedInput(lab, 'auction_cleared'), statedInput(lab, 'pool_factor')];
  return cleared !== null && pool !== null && quotedBasis(lab) === 'UCAP' ? cleared * pool : null;
}

/** What a year of today's capacity costs at a price, in $ billion: the MW that the auction cleared, or else all that exists. */
export function capacityCost(lab: Lab, price: number): number {
  const cleared = clearedInUcap(lab);
  const daily =
    cleared === null
      ? (price / DAYS_IN_MONTH) * lab.economy.markets[0].existingCapacity
      : quotedPrice(lab, price) * cleared;
  return (365 * daily) / 1e9;
}

/** What customers pay in a run, in $ billion a year: today's capacity at the run's price, and any backstop's top-up. */
export function customersCost(lab: Lab, { markets, topUp }: Outcome): number {
  return capacityCost(lab, markets[0].price) + (12 * topUp * MILLION) / 1e9;
}

/** The auction's payments less the share of new data centers, in $M/month. Unlike the cost above, it moves with the MW bought. */
export function othersPayments(lab: Lab, { markets: [{ price, Q }] }: Outcome): number {
  return (price * (Q - lab.economy.markets[0].pipeline)) / MILLION;
}

/** A month's capacity charge, in dollars, on an obligation in kW. */
export function householdCharge(lab: Lab, { markets }: Outcome, kilowatts: number): number {
  return (quotedPrice(lab, markets[0].price) * DAYS_IN_MONTH * kilowatts) / 1000;
}

/** The MW by which the first market misses its requirement. Negative when it has more. */
export function shortfall(lab: Lab, { markets }: Outcome): number {
  return lab.economy.markets[0].requirement - markets[0].Q;
}

/** Expected hours of lost load a year in the first market, on the model's own curve. */
export function lostLoadHours(lab: Lab, outcome: Outcome): number {
  const { requirement, reliabilitySlope } = lab.economy.markets[0];
  return (
    lab.input(lab.key(0, 'loss_of_load_hours')) * Math.exp((reliabilitySlope * shortfall(lab, outcome)) / requirement)
  );
}
