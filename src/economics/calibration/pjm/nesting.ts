import { BadValue } from '../../../support/errors.ts';
import { plainName, type Area } from '../zones/posted-auction.ts';
import { AS_POSTED, type ZoneRow } from './zone-rows.ts';

/** Where an area lies. */
export type Placement = Pick<Area, 'name' | 'parent' | 'partOf'>;

/** How the areas nest, each after its parent, and the innermost area of each zone. The first name is the region's. */
export function nestingOf(names: string[], zones: ZoneRow[]): { areas: Placement[]; zoneAreas: string[] } {
  const [region] = names;
  const known = (written: string[]): string[] => [
    ...new Set(written.flatMap((own) => names.filter((name) => plainName(name) === plainName(own)))),
  ];
  const placements = new Map<string, Placement>([[region, { name: region }]]);
  const place = (placement: Placement): void => {
    const { name, parent } = placement;
    const earlier = placements.get(name)?.parent ?? parent;
    if (earlier !== parent) throw new BadValue(`The zones put ${name} in both ${earlier} and ${parent}.`, AS_POSTED);
    placements.set(name, placement);
  };

  const zoneAreas = zones.map((zone) => {
    // A zone lies in the area of its own name, even where its row leaves that out.
    const chain = known([region, ...zone.areas, zone.name]);
    chain.slice(1).forEach((name, i) => place({ name, parent: chain[i] }));
    const innermost = chain[chain.length - 1];
    for (const name of known(zone.parts)) place({ name, parent: innermost, partOf: zone.name });
    return innermost;
  });
  const stray = names.find((name) => !placements.has(name));
  if (stray) throw new BadValue(`No zone is said to lie in ${stray}, or to hold it.`, AS_POSTED);

  const withInner = (name: string): Placement[] => [
    placements.get(name) as Placement,
    ...names.filter((inner) => placements.get(inner)?.parent === name).flatMap(withInner),
  ];
  return { areas: withInner(region), zoneAreas };
}
