import { BadValue, quoted, suggest } from '../../support/errors.ts';
import { formatAmount } from '../../support/format.ts';
import { sum } from '../../support/numeric.ts';
import {
  plainName,
  totalLargeLoad,
  type AuctionChanges,
  type PostedAuction,
  type Zone,
} from '../calibration/zones/posted-auction.ts';

const megawatts = (value: number): string => formatAmount(value, { unit: 'MW' });

/** The zone with a name, in any letter case. Throws `BadValue` if there is none. */
export function zoneNamed({ zones, year }: PostedAuction, name: string): Zone {
  const zone = zones.find((known) => plainName(known.name) === plainName(name));
  if (zone) return zone;
  const names = zones.map((known) => known.name);
  throw new BadValue(`There is no zone ${quoted(name)} in ${year}.`, suggest(name.toUpperCase(), names));
}

/** The MW of peak load that the changes take from each zone. Throws `BadValue` if a zone cannot give them. */
export function loadRemoved(auction: PostedAuction, changes: AuctionChanges): Map<Zone, number> {
  const { removedShare = 0, removedLoad = 0, removedByZone = {} } = changes;
  const total = totalLargeLoad(auction);
  if (removedLoad !== 0 && total === 0) {
    throw new BadValue(
      `No zone has any large load in ${auction.year}, so there is no way to spread ${megawatts(removedLoad)}.`,
      `Name a zone, as in ${auction.zones[0].name}='1000 MW'.`,
    );
  }
  const share = removedShare + (removedLoad && removedLoad / total);
  const named = Object.entries(removedByZone).map(([name, load]) => ({ zone: zoneNamed(auction, name), load }));
  return new Map(
    auction.zones.map((zone) => {
      const removed = share * (zone.largeLoad ?? 0) + sum(named, (own) => (own.zone === zone ? own.load : 0));
      if (removed < zone.peak) return [zone, removed];
      throw new BadValue(
        `This takes ${megawatts(removed)} from ${zone.name}, whose whole peak load is ${megawatts(zone.peak)}.`,
        'Remove less than that.',
      );
    }),
  );
}
