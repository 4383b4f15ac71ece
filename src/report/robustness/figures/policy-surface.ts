import {
  color,
  defineFigure,
  effect,
  isNarrow,
  panels,
  say,
  stack,
  stress,
  tick,
  type Panel,
  type Policy,
} from 'capacity-report/exhibits';
import * as Plot from '@observablehq/plot';
import { bestPolicy, netGain, policyGrid } from '../../../economics/robustness/best-policy.ts';
import { NEGLIGIBLE_WELFARE } from '../../../economics/paper/effects.ts';
import { formatSetting } from '../../../support/format.ts';
import { HeatScale } from '../../../exhibits/drawing/heat.ts';
import { textBlock } from '../../../exhibits/drawing/text.ts';
import { usualSetting } from '../../paper/plans.ts';

const BASES = ['gross', 'low', 'high'] as const;
const DRAWN = ['gross', 'high'] as const;

export default defineFigure({
  id: 'policy-surface',
  title: 'Welfare over mixes of the two policies',
  columns: {
    sigma: ['Stress σ'],
    theta: ['Mandate θ'],
    kappa: ['Firm share κ'],
    gross: ['Gross gain', '$M/month'],
    low: ['Gain net of the low cost', '$M/month'],
    high: ['Gain net of the high cost', '$M/month'],
    bestOn: ['The columns, of gross, low and high, in which this mix is the best'],
    onGrid: ['On the grid (1), or found between its points (0)'],
  },
  data: (lab) =>
    lab.study.stressLevels.flatMap((sigma) => {
      const same = (one: Policy, other: Policy): boolean => one.theta === other.theta && one.kappa === other.kappa;
      const [grid, best] = [policyGrid(lab), BASES.map((basis) => bestPolicy(lab, sigma, basis))];
      const between = best.filter((policy, i) => ![...grid, ...best.slice(0, i)].some((other) => same(policy, other)));
      return [...grid, ...between].map((policy, index) => {
        const [gross, low, high] = BASES.map((basis) => netGain(lab, sigma, policy, basis));
        const bestOn = BASES.filter((_, i) => same(best[i], policy)).join(' ');
        return {
          sigma,
          theta: policy.theta,
          kappa: policy.kappa,
          gross,
          low,
          high,
          bestOn,
          onGrid: Number(index < grid.length),
        };
      });
    }),
  assumptions: (lab) =>
    `“Net” is with the high estimate of the cost of curtailing, which data centers weigh for themselves. ${usualSetting(lab)}`,
  caption: (results) =>
    say`No policy is the top left corner of each panel. At ${stress(results, 'severe')} the best mix found
      ${effect(results, 'best-policy/gross-sigma-@severe/gain')} before the cost of flexibility, and
      ${effect(results, 'best-policy/high-sigma-@severe/gain', 'it')} after the high estimate of that cost.`,
  draw(data, { study }, width) {
    const scale = new HeatScale(
      data.flatMap(({ gross, high }) => [gross, high]),
      { negative: 'loss', positive: 'neighbor' },
      NEGLIGIBLE_WELFARE,
    );
    const step = 1 / study.policySteps;
    const axis = { domain: [-step / 2, 1 + step / 2], ticks: [0, 1], tickSize: 2, tickFormat: tick };
    const panel = (basis: (typeof DRAWN)[number], sigma: number): Panel => {
      const own = data.filter((point) => point.sigma === sigma);
      const marks = [
        scale.cells(
          own.filter(({ onGrid }) => onGrid).map((point) => ({ x: point.theta, y: point.kappa, value: point[basis] })),
          step,
          step,
        ),
        Plot.dot(
          own.filter(({ bestOn }) => bestOn.includes(basis)),
          { x: 'theta', y: 'kappa', r: 4, fill: color('paper'), stroke: color('ink') },
        ),
        Plot.text(['θ'], { frameAnchor: 'bottom', dy: 17 }),
        Plot.text(['κ'], { frameAnchor: 'left', dx: -13 }),
      ];
      const plot = { marginLeft: 16, marginRight: 3, marginTop: 2, marginBottom: 20, x: axis, y: axis, marks };
      return { title: `${basis === 'gross' ? 'Gross' : 'Net'}, σ = ${formatSetting(sigma)}`, height: 130, plot };
    };
    const levels = study.stressLevels;
    const narrow = isNarrow(width) || levels.length > 6;
    const list = narrow
      ? levels.flatMap((sigma) => DRAWN.map((basis) => panel(basis, sigma)))
      : DRAWN.flatMap((basis) => levels.map((sigma) => panel(basis, sigma)));
    return stack([
      panels(
        list,
        width,
        [{ label: 'Best policy found', color: 'ink', shape: 'ring' }],
        isNarrow(width) ? 2 : narrow ? 4 : levels.length,
      ),
      { width, height: 14, body: textBlock(['Welfare against no policy, $ million a month'], 0, 0, { fill: 'muted' }) },
      scale.strip(width),
    ]);
  },
});
