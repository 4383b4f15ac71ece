import { BadValue, quoted } from '../../support/errors.ts';
import { parseAmount } from '../calibration/amount.ts';
import { MARKET_INPUTS, MAX_CURVE_POINTS, POINT_INPUTS, type InputSpec } from '../calibration/fields.ts';
import { parseDeliveryYear } from '../calibration/zones/read-figures.ts';
import type { Field } from '../../support/yaml/field.ts';
import type { ProposalSettings } from './study.ts';

const CAPACITY: InputSpec = { ...MARKET_INPUTS.pipeline, example: '2500 MW' };
const PRICE: InputSpec = { ...POINT_INPUTS.price, relativeTo: undefined, example: '2000 $/MW-month' };

/** An amount with its unit. By default it is a capacity. */
export function readAmount(field: Field, spec = CAPACITY): number {
  return field.parse((text) => parseAmount(text, spec).value, spec.example) ?? NaN;
}

// The curve may be tried on any year, so it is written relative to that year's requirement and Net CONE.
function readFactor(field: Field, spec: InputSpec): number {
  const parse = (text: string): number => {
    const { value, factor } = parseAmount(text, spec, {});
    if (factor !== undefined ? factor >= 0 && factor <= 100 : value === 0) return factor ?? 0;
    throw new BadValue(
      `${quoted(text)} is not a share of the requirement or a multiple of Net CONE, from 0 to 100 times.`,
      `Write it as in: ${spec.example}`,
    );
  };
  return field.parse(parse, spec.example) ?? NaN;
}

function readCurve(field: Field): ProposalSettings['uncollaredCurve'] {
  const points = field.list(1, MAX_CURVE_POINTS).map((point) => {
    const { at, price } = point.block(['at', 'price']);
    return { share: readFactor(at, POINT_INPUTS.at), multiple: readFactor(price, POINT_INPUTS.price) };
  });
  if (points.some(({ share, multiple }, i) => share <= points[i - 1]?.share || multiple > points[i - 1]?.multiple))
    field.refuse('The curve is out of order.', 'From one point to the next, "at" must rise and "price" must not.');
  return points;
}

/** A delivery year as its file in content/years is named: "2028-29". Throws `BadValue`. */
export const parseYearId = (text: string): string => parseDeliveryYear(text).replace('/', '-');

function readBackstop(field: Field): ProposalSettings['backstop'] {
  const { target, price_limit } = field.block(['target', 'price_limit']);
  return { target: readAmount(target), priceLimit: readAmount(price_limit, PRICE) };
}

function readSteps(field: Field): ProposalSettings['extraSupply'] {
  return field.list(1, 10).map((step) => {
    const { name, capacity, premium } = step.block(['name', 'capacity', 'premium']);
    return { name: name.text(60), capacity: readAmount(capacity), premium: readAmount(premium, PRICE) };
  });
}

/** Reads the `proposals` block of the study. */
export function readProposals(field: Field): ProposalSettings {
  const block = field.block(['year', 'backstop', 'uncollared_curve', 'extra_supply']);
  return {
    year: block.year.present ? block.year.parse(parseYearId, '2028-29') : undefined,
    backstop: block.backstop.present ? readBackstop(block.backstop) : undefined,
    uncollaredCurve: block.uncollared_curve.present ? readCurve(block.uncollared_curve) : undefined,
    extraSupply: block.extra_supply.present ? readSteps(block.extra_supply) : undefined,
  };
}
