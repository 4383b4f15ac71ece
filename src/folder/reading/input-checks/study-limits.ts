// The order and scale of the study's settings, against the calibration, the years and the homes.
import { median } from 'd3-array';
import { HOURS_IN_MONTH, homeSettings } from '../../../economics/auction/homes.ts';
import { describeAmount, specOf } from '../../../economics/calibration/fields.ts';
import { postedCost, totalLargeLoad, type PostedAuction } from '../../../economics/calibration/zones/posted-auction.ts';
import { impliedVoll } from '../../../economics/paper/effects.ts';
import { scorecardSettings, withLargeLoad } from '../../../economics/scorecard/cases.ts';
import { changedValue } from '../../../economics/study/changes.ts';
import { DEFAULT_HOME } from '../../../economics/study/defaults.ts';
import { dialKeys } from '../../../economics/study/dials.ts';
import type { Lab } from '../../../economics/study/lab.ts';
import { proposalLab } from '../../../economics/study/proposal-year.ts';
import type { Range, RivalChange } from '../../../economics/study/study.ts';
import { hasLargeLoad, yearName, zonedYears } from '../../../economics/study/years.ts';
import { atLeast, atMost, between, firstOf, limit, type Fault, type Reference } from './limits.ts';

/** MW below this share of a market, other than none, are GW that were typed as MW. */
const LEAST_SHARE = 0.0002;
const SIGN = 'Check the figure and its unit. With a sign it is a change, and without one it is the new value.';

/** A new value must be of a size with the old one. A change in percent has its bounds already. */
function changeFaults(lab: Lab, key: string, { dial, to }: RivalChange): Fault[] {
  if ('change' in to || 'share' in to) return [];
  const [input] = dialKeys(lab.calibration, dial);
  const [value, { unit, allowed }] = [changedValue(lab, input, to), specOf(input)];
  const calibrated: Reference = ['the calibrated value', lab.input(input) || undefined];
  // A market's size is known. Any other amount may be tried far from its estimate, but not 30 times, as a day for a month.
  const isPrice = unit === '$/MW-month';
  const band = /requirement|existing_capacity/.test(dial)
    ? between(0.5, 2)
    : isPrice
      ? between(0.05, 20)
      : between(0, 500);
  const cause = `This comes to ${describeAmount(value, unit)}, and the input cannot be below ${describeAmount(allowed[0], unit)}.`;
  return value < allowed[0] ? [{ key, cause, fix: SIGN }] : limit([key, value, unit], band, calibrated, SIGN);
}

function rangeFaults(lab: Lab, block: string, { dial, low, high }: Range): Fault[] {
  const [key, [input]] = [`${block}.${dial}`, dialKeys(lab.calibration, dial)];
  const [from, to] = [low, high].map((end) => changedValue(lab, input, end));
  return firstOf(
    changeFaults(lab, `${key}.low`, { dial, to: low }),
    changeFaults(lab, `${key}.high`, { dial, to: high }),
    limit([`${key}.low`, from, specOf(input).unit], atMost(), ['the high end', to], 'Put the smaller end first.'),
  );
}

function gridFaults(lab: Lab): Fault[] {
  const { valueSweep, loadGrowth, deeperDeficit, breakingRanges, uncertainty, rivalCases = [] } = lab.study;
  const [first, neighbor] = lab.economy.markets;
  const value: Reference = ['the calibrated data_center_value', lab.economy.dataCenterValue];
  return [
    ...valueSweep.flatMap((own, i) => limit([`value_sweep.${i}`, own, '$/MW-month'], between(0.05, 20), value)),
    ...loadGrowth.flatMap((growth, i) =>
      limit(
        [`load_growth.${i}`, growth || undefined, 'MW'],
        between(LEAST_SHARE, 0.75),
        ['the requirement', first.requirement],
        'Give additions to the requirement, and check their unit.',
      ),
    ),
    ...limit(
      ['deeper_deficit', deeperDeficit || undefined, 'MW'],
      between(LEAST_SHARE, 0.75),
      ['the neighbor’s existing capacity', neighbor.existingCapacity],
      'Give the MW to take away, and check their unit.',
    ),
    ...breakingRanges.flatMap((range) => rangeFaults(lab, 'breaking_points', range)),
    ...uncertainty.ranges.flatMap((range) => rangeFaults(lab, 'uncertainty.ranges', range)),
    ...rivalCases.flatMap(({ id, changes }) =>
      changes.flatMap((change) => changeFaults(lab, `rival_cases.${id}.set.${change.dial}`, change)),
    ),
  ];
}

function homeFaults(lab: Lab): Fault[] {
  const [{ regionUse, peakFactor }, { homes = [], household }] = [homeSettings(lab), lab.study];
  const typical = median(homes, ({ use }) => use);
  const zones: Reference = typical
    ? ['the median of content/zone-homes.csv', typical]
    : ['a usual home’s', DEFAULT_HOME.regionUse];
  const average: Reference = [
    'the average home’s, by its peak_factor and region_kwh',
    (peakFactor * regionUse) / HOURS_IN_MONTH,
  ];
  return firstOf(
    limit(
      ['average_home.region_kwh', regionUse, 'kWh'],
      between(0.25, 4),
      zones,
      'Give the kWh of a month, not of a day or a year.',
    ),
    ...(['low', 'high'] as const).map((end) =>
      limit([`household.${end}`, household?.[end], 'kW'], between(0.15, 6), average),
    ),
  );
}

