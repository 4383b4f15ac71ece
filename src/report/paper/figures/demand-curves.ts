import {
  color,
  defineFigure,
  line,
  lineKey,
  mention,
  panels,
  say,
  stress,
  tick,
  VALUE_AXIS,
  zeroLine,
  type Key,
  type Panel,
} from 'capacity-report/exhibits';
import * as Plot from '@observablehq/plot';
import { formatSetting } from '../../../support/format.ts';
import { evenly } from '../../../support/numeric.ts';
import { demandCurve } from '../../../economics/model/curves.ts';
import { CLEARING_RULES, NO_POLICY } from '../../../economics/model/economy.ts';

const ADMINISTRATIVE = lineKey('Administrative curve (VRR)', 'ink');
const EFFICIENT = lineKey('Value of reliability (VOLL)', 'neighbor', '6 3');
const CLEARED: Key = { label: 'Where each clears', color: 'ink', shape: 'ring' };

type Point = Record<'market' | 'kind', string> & Record<'side' | 'share' | 'vrr' | 'voll', number>;

export default defineFigure<Point>({
  id: 'demand-curves',
  title: 'What each market pays for capacity, and what capacity is worth',
  columns: {
    side: ['Market number'],
    market: ['Market'],
    kind: ['Kind of point: on the curves, or where the market clears on one of them'],
    share: ['Capacity position over requirement', '%'],
    vrr: ['Administrative curve (VRR)', '$/MW-month'],
    voll: ['Value of reliability (VOLL)', '$/MW-month'],
  },
  data: (lab) =>
    ([0, 1] as const).flatMap((side) => {
      const market = lab.economy.markets[side];
      const point = (kind: string, quantity: number): Point => {
        const [vrr, voll] = CLEARING_RULES.map((rule) => demandCurve(market, rule).valueAt(quantity));
        return {
          side: side + 1,
          market: lab.name(side),
          kind,
          share: (100 * quantity) / market.requirement,
          vrr,
          voll,
        };
      };
      const cleared = CLEARING_RULES.map(
        (rule) => lab.solve(lab.study.moderateStress, NO_POLICY, rule).markets[side].Q,
      );
      const reach = market.requirement / market.reliabilitySlope;
      const low = Math.max(
        0,
        Math.min(market.requirement, ...cleared) - Math.min(0.6 * reach, 0.1 * market.requirement),
      );
      const high = Math.max(
        1.1 * market.requirement,
        ...cleared.map((quantity) => quantity + 0.02 * market.requirement),
      );
      const corners = market.demandCurve
        .map(({ quantity }) => quantity)
        .filter((quantity) => quantity > low && quantity < high);
      const along = [...evenly(low, high, 61), ...corners].sort((one, other) => one - other);
      return [
        ...along.map((quantity) => point('curve', quantity)),
        ...CLEARING_RULES.map((rule, i) => point(`${rule} clearing`, cleared[i])),
      ];
    }),
  assumptions: (lab) => `Clearing points are for no policy, at σ = ${formatSetting(lab.study.moderateStress)}.`,
  headline(results) {
    const price = (clearing: string): number => results.at(`baseline-prices/sigma-@moderate/price-a-${clearing}`);
    const relation = price('vrr') < price('voll') ? 'less than' : 'at least';
    return `Under moderate stress the auction in ${results.a} pays ${relation} the efficient price`;
  },
  caption: (results) =>
    say`At ${stress(results, 'moderate')}, ${results.a} clears at ${mention(results, 'baseline-prices/sigma-@moderate/price-a-vrr')} on
      its administrative curve, and would clear at ${mention(results, 'baseline-prices/sigma-@moderate/price-a-voll')} on the efficient one.`,
  draw(data, results, width) {
    const panel = (name: string, index: number): Panel => {
      const own = (kind: string): Point[] => data.filter((point) => point.side === index + 1 && point.kind === kind);
      const marks = [
        zeroLine(),
        Plot.ruleX([100], { stroke: color('muted'), strokeDasharray: '1 3' }),
        line(own('curve'), 'share', 'voll', EFFICIENT),
        line(own('curve'), 'share', 'vrr', ADMINISTRATIVE),
        ...CLEARING_RULES.map((rule) =>
          Plot.dot(own(`${rule} clearing`), {
            x: 'share',
            y: rule,
            r: 4.5,
            fill: color('paper'),
            stroke: color('ink'),
          }),
        ),
      ];
      const x = { ticks: 4, tickSize: 4, tickFormat: (share: number) => `${tick(share)}%` };
      return {
        title: name,
        measure: '$/MW-month',
        across: 'Capacity, as a share of the requirement',
        height: 240,
        plot: { marginRight: 18, x, y: VALUE_AXIS, marks },
      };
    };
    return panels([results.a, results.b].map(panel), width, [ADMINISTRATIVE, EFFICIENT, CLEARED]);
  },
});
