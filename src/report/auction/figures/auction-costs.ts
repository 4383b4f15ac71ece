import { color, defineFigure, isNarrow, panels, Plot, say, type Key, type Lab } from 'capacity-report/exhibits';
import { extent } from 'd3-array';
import { hasLargeLoad, hasResults, markedYear } from '../../../economics/study/years.ts';
import { addedForOthers, reclear, supplyResponse } from '../../../economics/auction/large-load.ts';
import { yearCost } from '../../../economics/auction/year-cost.ts';
import { BILLION } from '../../../economics/calibration/zones/figures.ts';
import { formatNumber, formatRough } from '../../../support/format.ts';
import { responseNote } from '../auction-plans.ts';

type Estimate = Record<'low' | 'middle' | 'high' | 'paid', number | null>;
type Point = Estimate & { year: string; cost: number; monitor: number | null };

const KEYS = {
  added: { label: 'What new data centers added for everyone else, with its range', color: 'customers', shape: 'box' },
  paid: { label: 'What they pay themselves', color: 'customers', shape: 'box', opacity: 0.5 },
  rest: { label: 'The rest of the bill', color: 'rule', shape: 'box' },
  monitor: { label: 'PJM’s market monitor: the cost of all data centers, old and new', color: 'ink', shape: 'ring' },
} satisfies Record<string, Key>;
const ROW_HEIGHT = 47;

const billions = (value: number | null): string =>
  formatNumber(value, { unit: '', decimals: 1 }).replace(/^−?/, '$&$$');

function estimateOf(year: Lab): Estimate {
  if (!hasLargeLoad(year)) return { low: null, middle: null, high: null, paid: null };
  const { levels, middle } = supplyResponse(year);
  const [low = 0, high = 0] = extent(levels, (elasticity) => addedForOthers(year, elasticity) / BILLION);
  const { cost, othersCost } = reclear(year);
  return { low, middle: addedForOthers(year, middle) / BILLION, high, paid: (cost - othersCost) / BILLION };
}

function remark({ low, middle, high, monitor }: Point): string {
  const theirs = monitor === null ? '' : `; monitor ${billions(monitor)}`;
  if (middle === null) return `no estimate of ours${theirs}`;
  if (middle <= 0) return `nothing added for others${theirs}`;
  return `${billions(middle)} added (${billions(low)} to ${billions(high)})${theirs}`;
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
    low: ['The same, low', '$B/year'],
    high: ['The same, high', '$B/year'],
    paid: ['Paid by the large load', '$B/year'],
    monitor: ['The market monitor’s figure for all data centers', '$B/year'],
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
  assumptions: (lab) =>
    `${responseNote(lab)} The monitor’s figure is for the whole bill, and includes data centers that already run.`,
  headline(_, data) {
    const { cost, middle, year } = data[data.length - 1];
    if (middle === null) return `The bill for ${year} is ${billions(cost)}\u00a0billion`;
    return middle < 0.05
      ? `New data centers add little or nothing to others’ bills for ${year}`
      : `New data centers add about ${formatRough(middle, { unit: '$B', decimals: 2 })} to others’ bills for ${year}`;
  },
  caption: (_, data) =>
    data.some(({ middle }) => middle === null)
      ? say`We have no estimate where PJM’s results list no new load, which does not mean that there was none.`
      : say`Each bar is a year’s whole bill for capacity.`,
  draw(data, _, width) {
    const rows = data.map((point, i) => ({ ...point, top: i + 0.46, mid: i + 0.67, bottom: i + 0.88, line: i + 0.22 }));
    const estimated = rows.filter(({ middle }) => middle !== null);
    const added = ({ middle }: Point): number => Math.max(0, middle ?? 0);
    const bar = { y1: 'top', y2: 'bottom' };
    const ranged = estimated.filter((point) => added(point) > 0);
    const low = (point: Point): number => Math.max(0, point.low ?? 0);
    const monitored = rows.filter(({ monitor }) => monitor !== null);
    const ink = color('ink');
    // The front page shows the wide drawing at less than its full size.
    const fontSize = isNarrow(width) ? undefined : 15.5;
    const label = { textAnchor: 'start', fontSize } as const;
    const marks = [
      Plot.rect(rows, { ...bar, x1: 0, x2: 'cost', fill: color('rule') }),
      Plot.rect(estimated, {
        ...bar,
        x1: added,
        x2: (point: Point) => added(point) + (point.paid ?? 0),
        fill: color('customers'),
        fillOpacity: KEYS.paid.opacity,
      }),
      Plot.rect(estimated, { ...bar, x1: 0, x2: added, fill: color('customers') }),
      // A pale edge keeps the range visible where it crosses the dark part.
      Plot.ruleY(ranged, { y: 'mid', x1: low, x2: 'high', stroke: color('paper'), strokeWidth: 5 }),
      Plot.ruleY(ranged, { y: 'mid', x1: low, x2: 'high', stroke: ink, strokeWidth: 2 }),
      Plot.dot(monitored, { x: 'monitor', y: 'mid', r: 4.5, fill: color('paper'), stroke: ink, strokeWidth: 1.5 }),
      Plot.text(rows, { x: 0, y: 'line', text: 'year', ...label, fontWeight: 600, fill: ink }),
      Plot.text(rows, { x: 0, y: 'line', dx: fontSize ? 74 : 62, text: remark, ...label }),
      Plot.text(rows, {
        x: 'cost',
        y: 'mid',
        dx: 5,
        text: ({ cost }: Point) => billions(cost),
        ...label,
        fontWeight: 600,
        fill: ink,
      }),
    ];
    const widest = Math.max(0.1, ...data.flatMap(({ cost, monitor }) => [cost, monitor ?? 0]));
    const plot = {
      marginTop: 0,
      marginBottom: 0,
      marginLeft: 0,
      marginRight: isNarrow(width) ? 40 : 50,
      x: { domain: [0, widest], axis: null },
      y: { domain: [data.length, 0], axis: null },
      marks,
    };
    const keys = [
      ...(estimated.length > 0 ? [KEYS.added, KEYS.paid, KEYS.rest] : []),
      ...(monitored.length > 0 ? [KEYS.monitor] : []),
    ];
    return panels([{ title: '$ billion a year', height: ROW_HEIGHT * data.length, plot }], width, keys);
  },
});
