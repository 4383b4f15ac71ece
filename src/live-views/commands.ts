import type { Run } from '../analysis/lab.ts';
import { writeAmount } from '../calibration/amount.ts';
import type { Calibration } from '../calibration/calibration.ts';
import { settingParts } from '../yaml/setting-parts.ts';

/** A word that a POSIX shell passes on unchanged. */
export function shellWord(word: string): string {
  return /^[\w./:=,+-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`;
}

/** A command line, safe to paste. */
export function command(words: string[]): string {
  return ['npx', 'capacity-report', ...words].map(shellWord).join(' ');
}

/** The `solve` command that repeats a run. `flags` select the calibration that the report was built from. */
export function solveCommand(
  { sigma, theta, kappa, clearing, others = {}, overrides }: Run,
  calibration: Calibration,
  flags: string[],
): string {
  // A key can be set only once, so a run's own value takes the place of the build's.
  const replaced = (setting = ''): boolean => settingParts(setting).target in overrides;
  return command([
    'solve',
    ...['--sigma', `${sigma}`, '--theta', `${theta}`, '--kappa', `${kappa}`, '--clearing', clearing],
    ...Object.entries(others).flatMap(([key, policy]) => [
      '--theta-of',
      `${key}=${policy.theta}`,
      '--kappa-of',
      `${key}=${policy.kappa}`,
    ]),
    ...flags.filter((flag, i) => !replaced(flag === '--set' ? flags[i + 1] : flag)),
    ...Object.entries(overrides).flatMap(([key, value]) => [
      '--set',
      `${key}=${writeAmount(value, calibration.inputs[key].unit)}`,
    ]),
  ]);
}

/** The address, below the base path, that opens a run in the live model. */
export function exploreHref({ sigma, theta, kappa, clearing, others = {}, overrides }: Run): string {
  const [neighbor] = Object.values(others);
  const state = {
    sigma,
    theta,
    kappa,
    clearing,
    ...(neighbor && { theta_b: neighbor.theta, kappa_b: neighbor.kappa }),
    ...overrides,
  };
  return `explore/?${new URLSearchParams(Object.entries(state).map(([name, value]) => [name, `${value}`]))}`;
}
