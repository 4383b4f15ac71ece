import type { Traced } from '../economics/study/lab.ts';
import type { Year } from '../economics/study/years.ts';

/** Which of a report's inputs a number can rest on. */
export interface Basis {
  /** The ids of its delivery years. */
  years: string[];
  /** The years in which it ran the model. The empty string is the report's own calibration. */
  solvedIn: string[];
  /** Whether an auction was cleared again for it. */
  isRecleared: boolean;
  /** The parts of the study and of the auctions that it or its table read, such as `study.stopLoss` and `auction.zones`. */
  parts: string[];
  /** Set in an exhibit of the folder's own, which may read any file. */
  isOwn?: boolean;
}

/** A number's basis, from what it and its table's plan consulted. One that names no year has those of its table. */
export function basisOf(
  cell: Traced<unknown>,
  plan: Traced<unknown>,
  address: string,
  years: readonly Year[],
  isOwn?: boolean,
): Basis {
  const yearsOf = (runs: Iterable<{ year?: string }>): Set<string> =>
    new Set(Array.from(runs, ({ year = '' }) => year));
  const [solvedIn, reclearedIn] = [yearsOf(cell.runs.values()), yearsOf(cell.auctionRuns.values())];
  const ids = years.map(({ id }) => id);
  const own = ids.filter(
    (id) => address.includes(id) || [cell.years, solvedIn, reclearedIn].some((set) => set.has(id)),
  );
  // A plan may look through an auction only to choose its columns, so a cell that reads one answers for itself.
  const isOfAuction = (part: string): boolean => part.startsWith('auction.');
  const readsAuction = [...cell.parts].some(isOfAuction);
  const planned = [...plan.parts].filter((part) => !(readsAuction && isOfAuction(part)));
  return {
    years: own.length > 0 || solvedIn.size > 0 ? own : ids.filter((id) => plan.years.has(id)),
    solvedIn: [...solvedIn],
    isRecleared: reclearedIn.size > 0,
    parts: [...new Set([...planned, ...cell.parts])],
    isOwn,
  };
}
