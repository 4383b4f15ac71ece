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
} from 'capacity-report/exhibits';
import * as Plot from '@observablehq/plot';
import { bestPolicy, netGain, policyGrid } from '../../analysis/best-policy.ts';
import { NEGLIGIBLE_WELFARE } from '../../analysis/effects.ts';
import { formatSetting } from '../../basics/format.ts';
import { HeatScale } from '../../exhibits/drawing/heat.ts';
import { textBlock } from '../../exhibits/drawing/text.ts';
import { usualSetting } from '../plans.ts';

const BASES = ['gross', 'low', 'high'] as const;
const DRAWN = ['gross', 'high'] as const;

export default defineFigure({
  id: 'policy-surface',
  title: 'Welfare over every mix of the two policies',
  columns: {
    sigma: ['Stress σ'],
    theta: ['Mandate θ'],
    kappa: ['Firm share κ'],
    gross: ['Gross gain', '$M/month'],
    low: ['Gain net of the low cost', '$M/month'],
    high: ['Gain net of the high cost', '$M/month'],
    bestOn: ['Best on these bases'],
  },
  data: (lab) =>
    lab.study.stressLevels.flatMap((sigma) =>
      policyGrid(lab).map(({ theta, kappa }) => {
        const [gross, low, high] = BASES.map((basis) => netGain(lab, sigma, { theta, kappa }, basis));
        const wins = BASES.filter((basis) => {
          const best = bestPolicy(lab, sigma, basis);
          return best.theta === theta && best.kappa === kappa;
        });
        return { sigma, theta, kappa, gross, low, high, bestOn: wins.join(' ') };
      }),
    ),
  assumptions: (lab) => `“Net” is after the high estimate of the cost of providing flexibility. ${usualSetting(lab)}`,
  caption: (results) =>
    say`No policy is the top left corner of each panel. At ${stress(results, 'severe')} the best mix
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
          own.map((point) => ({ x: point.theta, y: point.kappa, value: point[basis] })),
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
        [{ label: 'Best policy', color: 'ink', shape: 'ring' }],
        isNarrow(width) ? 2 : narrow ? 4 : levels.length,
      ),
      { width, height: 14, body: textBlock(['Welfare against no policy, $ million a month'], 0, 0, { fill: 'muted' }) },
      scale.strip(width),
    ]);
  },
});
