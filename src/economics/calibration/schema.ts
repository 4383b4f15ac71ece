import * as fields from './fields.ts';
import { CALIBRATION_FORMAT } from './read.ts';
import * as figures from './zones/figures.ts';

type Schema = Record<string, unknown>;

// JSON Schema patterns have no flag for letter case. They catch a missing or wrong unit; the reader checks the rest.
const WATTS = '[KkMmGg]([Ww]|[A-Za-z]+[Tt][Tt])';
const DOLLARS = '(\\$|[Uu][Ss][Dd]|[Dd][Oo][Ll])';
const PERCENT = '%|[Pp][Ee][Rr][Cc]';
const UNIT_PATTERNS: Record<string, string> = {
  MW: `^[^$]*${WATTS}`,
  '$/MW-month': `${DOLLARS}.*${WATTS}.*[DdMmYy]`,
  '$/MWh': `${DOLLARS}.*[Hh]`,
  '%': PERCENT,
};
const RELATIVE_PATTERNS = { requirement: PERCENT, net_cone: '[Cc][Oo][Nn][Ee]' };
const TEXT = { type: 'string' };
const ORIGIN = { source: TEXT, note: TEXT, second_hand: { type: 'boolean' } };

function object(properties: Schema, optional: string[] = []): Schema {
  const required = Object.keys(properties).filter((name) => !optional.includes(name));
  return { type: 'object', properties, required, additionalProperties: false };
}

function amountForms({ unit, relativeTo, allowed }: fields.InputSpec): Schema[] {
  const pattern = [UNIT_PATTERNS[unit], relativeTo && RELATIVE_PATTERNS[relativeTo], '^\\$?0$']
    .filter(Boolean)
    .join('|');
  return UNIT_PATTERNS[unit]
    ? [{ type: 'string', pattern }, { const: 0 }]
    : [
        { type: 'number', minimum: allowed[0], maximum: allowed[1] },
        { type: 'string', pattern: '^[0-9.]' },
      ];
}

function input(spec: fields.InputSpec): Schema {
  const { label, example } = spec;
  const forms = amountForms(spec);
  const about = {
    ...ORIGIN,
    ...(spec === fields.MARKET_INPUTS.existing_capacity && {
      carried_from: { description: fields.CARRIED_FROM.label, anyOf: amountForms(fields.CARRIED_FROM) },
    }),
  };
  const block = object({ value: { anyOf: forms }, ...about }, Object.keys(about));
  return { description: `${label}, as in: ${example}`, examples: [example], anyOf: [...forms, block] };
}

function inputs(specs: Record<string, fields.InputSpec>): Schema {
  return Object.fromEntries(Object.entries(specs).map(([name, spec]) => [name, input(spec)]));
}

/** A part of the `auction` block: its numbers, and `others`, which are optional unless they are `required`. */
function auctionPart(specs: Record<string, figures.FigureSpec>, others: Schema = {}, required: string[] = []): Schema {
  const numbers = Object.values(specs).map(({ key, sourced, measure: { example, pattern } }) => {
    const value = { type: ['string', 'number'], pattern, examples: [example] };
    return [key, sourced ? { anyOf: [value, object({ value, ...ORIGIN }, Object.keys(ORIGIN))] } : value];
  });
  const optional = Object.values(specs).flatMap(({ key, optional }) => (optional ? [key] : []));
  return object({ ...Object.fromEntries(numbers), ...others }, [
    ...optional,
    ...Object.keys(others).filter((key) => !required.includes(key)),
  ]);
}

function auction(): Schema {
  const byName = (place: Schema): Schema => ({
    type: 'object',
    minProperties: 1,
    maxProperties: figures.MAX_PLACES,
    propertyNames: { pattern: figures.PLACE_NAME.source },
    additionalProperties: place,
  });
  const curve = { type: 'array', minItems: 2, items: auctionPart(figures.POINT_FIGURES) };
  const run = auctionPart(figures.MONITOR_FIGURES, {
    collar: { ...TEXT, examples: ['none', 'as posted'] },
    tests_assumption: { type: 'boolean' },
    ...ORIGIN,
  });
  const parts = {
    delivery_year: TEXT,
    ...ORIGIN,
    monitor: { anyOf: [run, { type: 'array', maxItems: figures.MAX_MONITOR_RUNS, items: run }] },
    areas: byName(auctionPart(figures.AREA_FIGURES, { in: TEXT, part_of: TEXT, curve, ...ORIGIN })),
    zones: byName(auctionPart(figures.ZONE_FIGURES, { utility: TEXT, in: TEXT, ...ORIGIN }, ['in'])),
  };
  return {
    description: 'The first market’s auction, by area and zone, in UCAP. "import pjm --results" writes it.',
    ...auctionPart(figures.AUCTION_FIGURES, parts, ['delivery_year', 'areas', 'zones']),
  };
}

/** The JSON Schema of a calibration file, for editors. */
export function calibrationSchema(): Schema {
  const curve = {
    type: 'array',
    minItems: 1,
    maxItems: fields.MAX_CURVE_POINTS,
    items: object(inputs(fields.POINT_INPUTS)),
  };
  const optional = Object.entries<fields.InputSpec>(fields.MARKET_INPUTS).flatMap(([name, spec]) =>
    spec.optional ? [name] : [],
  );
  const market = object({ name: { type: 'string' }, ...inputs(fields.MARKET_INPUTS), demand_curve: curve }, [
    'name',
    ...optional,
  ]);
  const estimate = object(inputs(fields.FLEXIBILITY_INPUTS));
  const properties = {
    format: { const: CALIBRATION_FORMAT },
    name: { type: 'string' },
    ...inputs(fields.SHARED_INPUTS),
    extra_supply: {
      type: 'array',
      description: 'Steps of more equipment, each at a premium over Net CONE. Stress does not touch them.',
      maxItems: fields.MAX_SUPPLY_STEPS,
      items: object({ name: { type: 'string' }, ...inputs(fields.STEP_INPUTS) }, ['name']),
    },
    markets: {
      type: 'object',
      description: 'Policy applies to the first market.',
      minProperties: 1,
      maxProperties: fields.MAX_MARKETS,
      propertyNames: { pattern: fields.MARKET_KEY.source },
      additionalProperties: market,
    },
    penalty: object(inputs(fields.PENALTY_INPUTS)),
    flexibility_cost: object({ low: estimate, high: estimate }),
    auction: auction(),
  };
  return {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: 'capacity-report calibration',
    ...object(properties, ['name', 'extra_supply', 'auction']),
  };
}
