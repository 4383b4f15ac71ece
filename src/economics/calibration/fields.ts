import { BadValue } from '../../support/errors.ts';
import { formatAmount, type Unit } from '../../support/format.ts';

/** What an input is and which values it may take. The reader, the JSON Schema and the live model all use it. */
export interface InputSpec {
  label: string;
  unit: Unit;
  example: string;
  /** Outside these bounds a value is refused. */
  allowed: readonly [number, number];
  /** Outside these it gets a warning. */
  usual?: readonly [number, number];
  /** The input of the same market that it may be written as a share or a multiple of. */
  relativeTo?: 'requirement' | 'net_cone';
  optional?: boolean;
}

const MAX_PRICE = 1e7;
const YEAR = 8760;

/** Inputs at the top of the file. */
export const SHARED_INPUTS = {
  equipment_supply: { label: 'Equipment supply', unit: 'MW', example: '8311 MW', allowed: [0, 1e9], usual: [100, 1e6] },
  data_center_value: {
    label: 'Value of the first data-center MW',
    unit: '$/MW-month',
    example: '29260 $/MW-month',
    allowed: [1, MAX_PRICE],
    usual: [2000, 500_000],
  },
} satisfies Record<string, InputSpec>;

/** Inputs of each market. The factors come first, since UCAP figures are converted with them. */
export const MARKET_INPUTS = {
  pool_factor: {
    label: 'Pool factor',
    unit: '',
    example: '0.7969',
    allowed: [0.01, 1],
    usual: [0.5, 1],
    optional: true,
  },
  reference_resource_factor: {
    label: 'Reference resource factor',
    unit: '',
    example: '0.79',
    allowed: [0.01, 1],
    usual: [0.5, 1],
    optional: true,
  },
  requirement: {
    label: 'Reliability requirement',
    unit: 'MW',
    example: '181274 MW',
    allowed: [1, 1e7],
    usual: [1000, 1e6],
  },
  net_cone: {
    label: 'Net CONE',
    unit: '$/MW-month',
    example: '180.76 $/MW-day',
    allowed: [1, MAX_PRICE],
    usual: [1000, 40_000],
  },
  existing_capacity: {
    label: 'Existing capacity',
    unit: 'MW',
    example: '93.3%',
    allowed: [0, 1e8],
    usual: [800, 1e6],
    relativeTo: 'requirement',
  },
  pipeline: { label: 'Data-center pipeline', unit: 'MW', example: '5000 MW', allowed: [0, 1e7], usual: [50, 100_000] },
  reliability_slope: { label: 'Reliability slope', unit: '', example: '35', allowed: [0.01, 200], usual: [5, 80] },
  loss_of_load_hours: {
    label: 'Loss-of-load hours',
    unit: 'hours/year',
    example: '0.323',
    allowed: [0.0001, YEAR],
    usual: [0.02, 10],
  },
  forced_outage_rate: { label: 'Forced outage rate', unit: '%', example: '4.1%', allowed: [0, 99], usual: [0.5, 30] },
  auction_price: {
    label: 'Auction price',
    unit: '$/MW-month',
    example: '333.44 $/MW-day UCAP',
    allowed: [0, MAX_PRICE],
    usual: [100, 100_000],
    optional: true,
  },
  auction_cleared: {
    label: 'Capacity cleared in the auction',
    unit: 'MW',
    example: '134478.1 MW UCAP',
    allowed: [0, 1e8],
    usual: [800, 1e6],
    optional: true,
  },
} satisfies Record<string, InputSpec>;

/** `carried_from`, in the block of existing capacity. */
export const CARRIED_FROM: InputSpec = {
  label: 'Existing capacity before its percentage was carried to a new requirement',
  unit: 'MW',
  example: '169129 MW',
  allowed: MARKET_INPUTS.existing_capacity.allowed,
};

