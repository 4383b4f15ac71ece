import { formatAmount } from '../../support/format.ts';
import { curveKeys, marketKey, type Calibration } from './calibration.ts';
import { describeAmount, specOf } from './fields.ts';

interface Warning {
  key: string;
  cause: string;
  fix: string;
}

const FIX = 'It is used as written. Check the figure, its unit, and that it is ICAP rather than UCAP.';

/** The values that the model can solve but that a real market is unlikely to have. */
export function unlikelyValues({ inputs, markets }: Calibration): Warning[] {
  const warnings = new Map<string, string>();
  for (const { key, value, unit } of Object.values(inputs)) {
    const [low, high] = specOf(key).usual ?? [-Infinity, Infinity];
    if (value !== 0 && (value < low || value > high)) {
      warnings.set(key, `${describeAmount(value, unit)} is unusually ${value < low ? 'low' : 'high'}.`);
    }
  }
  for (const market of markets) {
    const shares: [string, number, number][] = [
      [marketKey(market, 'existing_capacity'), 85, 135],
      [marketKey(market, 'pipeline'), 0, 30],
      ...curveKeys(market, 'at').map((key): [string, number, number] => [key, 40, 200]),
    ];
    for (const [key, low, high] of shares) {
      const share = (100 * inputs[key].value) / inputs[marketKey(market, 'requirement')].value;
      if (share < low || share > high) {
        warnings.set(
          key,
          `${formatAmount(share, { unit: '%' })} of the requirement is outside the usual ${low}% to ${high}%.`,
        );
      }
    }
  }
  return [...warnings].map(([key, cause]) => ({ key, cause, fix: FIX }));
}
