// What a build and the dev server tell their user, whether Astro or the command started them.
import type { Report } from '../folder/checking/assess.ts';
import { describeFailures } from '../folder/checking/claim-failures.ts';
import { describeProblem } from '../support/errors.ts';
import { formatCount } from '../support/format.ts';
import type { Sources } from '../folder/reading/sources.ts';
import type { Publication } from '../publication/publication.ts';
import type { Solved } from './press.ts';

function failedClaims({ claims }: Report): string[] {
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

/** A build's last line. */
export function buildSummary(out: string, { publication, runs }: Solved): string {
  const { edition, fingerprint } = publication.metadata;
  return `Built ${out} from ${formatCount(runs, 'solve')}: ${edition ? `the same as edition ${edition}` : 'a working draft'}, fingerprint ${fingerprint}.`;
}

/** What to know once the whole report has been checked after a change. */
export function refreshNotes(sources: Sources, report: Report, runs: number): string[] {
  const warnings = [...sources.warnings, ...report.warnings].map((warning) => `Warning: ${describeProblem(warning)}`);
  return [...warnings, ...failedClaims(report), `Up to date after ${formatCount(runs, 'solve')}.`];
}
