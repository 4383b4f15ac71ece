import {
  curveKeys,
  fullLabel,
  inputValue,
  keepingCurves,
  marketKey,
  type Calibration,
  type Overrides,
} from '../calibration/calibration.ts';

const MARKET_DIALS = [
  'requirement',
  'net_cone',
  'existing_capacity',
  'pipeline',
  'reliability_slope',
  'demand_curve',
] as const;

/** The inputs that the robustness chapter can move. `a` is the first market and `b` its neighbor. */
export const DIAL_IDS = [
  'equipment_supply',
  'data_center_value',
  'flexibility_cost',
  'penalty.expected_hours',
  'penalty.recovery_hours',
  ...MARKET_DIALS.flatMap((name) => [`a.${name}`, `b.${name}`] as const),
] as const;
export type DialId = (typeof DIAL_IDS)[number];

/** The calibration's keys behind a dial. A demand curve is moved by scaling all of its prices, and the cost of flexibility by the value of compute. */
export function dialKeys(calibration: Calibration, dial: DialId): string[] {
  if (dial === 'flexibility_cost') return ['flexibility_cost.low.compute_value'];
  const [, side, name] = /^([ab])\.(.*)$/.exec(dial) ?? [];
  if (!side) return [dial];
  const market = calibration.markets[side === 'a' ? 0 : 1];
  return name === 'demand_curve' ? curveKeys(market, 'price') : [marketKey(market, name)];
}

/** A dial's name for readers. */
export function dialLabel(calibration: Calibration, dial: DialId): string {
  if (dial === 'flexibility_cost') return 'Cost of curtailing, low estimate';
  return fullLabel(calibration, dialKeys(calibration, dial)[0]).replace(/Curve point 1, price$/, 'Demand-curve prices');
}

/** The overrides that multiply inputs by factors. What is written as a share or multiple of an input moves with it. */
export function turnDials(calibration: Calibration, factors: readonly (readonly [DialId, number])[]): Overrides {
  const overrides: Record<string, number> = {};
  const leads = ([dial]: readonly [DialId, number]): number => Number(/requirement|net_cone/.test(dial));
  for (const [dial, factor] of factors.toSorted((one, other) => leads(other) - leads(one))) {
    for (const key of dialKeys(calibration, dial)) overrides[key] = factor * inputValue(calibration, key, overrides);
  }
  return keepingCurves(calibration, overrides);
}
