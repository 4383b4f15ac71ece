// The two lists that a run can replace whole, in the form that a calibration file and `--set` take.
import { writeAmount } from './amount.ts';
import type { Calibration, Overrides } from './calibration.ts';
import { stepName, supplySteps } from './extra-supply.ts';

type Item = Record<string, string>;

/** The items of `extra_supply`, with any that the overrides add. */
export function writeSteps(calibration: Calibration, overrides: Overrides): Item[] {
  return supplySteps(calibration, overrides).map(({ capacity, premium }, i) => ({
    name: stepName(calibration, i),
    capacity: writeAmount(capacity, 'MW'),
    premium: writeAmount(premium, '$/MW-month'),
  }));
}

/** The items of a `demand_curve`. */
export function writeCurve(points: readonly { quantity: number; price: number }[]): Item[] {
  return points.map(({ quantity, price }) => ({
    at: writeAmount(quantity, 'MW'),
    price: writeAmount(price, '$/MW-month'),
  }));
}

/** A list on one line of YAML. */
export function inline(items: Item[]): string {
  const scalar = (text: string): string => (/^\w[\w .$/+-]*$/.test(text) ? text : JSON.stringify(text));
  const pairs = (item: Item): string[] => Object.entries(item).map(([key, text]) => `${key}: ${scalar(text)}`);
  return `[${items.map((item) => `{${pairs(item).join(', ')}}`).join(', ')}]`;
}
