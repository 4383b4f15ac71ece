import {
  color,
  defineFigure,
  DRAWN_STRESSES,
  line,
  lineKey,
  mention,
  panels,
  say,
  STRESS_AXIS,
  VALUE_AXIS,
  zeroLine,
} from 'capacity-report/exhibits';
import * as Plot from '@observablehq/plot';
import { reportingIncentive, reportingProfit } from '../../../economics/paper/reporting.ts';
import { namedStress } from '../../../economics/study/study.ts';
import { capitalized, formatNumber, formatRounded, formatSetting } from '../../../support/format.ts';
import { evenly } from '../../../support/numeric.ts';

type Point = { panel: string; sigma: number; reported: number | null } & Record<
  'saving' | 'price' | 'penalty',
  number
> & { profit: number | null };

const timesText = (ratio: number): string => `${formatNumber(ratio, { unit: '', decimals: 0 })} times`;

export default defineFigure<Point>({
  id: 'reporting-incentive',
  title: 'Incentive compatibility: the stakes in overstating flexibility',
  columns: {
    panel: ['Panel: a for the stakes, b for the profit'],
    sigma: ['Stress σ'],
    saving: ['Saving P + γ', '$/MW-year'],
    price: ['Price P', '$/MW-year'],
    penalty: ['Expected penalty', '$/MW-year'],
    reported: ['Share of load reported as firm, κ'],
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
  headline(results) {
    const saving = results.at('reporting-stakes/sigma-@moderate/saving');
    const penalty = results.at('reporting-stakes/sigma-@moderate/penalty');
    if (saving <= penalty) return 'Under moderate stress the penalty outweighs what a false promise saves';
    return penalty > 0 && saving >= 2 * penalty
      ? `A false promise saves ${timesText(saving / penalty)} its expected penalty`
      : 'A false promise saves more than its expected penalty';
  },
  caption(results) {
    const row = 'deterrence/sigma-@moderate';
    const ifTested =
      results.at(`${row}/saving-ratio-if-tested`) > 0
        ? say` With ${mention(results, `${row}/pause-hours`)}, the saving under moderate stress would be
            ${mention(results, `${row}/saving-ratio-if-tested`)} times the penalty.`
        : [];
    return say`Both panels are for the matched package, with ${mention(results, 'inputs/penalty-expected-hours/used')} of
      assessment.${ifTested} Where a line in panel (b) climbs to the left of its dot, overstating pays.`;
  },
  draw(data, results, width) {
    const profits = ['moderate', 'severe'].map((name, i) => ({
      key: lineKey(`${capitalized(name)} stress`, 'matched', i === 0 ? undefined : '7 3'),
      points: data.filter(({ panel, sigma }) => panel === 'b' && sigma === results.alias(name)),
    }));
    const { penalty } = data[0];
    const dollars = (value: number): string => formatRounded(value, { unit: '$/MW-year' }).replace('/MW-year', '');
    const bars = [
      { label: `Expected penalty: ${dollars(penalty)}`, value: penalty, fill: color('loss') },
      ...profits.map(({ key, points: [{ saving }] }) => ({
        label: `Saving, ${key.label.toLowerCase()}: ${dollars(saving)}${penalty > 0 && saving >= 2 * penalty ? `, or ${timesText(saving / penalty)} that` : ''}`,
        value: saving,
        fill: color('matched'),
      })),
    ].map((bar, i) => ({ ...bar, line: i + 0.22, top: i + 0.4, bottom: i + 0.85 }));
    const stakeMarks = [
      Plot.rect(bars, {
        x1: 0,
        x2: 'value',
        y1: 'top',
        y2: 'bottom',
        fill: { value: 'fill', scale: null },
        insetRight: -1,
      }),
      Plot.text(bars, { x: 0, y: 'line', text: 'label', textAnchor: 'start', fill: color('ink') }),
    ];
    const profitMarks = profits.flatMap(({ key, points }) => [
      line(points, 'reported', 'profit', key, 2.4),
      Plot.dot(points.slice(-1), { x: 'reported', y: 'profit', r: 4.5, fill: color('ink') }),
    ]);
    return panels(
      [
        {
          title: '(a) Stakes for each MW overstated',
          measure: 'Dollars a year',
          height: 200,
          plot: {
            marginLeft: 0,
            marginBottom: 0,
            x: { axis: null, zero: true },
            y: { axis: null, domain: [bars.length, 0] },
            marks: stakeMarks,
          },
        },
        {
          title: '(b) Data centers’ expected profit',
          measure: '$ million a month',
          across: 'Share of load reported as firm',
          height: 200,
          keys: [...profits.map(({ key }) => key), { label: 'Truthful', color: 'ink', shape: 'dot' }],
          plot: { x: { ...STRESS_AXIS, domain: undefined }, y: VALUE_AXIS, marks: [zeroLine(), ...profitMarks] },
        },
      ],
      width,
    );
  },
});
