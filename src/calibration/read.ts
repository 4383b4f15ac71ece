import type { Problem } from '../basics/errors.ts';
import { Field } from '../yaml/field.ts';
import { applySettings } from '../yaml/settings.ts';
import { parseAmount, type MarketContext } from './amount.ts';
import { curveFault, curveKeys, inputValue, marketKey, type Calibration, type MarketEntry } from './calibration.ts';
import * as fields from './fields.ts';
import { unlikelyValues } from './warnings.ts';

/** The calibration format that this release reads and writes. */
export const CALIBRATION_FORMAT = 1;

/** A calibration, and a warning for each value that is possible but unlikely. */
export interface CalibrationFile {
  calibration: Calibration;
  warnings: Problem[];
}

interface Reading {
  calibration: Calibration;
  places: Map<string, string>;
}

interface MarketScope {
  key: string;
  values: MarketContext;
}

function readInput(reading: Reading, field: Field, label: string, market?: MarketScope): number {
  const spec = fields.specOf(field.key);
  const block = field.tree?.kind === 'map' ? field.block(['value', 'source', 'note']) : undefined;
  const parsed = (block?.value ?? field).parse(
    (entered) => ({ entered, ...parseAmount(entered, spec, market?.values) }),
    spec.example,
  );
  const { entered, value, factor } = parsed ?? { entered: '', value: NaN };
  const source = block?.source.optionalText() ?? (field.place === '--set' ? 'Set on the command line' : undefined);
  const follows =
    factor !== undefined && market && spec.relativeTo ? { key: marketKey(market, spec.relativeTo), factor } : undefined;
  const { key } = field;
  reading.calibration.inputs[key] = {
    key,
    label,
    value,
    unit: spec.unit,
    entered,
    source,
    note: block?.note.optionalText(),
    follows,
  };
  reading.places.set(key, (block?.value ?? field).place);
  return value;
}

function readBlock(
  reading: Reading,
  field: Field,
  specs: object,
  label: (own: string) => string,
  market?: MarketScope,
): void {
  for (const child of Object.values(field.block(Object.keys(specs)))) {
    readInput(reading, child, label(fields.specOf(child.key).label), market);
  }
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
    ...Object.keys(fields.SHARED_INPUTS),
  ]);
  const calibration: Calibration = {
    name: top.name.optionalText(200) ?? 'Unnamed calibration',
    markets: [],
    inputs: {},
  };
  const reading: Reading = { calibration, places: new Map() };

  for (const [name, { label }] of Object.entries(fields.SHARED_INPUTS)) readInput(reading, top[name], label);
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
  root.finish();

  const warnings = unlikelyValues(calibration).map((warning) => ({
    ...warning,
    place: reading.places.get(warning.key) ?? file,
  }));
  return { calibration, warnings };
}
