import * as figures from '../../economics/calibration/zones/figures.ts';
import type { PostedAuction } from '../../economics/calibration/zones/posted-auction.ts';
import { formatCount } from '../../support/format.ts';

/** A figure that differs. A side is absent where the figure is. */
export interface ChangedInput {
  key: string;
  label: string;
  before?: string;
  after?: string;
}

interface Fact {
  key: string;
  label: string;
  text?: string;
}

/** All of an auction that a result depends on, each under its key in the file. */
function factsOf(auction: PostedAuction): Map<string, Fact> {
  const within = (path: string, owner: string, facts: Fact[]): Fact[] =>
    facts.map(({ key, label, text }) => ({ key: `auction.${path}${key}`, label: `${owner}: ${label}`, text }));
  const { write: megawatts } = figures.POINT_FIGURES.at.measure;
  const facts = [
    ...within('', 'Auction', figures.writtenFigures(figures.AUCTION_FIGURES, auction)),
    ...within('monitor.', 'Market monitor', figures.writtenFigures(figures.MONITOR_FIGURES, auction.monitor ?? {})),
    ...auction.areas.flatMap((area) => {
      const curve = area.curve?.map(({ at, price }) => `${figures.DAILY_PRICE.write(price)} at ${megawatts(at)}`);
      return within(`areas.${area.name}.`, `Area ${area.name}`, [
        { key: 'in', label: 'lies in', text: area.parent },
        { key: 'part_of', label: 'is part of', text: area.partOf },
        ...figures.writtenFigures(figures.AREA_FIGURES, area),
        { key: 'curve', label: 'demand curve', text: curve?.join(', ') },
      ]);
    }),
    ...auction.zones.flatMap((zone) =>
      within(`zones.${zone.name}.`, `Zone ${zone.name}`, [
        { key: 'in', label: 'lies in', text: zone.area },
        ...figures.writtenFigures(figures.ZONE_FIGURES, zone),
      ]),
    ),
  ];
  return new Map(facts.map((fact) => [fact.key, fact]));
}

function outline({ year, areas, zones }: PostedAuction): string {
  return `${formatCount(areas.length, 'area')} and ${formatCount(zones.length, 'zone')} of ${year}`;
}

/** The figures that differ between two records of one year's auction. Two years differ in all, and get one line. */
export function changedAuction(before?: PostedAuction, after?: PostedAuction): ChangedInput[] {
  if (!before && !after) return [];
  if (!before || !after || before.year !== after.year)
    return [{ key: 'auction', label: 'Auction', before: before && outline(before), after: after && outline(after) }];
  const [was, is] = [before, after].map(factsOf);
  return [...new Map([...was, ...is]).values()]
    .map(({ key, label }) => ({ key, label, before: was.get(key)?.text, after: is.get(key)?.text }))
    .filter((change) => change.before !== change.after);
}
