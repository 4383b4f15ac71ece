import type { Claims, Evidence } from 'capacity-report/claims';

/** The news names its own years, and a folder may lack either. */
function inYear({ at }: Evidence, year: string, column: string): number {
  try {
    return at(`data-center-cost/${year}/${column}`);
  } catch {
    return NaN;
  }
}

/** The load that came after 2026/27 is about half of 2028/29's, and the cost has not begun to fall with that much gone. */
function halfIsTooFew(e: Evidence): boolean {
  const covered = 100 * (1 - inYear(e, '2026-27', 'large-load') / inYear(e, '2028-29', 'large-load'));
  return Math.abs(covered - 50) <= 5 && covered <= inYear(e, '2028-29', 'turn');
}

export default {
  'half-is-too-few': halfIsTooFew,
  'half-may-be-enough': (e) => !halfIsTooFew(e),
} satisfies Claims;
