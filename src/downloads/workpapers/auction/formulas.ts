// How each published number follows from its clearings, which it asks for by the names in named-runs.ts.
import type { Study } from '../../../economics/study/study.ts';
import { placeId } from '../../../economics/auction/zone-bills.ts';
import { BILLION } from '../../../economics/calibration/zones/figures.ts';
import type { Zone } from '../../../economics/calibration/zones/posted-auction.ts';
import { MILLION } from '../../../economics/model/outcome.ts';
import type { Computed } from '../column-sheet.ts';
import { minus, over, plus, computed, times } from '../arithmetic.ts';
import type { ClearingName } from '../named-runs.ts';
import type { AuditedClearing } from './clearing.ts';

/** A cell's clearings, the id of its row, and the part of its column's id that the pattern took. */
interface Subject {
  clearing(name: ClearingName): AuditedClearing;
  row: string;
  taken: string;
  study: Study;
}

/** Makes the formula of a cell. */
export type AuctionFormula = (subject: Subject) => Computed;

type Reading = (run: AuditedClearing, row: string) => Computed;

function named<Place extends { name: string }>(places: Place[], row: string): Place {
  return places.find((place) => placeId(place) === row) as Place;
}

const billions =
  (column: 'cost' | 'othersCost'): Reading =>
  (run) =>
    over(run.total(column), BILLION);
const ofRegion =
  (column: 'price' | 'short'): Reading =>
  (run) =>
    run.area(run.posted.auction.areas[0])(column);
const ofZone =
  (column: 'cost' | 'othersCost'): Reading =>
  (run, row) =>
    over(run.zone(named(run.posted.auction.zones, row))(column), MILLION);
const level =
  (read: Reading): AuctionFormula =>
  ({ clearing, row }) =>
    read(clearing('only'), row);
const change =
  (read: Reading, to: ClearingName = 'asCleared', from: ClearingName = 'changed'): AuctionFormula =>
  ({ clearing, row }) =>
    minus(read(clearing(to), row), read(clearing(from), row));

/** What the large load adds for a household in a zone. */
function household({ clearing, study, taken }: Subject, zone: Zone): Computed {
  const asCleared = clearing('asCleared');
  const [before, after] = [asCleared, clearing('changed')].map((run) => run.zone(zone)('perPeak'));
  if (before.value === 0) return computed(0);
  return times(
    study.household?.[taken as 'low' | 'high'] ?? 0,
    asCleared.zone(zone)('rate'),
    minus(1, over(after, before)),
  );
}

const averageHousehold: AuctionFormula = (subject) => {
  const { posted } = subject.clearing('asCleared');
  const { zones } = posted.auction;
  const weights = zones.map((zone) => minus(posted.zone(zone)('peak'), posted.zone(zone)('largeLoad')));
  return over(plus(...zones.map((zone, i) => times(weights[i], household(subject, zone)))), plus(...weights));
};

/** By table, then by a pattern for the id of a column. */
export const AUCTION_FORMULAS: Record<string, Record<string, AuctionFormula>> = {
  'data-center-cost': {
    'added|added-elastic': change(billions('cost')),
    'added-to-others.*': change(billions('othersCost')),
    'others-rise': change(billions('othersCost'), 'changed', 'asCleared'),
    'paid-by-large-load': level((run, row) => minus(billions('cost')(run, row), billions('othersCost')(run, row))),
    'collar-saved': change(billions('cost'), 'changed', 'asCleared'),
    'household-(.*)': averageHousehold,
    'price-without|price-at-turn': level(ofRegion('price')),
    'short|short-without': level(ofRegion('short')),
  },
  'zone-costs': {
    paid: level(ofZone('cost')),
    added: change(ofZone('cost')),
    'added-to-others': change(ofZone('othersCost')),
    'household-(.*)': (subject) =>
      household(subject, named(subject.clearing('asCleared').posted.auction.zones, subject.row)),
  },
  'monitor-comparison': { 'ours.*': change(billions('cost')) },
  'cost-by-cap': {
    'price.*': level(ofRegion('price')),
    'cost.*': level(billions('cost')),
    'short.*': level(ofRegion('short')),
  },
  'area-prices': { 'ours|without.*': level((run, row) => run.area(named(run.posted.auction.areas, row))('price')) },
};
