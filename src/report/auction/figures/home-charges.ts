import { color, defineFigure, isNarrow, say, stack, type Key } from 'capacity-report/exhibits';
import { extent, sort } from 'd3-array';
import { hasLargeLoad, markedYear, yearName, type Year } from '../../../economics/study/years.ts';
import { countsIn, homeCharge, homeName, homeSettings } from '../../../economics/auction/homes.ts';
import { largeLoadParts, zonedHomes } from '../../../economics/auction/homes.ts';
import { zonedLab } from '../../../economics/auction/large-load.ts';
import { legend } from '../../../exhibits/drawing/legend.ts';
import { textBlock } from '../../../exhibits/drawing/text.ts';
import { formatRough, withoutPeriod } from '../../../support/format.ts';
import { markup, type Markup } from '../../../support/markup.ts';
import { utilityPage } from '../../addresses.ts';
import { homeSetting } from '../home-plans.ts';

type Point = { zone: string; name: string; charge: number; low: number | null; high: number | null };

const KEYS = {
  certain: { label: 'New data centers’ part, at least', color: 'customers', shape: 'box' },
  possible: { label: 'At most', color: 'customers', shape: 'box', opacity: 0.5 },
  rest: { label: 'The rest of the charge', color: 'rule', shape: 'box' },
} satisfies Record<string, Key>;
const BAR_HEIGHT = 14;

const dollars = (amount: number): string => withoutPeriod(formatRough(amount, { unit: '$/month' }));

export default defineFigure<Point>({
  id: 'home-charges',
  title: 'An average home’s monthly charge for capacity, and new data centers’ part of it',
  needs: 'homes',
  columns: {
    zone: ['The zone’s id'],
    name: ['Its name'],
    charge: ['An average home’s whole charge', '$/month'],
    low: ['New data centers’ part, low', '$/month'],
    high: ['New data centers’ part, high', '$/month'],
  },
  data(base) {
    const lab = zonedLab(base);
    const points = zonedHomes(lab).map((home) => {
      const charge = homeCharge(lab, home.latest, home.use);
      const [low = null, high = null] = extent(hasLargeLoad(lab) ? largeLoadParts(lab, home.latest, charge) : []);
      const ownsPlants = homeSettings(lab).ownPlants.some((state) => countsIn(home, state));
      return { zone: home.id, name: homeName(home) + (ownsPlants ? '*' : ''), charge, low, high };
    });
    return sort(points, ({ charge }) => -charge);
  },
  assumptions: (lab) => `For ${markedYear(zonedLab(lab).year as Year)}. ${homeSetting(lab)}`,
  headline(results, data) {
    const [least = 0, most = 0] = extent(data, ({ charge }) => charge);
    const amount = [...new Set([least, most].map(dollars))].join(' to ');
    return `For ${yearName(results.year('zoned'))}, capacity costs an average home ${amount} a month`;
  },
  caption(_, data) {
    const below = data.some(({ low }) => low !== null && low < 0)
      ? ' A part below zero means that new data centers lower the charge, by sharing the bill.'
      : '';
    const starred = data.some(({ name }) => name.endsWith('*'))
      ? ' A zone marked * reaches into a state where most utilities own their plants, and customers in that state pay far less than this.'
      : '';
    return say`Each bar is one of PJM’s zones.${below}${starred}`;
  },
  draw(data, _, width) {
    // A phone has no room for a name beside its bar.
    const [left, rowHeight, barTop] = isNarrow(width) ? [0, 39, 19] : [215, 24, 5];
    const least = Math.min(0, ...data.map(({ low }) => low ?? 0));
    const span = Math.max(0.01, ...data.map(({ charge }) => charge)) - least;
    const right = isNarrow(width) ? 32 : 135;
    const x = (amount: number): number => Math.round(left + ((amount - least) / span) * (width - left - right));
    const rows = data.map(({ zone, name, charge, low, high }, i) => {
      const top = i * rowHeight;
      const bar = (from: number, to: number, { color: paint, opacity = 1 }: Key): Markup =>
        markup`<rect x="${x(Math.min(from, to))}" y="${top + barTop}" width="${Math.abs(x(to) - x(from))}" height="${BAR_HEIGHT}" fill="${color(paint)}" fill-opacity="${opacity}"/>`;
      const part =
        low !== null &&
        high !== null &&
        markup`${bar(low, high, KEYS.possible)}${bar(0, Math.max(0, low) + Math.min(0, high), KEYS.certain)}${textBlock([[...new Set([low, high].map(dollars))].join(' to ')], width, top + 2, { anchor: 'end', fill: 'customers', bold: true })}`;
      const link = markup`<a href="/${utilityPage({ id: zone })}"><rect y="${top}" width="${left || width}" height="24" fill="${color('paper')}" fill-opacity="0"/>${textBlock([name], 0, top + 2)}</a>`;
      return markup`${bar(0, charge, KEYS.rest)}${part}${textBlock([dollars(charge)], x(charge) + 5, top + barTop - 2)}${link}`;
    });
    // A link's underline takes the color of the group around it.
    const chart = { width, height: data.length * rowHeight, body: markup`<g fill="${color('ink')}">${rows}</g>` };
    if (data.every(({ low }) => low === null)) return chart;
    const heading = textBlock(['Their part'], width, 2, { anchor: 'end', fill: 'customers', bold: true });
    return stack([legend(Object.values(KEYS), width), { width, height: 18, body: heading }, chart], 2);
  },
});
