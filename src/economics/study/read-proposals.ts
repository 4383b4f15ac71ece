import { BadValue, quoted } from '../../support/errors.ts';
import { parseAmount } from '../calibration/amount.ts';
import { MAX_CURVE_POINTS, POINT_INPUTS, type InputSpec } from '../calibration/fields.ts';
import type { Field } from '../../support/yaml/field.ts';
import { readAmount } from './read-numbers.ts';
import type { ProposalSettings } from './study.ts';
import { parseYearId } from './years.ts';

const PRICE: InputSpec = { ...POINT_INPUTS.price, relativeTo: undefined, example: '2000 $/MW-month' };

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
