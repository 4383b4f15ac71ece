import type { Observer } from '../integration/observer.ts';
import { clearProgress, columns, showProgress, tell, warn } from './terminal.ts';

/** Shows a build's progress and warnings in the terminal, and can say afterwards how long each step took. */
export function terminalObserver(): Observer & { timings(): string } {
  const steps = [{ name: 'Starting Astro', start: 0 }];
  return {
    step(name) {
      steps.push({ name, start: performance.now() });
      showProgress(`${name} …`);
    },
    warn,
    note: tell,
    result(text) {
      clearProgress();
      console.log(text);
    },
    timings() {
      const rows = steps.map(({ name, start }, i) => [
        name,
        `${(((steps.at(i + 1)?.start ?? performance.now()) - start) / 1000).toFixed(2)} s`,
      ]);
      return columns([...rows, ['Peak memory', `${Math.round(process.resourceUsage().maxRSS / 1000)} MB`]]);
    },
  };
}
