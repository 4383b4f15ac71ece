import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { once } from '../support/lazy.ts';

// V8 is tuned for programs that run for hours. In a build of a few seconds on two cores, its optimizing compilers and
// its care for a small heap took a third of all the work. Code that stays hot, as in a large study, is still optimized.
const FLAGS = [
  '--invocation-count-for-maglev=2500',
  '--invocation-count-for-turbofan=200000',
  '--wasm-tiering-budget=200000000',
  '--min-semi-space-size=32',
  '--initial-old-space-size=400',
  '--external-memory-accounted-in-global-limit',
  '--no-flush-bytecode',
];

/** Tunes V8 for a build. Call it before starting a thread. It changes no result, and only the Node that was measured. */
export function tuneForShortRun(): void {
  if (process.versions.node.startsWith('24.')) FLAGS.forEach((flag) => setFlagsFromString(flag));
}

const collector = once((): ((options: object) => void) => {
  setFlagsFromString('--expose-gc');
  return runInNewContext('gc');
});

/** Collects what has just been dropped. V8 cannot see the megabytes that a small handle on a native image holds. */
export function collectYoung(): void {
  collector()({ type: 'minor' });
}
