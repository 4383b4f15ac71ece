import { Document, visit } from 'yaml';
import * as figures from './figures.ts';
import type { Area, MonitorRun, Origin, PostedAuction, Zone } from './posted-auction.ts';

/** A figure with no unit is written as a number, which YAML leaves unquoted. */
function numbers(written: { key: string; text: string }[]): Record<string, unknown> {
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

function runBlock(run: MonitorRun): object {
  return {
    ...numbers(figures.writtenFigures(figures.MONITOR_FIGURES, run)),
    collar: run.noCollar ? 'none' : undefined,
    tests_assumption: run.testsAssumption,
    ...origin(run),
  };
}

/** The numbers of the whole auction. One with an origin of its own is a block. */
function ownFigures(auction: PostedAuction): object {
  const written = numbers(figures.writtenFigures(figures.AUCTION_FIGURES, auction));
  for (const name of ['regionPeak', 'uncleared'] as const) {
    const [{ key }, own] = [figures.AUCTION_FIGURES[name], auction.origins?.[name]];
    if (own && key in written) written[key] = { value: written[key], ...origin(own) };
  }
  return written;
}

/** An auction as the `auction` block of a calibration file, with a line for each zone and each point of a curve. */
export function writeAuction(auction: PostedAuction): string {
  const { year, monitor, areas, zones } = auction;
  const runs = (auction.monitorRuns ?? (monitor && [monitor]))?.map(runBlock);
  const document = new Document({
    auction: {
      delivery_year: year,
      ...ownFigures(auction),
      ...origin(auction),
      monitor: runs?.length === 1 ? runs[0] : runs,
      areas: Object.fromEntries(areas.map((area) => [area.name, areaBlock(area)])),
      zones: Object.fromEntries(zones.map((zone) => [zone.name, zoneBlock(zone)])),
    },
  });
  visit(document, { Map: (_, map) => void (map.flow = map.has('at') || map.has('peak')) });
  return document.toString({ lineWidth: 0 });
}
