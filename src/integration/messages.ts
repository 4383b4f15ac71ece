// What a build and the dev server tell their user, whether Astro or the command started them.
import type { CheckedText } from '../folder/checking/assess.ts';
import { describeFailures } from '../folder/checking/claim-failures.ts';
import { formatCount } from '../support/format.ts';
import type { Publication } from '../publication/publication.ts';

function failedClaims({ claims }: CheckedText): string[] {
  const failed = claims.filter(({ holds }) => !holds);
  const warning = `Warning: ${formatCount(failed.length, 'claim')} failed. Each is marked on its page and listed at changes/.`;
  return failed.length > 0 ? [`${describeFailures(failed)}\n\n${warning}`] : [];
}

/** What to know about a site that was built. */
export function buildNotes({ report, home }: Publication): string[] {
  const noAddress =
    'The site has no address, so it has no sitemap and its citations are relative. Set "url" in content/report.yaml, or pass --url.';
  return [...failedClaims(report), ...(home ? [] : [noAddress])];
}

/** What to know once the dev server has checked the whole report after a change. */
export function refreshNotes(report: CheckedText, runs: number): string[] {
  return [...failedClaims(report), `Up to date after ${formatCount(runs, 'solve')}.`];
}
