import type { Problem } from './errors.ts';

// A line of ======= alone is not enough, since Markdown underlines a heading so.
const MARKER = /^(<{7}|>{7}|\|{7})( |$)/;

/** A problem at the first line that Git left to mark a conflict, if a text has one. `placeOf` names a line. */
export function conflictMarkers(text: string, placeOf: (line: number) => string): Problem[] {
  const index = text.split(/\r?\n/).findIndex((line) => MARKER.test(line));
  if (index < 0) return [];
  const fix = 'Keep the version that is right, and delete each line that starts with <<<<<<<, ======= or >>>>>>>.';
  return [{ place: placeOf(index + 1), cause: 'Git has marked a conflict here, and it is not resolved.', fix }];
}
