// The explorer's address. Every page's script loads this file, so it imports next to nothing.
import type { Run } from '../../economics/study/lab.ts';
import type { CurvePoint, Policy } from '../../economics/model/economy.ts';
import { ADDED_LEVERS, neighborKey, PAPER_LEVERS, type Lever } from '../../economics/model/levers.ts';

/** The value of `curve` that asks for the study's curve without a collar. */
export const UNCOLLARED = 'uncollared';

/** A curve as the value of `curve`: each point's MW and price, with underscores between all. */
export function curveText(points: CurvePoint[]): string {
  return points.map(({ quantity, price }) => `${quantity}_${price}`).join('_');
}

/** The points in such a value, or undefined unless they make a demand curve. */
export function readCurve(text: string): CurvePoint[] | undefined {
  const numbers = text.split('_').map((part) => (part.trim() ? Number(part) : NaN));
  if (numbers.length % 2 > 0 || numbers.length > 400 || !numbers.every((value) => value >= 0 && value <= 1e8))
    return undefined;
  const points = Array.from({ length: numbers.length / 2 }, (_, i) => ({
    quantity: numbers[2 * i],
    price: numbers[2 * i + 1],
  }));
  const falls = points.every(
    ({ quantity, price }, i) => i === 0 || (quantity > points[i - 1].quantity && price <= points[i - 1].price),
  );
  return falls ? points : undefined;
}

/** The address, below the base path, that opens a run in the live model. */
export function exploreHref(run: Run): string {
  const { sigma, clearing, others = {}, overrides, year, demandCurve } = run;
  const keyed = (levers: Lever[], policy?: Policy, keyOf = (lever: Lever) => lever.addressKey): object =>
    Object.fromEntries(levers.map((lever) => [keyOf(lever), policy?.[lever.name]]));
  const state = {
    year,
    sigma,
    ...keyed(PAPER_LEVERS, run),
    clearing,
    ...keyed(ADDED_LEVERS, run),
    curve: demandCurve && curveText(demandCurve),
    ...keyed(PAPER_LEVERS, Object.values(others)[0], neighborKey),
    ...overrides,
  };
  const given = Object.entries(state).filter(([, value]) => value !== undefined);
  return `explore/?${new URLSearchParams(given.map(([name, value]) => [name, `${value}`]))}`;
}
