import { greatest, sort } from 'd3-array';
import type { Lab } from '../../economics/study/lab.ts';
import { hasLargeLoad, yearName, zonedYears } from '../../economics/study/years.ts';
import { clearAuction, type AuctionOutcome } from '../../economics/auction/clear.ts';
import { cappedAt } from '../../economics/auction/curves.ts';
import { homeKilowatts, zonedHomes } from '../../economics/auction/homes.ts';
import { addedForOthers, auctionOf, supplyResponse, zonedLab } from '../../economics/auction/large-load.ts';
import { zoneNamed } from '../../economics/auction/removal.ts';
import { chargeGrowth, monthlyRate, placeId, zoneLabel } from '../../economics/auction/zone-bills.ts';
import { BILLION } from '../../economics/calibration/zones/figures.ts';
import type { Zone } from '../../economics/calibration/zones/posted-auction.ts';
import { MILLION } from '../../economics/model/outcome.ts';
import {
  asPrinted,
  formatAmount,
  formatList,
  formatSetting,
  tidy,
  withUnit,
  type Style,
} from '../../support/format.ts';
import { markup } from '../../support/markup.ts';
import { sum } from '../../support/numeric.ts';
import { reclearCommand } from './commands.ts';
import type { Menu, View } from './view.ts';
import { grid, inputsNote, verdict, type Line } from './widgets.ts';

/** In $/MW-day. It is above the top of every curve that PJM has drawn. */
const HIGHEST_CAP = 1000;
const MILLIONS = { unit: '$M/year' } as const;
const BILLIONS = { unit: '$B/year' } as const;

/** The zone with the most large load in the latest year. */
function firstZone(lab: Lab): Zone {
  const { zones } = auctionOf(zonedLab(lab));
  return greatest(zones, ({ largeLoad = 0 }) => largeLoad) ?? zones[0];
}

function zoneOptions({ years }: Lab): Record<string, string> {
  const zones = zonedYears(years).flatMap(({ calibration }) => calibration.auction.zones);
  return Object.fromEntries(
    sort(zones, (zone) => zoneLabel(zone).toLowerCase()).map((zone) => [placeId(zone), zoneLabel(zone)]),
  );
}

/** A menu whose every option shows a published result. */
function viewMenu(name: string, label: string, options: Menu['options'], value?: string): Menu {
  return { name, label, options, value, published: Object.keys(options) };
}

/** Each ε on offer, by its value in the address. There 0 means none and 1 the middle one, whatever the study has. */
function responses(lab: Lab): Map<string, number> {
  const { levels, middle } = supplyResponse(lab);
  const others = levels.filter((level) => level !== 0 && level !== middle);
  return new Map([['0', 0], ['1', middle], ...others.map((level) => [`epsilon-${level}`, level] as const)]);
}

function responseMenu(lab: Lab): Menu {
  const offered = [...responses(lab)];
  const label = (value: string, elasticity: number): string =>
    value === '0'
      ? 'None: every plant stays'
      : `${formatSetting(10 * elasticity)}%${value === '1' ? ', our middle assumption' : ''}`;
  return {
    name: 'withdraw',
    label: 'Supply lost if the price falls 10%',
    options: Object.fromEntries(offered.map(([value, elasticity]) => [value, label(value, elasticity)])),
    value: '1',
    published: offered.flatMap(([value, elasticity]) => (supplyResponse(lab).levels.includes(elasticity) ? value : [])),
  };
}

/** Says which of the report's figures it is, when all the large load leaves and nothing else changes. */
function publishedAs(lab: Lab, elasticity: number): string {
  const { levels, middle } = supplyResponse(lab);
  if (!levels.includes(elasticity)) return '';
  const [own, all] = [addedForOthers(lab, elasticity), levels.map((level) => addedForOthers(lab, level))];
  const end = own === Math.max(...all) ? 'the high end of' : own === Math.min(...all) ? 'the low end of' : 'within';
  const name = elasticity === middle ? 'our middle estimate of' : `${end} our range for`;
  return ` The region’s figure is ${name} what new data centers add.`;
}

/** "$3.90 billion a year less" */
function moreOrLess(change: number, style: Style): string {
  if (asPrinted(change, style) === 0) return 'the same';
  return `${formatAmount(Math.abs(change), style)} ${change > 0 ? 'more' : 'less'}`;
}

/** Says which zones lost or gained load, and how much in all. */
function loadMoved({ zones }: AuctionOutcome): string {
  const moved = Object.entries(zones).filter(([, { removed }]) => removed !== 0);
  if (moved.length === 0) return 'No load has left any zone.';
  const total = sum(moved, ([, { removed }]) => removed);
  const names = formatList(sort(moved, ([, { removed }]) => -Math.abs(removed)).map(([name]) => name));
  const verb = total > 0 ? 'has left' : 'has been added to';
  return `${formatAmount(Math.abs(total), { unit: 'MW' })} ${verb} ${moved.length > 1 ? `the zones ${names}` : `the ${names} zone, and no other`}.`;
}

