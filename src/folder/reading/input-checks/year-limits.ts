// What a year's file states twice, and the order and scale of its figures.
import { max } from 'd3-array';
import { canMoveCollar, curvesOf, priceOn } from '../../../economics/auction/curves.ts';
import { curveKeys, marketKey, type Calibration } from '../../../economics/calibration/calibration.ts';
import { DAYS_IN_MONTH } from '../../../economics/calibration/units.ts';
import { BILLION } from '../../../economics/calibration/zones/figures.ts';
import { payersOf, postedCost } from '../../../economics/calibration/zones/posted-auction.ts';
import type { Area, MonitorRun, PostedAuction, Zone } from '../../../economics/calibration/zones/posted-auction.ts';
import { formatList } from '../../../support/format.ts';
import { sum } from '../../../support/numeric.ts';
import { atLeast, atMost, between, equalTo, firstOf, limit } from './limits.ts';
import type { Fault, Reference, Stated } from './limits.ts';

const THIS_YEAR = 'Check that both are this year’s.';
const peakOf = (zones: Zone[]): number => sum(zones, ({ peak }) => peak);

/** One of the first market's inputs, or NaN. */
const marketInput = ({ inputs, markets }: Calibration, name: string): number =>
  inputs[marketKey(markets[0], name)]?.value ?? NaN;

function regionFaults(auction: PostedAuction): Fault[] {
  const { areas, zones, poolRequirement, cap, floor, uncleared } = auction;
  const [{ name, requirement, cleared, curve }] = areas;
  // A curve that never reaches zero was posted with its collar, so its ends state the collar again.
  const collared = curve?.at(-1)?.price ? curve : undefined;
  return [
    ...limit(
      [`auction.areas.${name}.requirement`, requirement, 'MW'],
      equalTo(),
      ['forecast_pool_requirement × the zones’ peaks', poolRequirement * peakOf(zones)],
      'Give the requirement adjusted for FRR, and each zone’s peak less the load that supplies itself.',
    ),
    ...limit(
      [`auction.areas.${name}.cleared`, cleared, 'MW'],
      equalTo(),
      ['the sum of the zones’ obligations', sum(zones, ({ obligation = NaN }) => obligation)],
      THIS_YEAR,
    ),
    ...limit(
      ['auction.cap', cap, '$/MW-day'],
      equalTo(),
      [`the top of ${name}’s curve`, collared?.[0].price],
      THIS_YEAR,
    ),
    ...limit(
      ['auction.floor', floor, '$/MW-day'],
      equalTo(),
      [`the foot of ${name}’s curve`, collared?.at(-1)?.price],
      THIS_YEAR,
    ),
    ...limit(
      ['auction.uncleared', uncleared, 'MW'],
      between(0, 0.5),
      ['what cleared', cleared],
      'Give only what was offered and did not clear.',
    ),
  ];
}

function peakFaults(calibration: Calibration, { regionPeak, poolRequirement, zones }: PostedAuction): Fault[] {
  const stated: Stated = ['auction.region_peak', regionPeak, 'MW'];
  const requirement = marketInput(calibration, 'requirement');
  const implied = (requirement * marketInput(calibration, 'pool_factor')) / poolRequirement;
  const fix = 'Give this year’s forecast peak for the whole region, with the load that supplies itself (FRR).';
  return firstOf(
    limit(stated, equalTo(), ['the market’s requirement × pool_factor ÷ forecast_pool_requirement', implied], fix),
    limit(stated, between(0.7, 1), ['the market’s requirement', requirement], fix),
    limit(stated, atLeast(0.001), ['the sum of the zones’ peaks', peakOf(zones)], fix),
  );
}

/** The bands are wide: in PJM's auctions from 2024/25 on, no area comes near an end of one. */
function areaFaults(auction: PostedAuction, area: Area): Fault[] {
  const { name, parent, partOf, requirement, cleared, importLimit, curve = [], addback = 0 } = area;
  const at = (key: string): string => `auction.areas.${name}.${key}`;
  const own: Reference = ['the area’s requirement', requirement];
  const peak: Reference = ['the peak of its zones', peakOf(payersOf(auction, area))];
  const lacking = requirement - (parent ? (importLimit ?? Infinity) : 0);
  return firstOf(
    limit([at('requirement'), requirement, 'MW'], between(partOf ? 0 : 0.6, 2.5), peak),
    limit([at('addback'), addback, 'MW'], between(0, 0.25), own),
    limit([at('responsive_demand'), area.responsiveDemand, 'MW'], between(0, 0.25), own),
    ...curve.map((point, i) =>
      limit([at(`curve.${i}.at`), point.at - addback, 'MW', 'Less any addback, this'], between(0.8, 1.3), own),
    ),
    limit([at('cleared'), cleared, 'MW'], between(0, parent ? 3 : 1.5), own),
    limit([at('cleared'), cleared, 'MW'], between(0.5, Infinity), [
      'what it cannot import',
      lacking > requirement / 2 ? lacking : undefined,
    ]),
    limit([at('net_cone'), area.netCone, '$/MW-day'], atMost(), ['its gross_cone', area.grossCone]),
    limit([at('gross_cone'), area.grossCone, '$/MW-day'], between(0.3, 3), [
      'the region’s',
      auction.areas[0].grossCone,
    ]),
  );
}

