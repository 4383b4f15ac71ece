import type { LP } from 'glpk.js/node';
import { BadValue } from '../basics/errors.ts';
import type { Economy, Scenario } from './economy.ts';
import { fullProgram, GLP, reachableSegments, TIE_BREAK } from './linear-program.ts';
import { onGrid, smoothProblem } from './problem.ts';
import { describeScenario } from './solver.ts';

const MAX_SEGMENTS = 1_000_000;

const GUIDE = [
  'For each market: x is grid entry, y self-built capacity and d data-center entry, in MW.',
  'q_* are the reachable segments of the demand curve, and v_* those of data-center value.',
  'The duals of equipment, balance_* and mandate_* are mu, the price and gamma, in $/MW-month.',
  `Costs and values carry multiples of ${TIE_BREAK} $/MW-month, which settle ties.`,
  'The objective is not welfare: that is computed from x, y and d under the VOLL curve.',
];

function terms(vars: LP['objective']['vars']): string {
  return vars.map(({ name, coef }) => `  ${coef < 0 ? '-' : '+'} ${Math.abs(coef)} ${name}`).join('\n');
}

/**
 * The full LP of a run in CPLEX format. GLPK's own writer is not used, because it rounds to 15 digits and prints its
 * progress to standard output.
 */
export function writeCplex(economy: Economy, scenario: Scenario): string {
  const problem = onGrid(smoothProblem(economy, scenario));
  if (reachableSegments(problem) > MAX_SEGMENTS) {
    throw new BadValue('The full LP would have over a million columns.', 'Lower the equipment supply.');
  }
  const { objective, subjectTo, bounds = [] } = fullProgram(problem);
  const title = describeScenario(scenario).replace(
    /[σθκ]/g,
    (letter) => ({ σ: 'sigma', θ: 'theta' })[letter] ?? 'kappa',
  );
  return [
    [`Capacity market clearing, after Liu and Mays: ${title}`, ...GUIDE].map((line) => `\\ ${line}`),
    ['Maximize', ` ${objective.name}:`, terms(objective.vars), 'Subject To'],
    subjectTo.map(
      ({ name, vars, bnds }) => ` ${name}:\n${terms(vars)}\n  ${bnds.type === GLP.UPPER ? '<=' : '='} ${bnds.ub}`,
    ),
    'Bounds',
    bounds.map(({ name, type, ub }) => (type === GLP.FREE ? ` ${name} free` : ` 0 <= ${name} <= ${ub}`)),
    'End\n',
  ]
    .flat()
    .join('\n');
}
