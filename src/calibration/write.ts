import { stringify } from 'yaml';
import { writeAmount } from './amount.ts';
import type { Calibration, Overrides } from './calibration.ts';

type Branch = Record<string, unknown>;

/** A calibration as a format 1 file, with any overrides written in. */
export function writeCalibration(calibration: Calibration, overrides: Overrides = {}): string {
  const markets = calibration.markets.map(({ key, name }) => [key, { name }]);
  const changed = Object.keys(overrides).length > 0;
  const root: Branch = { format: 1, name: changed ? 'A reader’s own scenario' : calibration.name };
  for (const { key, entered, source, note, unit } of Object.values(calibration.inputs)) {
    if (key.startsWith('markets.')) root.markets ??= Object.fromEntries(markets);
    const path = key.split('.');
    let branch = root;
    for (const name of path.slice(0, -1)) {
      if (!Object.hasOwn(branch, name)) branch[name] = name === 'demand_curve' ? [] : {};
      branch = branch[name] as Branch;
    }
    const written = source || note ? { value: entered, source, note } : entered;
    branch[path[path.length - 1]] = key in overrides ? writeAmount(overrides[key], unit) : written;
  }
  return stringify(root, { lineWidth: 0 });
}
