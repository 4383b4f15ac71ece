import { greatest, sort } from 'd3-array';
import type { Lab } from '../../economics/analysis/lab.ts';
import { hasLargeLoad, yearName, zonedYears } from '../../economics/analysis/years.ts';
import { clearAuction } from '../../economics/auction/clear.ts';
import { cappedAt } from '../../economics/auction/curves.ts';
import { auctionOf, ELASTICITY, zonedLab } from '../../economics/auction/large-load.ts';
import { zoneNamed } from '../../economics/auction/removal.ts';
import { changedRate, monthlyRate, placeId, zoneLabel } from '../../economics/auction/zone-bills.ts';
import { BILLION } from '../../economics/calibration/zones/figures.ts';
import type { Zone } from '../../economics/calibration/zones/posted-auction.ts';
import { MILLION } from '../../economics/model/outcome.ts';
import { asPrinted, formatAmount, formatSetting, tidy, withUnit, type Style } from '../../support/format.ts';
import { markup } from '../../support/markup.ts';
import { reclearCommand } from './commands.ts';
import type { View } from './view.ts';
import { grid, inputsNote, verdict, type Line } from './widgets.ts';

/** In $/MW-day. It is above the top of every curve that PJM has drawn. */
const HIGHEST_CAP = 1000;
const MILLIONS = { unit: '$M/year' } as const;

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

/** A row with a figure as the auction cleared, as it would now, and the change. */
function line(label: string, style: Style, [before, after]: number[]): Line {
  return [withUnit(label, style.unit), style, [before, after, after - before]];
}

/** One year's auction cleared again, and what that means for one zone. */
export const auctionView: View = {
  title: 'Clear the auction yourself',
  applies: ({ years }) => zonedYears(years).length > 0,
  menus: (lab) => [
    { name: 'zone', label: 'Utility (zone)', options: zoneOptions(lab), value: placeId(firstZone(lab)) },
    {
      name: 'year',
      label: 'Delivery year',
      options: Object.fromEntries(zonedYears(lab.years).map((year) => [year.id, yearName(year)])),
      value: zonedLab(lab).year?.id,
    },
  ],
  controls: (lab) => [
    { name: 'removed', label: 'Large load that leaves (%)', min: -100, max: 100, step: 1, value: 100 },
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
  switches: () => ({ withdraw: 'Some plants withdraw as the price falls' }),
  render(base, { removed, cap = NaN, withdraw }, flags, picks) {
    const lab = picks.year ? base.inYear(picks.year) : zonedLab(base);
    const auction = auctionOf(lab);
    const zone = zoneNamed(auction, picks.zone ?? firstZone(base).name);
    const elasticity = withdraw ? ELASTICITY : 0;
    const changes = {
      removedShare: hasLargeLoad(lab) ? tidy(removed / 100) : 0,
      ...(!Number.isNaN(cap) && cappedAt(auction, cap)),
      elasticity,
    };
    // Not through the lab, which would remember every answer.
    const outcomes = [clearAuction(auction, { elasticity }), clearAuction(auction, changes)];
    const [asCleared, changed] = outcomes;
    const othersInZone = outcomes.map(({ zones }) => zones[zone.name].othersCost / MILLION);
    const rates = [monthlyRate(auction, zone, asCleared), changedRate(auction, zone, asCleared, changed)];

    const change = asPrinted(othersInZone[1] - othersInZone[0], MILLIONS);
    const amount =
      change === 0 ? 'the same' : `${formatAmount(Math.abs(change), MILLIONS)} ${change > 0 ? 'more' : 'less'}`;
    const aside = !hasLargeLoad(lab)
      ? ` The results for ${auction.year} list no large load, so only the cap moves anything.`
      : removed < 0 && ' A negative share adds large load.';
    const sentence = markup`<b>Other customers in the ${zone.utility ?? zone.name} zone pay ${amount}.</b>${aside}`;
    const headings = ['As cleared', 'Now', 'Change'];
    const inZone = grid(`Zone ${zone.name}`, headings, [
      line(
        'Price',
        { unit: '$/MW-day' },
        outcomes.map(({ prices }) => prices[zone.area]),
      ),
      line('Other customers’ cost', MILLIONS, othersInZone),
      ...Object.values(lab.study.household ?? {}).map((kilowatts) =>
        line(
          `Home of ${formatSetting(kilowatts)}\u00a0kW`,
          { unit: '$/month' },
          rates.map((rate) => rate * kilowatts),
        ),
      ),
    ]);
    const inRegion = grid('The whole region', headings, [
      line(
        'Cost',
        { unit: '$B/year' },
        outcomes.map(({ cost }) => cost / BILLION),
      ),
      line(
        'Other customers’ cost',
        { unit: '$B/year' },
        outcomes.map(({ othersCost }) => othersCost / BILLION),
      ),
      line(
        'Short by',
        { unit: 'MW' },
        outcomes.map(({ short }) => short),
      ),
    ]);
    return markup`${verdict(sentence)}<div class="before-after">${inZone}${inRegion}</div>${inputsNote(lab)}<p class="note command"><code>${reclearCommand({ year: lab.year?.id, changes }, flags)}</code></p>`;
  },
};
