import { color, defineFigure, isNarrow, panels, Plot, say, type ColorName } from 'capacity-report/exhibits';
import { extent, pairs, sort } from 'd3-array';
import { peakYears, yearsAhead } from '../../../economics/study/years-ahead.ts';
import { markedYear, yearName } from '../../../economics/study/years.ts';
import { formatNumber } from '../../../support/format.ts';
import { balanceOf, balanceSetting, forecastSources } from '../peak-plans.ts';

type Point = {
  year: string;
  kind: 'result' | 'projection';
  peak: number;
  'can-serve': number;
  offered: number | null;
};
type Series = 'peak' | 'can-serve';

// The symbols tell the lines apart in grayscale, where they cross.
const SERIES: Record<Series, { name: string; paint: ColorName; symbol: Plot.SymbolName }> = {
  peak: { name: 'Peak demand', paint: 'loss', symbol: 'circle' },
  'can-serve': { name: 'What supply\ncan serve', paint: 'customers', symbol: 'square' },
};
/** Clears the grid from behind a label. */
const HALO = { stroke: color('paper'), strokeWidth: 4 };
const DASH = '5 4';

const startOf = ({ year }: Point): number => parseInt(year);
const resultsOf = (data: Point[]): Point[] => data.filter(({ kind }) => kind === 'result');
const isShort = (point: Point): boolean => point.peak > point['can-serve'];
const megawatts = (value: number): string => formatNumber(value, { unit: 'MW' });

/** A series: solid with filled dots through the results, and dashed with hollow ones from there. */
function seriesMarks(data: Point[], y: Series): Plot.Markish[] {
  const results = resultsOf(data);
  const paint = color(SERIES[y].paint);
  const at = { x: startOf, y, stroke: paint };
  const dot = { ...at, r: 4, symbol: SERIES[y].symbol };
  return [
    Plot.line(results, { ...at, strokeWidth: 2.75 }),
    Plot.line(data.slice(results.length - 1), {
      ...at,
      strokeWidth: 1.75,
      strokeDasharray: DASH,
      strokeLinecap: 'butt',
    }),
    Plot.dot(results, { ...dot, fill: paint }),
    Plot.dot(data.slice(results.length), { ...dot, fill: color('paper'), strokeWidth: 1.5 }),
  ];
}

/** Shades the results where demand is the higher, and names the shading if the last step has `room` MW for that. */
function shortageMarks(results: Point[], room: number, fontSize: number): Plot.Markish[] {
  const gaps = results.map((point) => ({
    x: startOf(point),
    supply: point['can-serve'],
    gap: point.peak - point['can-serve'],
  }));
  const crossings = pairs(gaps)
    .filter(([from, to]) => from.gap * to.gap < 0)
    .map(([from, to]) => {
      const part = from.gap / (from.gap - to.gap);
      return { x: from.x + part * (to.x - from.x), supply: from.supply + part * (to.supply - from.supply), gap: 0 };
    });
  const paint = color(SERIES.peak.paint);
  const [before, last] = gaps.slice(-2);
  return [
    Plot.areaY(
      sort([...gaps, ...crossings], ({ x }) => x),
      {
        x: 'x',
        y1: 'supply',
        y2: ({ supply, gap }) => supply + Math.max(0, gap),
        fill: paint,
        fillOpacity: 0.14,
      },
    ),
    Plot.text(Math.min(before.gap, last.gap) > room ? ['Shortage'] : [], {
      x: last.x,
      y: (before.supply + last.supply + (before.gap + last.gap) / 2) / 2,
      dx: -4,
      textAnchor: 'end',
      fill: color('ink'),
      fontSize,
    }),
  ];
}

/** Names each series at the last result, on the side away from the other. */
function seriesLabels(data: Point[], fontSize: number): Plot.Markish[] {
  const last = resultsOf(data).slice(-1);
  return (['peak', 'can-serve'] as const).map((y) => {
    const isAbove = (y === 'peak') === isShort(last[0]);
    return Plot.text(last, {
      ...HALO,
      x: startOf,
      y,
      text: () => SERIES[y].name,
      dx: 4,
      dy: isAbove ? -10 : 14,
      lineAnchor: isAbove ? 'bottom' : 'top',
      textAnchor: 'end',
      fill: color(SERIES[y].paint),
      fontSize,
      fontWeight: 600,
    });
  });
}

