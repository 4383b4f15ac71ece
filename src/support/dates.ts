// Days, written YYYY-MM-DD. Nothing depends on the locale or the time zone.
import { BadValue, quoted } from './errors.ts';

const MONTHS = 'January February March April May June July August September October November December'.split(' ');

/** A day as it is written. Throws `BadValue` if there is no such day. */
export function parseDate(text: string): string {
  if (/^\d{4}-\d\d-\d\d$/.test(text) && new Date(text).toJSON()?.startsWith(text)) return text;
  throw new BadValue(`${quoted(text)} is not a date.`, 'Write the year, the month and the day, as in: 2027-01-15');
}

/** A date's year, the name of its month, and its day. */
export function dateParts(date: string): { year: number; month: string; day: number } {
  const [year, month, day] = date.split('-').map(Number);
  return { year, month: MONTHS[month - 1], day };
}

/** "December 20, 2026" */
export function longDate(date: string): string {
  const { year, month, day } = dateParts(date);
  return `${month} ${day}, ${year}`;
}
