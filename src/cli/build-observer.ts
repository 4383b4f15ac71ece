import { formatCount } from '../basics/format.ts';
import type { Publication } from '../site-data/publication.ts';
import { describeFailures } from '../assessment/claim-failures.ts';
import type { Observer } from '../integration/build.ts';
import { columns, showProgress, tell, warn } from './terminal.ts';

/** Shows a build's progress and warnings, and can say afterwards how long each step took. */
export function buildObserver(): Observer & { timings(): string } {
  const steps: { lane: string; step: string; start: number }[] = [];
  return {
    step(lane, step) {
      steps.push({ lane, step, start: performance.now() });
      showProgress(`${[...new Map(steps.map((entry) => [entry.lane, entry.step])).values()].join(' · ')} …`);
    },
    sources: ({ warnings }) => warn(warnings),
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

/** Lists the claims that no longer hold. */
export function tellFailedClaims({ report }: Publication): void {
  const failed = report.claims.filter(({ holds }) => !holds);
  if (failed.length > 0)
    tell(
      `${describeFailures(failed)}\n\nWarning: ${formatCount(failed.length, 'claim')} failed. Each is marked on its page and listed at changes/.`,
    );
}
