import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import loadHighs from 'highs';
import { parse, stringify } from 'yaml';
import { readSweep } from '../../src/cli/sweep.ts';
import { readAmounts } from '../../src/cli/policy-flags.ts';
import { withBackstop } from '../../src/economics/model/backstop.ts';
import { writeCplex } from '../../src/economics/model/cplex.ts';
import { economyOf } from '../../src/economics/model/economy.ts';
import { fullProgram } from '../../src/economics/model/linear-program.ts';
import { solveProgram } from '../../src/economics/model/merged-blocks.ts';
import { onGrid, smoothProblem } from '../../src/economics/model/problem.ts';
import { BIN, CHECKOUT, emptyFolder } from '../helpers/folders.js';
import { calibrationWith, glpk, PAPER, solver } from '../helpers/model.js';
import { judge, show, sideBySide, timeProgram } from './measure.js';

const SWEEP = { sigma: '0:0.98:0.02', theta: '0.1:1:0.1', kappa: '0.1:1:0.1', clearing: 'vrr,voll' };
const RUNS = 10_000;
const STEPS =
  'extra_supply=[{capacity: 1500 MW, premium: 2000 $/MW-month}, {capacity: 3000 MW, premium: 8000 $/MW-month}]';
const ADDITIONS = {
  thetaFirm: '0.5',
  curtailmentCost: '10000 $/MW-month',
  backstop: '8720 MW',
  backstopPrice: '13336 $/MW-month',
};

function sweep(changes = {}) {
  const flags = Object.entries({ ...SWEEP, format: 'csv', ...changes }).flatMap(([flag, value]) => [
    `--${flag.replace(/[A-Z]/, (letter) => `-${letter.toLowerCase()}`)}`,
    value,
  ]);
  return () => timeProgram([BIN, 'solve', ...flags], CHECKOUT);
}

/** Five copies of each market, with five times the equipment and costs a little apart. */
function tenMarkets() {
  const calibration = { ...parse(PAPER), equipment_supply: `${5 * 8311} MW` };
  const pair = Object.values(calibration.markets);
  const markets = Array.from({ length: 10 }, (_, i) => [
    `M${i}`,
    { ...pair[i % 2], net_cone: `${5500 + 37 * i} $/MW-month` },
  ]);
  const file = join(emptyFolder(), 'ten.yaml');
  writeFileSync(file, stringify({ ...calibration, markets: Object.fromEntries(markets) }));
  return file;
}

/** Times the full LP, without the time to write it, on every 101st run of the sweep. */
async function fullPrograms(additions = {}, ...settings) {
  const highs = await loadHighs();
  const economy = economyOf(calibrationWith(...settings));
  const sample = [
    ...readSweep({ ...SWEEP, ...additions }, [], [], readAmounts(additions, undefined, [])).scenarios(),
  ].filter((_, i) => i % 101 === 0);
  const totals = { glpk: 0, highs: 0, difference: 0 };
  for (const scenario of sample) {
    const problem = withBackstop(onGrid(smoothProblem(economy, scenario)));
    const [program, text] = [fullProgram(problem), writeCplex(economy, scenario)];
    const start = performance.now();
    const { choices } = solveProgram(glpk, problem, program);
    const middle = performance.now();
    const { Columns } = highs.solve(text);
    totals.highs += (performance.now() - middle) / sample.length;
    totals.glpk += (middle - start) / sample.length;
    solver(economy, scenario).markets.forEach(({ x, d }, i) => {
      const others = [choices[i], { x: Columns[`x_${'AB'[i]}`].Primal, d: Columns[`d_${'AB'[i]}`].Primal }];
      totals.difference = Math.max(
        totals.difference,
        ...others.flatMap((other) => [Math.abs(other.x - x), Math.abs(other.d - d)]),
      );
    });
  }
  return totals;
}

export default async function run() {
  const full = await fullPrograms();
  const fullExtended = await fullPrograms(ADDITIONS, STEPS);
  const [base, tenfold, wide, extended] = await sideBySide(
    [
      sweep(),
      sweep({ sigma: '0:0.998:0.002' }),
      sweep({ calibration: tenMarkets() }),
      sweep({ ...ADDITIONS, set: STEPS }),
    ],
    3,
  );
  const ours = (1000 * base.seconds) / RUNS;
  show('A run through solve, start-up and CSV included', ours, 'ms');
  show('The full LP in glpk.js', full.glpk, 'ms');
  show('The full LP in HiGHS', full.highs, 'ms');
  judge('Faster than the full LP in glpk.js', full.glpk / ours, '×', { atLeast: 250 });
  judge('Faster than the full LP in HiGHS', full.highs / ours, '×', { atLeast: 150 });
  const oursExtended = (1000 * extended.seconds) / RUNS;
  show('A run with all three additions', oursExtended, 'ms');
  judge('Faster than its full LP in glpk.js', fullExtended.glpk / oursExtended, '×', { atLeast: 100 });
  judge('Faster than its full LP in HiGHS', fullExtended.highs / oursExtended, '×', { atLeast: 100 });
  judge('Largest difference in x or d', Math.max(full.difference, fullExtended.difference), 'MW', { atMost: 0.001 });
  judge('100,000 runs against 10,000', tenfold.seconds / base.seconds, '×', { atMost: 11 });
  const larger = await sweep({ sigma: '0:0.9995:0.0005' })();
  show('Peak memory, 10,000 runs', base.megabytes, 'MB');
  show('Peak memory, 100,000 runs', tenfold.megabytes, 'MB');
  show('Peak memory, 400,000 runs', larger.megabytes, 'MB');
  judge('Ten markets against two', wide.seconds / base.seconds, '×', { atMost: 10 });
}
