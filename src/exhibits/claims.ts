import { formatAmount } from '../support/format.ts';
import type { Results } from './results.ts';

/** What a claim may consult. Numbers come as they are printed, and "none" as NaN, which fails every comparison. */
export interface Evidence {
  /** One number, at `TABLE/ROW/COLUMN`. */
  at(address: string): number;
  /** All numbers that match, in the table's order. `*` stands for any part of an id. */
  all(pattern: string): number[];
  /** The name of the first market, or of its neighbor. */
  name(market: 'a' | 'b'): string;
  /** The value of a setting such as `severe`. */
  setting(alias: string): number;
}

/** The tests behind the report's sentences, by the id in `<Claim id="…">`. */
export type Claims = Record<string, (results: Evidence) => boolean>;

/** How a claim fared, and the numbers that it looked at. */
export interface Verdict {
  holds: boolean;
  evidence: { address: string; text: string }[];
}

/** Runs one claim's test. */
export function testClaim(test: Claims[string], results: Results): Verdict {
  const consulted = new Set<string>();
  const at = (address: string): number => {
    consulted.add(results.find(address).address);
    return results.at(address);
  };
  const holds: unknown = test({
    at,
    all: (pattern) => results.matching(pattern).map(at),
    name: (market) => results[market],
    setting: (alias) => results.alias(alias),
  });
  if (typeof holds !== 'boolean') throw new TypeError('it returned something other than true or false');
  const evidence = [...consulted].map((address) => {
    const { cell } = results.find(address);
    return { address, text: formatAmount(cell.value, cell) };
  });
  return { holds, evidence };
}
