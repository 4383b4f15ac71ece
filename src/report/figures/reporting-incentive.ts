import {
  color,
  defineFigure,
  DRAWN_STRESSES,
  line,
  lineKey,
  mention,
  panels,
  say,
  stress,
  STRESS_AXIS,
  STRESS_LABEL,
  VALUE_AXIS,
  zeroLine,
} from 'capacity-report/exhibits';
import * as Plot from '@observablehq/plot';
import { reportingIncentive, reportingProfit } from '../../economics/analysis/reporting.ts';
import { namedStress } from '../../economics/analysis/study.ts';
import { formatSetting } from '../../support/format.ts';
import { evenly } from '../../support/numeric.ts';

type Point = { panel: string; sigma: number; reported: number | null } & Record<
  'saving' | 'price' | 'penalty',
  number
> & { profit: number | null };

export default defineFigure<Point>({
  id: 'reporting-incentive',
  title: 'The stakes in overstating flexibility',
  columns: {
    panel: ['Panel'],
    sigma: ['Stress σ'],
    saving: ['Saving P + γ', '$/MW-year'],
    price: ['Price P', '$/MW-year'],
    penalty: ['Expected penalty', '$/MW-year'],
    reported: ['Reported κ'],
    profit: ['Expected profit', '$M/month'],
  },
  data(lab) {
    const point = (panel: string, sigma: number, reported: number | null): Point => {
      const incentive = reportingIncentive(lab, sigma);
      const { saving, price, penalty } = incentive;
      const profit = reported === null ? null : reportingProfit(lab, incentive, reported);
      return { panel, sigma, saving, price, penalty, reported, profit };
    };
    const { moderate, severe } = namedStress(lab.study);
    return [
      ...DRAWN_STRESSES.map((sigma) => point('a', sigma, null)),
      ...[moderate, severe].flatMap((sigma) =>
        evenly(0, lab.study.benchmarkKappa, 21).map((reported) => point('b', sigma, reported)),
      ),
    ];
  },
  assumptions: (lab) =>
    `The matched package in ${lab.name(0)}, with administrative (VRR) clearing, a true firm share of ${formatSetting(lab.study.benchmarkKappa)} and no stop-loss.`,
  caption: (results) =>
    say`Under the matched package at ${stress(results, 'moderate')}, each MW of overstated flexibility saves ${mention(results, 'reporting-stakes/sigma-@moderate/saving')}
      and risks an expected ${mention(results, 'reporting-stakes/sigma-@moderate/penalty')}. Where a line in panel (b) climbs to the
      left of its dot, misreporting pays.`,
  draw(data, results, width) {
    const stakes = {
      saving: lineKey('Saving, P + γ', 'matched'),
      price: lineKey('Auction price P alone', 'none', '2 3'),
      penalty: lineKey('Expected penalty', 'loss', '7 3'),
    };
    const byStress = data.filter(({ panel }) => panel === 'a');
    const profits = ['moderate', 'severe'].map((name, i) => ({
      key: lineKey(stress(results, name), 'matched', i === 0 ? undefined : '7 3'),
      points: data.filter(({ panel, sigma }) => panel === 'b' && sigma === results.alias(name)),
    }));
    const stakeMarks = Object.entries(stakes).map(([column, key]) => line(byStress, 'sigma', column, key, 2.4));
    const profitMarks = profits.flatMap(({ key, points }) => [
      line(points, 'reported', 'profit', key, 2.4),
      Plot.dot(points.slice(-1), { x: 'reported', y: 'profit', r: 4.5, fill: color('ink') }),
    ]);
    return panels(
      [
        {
          title: '(a) Stakes for each MW overstated',
          measure: '$/MW-year',
          across: STRESS_LABEL,
          height: 250,
          keys: Object.values(stakes),
          plot: { x: STRESS_AXIS, y: VALUE_AXIS, marks: stakeMarks },
        },
        {
          title: '(b) Data centers’ expected profit',
          measure: '$ million a month',
          across: 'Reported firm share κ',
          height: 250,
          keys: [...profits.map(({ key }) => key), { label: 'Truthful', color: 'ink', shape: 'dot' }],
          plot: { x: { ...STRESS_AXIS, domain: undefined }, y: VALUE_AXIS, marks: [zeroLine(), ...profitMarks] },
        },
      ],
      width,
    );
  },
});
