import {
  color,
  defineFigure,
  isNarrow,
  panels,
  Plot,
  say,
  type Key,
  type Lab,
  type Results,
} from 'capacity-report/exhibits';
import { extent } from 'd3-array';
import { hasLargeLoad, hasResults, markedYear, yearName } from '../../../economics/study/years.ts';
import { addedForOthers, reclear, supplyResponse } from '../../../economics/auction/large-load.ts';
import { yearCost } from '../../../economics/auction/year-cost.ts';
import { BILLION } from '../../../economics/calibration/zones/figures.ts';
import { formatNumber } from '../../../support/format.ts';
import { responseNote } from '../auction-plans.ts';

type Estimate = Record<'low' | 'middle' | 'high' | 'paid', number | null>;
type Point = Estimate & { year: string; cost: number; monitor: number | null };

const KEYS = {
  added: { label: 'What new data centers added for everyone else', color: 'customers', shape: 'box' },
  rest: { label: 'The rest, or not split', color: 'home', shape: 'box' },
} satisfies Record<string, Key>;
const ROW_HEIGHT = 47;

const billions = (value: number | null): string =>
  formatNumber(value, { unit: '', decimals: 1 }).replace(/^−?/, '$&$$');
const added = ({ middle }: Point): number => Math.max(0, middle ?? 0);

function estimateOf(year: Lab): Estimate {
  if (!hasLargeLoad(year)) return { low: null, middle: null, high: null, paid: null };
  const { levels, middle } = supplyResponse(year);
  const [low = 0, high = 0] = extent(levels, (elasticity) => addedForOthers(year, elasticity) / BILLION);
  const { cost, othersCost } = reclear(year);
  return { low, middle: addedForOthers(year, middle) / BILLION, high, paid: (cost - othersCost) / BILLION };
}

function barLabel(point: Point): string {
  const part = point.middle === null ? '' : `${added(point) > 0 ? billions(added(point)) : 'none'} of `;
  return `${part}${billions(point.cost)} billion`;
}

/** Why the data centers' part fell from the first year to the last while their load grew, if the cap is the reason. */
function whyItFalls(results: Results, data: Point[]): string {
  const [years, points] = [results.years.filter(hasLargeLoad), data.filter(({ middle }) => middle !== null)];
  if (years.length < 2) return '';
  const ends = [years[0], years[years.length - 1]];
  const read = (column: string): number[] => ends.map(({ id }) => results.at(`data-center-cost/${id}/${column}`));
  const [first, last] = [points[0], points[points.length - 1]];
  const costWithout = ({ cost, paid, middle }: Point): number => cost - (paid ?? 0) - (middle ?? 0);
  const [loadBefore, loadAfter] = read('large-load');
  const isExplained =
    added(last) < added(first) &&
    loadAfter > loadBefore &&
    read('price').every((price, i) => price === read('cap')[i]) &&
    (last.paid ?? 0) > (first.paid ?? 0) &&
    costWithout(last) > costWithout(first);
  return isExplained
    ? ` The data centers’ part has fallen since ${yearName(ends[0])}, although there are more of them. With the price at its cap they cannot raise it further, they pay more of the cost themselves, and the auction would now cost more even without them.`
    : '';
}

export default defineFigure<Point>({
  id: 'auction-costs',
  title: 'Each auction’s cost, and the part that is due to new data centers',
  needs: 'results',
  source: 'Costs are from PJM’s auction results.',
  columns: {
    year: ['Delivery year'],
    cost: ['The auction’s cost', '$B/year'],
    middle: ['Added for other customers, middle estimate', '$B/year'],
    low: ['Added for other customers, low estimate', '$B/year'],
    high: ['Added for other customers, high estimate', '$B/year'],
    paid: ['Paid by the large load', '$B/year'],
    monitor: ['Added to the whole cost by all data centers, by the market monitor', '$B/year'],
  },
  data: (lab) =>
    lab.years.filter(hasResults).map((year) => {
      const yearLab = lab.inYear(year.id);
      const monitor = year.calibration.auction?.monitor;
      return {
        year: markedYear(year),
        cost: yearCost(yearLab) ?? 0,
        ...estimateOf(yearLab),
        monitor: monitor ? monitor.added / BILLION : null,
      };
    }),
  assumptions: (lab) => `${responseNote(lab)} The rest of the cost includes what new data centers pay themselves.`,
  headline(_, data) {
    const { cost, middle, year } = data[data.length - 1];
    if (middle === null) return `The auction for ${year} cost ${billions(cost)}\u00a0billion`;
    return middle < 0.05
      ? `New data centers add little or nothing to others’ bills for ${year}`
      : `On our middle estimate, new data centers add ${billions(middle)}\u00a0billion to others’ bills for ${year}`;
  },
  caption(results, data) {
    const unlisted = data.some(({ middle }) => middle === null)
      ? ' We cannot split a year whose results list no new data centers.'
      : '';
    return say`${(whyItFalls(results, data) + unlisted).trim() || 'Each bar is a year’s whole cost of capacity.'}`;
  },
  draw(data, _, width) {
    const rows = data.map((point, i) => ({ ...point, line: i + 0.26, top: i + 0.48, bottom: i + 0.86 }));
    const hasEstimates = data.some(({ middle }) => middle !== null);
    const fontSize = isNarrow(width) ? 13 : 15;
    const label = { x: 0, y: 'line', textAnchor: 'start', fontSize, fill: color('ink') } as const;
    const bar = { y1: 'top', y2: 'bottom' };
    const text = (point: Point): string =>
      barLabel(point) + (hasEstimates && point.middle === null ? ', not split' : '');
    const plot = {
      marginTop: 0,
      marginBottom: 0,
      marginLeft: 0,
      marginRight: 0,
      x: { domain: [0, Math.max(0.1, ...data.map(({ cost }) => cost))], axis: null },
      y: { domain: [data.length, 0], axis: null },
      marks: [
        Plot.rect(rows, { ...bar, x1: 0, x2: 'cost', fill: color(KEYS.rest.color) }),
        Plot.rect(rows, { ...bar, x1: 0, x2: added, fill: color(KEYS.added.color) }),
        Plot.text(rows, { ...label, text: 'year', fontWeight: 600 }),
        Plot.text(rows, { ...label, text, dx: 5 * fontSize }),
      ],
    };
    const panel = { title: 'The cost for a year', height: ROW_HEIGHT * data.length, plot };
    return panels([panel], width, hasEstimates ? Object.values(KEYS) : []);
  },
});
