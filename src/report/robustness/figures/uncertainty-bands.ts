import {
  color,
  defineFigure,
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
  type ColorName,
  type Panel,
  type Phrase,
} from 'capacity-report/exhibits';
import * as Plot from '@observablehq/plot';
import { MEASURES, percentile, type MeasureId } from '../../../economics/robustness/uncertainty.ts';
import { evenly } from '../../../support/numeric.ts';
import { drawsSetting } from '../../paper/plans.ts';

const LABELS = {
  mandate: 'Gain from the mandate',
  fb: 'Gain from flexibility',
  mc: 'Loss from the mandate, not drawn: the gain with its sign reversed',
};

export default defineFigure({
  id: 'uncertainty-bands',
  title: 'The two effects when many inputs are uncertain at once',
  columns: {
    measure: ['Measure key'],
    sigma: ['Stress σ'],
    calibrated: ['As calibrated', '$M/month'],
    p5: ['5th percentile', '$M/month'],
    p25: ['25th percentile', '$M/month'],
    p75: ['75th percentile', '$M/month'],
    p95: ['95th percentile', '$M/month'],
    label: ['Measure'],
  },
  data: (lab) =>
    (['mc', 'fb', 'mandate'] as const).flatMap((measure) =>
      evenly(0, 1, 11).map((sigma) => {
        const [p5, p25, p75, p95] = [5, 25, 75, 95].map((percent) => percentile(lab, measure, sigma, percent));
        return { measure, sigma, calibrated: MEASURES[measure](lab, sigma), p5, p25, p75, p95, label: LABELS[measure] };
      }),
    ),
  assumptions: drawsSetting,
  caption(results) {
    const band = (measure: MeasureId): Phrase =>
      say`${mention(results, `uncertainty/sigma-@severe/${measure}-p5`)} to ${mention(results, `uncertainty/sigma-@severe/${measure}-p95`)}`;
    return say`At ${stress(results, 'severe')} the outer band runs from ${band('mandate')} for the mandate, and from ${band('fb')} for flexibility.`;
  },
  draw(data, _, width) {
    // The panels share a scale, so that equal heights are equal gains.
    const gains = data
      .filter(({ measure }) => measure !== 'mc')
      .flatMap(({ p5, p95, calibrated }) => [p5, p95, calibrated]);
    const y = { ...VALUE_AXIS, domain: [Math.min(0, ...gains), Math.max(0.01, ...gains)] };
    const panel = (measure: MeasureId, title: string, hue: ColorName): Panel => {
      const own = data.filter((point) => point.measure === measure);
      const band = (y1: string, y2: string): Plot.Markish =>
        Plot.areaY(own, { x: 'sigma', y1, y2, fill: color(hue), fillOpacity: 0.22 });
      const marks = [
        band('p5', 'p95'),
        band('p25', 'p75'),
        zeroLine(),
        line(own, 'sigma', 'calibrated', lineKey('', hue), 2.4),
      ];
      return {
        title,
        measure: '$ million a month',
        across: STRESS_LABEL,
        height: 240,
        plot: { x: STRESS_AXIS, y, marks },
      };
    };
    return panels(
      [
        panel('mandate', '(a) Gain from the mandate', 'mandate'),
        panel('fb', '(b) Gain from flexibility', 'flexibility'),
      ],
      width,
      [
        lineKey('As calibrated', 'ink'),
        { label: 'Middle half of the draws', color: 'ink', shape: 'box', opacity: 0.39 },
        { label: 'Middle nine in ten', color: 'ink', shape: 'box', opacity: 0.18 },
      ],
    );
  },
});