/** Shows what was offered above what was bought, lest supply seem to have held steady. The first is named. */
function offeredMarks(data: Point[], fontSize: number): Plot.Markish[] {
  const given = data.filter(({ offered }) => offered !== null);
  const paint = color(SERIES['can-serve'].paint);
  const at = { x: startOf, y: 'offered' };
  return [
    Plot.ruleX(given, {
      x: startOf,
      y1: 'can-serve',
      y2: 'offered',
      stroke: paint,
      strokeWidth: 7,
      strokeOpacity: 0.3,
    }),
    Plot.dot(given, { ...at, symbol: 'square', r: 4.5, fill: paint }),
    Plot.text(given.slice(0, 1), {
      ...HALO,
      ...at,
      text: () => 'With supply\noffered but\nnot bought',
      dx: -5,
      dy: -10,
      lineAnchor: 'bottom',
      textAnchor: 'start',
      fill: paint,
      fontSize,
    }),
  ];
}

export default defineFigure<Point>({
  id: 'demand-and-supply',
  title: 'Peak demand, and the peak that supply can serve',
  needs: 'peaks',
  source: 'From PJM’s planning parameters and auction results.',
  columns: {
    year: ['Delivery year'],
    kind: ['Whether it is an auction’s result or a projection'],
    peak: ['Forecast peak demand', 'MW'],
    'can-serve': ['The peak that the supply bought can serve', 'MW'],
    offered: ['The peak that all the supply offered could serve', 'MW'],
  },
  data(lab) {
    const results = peakYears(lab.years).map((year): Point => {
      const { peak, canServe, offered } = balanceOf(lab.inYear(year.id));
      return { year: markedYear(year), kind: 'result', peak, 'can-serve': canServe, offered };
    });
    const held = { ...results[results.length - 1], kind: 'projection', offered: null } as const;
    return [...results, ...yearsAhead(lab).map((year) => ({ ...held, year: yearName(year), peak: year.peak }))];
  },
  assumptions: (lab) => [balanceSetting(lab), ...forecastSources(lab)].join(' '),
  headline(_, data) {
    const results = resultsOf(data);
    const [first, last] = [results[0], results[results.length - 1]];
    if (!isShort(last)) return `Supply covers demand for ${last.year}`;
    return !isShort(first) && last.peak > first.peak
      ? 'Demand has outgrown supply'
      : `Supply falls short of demand for ${last.year}`;
  },
  caption(_, data) {
    const ahead = data.length > resultsOf(data).length;
    return say`Where demand is the higher line, the region has less in reserve than PJM’s standard calls for.${
      ahead ? ' The dashed lines are not results: they show PJM’s forecast, with no plant added or retired.' : ''
    }`;
  },
  draw(data, _, width) {
    const narrow = isNarrow(width);
    const fontSize = narrow ? 13 : 15;
    const results = resultsOf(data);
    const [first, lastResult, last] = [data[0], results[results.length - 1], data[data.length - 1]].map(startOf);
    const [low = 0, high = 0] = extent(data.flatMap((point) => [point.peak, point['can-serve'], point.offered ?? NaN]));
    // Room for the labels above and below the lines.
    const [bottom, top] = [low - 0.16 * (high - low), high + 0.2 * (high - low)];
    const [left, divide, right] = [first - 0.3, lastResult + 0.3, last + 0.3];
    const heading = { y: top, dy: 7, lineAnchor: 'top', fill: color('ink'), fontSize } as const;
    const projected = [
      Plot.rect([0], { x1: divide, x2: right, y1: bottom, y2: top, fill: color('wash') }),
      Plot.ruleX([divide], { stroke: color('muted') }),
      Plot.text(['Auctions held'], { ...heading, x: divide, dx: -7, textAnchor: 'end' }),
      Plot.text(['Projection'], { ...heading, x: divide, dx: 7, textAnchor: 'start' }),
    ];
    const names = new Map(data.map((point) => [startOf(point), point.year]));
    const plot: Plot.PlotOptions = {
      marginLeft: 52,
      marginRight: 10,
      marginTop: 4,
      marginBottom: narrow ? 38 : 26,
      x: {
        domain: [left, right],
        ticks: [...names.keys()],
        tickFormat: (start: number) => (names.get(start) ?? '').replace('/', narrow ? '\n/' : '/'),
        tickSize: 0,
        tickPadding: 7,
      },
      y: { domain: [bottom, top], ticks: 5, tickFormat: megawatts, tickSize: 0 },
      marks: [
        ...(last > lastResult ? projected : []),
        Plot.gridY({ ticks: 5, stroke: color('rule'), strokeOpacity: 1 }),
        ...shortageMarks(results, 0.12 * (top - bottom), narrow ? 12 : 13),
        ...offeredMarks(data, narrow ? 12 : 13),
        ...seriesMarks(data, 'can-serve'),
        ...seriesMarks(data, 'peak'),
        ...seriesLabels(data, fontSize),
      ],
    };
    return panels(
      [{ title: 'Megawatts (MW). The scale does not start at zero', height: narrow ? 290 : 310, plot }],
      width,
    );
  },
});