/** One year's auction cleared again, and what that means for one zone. */
export const auctionView: View = {
  title: 'Clear the auction yourself',
  applies: ({ years }) => zonedYears(years).length > 0,
  menus: (lab) => [
    viewMenu('zone', 'Utility (zone)', zoneOptions(lab), placeId(firstZone(lab))),
    viewMenu(
      'year',
      'Delivery year',
      Object.fromEntries(zonedYears(lab.years).map((year) => [year.id, yearName(year)])),
      zonedLab(lab).year?.id,
    ),
    responseMenu(lab),
  ],
  controls: (lab) => [
    { name: 'removed', label: 'New data centers that leave (%)', min: -100, max: 100, step: 1, value: 100 },
    {
      name: 'cap',
      label: 'Price cap ($/MW-day)',
      min: 0,
      max: HIGHEST_CAP,
      step: 5,
      value: auctionOf(zonedLab(lab)).cap ?? HIGHEST_CAP,
      blank: 'as posted',
    },
  ],
  switches: () => ({ only: 'They leave this zone only' }),
  render(base, { removed, cap = NaN, only }, flags, picks) {
    const lab = picks.year ? base.inYear(picks.year) : zonedLab(base);
    const auction = auctionOf(lab);
    const zone = zoneNamed(auction, picks.zone ?? firstZone(base).name);
    const elasticity = responses(lab).get(picks.withdraw ?? '1') ?? 0;
    const share = hasLargeLoad(lab) ? tidy(removed / 100) : 0;
    const changes = {
      ...(only ? { removedByZone: { [zone.name]: tidy(share * (zone.largeLoad ?? 0)) } } : { removedShare: share }),
      ...(!Number.isNaN(cap) && cappedAt(auction, cap)),
      elasticity,
    };
    // Not through the lab, which would remember every answer.
    const outcomes = [clearAuction(auction, { elasticity }), clearAuction(auction, changes)];
    const [asCleared, changed] = outcomes;
    const othersInZone = outcomes.map(({ zones }) => zones[zone.name].othersCost / MILLION);
    const rates = outcomes.map(
      (outcome) => monthlyRate(auction, zone, asCleared) * (1 + chargeGrowth(zone, asCleared, outcome)),
    );

    const change = asPrinted(othersInZone[1] - othersInZone[0], MILLIONS);
    const inAll = moreOrLess((changed.othersCost - asCleared.othersCost) / BILLION, BILLIONS);
    const published = share === 1 && !only && Number.isNaN(cap) && publishedAs(lab, elasticity);
    // With no large load listed, a change of nothing would read as an estimate of nothing.
    const isUnknown = !hasLargeLoad(lab) && Number.isNaN(cap);
    const unlisted = `PJM’s results for ${auction.year} list no new data centers, which does not mean that there were none.`;
    const isPriceStuck = share > 0 && change > 0 && changed.prices[zone.area] === asCleared.prices[zone.area];
    const reason = isPriceStuck ? ' The zone’s price does not move, and fewer customers share the bill.' : '';
    const sentence = isUnknown
      ? markup`<b>We have no estimate for this year.</b> ${unlisted}`
      : markup`<b>Other customers pay ${inAll} across the region, and ${moreOrLess(change, MILLIONS)} in the ${zone.utility ?? zone.name} zone.</b>${published}${reason} ${hasLargeLoad(lab) ? loadMoved(changed) : `${unlisted} Only the cap has moved.`}`;
    const line = (label: string, style: Style, [before, after]: number[]): Line => [
      withUnit(label, style.unit),
      style,
      isUnknown ? [before] : [before, after, after - before],
    ];
    const use = zonedHomes(lab).find(({ id }) => id === placeId(zone))?.use;
    const headings = isUnknown ? ['As cleared'] : ['As cleared', 'What if', 'Change'];
    const inZone = grid(`Zone ${zone.name}`, headings, [
      line(
        'Price',
        { unit: '$/MW-day' },
        outcomes.map(({ prices }) => prices[zone.area]),
      ),
      line('Other customers’ cost', MILLIONS, othersInZone),
      use !== undefined &&
        line(
          'An average home',
          { unit: '$/month' },
          rates.map((rate) => rate * homeKilowatts(lab, use)),
        ),
    ]);
    const inRegion = grid('The whole region', headings, [
      line(
        'Cost',
        BILLIONS,
        outcomes.map(({ cost }) => cost / BILLION),
      ),
      line(
        'Other customers’ cost',
        BILLIONS,
        outcomes.map(({ othersCost }) => othersCost / BILLION),
      ),
      line(
        'Short by; below zero is spare',
        { unit: 'MW' },
        outcomes.map(({ short }) => short),
      ),
    ]);
    return markup`${verdict(sentence)}<div class="before-after">${inZone}${inRegion}</div>${inputsNote(lab)}<p class="note command"><code>${reclearCommand({ year: lab.year?.id, changes }, flags)}</code></p>`;
  },
};
