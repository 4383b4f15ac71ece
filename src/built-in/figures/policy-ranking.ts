import {
  color,
  DASHES,
  defineFigure,
  DRAWN_STRESSES,
  isNarrow,
  line,
  lineKey,
  panels,
  say,
  STRESS_AXIS,
  VALUE_AXIS,
  zeroLine,
} from 'capacity-report/exhibits';
import * as Plot from '@observablehq/plot';
import { gain } from '../../analysis/effects.ts';
import { CASE_LABELS, policyCases } from '../../analysis/policies.ts';
import { policyText, usualSetting } from '../plans.ts';
import { entryEnds, overtaking } from '../threshold-wording.ts';
import { thresholdMark } from '../threshold-mark.ts';

const POLICIES = ['matched', 'flexibility', 'mandate'] as const;

export default defineFigure({
  id: 'policy-ranking',
  title: 'What each policy gains as equipment grows scarce',
  columns: {
    sigma: ['Stress σ'],
    mandate: ['Gain from the mandate', '$M/month'],
    flexibility: ['Gain from flexibility', '$M/month'],
    matched: ['Gain from both', '$M/month'],
  },
  data(lab) {
    const { mandate, flexibility, matched } = policyCases(lab.study);
    return DRAWN_STRESSES.map((sigma) => ({
      sigma,
      mandate: gain(lab, sigma, mandate),
      flexibility: gain(lab, sigma, flexibility),
      matched: gain(lab, sigma, matched),
    }));
  },
  assumptions(lab) {
    const { mandate, flexibility, matched } = policyCases(lab.study);
    return `The mandate is ${policyText(mandate)}; flexibility is ${policyText(flexibility)}; both is ${policyText(matched)}. Gains are before the cost of providing flexibility. ${usualSetting(lab)}`;
  },
  caption: (results) => say`${entryEnds(results)} ${overtaking(results)}`,
  draw(data, results, width) {
    const height = isNarrow(width) ? 290 : 360;
    const values = data.flatMap((point) => POLICIES.map((id) => point[id]));
    const [low, high] = [Math.min(0, ...values), Math.max(0.01, ...values) * 1.08];
    // Labels stand at the lines' ends, pushed up where two would collide.
    const ends = POLICIES.map((id) => ({ id, y: data[data.length - 1][id] })).sort((one, other) => other.y - one.y);
    ends.reduceRight((below, end) =>
      Object.assign(end, { y: Math.max(end.y, below.y + ((high - low) * 17) / height) }),
    );
    const marks = [
      zeroLine(),
      ...thresholdMark(results, 'mandate-overtakes', 'Mandate overtakes'),
      ...thresholdMark(results, 'entry-ends-a', 'Grid entry ends', 1),
      ...POLICIES.map((id) => line(data, 'sigma', id, lineKey('', id, DASHES[id]), id === 'matched' ? 1.5 : 3)),
      ...ends.map(({ id, y }) =>
        Plot.text([CASE_LABELS[id]], { x: 1, y, dx: 6, textAnchor: 'start', fontWeight: 600, fill: color(id) }),
      ),
    ];
    const plot = { marginLeft: 38, marginRight: 68, x: STRESS_AXIS, y: { ...VALUE_AXIS, domain: [low, high] }, marks };
    return panels(
      [
        {
          title: 'Welfare gain against no policy',
          measure: '$ million a month',
          across: 'Stress σ: the share of equipment lost',
          height,
          plot,
        },
      ],
      width,
    );
  },
});
