import { color, defineFigure, line, lineKey, panels, Plot, say, tick } from 'capacity-report/exhibits';
import { VALUE_AXIS, zeroLine, type Panel } from 'capacity-report/exhibits';
import { sort } from 'd3-array';
import { yearName } from '../../../economics/study/years.ts';
import {
  ELASTICITY,
  endsShortage,
  lowersBills,
  reclear,
  shareBeforeFall,
} from '../../../economics/auction/large-load.ts';
import { shareNeeded, supplyResponse, zonedLab } from '../../../economics/auction/large-load.ts';
import { BILLION } from '../../../economics/calibration/zones/figures.ts';
import { evenly } from '../../../support/numeric.ts';
import { auctionSetting, responseNote } from '../auction-plans.ts';

type Measure = 'change' | 'shortage';
type Point = Record<'share' | 'others' | 'total' | 'short' | 'othersElastic' | 'shortElastic', number> &
  Record<`${Measure}${'Low' | 'Middle' | 'High'}`, number>;

const MIDDLE = lineKey('Our middle estimate', 'customers');
const RANGE = {
  label: 'The range of our assumptions about supply',
  color: 'customers',
  shape: 'box',
  opacity: 0.2,
} as const;

/** The share from which a measure is below zero under every assumption. Undefined if there is none. */
function turningShare(data: Point[], measure: Measure): number | undefined {
  return data[data.findLastIndex((point) => point[`${measure}High`] >= 0) + 1]?.share;
}

export default defineFigure<Point>({
  id: 'load-leaving',
  title: 'Bills and the shortage, by how much of the large load a rule covers',
  needs: 'large-load',
  columns: {
    share: ['Share of the large load that leaves', '%'],
    others: ['Other customers’ cost, if every plant stays', '$B/year'],
    total: ['The whole cost, if every plant stays', '$B/year'],
    short: ['Short by, if every plant stays', 'MW'],
    othersElastic: ['Other customers’ cost, if some plants withdraw', '$B/year'],
    shortElastic: ['Short by, if some plants withdraw', 'MW'],
    changeLow: ['Change in other customers’ cost, low', '$B/year'],
    changeMiddle: ['Change in other customers’ cost, middle', '$B/year'],
    changeHigh: ['Change in other customers’ cost, high', '$B/year'],
    shortageLow: ['Short by, low', 'MW'],
    shortageMiddle: ['Short by, middle', 'MW'],
    shortageHigh: ['Short by, high', 'MW'],
  },
  data(base) {
    const lab = zonedLab(base);
    const { levels, middle } = supplyResponse(lab);
    const turns = [shareBeforeFall(lab), ...[endsShortage, lowersBills].map((test) => shareNeeded(lab, test) ?? 1)];
    return sort(new Set([...evenly(0, 1, 51), ...turns])).map((removedShare) => {
      const after = (elasticity: number): ReturnType<typeof reclear> => reclear(lab, { removedShare }, elasticity);
      const change = (elasticity: number): number =>
        (after(elasticity).othersCost - reclear(lab, {}, elasticity).othersCost) / BILLION;
      const shortage = (elasticity: number): number => after(elasticity).short;
      return {
        share: 100 * removedShare,
        others: after(0).othersCost / BILLION,
        total: after(0).cost / BILLION,
        short: shortage(0),
        othersElastic: after(ELASTICITY).othersCost / BILLION,
        shortElastic: shortage(ELASTICITY),
        changeLow: Math.min(...levels.map(change)),
        changeMiddle: change(middle),
        changeHigh: Math.max(...levels.map(change)),
        shortageLow: Math.min(...levels.map(shortage)),
        shortageMiddle: shortage(middle),
        shortageHigh: Math.max(...levels.map(shortage)),
      };
    });
  },
  assumptions: (lab) =>
    `${auctionSetting(zonedLab(lab))} Each zone loses the same share of its large load. ${responseNote(lab)}`,
  headline(_, data) {
    const bills = turningShare(data, 'change');
    if (data[data.length - 1].changeLow > 0) return 'Even a rule on all new data centers raises other bills';
    if (bills === undefined) return 'Not even a rule on all new data centers is sure to lower other bills';
    return bills > 50
      ? 'In this auction, a rule had to cover most new data centers to lower other bills'
      : 'In this auction, a rule on half of new data centers would have lowered other bills';
  },
  caption: (results) => say`Had the rule been in force for the auction for ${yearName(results.year('zoned'))}.`,
  draw(data, _, width) {
    const panel = (measure: Measure, title: string, unit: string, event: string): Panel => {
      const turn = [turningShare(data, measure) || []].flat();
      const marks = [
        Plot.areaY(data, {
          x: 'share',
          y1: `${measure}Low`,
          y2: `${measure}High`,
          fill: color(RANGE.color),
          fillOpacity: RANGE.opacity,
        }),
        zeroLine(),
        line(data, 'share', `${measure}Middle`, MIDDLE, 2.5),
        Plot.ruleX(turn, { stroke: color('ink'), strokeDasharray: '2 3' }),
        Plot.text(turn, {
          x: Number,
          text: (share: number) => `${event} at ${Math.round(share)}%`,
          frameAnchor: 'top',
          textAnchor: turn[0] > 75 ? 'end' : turn[0] < 25 ? 'start' : 'middle',
          dy: -17,
          fontWeight: 600,
          fill: color('ink'),
        }),
      ];
      const x = { domain: [0, 100], ticks: 4, tickSize: 4, tickFormat: (share: number) => `${tick(share)}%` };
      return {
        title,
        measure: unit,
        across: 'Share of new data centers covered',
        height: 200,
        plot: { marginTop: 20, marginLeft: measure === 'change' ? 30 : 52, marginRight: 20, x, y: VALUE_AXIS, marks },
      };
    };
    const list = [
      panel('change', '(a) Change in other customers’ bills', '$ billion a year', 'Lower'),
      panel('shortage', '(b) The region’s shortage', 'MW; below zero is spare', 'Gone'),
    ];
    return panels(list, width, [MIDDLE, RANGE]);
  },
});
