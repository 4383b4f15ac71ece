import { BadValue } from '../../../support/errors.ts';
import { plainName, type Area } from '../zones/posted-auction.ts';
import { AS_POSTED, type ZoneRow } from './zone-rows.ts';

/** Where an area lies. */
export type Placement = Pick<Area, 'name' | 'parent' | 'partOf'>;

/** How the areas nest. */
export interface Nesting {
  /** Each after its parent. */
  areas: Placement[];
  /** The innermost area of each zone. */
  zoneAreas: string[];
  /** The areas that no zone is said to lie in, or to hold. */
  unplaced: string[];
}

/** Places the areas by the zones' rows. The first name is the region's. */
export function nestingOf(names: string[], zones: ZoneRow[]): Nesting {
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

  const withInner = (name: string): Placement[] => [
    placements.get(name) as Placement,
    ...names.filter((inner) => placements.get(inner)?.parent === name).flatMap(withInner),
  ];
  return { areas: withInner(region), zoneAreas, unplaced: names.filter((name) => !placements.has(name)) };
}

/** What is wrong with an area that is not placed, and how to place it. `outcome` says what became of it. */
export function unplacedArea(name: string, outcome: string): BadValue {
  return new BadValue(
    `No zone is said to lie in ${name}, or to hold it. ${outcome}`,
    `To place it, write ${name} under LDA1, LDA2 and so on in each of its zones’ rows, from the outside in, in a copy of the results, and import that.`,
  );
}
