import { BadValue, quoted, suggest } from '../../support/errors.ts';
import type { Unit } from '../../support/format.ts';
import { stepIndex, stepLabel, stepName } from './extra-supply.ts';
import type { PostedAuction } from './zones/posted-auction.ts';

/** One input of the model. */
export interface Input {
  /** Its path in the file, such as `markets.A.net_cone`. */
  key: string;
  label: string;
  /** As used: in `unit`, on an ICAP basis. */
  value: number;
  unit: Unit;
  entered: string;
  source?: string;
  note?: string;
  /** Set when the figure was not checked against the document that it comes from. */
  secondHand?: boolean;
  /** On existing capacity: its MW before an import carried its percentage over to a new requirement. */
  carriedFrom?: number;
  /** Set when the input was written as a share or a multiple of another, and so moves with it. */
  follows?: { key: string; factor: number };
}

/** A market's identity. Its numbers are among the inputs. */
export interface MarketEntry {
  key: string;
  name: string;
  curvePoints: number;
}

/** A calibration file, checked and converted. Plain data, so it can be sent to a browser. */
export interface Calibration {
  name: string;
  markets: MarketEntry[];
  /** The names of the steps of extra equipment, if there are any. Their numbers are among the inputs. */
  extraSupply?: string[];
  inputs: Record<string, Input>;
  /** The first market's areas and zones. They are no input of the model. */
  auction?: PostedAuction;
}

/** New values for some inputs, by key, in their own units. They act as `--set` does, and may add steps of extra supply. */
export type Overrides = Readonly<Record<string, number>>;

/** The key of one of a market's inputs. */
export function marketKey(market: { key: string }, name: string): string {
  return `markets.${market.key}.${name}`;
}

/** The keys of the quantities (`at`) or the prices along a market's demand curve. */
export function curveKeys(market: MarketEntry, part: 'at' | 'price'): string[] {
  return Array.from({ length: market.curvePoints }, (_, i) => marketKey(market, `demand_curve.${i}.${part}`));
}

/** Throws `BadValue` unless a calibration has an input. */
export function expectInput({ inputs }: Calibration, key: string): void {
  if (!Object.hasOwn(inputs, key))
    throw new BadValue(`There is no input ${quoted(key)}.`, suggest(key, Object.keys(inputs)));
}

/** An input's value once the overrides, and whatever follows them, are applied. */
export function inputValue(calibration: Calibration, key: string, overrides: Overrides = {}): number {
  if (overrides[key] !== undefined) return overrides[key];
  expectInput(calibration, key);
  const { value, follows } = calibration.inputs[key];
  return follows && follows.key in overrides ? follows.factor * overrides[follows.key] : value;
}

/** The overrides, extended so that the inputs which would follow them stay where they are. */
export function alone(calibration: Calibration, overrides: Overrides): Overrides {
  const followers = Object.values(calibration.inputs).filter(({ follows }) => follows && follows.key in overrides);
  return { ...Object.fromEntries(followers.map(({ key, value }) => [key, value])), ...overrides };
}

/** The index of the first point at which a market's curve rises or turns back, or −1. */
export function curveFault(calibration: Calibration, market: MarketEntry, overrides: Overrides = {}): number {
  const [at, price] = (['at', 'price'] as const).map((part) =>
    curveKeys(market, part).map((key) => inputValue(calibration, key, overrides)),
  );
  // The margin lets a shelf be written in two different units.
  return at.findIndex((_, i) => i > 0 && (at[i] <= at[i - 1] || price[i] > price[i - 1] * (1 + 1e-12)));
}

/** The overrides, with any curve held still that would go out of order because only some of its points follow. */
export function keepingCurves(calibration: Calibration, overrides: Overrides): Overrides {
  const held = calibration.markets
    .filter((market) => curveFault(calibration, market, overrides) >= 0)
    .flatMap((market) => [...curveKeys(market, 'at'), ...curveKeys(market, 'price')]);
  return { ...overrides, ...Object.fromEntries(held.map((key) => [key, calibration.inputs[key].value])) };
}

/** An input's label with its market's name, for lists that mix markets. */
export function fullLabel(calibration: Calibration, key: string): string {
  const step = stepIndex(key);
  if (step >= 0) return stepLabel(stepName(calibration, step), key.split('.')[2]);
  const market = calibration.markets.find((entry) => key.startsWith(marketKey(entry, '')));
  const { label } = calibration.inputs[key];
  return market ? `${market.name}: ${label}` : label;
}

/** The inputs that are marked as second-hand. */
export function secondHandInputs({ inputs }: Calibration): Input[] {
  return Object.values(inputs).filter(({ secondHand }) => secondHand);
}
