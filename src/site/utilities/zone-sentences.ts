// The sentences of a zone's page. As in a caption, each is worded from the numbers, so that it is true of any year.
import { STATES } from '../../economics/study/states.ts';
import { markedYear, type ZonedYear } from '../../economics/study/years.ts';
import type { ZonedHome } from '../../economics/auction/homes.ts';
import { homeName } from '../../economics/auction/homes.ts';
import { formatList } from '../../support/format.ts';
import { markup, type Content, type Markup } from '../../support/markup.ts';
import type { HomeFigures } from './home-figures.ts';

/** A zone's range hangs on import limits if dropping them moves either end by this share of the charge. */
const IMPORT_SHARE = 0.1;

function dataCentersPart(figures: HomeFigures): Content {
  const low = figures.at('homes/added-low');
  const high = figures.at('homes/added-high');
  const rough = (cell: string): Markup => figures.link(cell, { rough: true, magnitude: true });
  if (Number.isNaN(low)) return '; the part that is due to data centers has not been estimated';
  if (high <= 0) return ', and new data centers add nothing to it';
  const amount = low > 0 ? figures.range('homes/added', rough) : markup`up to ${rough('homes/added-high')}`;
  return markup`, and new data centers account for ${amount} of it`;
}

/** The one sentence that a local paper could quote. */
export function quotable(home: ZonedHome, year: ZonedYear, figures: HomeFigures): Markup {
  return markup`At PJM’s auction price for ${markedYear(year)}, keeping power plants ready costs an average home in the ${homeName(home)} zone an estimated ${figures.link('homes/charge', { rough: true })} a month${dataCentersPart(figures)}.`;
}

/** What must stand beside that figure where utilities own their plants. Empty elsewhere. */
export function ownPlantsCaution({ states }: ZonedHome, ownPlants: string[]): string {
  const names = formatList(states.filter((state) => ownPlants.includes(state)).map((state) => STATES[state]));
  return (
    names && `In ${names} most utilities own their power plants, so the auction reaches bills there far less than this.`
  );
}

/** The zone's share of the large load, beside its share of the bill. */
export function shares(figures: HomeFigures): Markup {
  const load = figures.at('homes/load-share');
  const bill = markup`pays ${figures.link('homes/bill-share')} of the region’s bill for capacity`;
  if (Number.isNaN(load)) return markup`This zone ${bill}.`;
  const has = markup`This zone has ${load > 0 ? figures.link('homes/load-share') : 'none'} of the new data centers in that auction, and ${bill}.`;
  if (!(figures.at('homes/added-low') > 0)) return has;
  const isHost = load > figures.at('homes/bill-share');
  return markup`${has} So ${isHost ? 'other zones help to pay for its data centers' : 'it helps to pay for data centers elsewhere'}.`;
}

/** Why the zone's price is, or is not, that of others. */
export function priceReason({ latest }: ZonedHome, { calibration: { auction } }: ZonedYear): string {
  const priceOf = (name: string): number | undefined => auction.areas.find((area) => area.name === name)?.price;
  const [{ price }] = auction.areas;
  if (priceOf(latest.area) !== price)
    return 'Its price is above the region’s, because its power lines cannot bring in all the capacity that it needs.';
  const isOnePrice = auction.areas.every((area) => area.price === price);
  return price === auction.cap && isOnePrice
    ? 'Every zone has the same price, because the whole region is at the auction’s price cap. Homes differ by how much they use.'
    : `${isOnePrice ? 'Every zone has' : 'It has'} the region’s price, because one auction buys for all.`;
}

/** Says that the range hangs on an import limit, if it does. */
export function importCaution(figures: HomeFigures): Content {
  const moved = (end: string): number =>
    Math.abs(figures.at(`homes/limited-${end}`) - figures.at(`homes/unlimited-${end}`));
  if (!(Math.max(moved('low'), moved('high')) > IMPORT_SHARE * figures.at('homes/charge'))) return '';
  const part = (cell: string): Markup => figures.range(cell, (end) => figures.link(end, { round: false }));
  return markup`The range is wide because it hangs on a limit to imports over the power lines, which PJM set with the data centers in its forecast. Their part of an average home’s charge is ${part('homes/limited')} if those limits stayed without the data centers, and ${part('homes/unlimited')} with no limits.`;
}