/** A zone pays the region's price, and a part of what the areas around and inside it add. */
function zoneFaults({ areas }: PostedAuction, { name, netLoadPrice }: Zone): Fault[] {
  const stated: Stated = [`auction.zones.${name}.net_load_price`, netLoadPrice, '$/MW-day'];
  return [
    ...limit(stated, atLeast(0.1), ['the region’s price', areas[0].price], THIS_YEAR),
    ...limit(stated, atMost(0.1), ['the highest price of any area', max(areas, ({ price }) => price)], THIS_YEAR),
  ];
}

function monitorFaults(auction: PostedAuction): Fault[] {
  const { monitorRuns: runs = [], zones } = auction;
  const posted = postedCost(auction) / BILLION;
  const costOf = ({ cost, added = NaN }: MonitorRun): number =>
    cost === undefined ? posted - added / BILLION : cost / BILLION;
  return runs.flatMap((run, i) => {
    const at = (key: string): string => `auction.monitor.${i}.${key}`;
    const figure = run.cost === undefined ? 'added' : 'cost';
    const stated: Stated = [at(figure), (run[figure] ?? NaN) / BILLION, '$B/year'];
    const smaller = runs.filter((other) => other.noCollar === run.noCollar && other.loadRemoved < run.loadRemoved);
    return firstOf(
      limit([at('load_removed'), run.loadRemoved, 'MW'], between(0.0005, 0.4), ['the zones’ peaks', peakOf(zones)]),
      limit(stated, run.noCollar ? between(0, 5) : atMost(0.02), ['the auction’s cost as posted', posted]),
      ...smaller.map((other) =>
        limit(
          [at(figure), costOf(run), '$B/year', 'The auction’s cost in this run'],
          atMost(0.02),
          ['that in a run that removes less', costOf(other)],
          'Check both runs, and that "added" and "cost" are not in each other’s place.',
        ),
      ),
    );
  });
}

/** The figures of a year's `auction` block that cannot all be true. */
export function auctionFaults(calibration: Calibration): Fault[] {
  const { auction } = calibration;
  if (!auction) return [];
  const region = regionFaults(auction);
  return [
    ...region,
    ...peakFaults(calibration, auction),
    ...auction.areas.slice(region.length > 0 ? 1 : 0).flatMap((area) => areaFaults(auction, area)),
    ...firstOf(...auction.zones.map((zone) => zoneFaults(auction, zone))),
    ...monitorFaults(auction),
  ];
}

/** The model's inputs that differ from what the auction posted. An analyst may mean them to, so these are warnings. */
export function departuresFromAuction(calibration: Calibration): Fault[] {
  const { auction, inputs, markets } = calibration;
  if (!auction) return [];
  const [{ name, netCone, cleared, requirement, addback = 0, responsiveDemand = 0 }] = auction.areas;
  const fix = 'The model uses it as written. If it is left from another year, bring it up to date.';
  const inUcap = (key: string): Stated => [
    key,
    inputs[key].value / DAYS_IN_MONTH / marketInput(calibration, 'reference_resource_factor'),
    '$/MW-day',
    'In UCAP this',
  ];
  const share = (key: string): number => inputs[key].value / marketInput(calibration, 'requirement');
  const existing = marketKey(markets[0], 'existing_capacity');
  const supplied = (cleared + auction.poolRequirement * responsiveDemand - addback) / requirement;
  const collar = { cap: auction.cap ?? Infinity, floor: auction.floor ?? 0 };
  const [curve] = curvesOf(auction, collar);
  const quantities = curveKeys(markets[0], 'at');
  const points = curveKeys(markets[0], 'price').map((key, i) => {
    const posted = priceOn(curve, share(quantities[i]), collar);
    return limit(inUcap(key), equalTo(0.01), [`the price there on ${name}’s curve`, posted < 1 ? NaN : posted], fix);
  });
  return [
    ...limit(inUcap(marketKey(markets[0], 'net_cone')), equalTo(), [`${name}’s net_cone`, netCone], fix),
    ...limit(
      [existing, 100 * share(existing), '%'],
      equalTo(),
      [`the share of ${name}’s requirement that was met`, 100 * supplied],
      fix,
    ),
    ...firstOf(...points),
  ];
}

/** An area's CONE and its curve state the same prices twice. PJM may also have changed its rule, so this is a warning. */
export function curveFaults({ auction }: Calibration): Fault[] {
  if (!auction || canMoveCollar(auction)) return [];
  const odd = auction.areas.filter((area) => !canMoveCollar({ ...auction, areas: [area] })).map(({ name }) => name);
  const cause = `The curve of ${formatList(odd) || 'an area'} does not follow from its gross_cone and net_cone by any rule that this release knows.`;
  const fix = 'Check those figures. As they are, no other cap or floor can be tried in this year.';
  return [{ key: odd.length > 0 ? `auction.areas.${odd[0]}` : 'auction.areas', cause, fix }];
}

/** A fault if the low estimate of the cost of curtailing is above the high one. */
export function flexibilityFaults({ inputs }: Calibration): Fault[] {
  const [low, high] = ['low', 'high'].map(
    (end) =>
      inputs[`flexibility_cost.${end}.curtailment_hours`].value * inputs[`flexibility_cost.${end}.compute_value`].value,
  );
  const fix = 'Each is its hours × its value of compute. Put the cheaper one under "low".';
  return limit(['flexibility_cost.low', low, '$/MW-year'], atMost(), ['the high estimate', high], fix);
}
