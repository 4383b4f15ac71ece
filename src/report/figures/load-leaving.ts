import {
  color,
  defineFigure,
  line,
  lineKey,
  mention,
  panels,
  Plot,
  say,
  tick,
  VALUE_AXIS,
  zeroLine,
  type Panel,
} from 'capacity-report/exhibits';
import { sort } from 'd3-array';
import { yearName } from '../../economics/analysis/years.ts';
import { ELASTICITY, reclear, shareBeforeFall, zonedLab } from '../../economics/auction/large-load.ts';
import { BILLION } from '../../economics/calibration/zones/figures.ts';
import { formatAmount } from '../../support/format.ts';
import { evenly } from '../../support/numeric.ts';
import { auctionSetting, SUPPLY_CASES, WITHDRAWAL_NOTE } from '../auction-plans.ts';

type Point = Record<'share' | 'others' | 'total' | 'short' | 'othersElastic' | 'shortElastic', number>;

const ROW = 'data-center-cost/@zoned';
const [FIXED, ELASTIC] = [
  lineKey(SUPPLY_CASES[0].label, 'customers'),
  lineKey(SUPPLY_CASES[1].label, 'customers', '5 3'),
];
const TOTAL = lineKey('The whole bill, large load included', 'none', '2 3');

const billions = (value: number): string => `$${formatAmount(value, { unit: '', decimals: 1 })}`;
const shortage = (value: number): string =>
  `${formatAmount(Math.abs(value), { unit: '', decimals: 0 })} ${value < 0 ? 'spare' : 'short'}`;

export default defineFigure<Point>({
  id: 'load-leaving',
  title: 'What other customers pay as the large load leaves the auction',
  needs: 'large-load',
  columns: {
    share: ['Share of the large load that leaves', '%'],
    others: ['Other customers’ cost', '$B/year'],
    total: ['The whole cost', '$B/year'],
    short: ['Short by', 'MW'],
    othersElastic: ['Other customers’ cost, if some plants withdraw', '$B/year'],
    shortElastic: ['Short by, if some plants withdraw', 'MW'],
  },
  data(base) {
    const lab = zonedLab(base);
    return sort(new Set([...evenly(0, 1, 51), shareBeforeFall(lab)])).map((removedShare) => {
      const [fixed, elastic] = [0, ELASTICITY].map((elasticity) => reclear(lab, { removedShare }, elasticity));
      return {
        share: 100 * removedShare,
        others: fixed.othersCost / BILLION,
        total: fixed.cost / BILLION,
        short: fixed.short,
        othersElastic: elastic.othersCost / BILLION,
        shortElastic: elastic.short,
      };
    });
  },
  assumptions: (lab) =>
    `${auctionSetting(zonedLab(lab))} Each zone loses the same share of its large load. ${WITHDRAWAL_NOTE}`,
  caption(results) {
    const year = yearName(results.year('zoned'));
    const [turn, rise, saved] = ['turn', 'others-rise', 'added-to-others'].map((id) => results.at(`${ROW}/${id}`));
    const saving = mention(results, `${ROW}/added-to-others`, { magnitude: true });
    const end = say`Once all the large load has left they pay ${saved === 0 ? 'the same as' : say`${saving} ${saved > 0 ? 'less' : 'more'} than`} at the start.`;
    return turn > 0 && turn < 100 && rise > 0
      ? say`In ${year} other customers’ cost rises at first, while the price does not move. ${end}`
      : say`Other customers’ cost in ${year}, as the large load leaves. ${end}`;
  },
  draw(data, results, width) {
    const [first, last] = [data[0], data[data.length - 1]];
    const turn = results.find(`${ROW}/turn`).cell.value ?? 0;
    const atTurn = data.find(({ share }) => Math.abs(share - turn) < 1e-6) ?? first;
    const isRoomy = turn >= 35;
    const plateau = (labeled: boolean): Plot.Markish[] => [
      Plot.rectX([0], { x1: 0, x2: turn, fill: color('customers'), fillOpacity: 0.07 }),
      Plot.text(labeled && isRoomy ? ['The price does not move'] : [], { x: turn / 2, frameAnchor: 'bottom', dy: -8 }),
    ];
    /** A dot on the line for fixed supply, with its value beside it. */
    const marked = (point: Point, y: keyof Point, text: string, place: Plot.TextOptions): Plot.Markish[] => [
      Plot.dot([point], { x: 'share', y, r: 4, fill: color('customers'), stroke: color('paper') }),
      Plot.text([point], { x: 'share', y, text: () => text, fill: color('ink'), fontWeight: 600, ...place }),
    ];
    const x = { domain: [0, 100], ticks: 4, tickSize: 4, tickFormat: (share: number) => `${tick(share)}%` };
    const frame = { across: 'Share of the large load that leaves', height: 210 };
    const shorts = data.flatMap(({ short, shortElastic }) => [0, short, shortElastic]);
    const margin = 0.14 * (Math.max(...shorts) - Math.min(...shorts));
    const cost: Panel = {
      ...frame,
      title: '(a) What other customers pay',
      measure: '$ billion a year',
      plot: {
        marginLeft: 30,
        marginRight: 20,
        x,
        y: { ...VALUE_AXIS, nice: false, domain: [0, 1.1 * Math.max(0.01, first.total)] },
        marks: [
          ...plateau(true),
          zeroLine(),
          line(data, 'share', 'total', TOTAL, 1.5),
          line(data, 'share', 'othersElastic', ELASTIC, 1.5),
          line(data, 'share', 'others', FIXED, 3),
          ...marked(first, 'others', billions(first.others), { textAnchor: 'start', dx: 4, dy: 14 }),
          ...(isRoomy && turn < 90
            ? marked(atTurn, 'others', billions(atTurn.others), { textAnchor: 'end', dx: -2, dy: 16 })
            : []),
          ...marked(last, 'others', billions(last.others), { textAnchor: 'end', dx: 4, dy: 15 }),
        ],
      },
    };
    const short: Panel = {
      ...frame,
      title: '(b) How short the region is',
      measure: 'MW short of the requirement',
      plot: {
        marginLeft: 52,
        marginRight: 20,
        x,
        y: { ...VALUE_AXIS, nice: false, domain: [Math.min(...shorts) - margin, Math.max(...shorts) + margin] },
        marks: [
          ...plateau(false),
          zeroLine(),
          line(data, 'share', 'shortElastic', ELASTIC, 1.5),
          line(data, 'share', 'short', FIXED, 3),
          ...marked(first, 'short', shortage(first.short), { textAnchor: 'start', dx: 6, dy: -10 }),
          ...marked(last, 'short', shortage(last.short), { textAnchor: 'end', dx: -6, dy: 14 }),
        ],
      },
    };
    return panels([cost, short], width, [FIXED, ELASTIC, TOTAL]);
  },
});