/** These settings are tried on the proposals' year, so `lab` is that year's. */
function proposalFaults(lab: Lab): Fault[] {
  const { backstop, uncollaredCurve = [], extraSupply = [] } = lab.study.proposals ?? {};
  const [{ requirement, netCone }] = lab.economy.markets;
  const size: Reference = ['the requirement', requirement];
  const cost: Reference = ['Net CONE', netCone];
  return [
    ...limit(['proposals.backstop.target', backstop?.target || undefined, 'MW'], between(LEAST_SHARE, 0.5), size),
    ...limit(
      ['proposals.backstop.price_limit', backstop?.priceLimit || undefined, '$/MW-month'],
      between(0.2, 15),
      cost,
    ),
    ...uncollaredCurve.flatMap(({ share, multiple }, i) => [
      ...limit([`proposals.uncollared_curve.${i}.at`, share * requirement, 'MW'], between(0.4, 2), size),
      ...limit(
        [`proposals.uncollared_curve.${i}.price`, multiple * netCone, '$/MW-month'],
        between(i === 0 ? 0.2 : 0, 15),
        cost,
      ),
    ]),
    ...extraSupply.flatMap(({ capacity, premium }, i) => [
      ...limit([`proposals.extra_supply.${i}.capacity`, capacity || undefined, 'MW'], between(LEAST_SHARE, 1), size),
      ...limit([`proposals.extra_supply.${i}.premium`, premium, '$/MW-month'], between(0, 7), cost),
    ]),
  ];
}

/** So are these, and only if that year has large load. */
function scorecardFaults(lab: Lab): Fault[] {
  const { auction } = lab.calibration;
  if (!auction || !hasLargeLoad(lab)) return [];
  const { lowBlackoutValue, negligibleGain, doubts } = scorecardSettings(lab);
  const tried = withLargeLoad(lab);
  return [
    ...limit(
      ['scorecard.low_blackout_value', lowBlackoutValue, '$/MWh'],
      atMost(),
      [`the high value, that ${auction.year}’s Net CONE implies`, impliedVoll(lab, 0)],
      'Give a lower value, and check its unit.',
    ),
    ...limit(['scorecard.negligible_gain', negligibleGain / 1e6, '$M/year'], between(0, 0.1), [
      'the auction’s cost',
      postedCost(auction) / 1e6,
    ]),
    ...doubts.flatMap(({ name, levels }) =>
      levels.flatMap(({ condition, changes }) =>
        changes.flatMap((change) =>
          changeFaults(tried, `scorecard.doubts.${name}.${condition}.${change.dial}`, change),
        ),
      ),
    ),
  ];
}

/** A price for a day that is given for a month, or the reverse, is 30 times too small or too large. */
function priceFaults(
  { year, areas }: PostedAuction,
  block: string,
  prices: Record<string, number | null | undefined>,
): Fault[] {
  return Object.entries(prices).flatMap(([key, price]) =>
    limit([`${block}.${key}`, price || undefined, '$/MW-day'], between(0.08, 12), [
      `${year}’s Net CONE`,
      areas[0].netCone,
    ]),
  );
}

/** The years ahead are cleared on the latest auction, with the growth in the peak added to its large load. */
function outlookFaults({ study, years }: Lab): Fault[] {
  const base = zonedYears(years).at(-1);
  if (!base) return [];
  const { auction } = base.calibration;
  const { regionPeak = NaN } = auction;
  const fix = 'Give the forecast peak for the whole region, with the load that supplies itself (FRR).';
  const ahead = (study.outlook ?? []).filter(({ id }) => id > base.id);
  return ahead.flatMap(({ id, peak, cap, floor }) => [
    ...firstOf(
      limit(
        [`outlook.${id}.peak`, peak, 'MW'],
        atLeast(),
        [`${yearName(base)}’s peak without its large load`, regionPeak - totalLargeLoad(auction)],
        fix,
      ),
      limit([`outlook.${id}.peak`, peak, 'MW'], between(0, 2), [`${yearName(base)}’s peak`, regionPeak], fix),
    ),
    ...priceFaults(auction, `outlook.${id}`, { cap, floor }),
  ]);
}

/** The study's settings that the rest of the folder contradicts. */
export function studyFaults(lab: Lab): Fault[] {
  const tried = proposalLab(lab);
  return [
    ...gridFaults(lab),
    ...homeFaults(lab),
    ...proposalFaults(tried),
    ...scorecardFaults(tried),
    ...outlookFaults(lab),
  ];
}

/** The figures of content/proposals.yaml that are out of scale with the auction that they are tried on. */
export function recordFaults(lab: Lab): Fault[] {
  const { auction } = proposalLab(lab).calibration;
  if (!auction) return [];
  return (lab.study.proposalRecords ?? []).flatMap(({ id, cap, floor, backstop }) => [
    ...priceFaults(auction, `proposals.${id}`, { cap, floor, 'backstop.price_limit': backstop?.priceLimit }),
    ...limit([`proposals.${id}.backstop.target`, backstop?.target || undefined, 'MW'], between(LEAST_SHARE, 0.5), [
      `${auction.year}’s requirement`,
      auction.areas[0].requirement,
    ]),
  ]);
}
