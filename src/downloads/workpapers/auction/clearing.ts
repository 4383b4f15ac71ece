// One clearing's rows. Only the prices are given: formulas work out the rest, and check each price against its curve.
import { clearAuction } from '../../../economics/auction/clear.ts';
import { collarOf, curvesOf, priceOn } from '../../../economics/auction/curves.ts';
import { monthlyRate, postedBill } from '../../../economics/auction/zone-bills.ts';
import {
  childrenOf,
  daysIn,
  payersOf,
  zonesInside,
  type Area,
  type AuctionChanges,
  type PostedAuction,
  type Zone,
} from '../../../economics/calibration/zones/posted-auction.ts';
import { tidy } from '../../../support/format.ts';
import type { CurvesSheet } from '../curves-sheet.ts';
import { verdict, type Computed, type SheetRow } from '../column-sheet.ts';
import { minus, over, plus, computed, times } from '../arithmetic.ts';
import type { AuctionSheets, ColumnOf } from './sheets.ts';

/** An auction's rows on the sheets of what was posted. */
export interface Posted {
  auction: PostedAuction;
  area(area: Area): SheetRow<ColumnOf<'areas'>>;
  zone(zone: Zone): SheetRow<ColumnOf<'zones'>>;
}

/** What a clearing is called and how it is repeated. */
export interface Clearing {
  id: string;
  scenario: string;
  command: string;
  changes: AuctionChanges;
}

/** A clearing's cells. */
export interface AuditedClearing {
  id: string;
  posted: Posted;
  total: SheetRow<ColumnOf<'clearings'>>;
  area(area: Area): SheetRow<ColumnOf<'prices'>>;
  zone(zone: Zone): SheetRow<ColumnOf<'bills'>>;
}

/** By how much, in $/MW-day, a price may miss its curve. */
const TOLERANCE = 0.001;

