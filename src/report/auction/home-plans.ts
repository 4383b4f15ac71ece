// Rows, columns and wording that the tables on an average home share.
import type { ColumnPlan, Lab, RowPlan } from 'capacity-report/exhibits';
import { sort } from 'd3-array';
import { DEFAULT_HOME } from '../../economics/study/defaults.ts';
import { hasLargeLoad } from '../../economics/study/years.ts';
import {
  homeCharge,
  homeName,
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

/** What the range of a zone or a state rests on. */
export function rangeSetting(lab: Lab): string {
  return `${responseNote(lab)} A zone’s or a state’s range also covers import limits as posted and none at all.`;
}

/** How a home is sized. */
export function homeSize(lab: Lab): string {
  const { peakFactor, note } = homeSettings(lab);
  const origin = note ?? (peakFactor === DEFAULT_HOME.peakFactor ? 'That factor is fitted to published bills.' : '');
  return `A home is charged for ${formatSetting(peakFactor)} times its mean load. ${origin}`.trim();
}

/** What a home's figures rest on. */
export function homeSetting(lab: Lab): string {
  return `${homeSize(lab)} ${rangeSetting(lab)}`;
}

/** A state's name or code, with a mark if most utilities there own their plants. */
export function markOwnPlants(lab: Lab, state: string, name = state): string {
  return homeSettings(lab).ownPlants.includes(state) ? `${name}*` : name;
}

/** What that mark means. */
export const OWN_PLANTS_NOTE =
  '* Most utilities in this state own their plants, so the auction reaches bills far less than this.';

/** What must stand beside the states' totals. */
export const STATE_NOTES = [
  'The states’ ranges can add up to a wider one than the region’s, since half of the runs behind them have no limits on imports.',
  'A state has no total if we have no share of any zone for it, or if one of its zones lacks shares.',
];

/** How the large load's part of a charge is worked out. */
export const PART_FORMULA = 'the charge × the fall in the zone’s cost for each MW of peak, without the large load';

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
  return rangeColumns<HomeRow>({ ...column, ...NO_ESTIMATE, unit: '$/month', formula: PART_FORMULA }, (home) => {
    if (!hasLargeLoad(year)) return [];
    // The region's figure is for the limits as posted.
    if (!home)
      return importCases?.includes(IMPORT_CASES.none)
        ? []
        : supplyResponse(year).levels.map((elasticity) => regionPart(year, elasticity));
    const zone = zoneOf(year, home);
    return zone ? largeLoadParts(year, zone, homeCharge(year, zone, home.use), importCases) : [];
  });
}
