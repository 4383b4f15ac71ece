import { yearName } from '../../economics/study/years.ts';
import type { Snapshot } from './snapshot.ts';
import { statedAt, type Stated } from './stated.ts';

/** What the older report's outlook gave for a year, beside that year's result in the newer. */
export interface Projection {
  /** "2029/30" */
  year: string;
  label: string;
  before: Stated;
  after: Stated;
}

/** For each column of the outlook, its name and the result that answers it. `*` stands for the year. */
const RESULTS = {
  price: ['The region’s price', 'auctions/*/actual-price'],
  short: ['The shortage, or below zero the surplus', 'auctions/*/short'],
  cost: ['The auction’s cost', 'auctions/*/cost'],
  home: ['An average home’s charge', 'homes-by-year/region/*'],
  added: ['What new data centers add for others, by our estimate', 'added-cost/*/middle'],
};

/** A number without its label and year, since a projection has its own. */
function numberAt(snapshot: Snapshot, address: string): Stated | undefined {
  const stated = snapshot.cells[address]?.value === null ? undefined : statedAt(snapshot, address);
  return stated && { ...stated, label: '', year: undefined };
}

/** The results that have arrived where the older report had only an outlook. */
export function projections(older: Snapshot, newer: Snapshot): Projection[] {
  return Object.keys(newer.years ?? {}).flatMap((id) =>
    Object.entries(RESULTS).flatMap(([column, [label, pattern]]) => {
      const result = pattern.replace('*', id);
      const [before, after] = [numberAt(older, `outlook/${id}/${column}`), numberAt(newer, result)];
      return before && after && !numberAt(older, result) ? [{ year: yearName({ id }), label, before, after }] : [];
    }),
  );
}
