import { Document, visit } from 'yaml';
import * as figures from './figures.ts';
import type { Area, Origin, PostedAuction, Zone } from './posted-auction.ts';

/** A figure with no unit is written as a number, which YAML leaves unquoted. */
function numbers(written: { key: string; text: string }[]): object {
  return Object.fromEntries(written.map(({ key, text }) => [key, Number(text) || text]));
}

function origin({ source, note, secondHand }: Origin): object {
  return { source, note, second_hand: secondHand };
}

function areaBlock(area: Area): object {
  return {
    in: area.parent,
    part_of: area.partOf,
    ...numbers(figures.writtenFigures(figures.AREA_FIGURES, area)),
    curve: area.curve?.map((point) => numbers(figures.writtenFigures(figures.POINT_FIGURES, point))),
    ...origin(area),
  };
}

function zoneBlock(zone: Zone): object {
  return {
    utility: zone.utility,
    in: zone.area,
    ...numbers(figures.writtenFigures(figures.ZONE_FIGURES, zone)),
    ...origin(zone),
  };
}

/** An auction as the `auction` block of a calibration file, with a line for each zone and each point of a curve. */
export function writeAuction(auction: PostedAuction): string {
  const { year, monitor, areas, zones } = auction;
  const document = new Document({
    auction: {
      delivery_year: year,
      ...numbers(figures.writtenFigures(figures.AUCTION_FIGURES, auction)),
      ...origin(auction),
      monitor: monitor && { ...numbers(figures.writtenFigures(figures.MONITOR_FIGURES, monitor)), ...origin(monitor) },
      areas: Object.fromEntries(areas.map((area) => [area.name, areaBlock(area)])),
      zones: Object.fromEntries(zones.map((zone) => [zone.name, zoneBlock(zone)])),
    },
  });
  visit(document, { Map: (_, map) => void (map.flow = map.has('at') || map.has('peak')) });
  return document.toString({ lineWidth: 0 });
}
