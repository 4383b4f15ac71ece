import type { LP } from 'glpk.js/node';
import { BadValue } from '../../support/errors.ts';
import { withBackstop } from './backstop.ts';
import { describeScenario } from './describe.ts';
import type { Economy, Scenario } from './economy.ts';
import { fullProgram, GLP, reachableSegments, TIE_BREAK } from './linear-program.ts';
import { onGrid, smoothProblem, type Problem } from './problem.ts';

const MAX_SEGMENTS = 1_000_000;

const GUIDE = [
  'For each market: x is grid entry, y self-built capacity and d data-center entry, in MW.',
  'q_* are the reachable segments of the demand curve, and v_* those of data-center value.',
  'The duals of equipment, balance_* and mandate_* are mu, the price and gamma, in $/MW-month.',
  `Costs and values carry multiples of ${TIE_BREAK} $/MW-month, which settle ties.`,
  'The objective is not welfare: that is computed from x, y and d under the VOLL curve.',
];

const GREEK: Record<string, string> = { σ: 'sigma', θ: 'theta', κ: 'kappa', φ: 'phi' };

/** How every file that `writeCplex` makes begins. */
export const CPLEX_OPENING = '\\ Capacity market clearing, after Liu and Mays: ';

function guideToAdditions({ steps, backstop, markets }: Problem): string[] {
  return [
    markets[0].curtailmentCost > 0 && 'n is the data-center load that is curtailable, and credit_* limits it.',
    markets[0].exempt && 'u is entry that the policy does not reach, which d leaves out, and w_* are its segments.',
    steps.length > 0 && 'e_* are the steps of extra equipment, the cheapest first.',
    backstop && 'The lower bound on x is what the backstop buys. If that is short of its target, mu is its price limit',
    backstop && 'less Net CONE, although the dual of equipment may be lower.',
  ].filter((line) => typeof line === 'string');
}

function bound({ name, type, lb, ub }: NonNullable<LP['bounds']>[number]): string {
  if (type === GLP.FREE) return ` ${name} free`;
  return type === GLP.LOWER ? ` ${name} >= ${lb}` : ` 0 <= ${name} <= ${ub}`;
}

function terms(vars: LP['objective']['vars']): string {
  return vars.map(({ name, coef }) => `  ${coef < 0 ? '-' : '+'} ${Math.abs(coef)} ${name}`).join('\n');
}

/**
 * The full LP of a run in CPLEX format. GLPK's own writer is not used, because it rounds to 15 digits and prints its
 * progress to standard output.
 */
export function writeCplex(economy: Economy, scenario: Scenario): string {
  const problem = withBackstop(onGrid(smoothProblem(economy, scenario)));
  if (reachableSegments(problem) > MAX_SEGMENTS) {
    throw new BadValue('The full LP would have over a million columns.', 'Lower the equipment supply.');
  }
  const { objective, subjectTo, bounds = [] } = fullProgram(problem);
  const title = describeScenario(scenario).replace(/[σθκφ]/g, (letter) => GREEK[letter]);
  return [
    CPLEX_OPENING + title,
    [...GUIDE, ...guideToAdditions(problem)].map((line) => `\\ ${line}`),
    ['Maximize', ` ${objective.name}:`, terms(objective.vars), 'Subject To'],
    subjectTo.map(
      ({ name, vars, bnds }) => ` ${name}:\n${terms(vars)}\n  ${bnds.type === GLP.UPPER ? '<=' : '='} ${bnds.ub}`,
    ),
    'Bounds',
    bounds.map(bound),
    'End\n',
  ]
    .flat()
    .join('\n');
}
