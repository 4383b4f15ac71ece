import { BadValue, quoted, suggest } from '../basics/errors.ts';
import { parseAmount } from '../calibration/amount.ts';
import { checkAllowed, MARKET_INPUTS, SHARED_INPUTS, specOf, type InputSpec } from '../calibration/fields.ts';
import { parseFraction, parseNumeral } from '../calibration/numerals.ts';
import { Field } from '../yaml/field.ts';
import { DIAL_IDS, type DialId } from './dials.ts';
import type { Bound, Study } from './study.ts';

const MEGAWATTS: InputSpec = { ...MARKET_INPUTS.pipeline, example: '2500 MW' };

function number(field: Field, low: number, high: number): number {
  return (
    field.parse((text) => checkAllowed(parseNumeral(text).value, { unit: '', allowed: [low, high] }), `${low}`) ?? NaN
  );
}

function whole(field: Field, low: number, high: number): number {
  const value = number(field, low, high);
  if (value % 1 > 0) field.refuse(`${value} is not a whole number.`, `Write ${Math.round(value)}.`);
  return value;
}

const fraction = (field: Field, example = '0.5'): number => field.parse(parseFraction, example) ?? NaN;
const amount = (field: Field, spec: InputSpec): number =>
  field.parse((text) => parseAmount(text, spec).value, spec.example) ?? NaN;

function rising(field: Field, least: number, read: (item: Field) => number): number[] {
  const values = field.list(least, 12).map((item) => read(item));
  if (values.some((value, i) => value <= values[i - 1]))
    field.refuse('The list is out of order.', 'List each value once, rising.');
  return values;
}

function dials(field: Field): [DialId, Field][] {
  const entries = field.entries();
  if (field.tree?.kind === 'map' && entries.length === 0) field.refuse('It names no input.', suggest('', DIAL_IDS));
  return entries.filter((entry): entry is [DialId, Field] => {
    const known = DIAL_IDS.includes(entry[0] as DialId);
    if (!known) entry[1].refuse('This is not an input that can be varied.', suggest(entry[0], DIAL_IDS));
    return known;
  });
}

function bound(field: Field, dial: DialId): Bound {
  const parse = (text: string): Bound => {
    if (/^([+−-].*|0 ?)%$/.test(text)) {
      return { change: checkAllowed(parseNumeral(text.slice(0, -1)).value, { unit: '%', allowed: [-90, 200] }) / 100 };
    }
    if (text.endsWith('%') || dial.endsWith('demand_curve')) {
      throw new BadValue(
        `${quoted(text)} is not a signed change.`,
        'Write a change from the calibrated value, as in -10% or +10%.',
      );
    }
    return { value: parseAmount(text, specOf(dial)).value };
  };
  return field.parse(parse, '-10%') ?? { change: NaN };
}

function readUncertainty(field: Field): Study['uncertainty'] {
  const { seed, draws, ranges } = field.block(['seed', 'draws', 'ranges']);
  return {
    seed: whole(seed, 1, 2 ** 31),
    draws: whole(draws, 20, 5000),
    ranges: dials(ranges).map(([dial, range]) => {
      const { low, high } = range.block(['low', 'high']);
      return { dial, low: bound(low, dial), high: bound(high, dial) };
    }),
  };
}

/** Reads the study's grids. Throws `InputError` with all of the file's problems. */
export function readStudy(text: string, file: string): Study {
  const root = Field.open(text, file);
  root.expectFormat(1);
  const top = root.block([
    'format',
    'stress_levels',
    'moderate_stress',
    'benchmark_kappa',
    'kappa_sweep',
    'value_sweep',
    'load_growth',
    'deeper_deficit',
    'stop_loss',
    'phase_diagram',
    'policy_steps',
    'breaking_points',
    'uncertainty',
  ]);
  const phase = top.phase_diagram.block(['stress_points', 'capacity_points', 'margin']);
  const study: Study = {
    stressLevels: rising(top.stress_levels, 3, fraction),
    moderateStress: fraction(top.moderate_stress),
    benchmarkKappa: fraction(top.benchmark_kappa),
    kappaSweep: rising(top.kappa_sweep, 1, fraction),
    valueSweep: rising(top.value_sweep, 1, (item) => amount(item, SHARED_INPUTS.data_center_value)),
    loadGrowth: rising(top.load_growth, 2, (item) => amount(item, MEGAWATTS)),
    deeperDeficit: amount(top.deeper_deficit, MEGAWATTS),
    stopLoss: number(top.stop_loss, 0, 100),
    phaseDiagram: {
      stressPoints: whole(phase.stress_points, 2, 201),
      capacityPoints: whole(phase.capacity_points, 2, 201),
      margin: number(phase.margin, 0.001, 0.3),
    },
    policySteps: whole(top.policy_steps, 1, 50),
    breakingRanges: dials(top.breaking_points).map(([dial, field]) => {
      const reach = fraction(field, '50%');
      if (reach === 0 || reach > 0.9) field.refuse('The range is out of bounds.', 'Give more than 0% and at most 90%.');
      return { dial, reach };
    }),
    uncertainty: readUncertainty(top.uncertainty),
  };
  if (root.problems.length === 0 && !study.stressLevels.slice(1, -1).includes(study.moderateStress)) {
    top.moderate_stress.refuse(
      'This is not one of the inner stress levels.',
      `Use one of: ${study.stressLevels.slice(1, -1).join(', ')}.`,
    );
  }
  root.finish();
  return study;
}
