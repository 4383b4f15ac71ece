import type { Study } from './study.ts';
import type { Year } from './years.ts';

/** What a report folder may lack. An exhibit, a chapter or a passage that needs it is then left out. */
export const NEEDS = ['years', 'proposals', 'household'] as const;
export type Need = (typeof NEEDS)[number];

/** Whether a report has what is needed, if anything is. */
export function supplies(
  { study, years }: { study: Study; years: readonly Year[] },
  needs: Need | Need[] = [],
): boolean {
  return [needs].flat().every((need) => (need === 'years' ? years.length > 0 : study[need] !== undefined));
}
