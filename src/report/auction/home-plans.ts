// Rows, columns and wording that the tables on an average home share.
import type { ColumnPlan, Lab, RowPlan } from 'capacity-report/exhibits';
import { sort } from 'd3-array';
import { hasLargeLoad } from '../../economics/study/years.ts';
import {
  homeCharge,
  homeSettings,
  HOURS_IN_MONTH,
  largeLoadParts,
  regionCharge,
} from '../../economics/auction/homes.ts';
import { IMPORT_CASES, regionPart, zonedHomes, zoneOf, type ZonedHome } from '../../economics/auction/homes.ts';
import { supplyResponse } from '../../economics/auction/large-load.ts';
import type { AuctionChanges } from '../../economics/calibration/zones/posted-auction.ts';
import { formatSetting } from '../../support/format.ts';
import { NO_ESTIMATE, rangeColumns, responseNote } from './auction-plans.ts';

/** A row is a zone's home, or with none, the region's. */
export type HomeRow = ZonedHome | undefined;

/** A zone by the name on its customers' bills, or if it has many utilities, by its own. */
export function homeName({ utilities, latest }: ZonedHome): string {
  return utilities.length === 1 ? utilities[0].name : (latest.utility ?? latest.name);
}

/** A row for each zone, by name. */
export function homeRows(lab: Lab): RowPlan<ZonedHome>[] {
  return sort(zonedHomes(lab), (home) => homeName(home).toLowerCase()).map((home) => ({
    id: home.id,
    label: homeName(home),
    of: home,
  }));
}

/** The region's row. */
export const REGION_ROW: RowPlan<HomeRow> = { id: 'region', label: 'The whole region', of: undefined };

/** What a home's figures rest on. */
export function homeSetting(lab: Lab): string {
  const { peakFactor } = homeSettings(lab);
  return (
    `A home is charged for ${formatSetting(peakFactor)} times its mean load, a factor fitted to published bills. ${responseNote(lab)} ` +
    'A zone’s range also covers import limits as posted and none at all.'
  );
}

/** A home's charge in a year. */
export function chargeColumn(year: Lab, id: string): Omit<ColumnPlan<HomeRow>, 'label'> {
  return {
    ...NO_ESTIMATE,
    id,
    unit: '$/month',
    formula: `${formatSetting(homeSettings(year).peakFactor)} × kWh a month / ${HOURS_IN_MONTH} × the zone’s net load price × days / 12,000`,
    value(home) {
      if (!home) return regionCharge(year);
      const zone = zoneOf(year, home);
      return zone ? homeCharge(year, zone, home.use) : null;
    },
  };
}

/** The least and the most that the large load's part of it can be. */
export function partColumns(
  year: Lab,
  column: Pick<ColumnPlan<HomeRow>, 'id' | 'group' | 'dataOnly'>,
  importCases?: AuctionChanges[],
): ColumnPlan<HomeRow>[] {
  const formula = 'the charge × the fall in the zone’s cost for each MW of peak, without the large load';
  return rangeColumns<HomeRow>({ ...column, ...NO_ESTIMATE, unit: '$/month', formula }, (home) => {
    if (!hasLargeLoad(year)) return [];
    // The region's figure is for the limits as posted.
    if (!home)
      return importCases?.includes(IMPORT_CASES.none)
        ? []
        : supplyResponse(year).levels.map((elasticity) => regionPart(year, elasticity));
    const zone = zoneOf(year, home);
    return zone ? largeLoadParts(year, zone, home.use, importCases) : [];
  });
}
