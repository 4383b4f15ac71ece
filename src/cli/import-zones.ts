import { clearAuction } from '../economics/auction/clear.ts';
import { canMoveCollar } from '../economics/auction/curves.ts';
import { LARGEST_PRICE_ERROR, worstArea } from '../economics/auction/posted.ts';
import { readAreas } from '../economics/calibration/pjm/areas.ts';
import type { Posting, Workbook } from '../economics/calibration/pjm/auction.ts';
import { unplacedArea } from '../economics/calibration/pjm/nesting.ts';
import { AS_POSTED } from '../economics/calibration/pjm/zone-rows.ts';
import { totalLargeLoad, type PostedAuction } from '../economics/calibration/zones/posted-auction.ts';
import { readAuction } from '../economics/calibration/zones/read-auction.ts';
import { writeAuction } from '../economics/calibration/zones/write-auction.ts';
import { loadCalibration } from '../folder/reading/calibration-source.ts';
import { attempt, BadValue, type Problem } from '../support/errors.ts';
import { formatAmount, formatCount } from '../support/format.ts';
import { Field } from '../support/yaml/field.ts';

/** The areas and zones of an import, if they could be read and give back the posted prices. */
export interface ImportedZones {
  auction?: PostedAuction;
  /** Lines for the command's summary. */
  report: string;
  warnings: Problem[];
}

const dollars = (price: number): string => formatAmount(price, { unit: '$/MW-day' });

/** Throws `BadValue` for figures that a calibration file could not hold. */
function expectValid(auction: PostedAuction): void {
  const root = Field.open(writeAuction(auction), '');
  readAuction(root.child('auction'));
  const [problem] = root.problems;
  if (problem) throw new BadValue(`${problem.key}: ${problem.cause}`, AS_POSTED);
}

/** Clears the auction, and says how near the posted prices it comes. Throws `BadValue` if one is too far. */
function checkPrices(auction: PostedAuction): string {
  const outcome = clearAuction(auction);
  const { area, error } = worstArea(auction, outcome);
  const miss = `the worst area is ${dollars(error)} from its posted price`;
  if (error <= LARGEST_PRICE_ERROR) return `Cleared again, ${miss}.`;
  throw new BadValue(
    `Cleared again, ${miss}: ${area.name} comes to ${dollars(outcome.prices[area.name])}, and PJM posted ${dollars(area.price)}.`,
    `At most ${dollars(LARGEST_PRICE_ERROR)} is allowed. ${AS_POSTED}`,
  );
}

/** The monitor's runs and the uncleared MW are typed in, so they are kept from the file that is being replaced, if that is of the same year. */
function typedFigures(out: string, year: string): Partial<PostedAuction> {
  const earlier = attempt([], { place: out }, () => loadCalibration({ root: '.', calibration: out }));
  const auction = earlier?.calibration.auction;
  if (auction?.year !== year) return {};
  const { monitor, monitorRuns, uncleared, origins } = auction;
  return { monitor, monitorRuns, uncleared, origins: { uncleared: origins?.uncleared } };
}

function describe(auction: PostedAuction, check: string): string {
  const { areas, zones, monitorRuns } = auction;
  const largeLoad = totalLargeLoad(auction);
  const load = largeLoad > 0 ? formatAmount(largeLoad, { unit: 'MW' }).replace('\u00a0', ' ') + ' of' : 'no';
  return [
    `Recorded ${formatCount(areas.length, 'area')} and ${formatCount(zones.length, 'zone')}, with ${load} large load. ${check}`,
    !canMoveCollar(auction) &&
      'The curves follow no rule that this release knows, so the cap and floor cannot be varied in this year.',
    monitorRuns
      ? 'The market monitor’s runs are kept from the earlier file.'
      : 'The market monitor’s estimate is in neither workbook. Add it as auction.monitor when it is published.',
  ]
    .filter(Boolean)
    .join('\n');
}

/** Reads the areas and zones for the file `out`. Any fault is a warning, and leaves the import to the region alone. */
export function importZones(planning: Workbook, results: Workbook, posting: Posting, out: string): ImportedZones {
  const warning = ({ message, fix }: BadValue, start = ''): Problem => ({
    place: results.file,
    cause: start + message,
    fix,
  });
  let unplaced: string[] = [];
  try {
    const areas = readAreas(planning, results, posting);
    const read = areas.auction;
    unplaced = areas.unplaced;
    expectValid(read);
    const auction = { ...read, ...typedFigures(out, read.year) };
    const kept = 'It is left out, and the other areas give the posted prices without it.';
    const warnings = unplaced.map((name) => warning(unplacedArea(name, kept)));
    return { auction, report: `\n\n${describe(auction, checkPrices(auction))}`, warnings };
  } catch (error) {
    if (!(error instanceof BadValue)) throw error;
    const fault = unplaced.length > 0 ? unplacedArea(unplaced[0], error.message) : error;
    return {
      report: '',
      warnings: [warning(fault, 'The areas and zones were left out, and the region imported alone. ')],
    };
  }
}
