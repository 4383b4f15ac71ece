import type { Problem } from '../../support/errors.ts';
import { Field } from '../../support/yaml/field.ts';
import { applySettings } from '../../support/yaml/settings.ts';
import { curveFault, curveKeys, inputValue, marketKey, type Calibration, type MarketEntry } from './calibration.ts';
import { stepLabel, stepName } from './extra-supply.ts';
import * as fields from './fields.ts';
import { readBlock, readInput, type MarketScope, type Reading } from './read-input.ts';
import { unlikelyValues } from './warnings.ts';
import { readAuction } from './zones/read-auction.ts';
import { staleAuction } from './zones/stale.ts';

/** The calibration format that this release reads and writes. */
export const CALIBRATION_FORMAT = 1;

/** A calibration, and a warning for each value that is possible but unlikely. */
export interface CalibrationFile {
  calibration: Calibration;
  warnings: Problem[];
}

function checkCurve(calibration: Calibration, market: MarketEntry, points: Field[]): void {
  // Where the input that a curve leans on is itself in error, the shares or multiples are compared with each other.
  const standIns: Record<string, number> = {};
  for (const [part, leader] of [
    ['at', marketKey(market, 'requirement')],
    ['price', marketKey(market, 'net_cone')],
  ] as const) {
    if (!Number.isNaN(calibration.inputs[leader].value)) continue;
    for (const key of curveKeys(market, part)) standIns[key] = calibration.inputs[key].follows?.factor ?? NaN;
  }
  const fault = curveFault(calibration, market, standIns);
  if (fault < 0) return;
  const [before, at] = curveKeys(market, 'at')
    .slice(fault - 1)
    .map((key) => inputValue(calibration, key, standIns));
  if (at <= before) {
    points[fault]
      .child('at')
      .refuse('This point is not to the right of the one before it.', 'List the points by rising quantity.');
  } else {
    points[fault]
      .child('price')
      .refuse('The demand curve rises here.', 'Give a price no higher than the one before it.');
  }
}

function readMarket(reading: Reading, key: string, field: Field): void {
  if (!fields.MARKET_KEY.test(key)) {
    return field.refuse(
      'This cannot be the key of a market.',
      'Start with a letter and use at most 24 letters, digits, _ or -. Any other text can go in "name".',
    );
  }
  const block = field.block(['name', 'demand_curve', ...Object.keys(fields.MARKET_INPUTS)]);
  const scope: MarketScope = { key, values: {} };
  for (const [name, spec] of Object.entries<fields.InputSpec>(fields.MARKET_INPUTS)) {
    if (block[name].present || !spec.optional) scope.values[name] = readInput(reading, block[name], spec.label, scope);
  }
  const points = block.demand_curve.list(1, fields.MAX_CURVE_POINTS);
  points.forEach((point, i) =>
    readBlock(reading, point, fields.POINT_INPUTS, (own) => `Curve point ${i + 1}, ${own}`, scope),
  );

  const market: MarketEntry = { key, name: block.name.optionalText(60) ?? key, curvePoints: points.length };
  reading.calibration.markets.push(market);
  checkCurve(reading.calibration, market, points);
}

function readExtraSupply(reading: Reading, field: Field): void {
  const names = field.list(0, fields.MAX_SUPPLY_STEPS).map((step, i) => {
    const block = step.block(['name', 'capacity', 'premium']);
    const name = block.name.optionalText(60) ?? stepName({}, i);
    for (const part of ['capacity', 'premium'] as const) readInput(reading, block[part], stepLabel(name, part));
    return name;
  });
  if (names.length > 0) reading.calibration.extraSupply = names;
}

/** Reads a calibration, with any `--set` flags. Throws `InputError` with all of its problems. */
export function readCalibration(text: string, file: string, settings: readonly string[] = []): CalibrationFile {
  const root = Field.open(text, file);
  if (root.tree) applySettings(root.tree, settings, root.problems);
  root.expectFormat(CALIBRATION_FORMAT);
  const top = root.block([
    'format',
    'name',
    'markets',
    'penalty',
    'flexibility_cost',
    'extra_supply',
    'auction',
    ...Object.keys(fields.SHARED_INPUTS),
  ]);
  const calibration: Calibration = {
    name: top.name.optionalText(200) ?? 'Unnamed calibration',
    markets: [],
    inputs: {},
  };
  const reading: Reading = { calibration, places: new Map() };

  for (const [name, { label }] of Object.entries(fields.SHARED_INPUTS)) readInput(reading, top[name], label);
  if (top.extra_supply.present) readExtraSupply(reading, top.extra_supply);
  const markets = top.markets.entries();
  if (top.markets.tree?.kind === 'map' && (markets.length === 0 || markets.length > fields.MAX_MARKETS)) {
    top.markets.refuse(`There are ${markets.length} markets.`, `Give from 1 to ${fields.MAX_MARKETS}.`);
  } else {
    for (const [key, field] of markets) readMarket(reading, key, field);
  }
  readBlock(reading, top.penalty, fields.PENALTY_INPUTS, (own) => own);
  for (const [anchor, field] of Object.entries(top.flexibility_cost.block(['low', 'high']))) {
    readBlock(reading, field, fields.FLEXIBILITY_INPUTS, (own) => `${own}, ${anchor} estimate`);
  }
  if (top.auction.present) calibration.auction = readAuction(top.auction);
  root.finish();

  const warnings = unlikelyValues(calibration).map((warning) => ({
    ...warning,
    place: reading.places.get(warning.key) ?? file,
  }));
  const stale = staleAuction(calibration, file).map((warning) => ({ ...warning, place: top.auction.place }));
  return { calibration, warnings: [...warnings, ...stale] };
}
