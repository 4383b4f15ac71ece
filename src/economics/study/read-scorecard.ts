// The study's settings for the report's answer: the range of the cost, the doubts, and an average home.
import { BadValue, quoted, suggest } from '../../support/errors.ts';
import { formatCount, formatNumber } from '../../support/format.ts';
import type { Field } from '../../support/yaml/field.ts';
import type { InputSpec } from '../calibration/fields.ts';
import { parseNumeral } from '../calibration/numerals.ts';
import { MILLION } from '../model/outcome.ts';
import { DEFAULT_HOME, DEFAULT_SCORECARD } from './defaults.ts';
import { readChanges } from './read-changes.ts';
import { fraction, number, readAmount, rising } from './read-numbers.ts';
import { readPause } from './read-pause.ts';
import { parseState } from './states.ts';
import { STRESS_NAMES, type Doubt, type DoubtLevel, type StressName } from './study.ts';
import type { HomeSettings, ScorecardSettings, SupplyResponse } from './study.ts';

/** Each takes about a hundred solves, so this many add several seconds to a build. */
const MOST_COMBINATIONS = 400;
const BLACKOUT_VALUE: InputSpec = { label: 'Blackout', unit: '$/MWh', example: '35000 $/MWh', allowed: [1000, 1e7] };

/** Reads the `supply_response` block. */
export function readSupplyResponse(field: Field): SupplyResponse {
  const block = field.block(['levels', 'middle', 'note']);
  const levels = rising(block.levels, 1, (item) => fraction(item, '0.05'));
  const middle = fraction(block.middle, '0.05');
  if (levels.length > 0 && ![middle, ...levels].some(Number.isNaN) && !levels.includes(middle))
    block.middle.refuse('This is not one of the levels.', `Use one of: ${levels.join(', ')}.`);
  return { levels, middle, note: block.note.optionalText() };
}

function parseMillions(text: string): number {
  const digits = /^\$ ?([\d.]+)\s+million$/i.exec(text)?.[1];
  if (digits) return MILLION * parseNumeral(digits).value;
  throw new BadValue(`${quoted(text)} is not a sum in millions.`, 'Write a year’s worth, as in: $10 million');
}

function parseStress(text: string): StressName {
  const name = STRESS_NAMES.find((known) => known === text.toLowerCase());
  if (name) return name;
  throw new BadValue(`${quoted(text)} is not the name of a stress level.`, suggest(text, STRESS_NAMES));
}

function readLevel([condition, field]: [string, Field]): DoubtLevel {
  if (field.tree?.kind === 'text' && /^as calibrated$/i.test(field.tree.text)) return { condition, changes: [] };
  if (field.tree?.kind !== 'map') {
    field.refuse('This level changes no input.', 'Write "as calibrated", or a change such as { a.net_cone: -10% }.');
    return { condition, changes: [] };
  }
  const [changes, stress] = [readChanges(field, ['stress']), field.child('stress')];
  return { condition, changes, ...(stress.present && { stress: stress.parse(parseStress, 'severe') }) };
}

const inputsOf = ({ levels }: Doubt): string[] =>
  levels.flatMap(({ stress, changes }) => [...(stress ? ['stress'] : []), ...changes.map(({ dial }) => dial)]);

function readDoubts(field: Field): Doubt[] {
  const doubts: Doubt[] = [];
  for (const [name, levels] of field.entries()) {
    const doubt = { name, levels: levels.entries().map(readLevel) };
    if (levels.tree?.kind === 'map' && doubt.levels.length < 2)
      levels.refuse('A doubt needs two levels or more.', 'Add one, such as "it is as posted: as calibrated".');
    const shared = inputsOf(doubt).find((input) => doubts.flatMap(inputsOf).includes(input));
    if (shared) levels.refuse(`An earlier doubt sets ${shared} too.`, 'Make these levels of that doubt.');
    doubts.push(doubt);
  }
  const counts = doubts.map(({ levels }) => levels.length);
  const combinations = counts.reduce((product, count) => product * count, 1);
  if (combinations > MOST_COMBINATIONS) {
    field.refuse(
      `These doubts make ${formatCount(combinations, 'combination')} (${counts.join(' × ')}), and each is solved about a hundred times.`,
      `Drop a doubt or some levels, to leave at most ${formatNumber(MOST_COMBINATIONS, { unit: '', decimals: 0 })}.`,
    );
  }
  return doubts;
}

/** Reads the `scorecard` block. A key that is left out has its default. */
export function readScorecard(field: Field): ScorecardSettings {
  const block = field.block(['low_blackout_value', 'negligible_gain', 'pause', 'doubts', 'note']);
  const settings: ScorecardSettings = { ...DEFAULT_SCORECARD, note: block.note.optionalText() };
  if (block.low_blackout_value.present)
    settings.lowBlackoutValue = readAmount(block.low_blackout_value, BLACKOUT_VALUE);
  if (block.negligible_gain.present)
    settings.negligibleGain = block.negligible_gain.parse(parseMillions, '$10 million') ?? NaN;
  if (block.pause.present) settings.pause = readPause(block.pause);
  if (block.doubts.present) settings.doubts = readDoubts(block.doubts);
  return settings;
}

/** Reads the `average_home` block. A key that is left out has its default. */
export function readAverageHome(field: Field): HomeSettings {
  const block = field.block(['peak_factor', 'region_kwh', 'own_plants', 'note']);
  const settings = { ...DEFAULT_HOME, note: block.note.optionalText() };
  if (block.peak_factor.present) settings.peakFactor = number(block.peak_factor, 1, 10);
  if (block.region_kwh.present) settings.regionUse = number(block.region_kwh, 50, 10_000);
  if (block.own_plants.present)
    settings.ownPlants = block.own_plants.optionalList(60).map((item) => item.parse(parseState, 'VA') ?? '');
  return settings;
}
