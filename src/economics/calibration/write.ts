import { stringify } from 'yaml';
import { writeAmount } from './amount.ts';
import type { Calibration, Input, Overrides } from './calibration.ts';
import { writeCurve, writeSteps } from './write-lists.ts';
import { writeAuction } from './zones/write-auction.ts';

type Branch = Record<string, unknown>;

function written({ entered, source, note, secondHand, carriedFrom }: Input): unknown {
  const carried = carriedFrom === undefined ? undefined : writeAmount(carriedFrom, 'MW');
  const about = { source, note, second_hand: secondHand, carried_from: carried };
  return Object.values(about).some(Boolean) ? { value: entered, ...about } : entered;
}

/** A calibration as a format 1 file, with any overrides written in, and any other curve for its first market. */
export function writeCalibration(
  calibration: Calibration,
  overrides: Overrides = {},
  curve?: readonly { quantity: number; price: number }[],
): string {
  const markets = calibration.markets.map(({ key, name }) => [key, { name }]);
  const changed = Object.keys(overrides).length > 0 || curve !== undefined;
  const root: Branch = { format: 1, name: changed ? 'A reader’s own scenario' : calibration.name };
  const steps = writeSteps(calibration, overrides);
  if (steps.length > 0) root.extra_supply = steps;
  for (const input of Object.values(calibration.inputs)) {
    const { key, unit } = input;
    if (key.startsWith('markets.')) root.markets ??= Object.fromEntries(markets);
    const path = key.split('.');
    let branch = root;
    for (const name of path.slice(0, -1)) {
      if (!Object.hasOwn(branch, name)) branch[name] = name === 'demand_curve' ? [] : {};
      branch = branch[name] as Branch;
    }
    branch[path[path.length - 1]] = key in overrides ? writeAmount(overrides[key], unit) : written(input);
  }
  if (curve) (root.markets as Record<string, Branch>)[calibration.markets[0].key].demand_curve = writeCurve(curve);
  // A reader's own scenario is no longer the market that held the auction.
  const auction = calibration.auction && !changed ? writeAuction(calibration.auction) : '';
  return stringify(root, { lineWidth: 0 }) + auction;
}
