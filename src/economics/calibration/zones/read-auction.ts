import { BadValue, quoted, suggest } from '../../../support/errors.ts';
import { sum } from '../../../support/numeric.ts';
import type { Field } from '../../../support/yaml/field.ts';
import { MAX_CURVE_POINTS } from '../fields.ts';
import * as figures from './figures.ts';
import {
  childrenOf,
  payersOf,
  plainName,
  type Area,
  type PostedAuction,
  type PostedPoint,
  type Zone,
} from './posted-auction.ts';
import { ORIGIN_KEYS, parseDeliveryYear, readFigures, readOrigin, readOwnOrigins } from './read-figures.ts';
import { readMonitor } from './read-monitor.ts';

// Each area's cleared MW are posted to a tenth, so those of its children can add up to a little more.
const ROUNDING_MW = 0.5;

/** The areas or the zones, by name. */
function places(field: Field): [string, Field][] {
  const entries = field.entries();
  if (field.tree?.kind === 'map' && (entries.length === 0 || entries.length > figures.MAX_PLACES)) {
    field.refuse(`There are ${entries.length}.`, `Give from 1 to ${figures.MAX_PLACES}.`);
    return [];
  }
  for (const [name, own] of entries) {
    const [first] = entries.find(([other]) => plainName(other) === plainName(name)) as [string, Field];
    if (!figures.PLACE_NAME.test(name))
      own.refuse(
        'This cannot be a name.',
        'Start with a letter and use at most 24 letters, digits, spaces or hyphens.',
      );
    else if (first !== name) own.refuse(`This is another spelling of ${first}.`, 'Keep one of the two.');
  }
  return entries;
}

function readName(field: Field, known: string[], what: string): string | undefined {
  return field.parse((name) => {
    const listed = known.find((other) => plainName(other) === plainName(name.normalize('NFKC')));
    if (listed) return listed;
    throw new BadValue(`${quoted(name)} is not ${what}.`, suggest(name, known));
  }, known[0] ?? 'RTO');
}

function readCurve(field: Field): PostedPoint[] {
  const items = field.list(2, MAX_CURVE_POINTS);
  const points = items.map((item) => readFigures(item, figures.POINT_FIGURES));
  const fault = points.findIndex(({ at, price }, i) => i > 0 && (at < points[i - 1].at || price > points[i - 1].price));
  items[fault]?.refuse(
    'The curve rises or turns back here.',
    'List the points by rising MW, at prices that do not rise.',
  );
  return points;
}

function readArea(name: string, field: Field, earlier: string[], zones: string[]): Area {
  const [parent, partOf, curve] = ['in', 'part_of', 'curve'].map((key) => field.child(key));
  const inner = earlier.length > 0;
  const keys = [...(inner ? ['in', 'part_of'] : []), 'curve', ...ORIGIN_KEYS];
  const area: Area = {
    name,
    parent: inner ? readName(parent, earlier, 'an area that is listed before this one') : undefined,
    partOf: inner && partOf.present ? readName(partOf, zones, 'a zone') : undefined,
    ...readFigures(field, figures.AREA_FIGURES, keys),
    curve: curve.present ? readCurve(curve) : undefined,
    ...readOrigin(field),
  };
  if (!area.curve && (area.grossCone === undefined || area.netCone === undefined))
    field.refuse('This area has no demand curve.', 'Give its curve, or its gross_cone and net_cone.');
  if (!inner && area.importLimit)
    field.child('import_limit').refuse('The first area is the whole region, which imports nothing.', 'Remove it.');
  return area;
}

function readZone(name: string, field: Field, areas: string[]): Zone {
  const zone: Zone = {
    name,
    utility: field.child('utility').optionalText(60),
    area: readName(field.child('in'), areas, 'an area') ?? '',
    ...readFigures(field, figures.ZONE_FIGURES, ['utility', 'in', ...ORIGIN_KEYS]),
    ...readOrigin(field),
  };
  if ((zone.largeLoad ?? 0) >= zone.peak)
    field.child('large_load').refuse('The large load is a part of the peak.', 'Give less than the zone’s peak.');
  return zone;
}

function checkNesting(auction: PostedAuction, areas: Field): void {
  for (const area of auction.areas) {
    const field = areas.child(area.name);
    if (sum(childrenOf(auction, area), ({ cleared }) => cleared) > area.cleared + ROUNDING_MW)
      field.child('cleared').refuse('The areas inside this one cleared more.', 'Include their MW in this figure.');
    if (payersOf(auction, area).length === 0)
      field.refuse('No zone lies in this area.', 'Put a zone in it, or name the zone that it is part_of.');
  }
}

/** Reads a calibration's `auction` block. Its problems are filed with the field's. */
export function readAuction(field: Field): PostedAuction {
  const earlierProblems = field.problems.length;
  const own = readFigures(field, figures.AUCTION_FIGURES, [
    'delivery_year',
    'monitor',
    'areas',
    'zones',
    ...ORIGIN_KEYS,
  ]);
  const [areas, zones] = ['areas', 'zones'].map((key) => places(field.child(key)));
  const [areaNames, zoneNames] = [areas, zones].map((entries) => entries.map(([name]) => name));
  const auction: PostedAuction = {
    year: field.child('delivery_year').parse(parseDeliveryYear, '2027/28') ?? '',
    ...own,
    origins: readOwnOrigins(field, figures.AUCTION_FIGURES),
    ...readOrigin(field),
    areas: areas.map(([name, area], i) => readArea(name, area, areaNames.slice(0, i), zoneNames)),
    zones: zones.map(([name, zone]) => readZone(name, zone, areaNames)),
  };
  if ((own.floor ?? 0) > (own.cap ?? Infinity))
    field.child('floor').refuse('The floor is above the cap.', 'Give a floor no higher than the cap.');
  if (field.problems.length === earlierProblems) checkNesting(auction, field.child('areas'));
  return { ...auction, ...readMonitor(field.child('monitor'), auction) };
}
