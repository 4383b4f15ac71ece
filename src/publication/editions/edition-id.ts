import { BadValue, quoted } from '../../support/errors.ts';

// An id is a folder's name on every system and a part of an address, and must not shadow editions/index.html or the feed.
const ID = /^[a-z0-9]+([._-][a-z0-9]+)*$/i;
const RESERVED = /^(index|con|prn|aux|nul|com\d|lpt\d)(\.|$)/i;

/** Whether a text can name an edition. */
export function isEditionId(text: string): boolean {
  return text.length <= 40 && ID.test(text) && !RESERVED.test(text);
}

/** Returns the id, or throws `BadValue`. */
export function parseEditionId(text: string): string {
  if (isEditionId(text) && text.toLowerCase() !== 'feed.xml') return text;
  throw new BadValue(
    `${quoted(text)} cannot be the id of an edition.`,
    'Use up to 40 letters and digits, joined by - _ or ., as in 2026-12.',
  );
}
