import { tidy } from '../../support/format.ts';
import { SHARED_INPUTS, type InputSpec } from '../calibration/fields.ts';
import { Field } from '../../support/yaml/field.ts';
import type { DialId } from './dials.ts';
import { parseBound, readDials } from './read-changes.ts';
import { fraction, number, readAmount, rising, whole } from './read-numbers.ts';
import { readOutlook } from './read-outlook.ts';
import { readProposals } from './read-proposals.ts';
import { readRivalCases } from './read-rival-cases.ts';
import { readAverageHome, readScorecard, readSupplyResponse } from './read-scorecard.ts';
import type { Bound, Range, Study } from './study.ts';

const BACKWARD = { cause: '"low" is above "high".', fix: 'Put the smaller end first.' };
const HOUSEHOLD: InputSpec = { label: 'Household', unit: 'MW', example: '1.3 kW', allowed: [0, 0.1] };

function readRange([dial, field]: [DialId, Field]): Range {
  const block = field.block(['low', 'high']);
  const [low, high] = [block.low, block.high].map(
    (end): Bound => end.parse((text) => parseBound(text, dial), '-10%') ?? { change: NaN },
  );
  // Ends of different kinds can be compared only with a calibration; `rangeFactors` does that.
  if (Object.keys(low)[0] in high && Object.values(low)[0] > Object.values(high)[0])
    field.refuse(BACKWARD.cause, BACKWARD.fix);
  return { dial, low, high };
}

/** A range with its two ends, or one share for both. */
function readBreakingRange([dial, field]: [DialId, Field]): Range {
  if (field.tree?.kind === 'map') return readRange([dial, field]);
  const reach = fraction(field, '50%');
  if (reach === 0 || reach > 0.9) field.refuse('The range is out of bounds.', 'Give more than 0% and at most 90%.');
  return { dial, low: { change: -reach }, high: { change: reach } };
}

function readUncertainty(field: Field): Study['uncertainty'] {
  const { seed, draws, ranges } = field.block(['seed', 'draws', 'ranges']);
  return { seed: whole(seed, 1, 2 ** 31), draws: whole(draws, 20, 5000), ranges: readDials(ranges).map(readRange) };
}

function readHousehold(field: Field): Study['household'] {
  const ends = field.block(['low', 'high']);
  const [low, high] = [ends.low, ends.high].map((end) => tidy(1000 * readAmount(end, HOUSEHOLD)));
  if (low > high) field.refuse(BACKWARD.cause, BACKWARD.fix);
  return { low, high };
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
    'household',
    'proposals',
    'rival_cases',
    'supply_response',
    'scorecard',
    'average_home',
    'outlook',
  ]);
  const phase = top.phase_diagram.block(['stress_points', 'capacity_points', 'margin']);
  const study: Study = {
    stressLevels: rising(top.stress_levels, 3, fraction),
    moderateStress: fraction(top.moderate_stress),
    benchmarkKappa: fraction(top.benchmark_kappa),
    kappaSweep: rising(top.kappa_sweep, 1, fraction),
    valueSweep: rising(top.value_sweep, 1, (item) => readAmount(item, SHARED_INPUTS.data_center_value)),
    loadGrowth: rising(top.load_growth, 2, (item) => readAmount(item)),
    deeperDeficit: readAmount(top.deeper_deficit),
    stopLoss: number(top.stop_loss, 0, 100),
    phaseDiagram: {
      stressPoints: whole(phase.stress_points, 2, 201),
      capacityPoints: whole(phase.capacity_points, 2, 201),
      margin: number(phase.margin, 0.001, 0.3),
    },
    policySteps: whole(top.policy_steps, 1, 50),
    breakingRanges: readDials(top.breaking_points).map(readBreakingRange),
    uncertainty: readUncertainty(top.uncertainty),
    household: top.household.present ? readHousehold(top.household) : undefined,
    proposals: top.proposals.present ? readProposals(top.proposals) : undefined,
    rivalCases: top.rival_cases.present ? readRivalCases(top.rival_cases) : undefined,
    supplyResponse: top.supply_response.present ? readSupplyResponse(top.supply_response) : undefined,
    scorecard: top.scorecard.present ? readScorecard(top.scorecard) : undefined,
    averageHome: top.average_home.present ? readAverageHome(top.average_home) : undefined,
    outlook: top.outlook.present ? readOutlook(top.outlook) : undefined,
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