/** The two numbers of a step under `extra_supply`. */
export const STEP_INPUTS = {
  capacity: { label: 'capacity', unit: 'MW', example: '1500 MW', allowed: [0, 1e9], usual: [20, 1e6] },
  premium: {
    label: 'premium',
    unit: '$/MW-month',
    example: '2000 $/MW-month',
    allowed: [0, MAX_PRICE],
    usual: [50, 100_000],
  },
} satisfies Record<string, InputSpec>;

/** The two halves of a point on a demand curve. */
export const POINT_INPUTS = {
  at: {
    label: 'quantity',
    unit: 'MW',
    example: '98.9%',
    allowed: [0, 1e8],
    usual: [500, 2e6],
    relativeTo: 'requirement',
  },
  price: {
    label: 'price',
    unit: '$/MW-month',
    example: '1.5 x net_cone',
    allowed: [0, MAX_PRICE],
    usual: [100, 100_000],
    relativeTo: 'net_cone',
  },
} satisfies Record<string, InputSpec>;

/** Inputs under `penalty`. */
export const PENALTY_INPUTS = {
  recovery_hours: {
    label: 'Hours that forfeit a year of Net CONE',
    unit: 'hours',
    example: '30',
    allowed: [0.01, YEAR],
    usual: [1, 500],
  },
  expected_hours: {
    label: 'Expected assessment hours',
    unit: 'hours/year',
    example: '0.54',
    allowed: [0, YEAR],
    usual: [0, 200],
  },
} satisfies Record<string, InputSpec>;

/** Inputs under `flexibility_cost.low` and `flexibility_cost.high`. */
export const FLEXIBILITY_INPUTS = {
  curtailment_hours: { label: 'Curtailment', unit: 'hours/year', example: '7', allowed: [0, YEAR], usual: [0, 1000] },
  compute_value: {
    label: 'Value of compute',
    unit: '$/MWh',
    example: '2100 $/MWh',
    allowed: [0, MAX_PRICE],
    usual: [50, 100_000],
  },
} satisfies Record<string, InputSpec>;

/** The most markets in a calibration. */
export const MAX_MARKETS = 20;
/** The most points on one demand curve. */
export const MAX_CURVE_POINTS = 200;
/** The most steps of extra supply. */
export const MAX_SUPPLY_STEPS = 50;
/** What a market's key may be. It goes into LP files, addresses and commands. */
export const MARKET_KEY = /^[A-Za-z][\w-]{0,23}$/;

const SPECS: Record<string, InputSpec> = {
  ...SHARED_INPUTS,
  ...MARKET_INPUTS,
  ...POINT_INPUTS,
  ...STEP_INPUTS,
  ...PENALTY_INPUTS,
  ...FLEXIBILITY_INPUTS,
};

/** The spec behind a key such as `markets.A.net_cone`. */
export function specOf(key: string): InputSpec {
  return SPECS[key.slice(key.lastIndexOf('.') + 1)];
}

/** An amount with as many decimals as it needs, up to four. */
export function describeAmount(value: number, unit: Unit): string {
  const decimals = String(Number(value.toFixed(Math.abs(value) >= 1000 ? 1 : 4))).split('.')[1]?.length ?? 0;
  return formatAmount(value, { unit, decimals }).replace('\u00a0', ' ');
}

/** Returns the value, or throws if the input cannot take it. */
export function checkAllowed(
  value: number,
  { unit, allowed: [low, high] }: Pick<InputSpec, 'unit' | 'allowed'>,
): number {
  if (value >= low && value <= high) return value;
  throw new BadValue(
    `${Number.isFinite(value) ? describeAmount(value, unit) : 'The value'} is out of range.`,
    `Give a value from ${describeAmount(low, unit)} to ${describeAmount(high, unit)}.`,
  );
}

/** Whether an input enters the clearing problem, or only the figures that are worked out afterwards. */
export function affectsClearing(key: string): boolean {
  return /^(equipment_supply|data_center_value)$|\.(requirement|net_cone|existing_capacity|pipeline|reliability_slope|at|price|capacity|premium)$/.test(
    key,
  );
}