/** Writes a clearing. Its three sheets refer to each other, so each formula names rows that may not be written yet. */
export function addClearing(
  { clearings, prices, bills }: AuctionSheets,
  curves: CurvesSheet,
  posted: Posted,
  { changes, ...about }: Clearing,
): AuditedClearing {
  const { auction } = posted;
  const { areas, zones } = auction;
  const { id } = about;
  const outcome = clearAuction(auction, changes);
  const collar = collarOf(auction, changes);
  const corners = curvesOf(auction, collar);
  const [row, firstArea, firstZone] = [clearings.nextRow, prices.nextRow, bills.nextRow];

  const given = {
    days: daysIn(auction.year),
    poolRequirement: auction.poolRequirement,
    removedShare: changes.removedShare ?? 0,
    removedLoad: changes.removedLoad ?? 0,
    elasticity: changes.elasticity ?? 0,
    ...collar,
  };
  const setting = (name: keyof typeof given): Computed => clearings.cell(name, row, given[name]);
  const ofArea = (area: Area, column: ColumnOf<'prices'>, value: number): Computed =>
    prices.cell(column, firstArea + areas.indexOf(area), value);
  const ofZone = (zone: Zone, column: 'removed' | 'peak' | 'cost' | 'othersCost'): Computed =>
    bills.cell(column, firstZone + zones.indexOf(zone), outcome.zones[zone.name][column]);
  const overZones = (list: Zone[], read: (zone: Zone) => Computed): Computed =>
    list.length > 0 ? plus(...list.map(read)) : computed(0);
  const priceOf = (area?: Area): Computed => (area ? ofArea(area, 'price', outcome.prices[area.name]) : computed(0));

  function supplyOf(area: Area): Computed {
    const children = childrenOf(auction, area);
    const [price, postedPrice, elasticity] = [priceOf(area), posted.area(area)('price'), setting('elasticity')];
    const staying = {
      formula: `IF(AND(${elasticity.formula}>0,${price.formula}<${postedPrice.formula}),(${price.formula}/${postedPrice.formula})^${elasticity.formula},1)`,
      value: price.value < area.price ? (price.value / area.price) ** elasticity.value : 1,
    };
    const own = minus(...[area, ...children].map((each) => posted.area(each)('cleared')));
    return plus(times(own, staying), ...children.map((child) => ofArea(child, 'supply', supplyOf(child).value)));
  }

  function curveAt(area: Area, position: Computed): Computed {
    const curve = corners[areas.indexOf(area)];
    const points = curve.map(({ share, price }): [Computed, Computed] => [
      computed(tidy(share * area.requirement)),
      computed(tidy(price)),
    ]);
    const at = curves.through(`${auction.year}, ${area.name}: $/MW-day UCAP, before any change in load`, points);
    const floored = `MAX(${setting('floor').formula},${at(`(${times(position, area.requirement).formula})`)})`;
    return {
      formula: Number.isFinite(collar.cap) ? `MIN(${setting('cap').formula},${floored})` : floored,
      value: priceOn(curve, position.value, collar),
    };
  }

  const areaRows = areas.map((area) => {
    const input = posted.area(area);
    const here = (column: ColumnOf<'prices'>, { value }: Computed): Computed => ofArea(area, column, value);
    const parentPrice = priceOf(areas.find(({ name }) => name === area.parent));
    const removed = overZones(zonesInside(auction, area), (zone) => ofZone(zone, 'removed'));
    const requirement = minus(input('requirement'), times(setting('poolRequirement'), removed));
    const supply = supplyOf(area);
    const short = minus(
      plus(here('requirement', requirement), input('addback')),
      times(setting('poolRequirement'), input('responsiveDemand')),
      here('supply', supply),
    );
    const position = plus(1, over(minus(input('importLimit'), here('short', short)), here('requirement', requirement)));
    const cost = times(minus(priceOf(area), parentPrice), here('supply', supply), setting('days'));
    return prices.add({
      id,
      name: area.name,
      price: priceOf(area).value,
      requirement,
      supply,
      short,
      position,
      onCurve: curveAt(area, here('position', position)),
      holds: verdict(`ABS({price}-MAX(${parentPrice.formula},{onCurve}))<=${TOLERANCE}`),
      cost,
      perPeak: over(
        here('cost', cost),
        overZones(payersOf(auction, area), (zone) => ofZone(zone, 'peak')),
      ),
    });
  });

  const [largeLoad, wholePeak] = (['largeLoad', 'peak'] as const).map((column) =>
    overZones(zones, (zone) => posted.zone(zone)(column)),
  );
  const share = given.removedLoad
    ? plus(setting('removedShare'), over(setting('removedLoad'), largeLoad))
    : setting('removedShare');
  const zoneRows = zones.map((zone) => {
    const input = posted.zone(zone);
    const own = outcome.zones[zone.name];
    const perPeak = plus(
      ...areas.flatMap((area, i) => (payersOf(auction, area).includes(zone) ? [areaRows[i]('perPeak')] : [])),
    );
    const yearly =
      postedBill(auction, zone) === undefined
        ? over(times(perPeak, wholePeak), areaRows[0]('supply'))
        : times(input('netLoadPrice'), setting('days'));
    return bills.add({
      id,
      name: zone.name,
      named: changes.removedByZone?.[zone.name] ?? 0,
      removed: { formula: `${times(share, input('largeLoad')).formula}+{named}`, value: own.removed },
      peak: { formula: `${input('peak').formula}-{removed}`, value: own.peak },
      perPeak,
      cost: { formula: '{perPeak}*{peak}', value: own.cost },
      othersCost: {
        formula: `{perPeak}*(${input('peak').formula}-MAX(${input('largeLoad').formula},{removed}))`,
        value: own.othersCost,
      },
      rate:
        Object.keys(changes).length > 0
          ? undefined
          : { formula: over(yearly, 12, 1000).formula, value: monthlyRate(auction, zone, outcome) },
    });
  });

  const total = clearings.add({
    ...about,
    ...given,
    cap: Number.isFinite(collar.cap) ? collar.cap : 'none',
    cost: plus(...areaRows.map((line) => line('cost'))),
    othersCost: overZones(zones, (zone) => ofZone(zone, 'othersCost')),
  });
  return {
    id,
    posted,
    total,
    area: (area) => areaRows[areas.indexOf(area)],
    zone: (zone) => zoneRows[zones.indexOf(zone)],
  };
}
