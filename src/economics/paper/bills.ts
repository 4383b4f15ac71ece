// The model's results in the units that people quote.
import { DAYS_IN_MONTH } from '../calibration/units.ts';
import { daysIn } from '../calibration/zones/posted-auction.ts';
import { NO_POLICY, type Policy } from '../model/economy.ts';
import { MILLION, type Outcome } from '../model/outcome.ts';
import type { Lab } from '../study/lab.ts';
import { nearestYear } from '../study/years.ts';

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
export function capacityCost(lab: Lab, price: number, days = 365): number {
  const cleared = clearedInUcap(lab);
  const daily =
    cleared === null
      ? (price / DAYS_IN_MONTH) * lab.economy.markets[0].existingCapacity
      : quotedPrice(lab, price) * cleared;
  return (days * daily) / 1e9;
}

/** Today's capacity at a run's price, plus any backstop's top-up, in $ billion a year. It leaves out the price of new plant. */
export function customersCost(lab: Lab, { markets, topUp }: Outcome): number {
  return capacityCost(lab, markets[0].price) + yearlyBillions(topUp);
}

/** The days of the delivery year whose auction a calibration records, or else 365. */
export function deliveryDays({ calibration: { auction } }: Lab): number {
  return auction ? daysIn(auction.year) : 365;
}

/** $M/month as $ billion a year. */
export function yearlyBillions(monthly: number): number {
  return (12 * monthly * MILLION) / 1e9;
}

/** The MW of the auction that other customers pay for: all that it buys, less the share of new data centers. */
function othersCapacity(lab: Lab, { markets }: Outcome): number {
  return markets[0].Q - lab.economy.markets[0].pipeline;
}

/** What customers other than new data centers pay for capacity, in $M/month. They bear the whole cost of a backstop. */
export function othersPayments(lab: Lab, outcome: Outcome): number {
  return (outcome.markets[0].price * othersCapacity(lab, outcome)) / MILLION + outcome.topUp;
}

/** How much more other customers pay under a policy than with none, in $M/month. */
export function othersPaymentsChange(lab: Lab, sigma: number, policy: Policy): number {
  return othersPayments(lab, lab.solve(sigma, policy)) - othersPayments(lab, lab.solve(sigma, NO_POLICY));
}

/** What a backstop's plants are paid, the auction price and the top-up together, in $M/month. */
export function backstopCost({ markets, backstop, topUp }: Outcome): number {
  return (markets[0].price * backstop) / MILLION + topUp;
}

/**
 * The factor that puts a price into UCAP, which a household's obligation is in. A calibration without one borrows that
 * of the year nearest to it in size. Null if there is none to borrow.
 */
export function householdFactor(lab: Lab): number | null {
  const nearest = nearestYear(lab.years, lab.calibration);
  const stated = (own: Lab): number | null => statedInput(own, 'reference_resource_factor');
  return stated(lab) ?? (nearest ? stated(lab.inYear(nearest.id)) : null);
}

/**
 * A month's capacity charge for a household, in dollars. With no policy it is the price on an obligation in kW. A policy
 * moves it in step with all that other customers pay. Null if they buy no capacity.
 */
export function householdCharge(lab: Lab, sigma: number, policy: Policy, kilowatts: number): number | null {
  const paid = othersPayments(lab, lab.solve(sigma, policy)) * MILLION;
  const megawatts = othersCapacity(lab, lab.solve(sigma, NO_POLICY));
  return megawatts > 0 ? ((paid / megawatts) * kilowatts) / 1000 / (householdFactor(lab) ?? 1) : null;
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
