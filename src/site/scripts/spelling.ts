import { distance } from 'fastest-levenshtein';

const SHORTEST = 4;

/** The first of the known words that is nearest to a word, or the word itself if none is near. */
function nearest(word: string, known: string[]): string {
  const tolerated = word.length > 6 ? 2 : 1;
  const letters = (text: string): string => [...text].sort().join('');
  // Two letters that have changed places are two edits, but one slip.
  const slips = (other: string): number => {
    const edits = distance(word, other);
    return edits === 2 && letters(word) === letters(other) ? 1 : edits;
  };
  const counts = known.map(slips);
  const fewest = counts.reduce((least, count) => Math.min(least, count), Infinity);
  return fewest <= tolerated ? known[counts.indexOf(fewest)] : word;
}

/** A query with each unknown word put right, where it can be. `known` has the site's words, the commonest first. */
export function respelled(query: string, known: string[]): string {
  return query.replace(/\p{L}+/gu, (typed) => {
    const word = typed.toLowerCase();
    const found = word.length < SHORTEST ? word : nearest(word, known);
    return found === word ? typed : found;
  });
}
