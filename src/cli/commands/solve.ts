import { setImmediate } from 'node:timers/promises';
import { atPlace, attempt, InputError, type Problem } from '../../support/errors.ts';
import { formatCount } from '../../support/format.ts';
import { CPLEX_OPENING, writeCplex } from '../../economics/model/cplex.ts';
import { economyOf, type Economy } from '../../economics/model/economy.ts';
import { recordOf } from '../../economics/model/record.ts';
import { glpkSolver, gridFreeSolver } from '../../economics/model/solver.ts';
import {
  loadCalibration,
  type FolderOptions,
  type LoadedCalibration,
} from '../../folder/reading/calibration-source.ts';
import { loadGlpk } from '../../support/system/glpk.ts';
import { writeWhole } from '../../support/system/write-whole.ts';
import { readAmounts } from '../policy-flags.ts';
import { RUN_FORMATS } from '../run-formats.ts';
import { readSweep, type Sweep, type SweepFlags } from '../sweep.ts';
import { clearProgress, print, showProgress, tell, warn } from '../terminal.ts';

interface Options extends FolderOptions, SweepFlags {
  exact?: boolean;
  format: keyof typeof RUN_FORMATS;
  writeLp?: string;
}

const BATCH = 250;

function writeLp(file: string, economy: Economy, sweep: Sweep): void {
  if (sweep.runs > 1) {
    throw new InputError({
      place: '--write-lp',
      cause: `An LP holds one run, and the flags describe ${sweep.runs}.`,
      fix: 'Give each flag a single value.',
    });
  }
  const [scenario] = sweep.scenarios();
  const program = atPlace('--write-lp', () => writeCplex(economy, scenario));
  writeWhole(file, program, { isOurs: (old) => old.startsWith(CPLEX_OPENING) });
  tell(`Wrote the full LP to ${file}.`);
}

/** `solve`: prints runs as they are solved, so that memory stays flat. */
export async function run(options: Options): Promise<void> {
  const problems: Problem[] = [];
  const file = attempt(problems, { place: 'solve' }, () => loadCalibration(options));
  const sweep = readSweep(
    options,
    file?.calibration.markets.slice(1).map(({ key }) => key),
    problems,
    readAmounts(options, file?.calibration, problems),
  );
  const { calibration, warnings } = file as LoadedCalibration;
  warn(warnings);
  const economy = economyOf(calibration);
  if (options.writeLp) writeLp(options.writeLp, economy, sweep);

  const solve = options.exact ? gridFreeSolver : glpkSolver(await loadGlpk());
  const format = RUN_FORMATS[options.format];
  let [done, tied, outbid, credited, pending] = [0, 0, 0, 0, ''];
  for (const scenario of sweep.scenarios()) {
    const outcome = solve(economy, scenario);
    if (!outcome.unique) tied++;
    if (scenario.kappa < 1) credited++;
    if (scenario.backstopPrice === undefined && outcome.markets[0].x + 1e-3 < (scenario.backstop ?? 0)) outbid++;
    pending += format.row(recordOf(economy, scenario, outcome), done === 0);
    if (++done % BATCH > 0) continue;
    await print(pending);
    pending = '';
    if (!process.stdout.isTTY) showProgress(`Solved ${done} of ${sweep.runs} …`);
    // Lets Ctrl-C through.
    await setImmediate();
  }
  clearProgress();
  await print(pending + format.end);
  if (tied > 0)
    tell(
      `Warning: in ${formatCount(tied, 'run')} other quantities would clear equally well. Earlier markets were served first.`,
    );
  if (outbid > 0)
    tell(
      `Warning: in ${formatCount(outbid, 'run')} the backstop’s target is more than all the equipment. It takes what there is, and μ is the least rent that shuts out other buyers.`,
    );
  if (options.curtailmentCost !== undefined && credited === 0)
    tell('Warning: --curtailment-cost changes nothing while κ is 1, since no load may be curtailed. Add --kappa.');
}
