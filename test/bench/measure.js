import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { median } from 'd3-array';

const REPORT_MEMORY = `data:text/javascript,process.on('exit',()=>console.error('maxRSS',process.resourceUsage().maxRSS))`;

/** Runs a Node program with no compile cache, and returns its wall time in seconds, peak memory in MB and standard error. */
export async function timeProgram(args, cwd) {
  const start = performance.now();
  const env = { ...process.env, NODE_DISABLE_COMPILE_CACHE: '1', ASTRO_TELEMETRY_DISABLED: '1' };
  const child = spawn(process.execPath, ['--import', REPORT_MEMORY, ...args], { cwd, env });
  let stderr = '';
  child.stdout.resume();
  child.stderr.on('data', (text) => (stderr += text));
  const [status] = await once(child, 'close');
  if (status !== 0) throw new Error(`${args.join(' ')} failed\n${stderr}`);
  return {
    seconds: (performance.now() - start) / 1000,
    megabytes: Number(/maxRSS (\d+)/.exec(stderr)[1]) / 1000,
    stderr,
  };
}

/** Runs each measurement in turn, several times over so that drift hits all alike, and returns each one's median run. */
export async function sideBySide(measurements, rounds = 5) {
  const results = measurements.map(() => []);
  for (let round = 0; round < rounds; round++) {
    for (const [i, measure] of measurements.entries()) results[i].push(await measure());
  }
  return results.map((runs) => runs.find(({ seconds }) => seconds === median(runs, (run) => run.seconds)));
}

/** Prints a measurement. */
export function show(label, value, unit, target = '') {
  console.log(`  ${label.padEnd(52)}${Number(value.toPrecision(3)).toString().padStart(8)} ${unit.padEnd(4)}${target}`);
}

/** Prints a measurement beside its target. A miss makes the benchmark exit with 1. */
export function judge(label, value, unit, { atLeast = -Infinity, atMost = Infinity }) {
  const met = value >= atLeast && value <= atMost;
  if (!met) process.exitCode = 1;
  show(
    label,
    value,
    unit,
    `${met ? 'meets' : 'MISSES'} ${atMost < Infinity ? `at most ${atMost}` : `at least ${atLeast}`}`,
  );
}
