import type { Field } from '../../support/yaml/field.ts';
import type { InputSpec } from '../calibration/fields.ts';
import { readAmount } from './read-numbers.ts';
import type { PauseSettings } from './study.ts';

const HOURS: InputSpec = { label: 'Hours', unit: 'hours/year', example: '32', allowed: [0.1, 8760] };
const COST: InputSpec = { label: 'Pause', unit: '$/MWh', example: '800 $/MWh', allowed: [10, 1e6] };

function readLevel(field: Field): PauseSettings['low'] {
  const { name, cost, source } = field.block(['name', 'cost', 'source']);
  return { name: name.text(60), cost: readAmount(cost, COST), source: source.optionalText(300) };
}

/** Reads the study's `scorecard.pause`. */
export function readPause(field: Field): PauseSettings {
  const block = field.block(['hours', 'low', 'middle', 'high', 'note']);
  const [low, middle, high] = [block.low, block.middle, block.high].map(readLevel);
  if (low.cost >= middle.cost || middle.cost >= high.cost)
    field.refuse('The three costs are out of order.', 'Make "middle" cost more than "low", and "high" more than both.');
  return { hours: readAmount(block.hours, HOURS), low, middle, high, note: block.note.optionalText() };
}
