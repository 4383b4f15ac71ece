import type { Observer } from '../integration/build.ts';
import { columns, showProgress, warn } from './terminal.ts';

/** Shows a build's progress and warnings, and can say afterwards how long each step took. */
export function buildObserver(built: Observer['built']): Observer & { timings(): string } {
  const steps: { lane: string; step: string; start: number }[] = [];
  return {
    step(lane, step) {
      steps.push({ lane, step, start: performance.now() });
      showProgress(`${[...new Map(steps.map((entry) => [entry.lane, entry.step])).values()].join(' · ')} …`);
    },
    warn,
    built,
    timings() {
      const rows = steps.map(({ lane, step, start }, i) => {
        const end = steps.slice(i + 1).find((later) => later.lane === lane)?.start ?? performance.now();
        return [`${lane}: ${step}`, `${((end - start) / 1000).toFixed(2)} s`];
      });
      const memory = ['Peak memory', `${Math.round(process.resourceUsage().maxRSS / 1000)} MB`];
      return columns([...rows.sort(([one], [other]) => one.charCodeAt(0) - other.charCodeAt(0)), memory]);
    },
  };
}
