import {
  color,
  DASHES,
  defineFigure,
  DRAWN_STRESSES,
  isNarrow,
  line,
  lineKey,
  mention,
  panels,
  say,
  STRESS_AXIS,
  tick,
  VALUE_AXIS,
  zeroLine,
  type Results,
} from 'capacity-report/exhibits';
import * as Plot from '@observablehq/plot';
import { gain } from '../../../economics/paper/effects.ts';
import { policyCases } from '../../../economics/paper/policies.ts';
import { formatSetting, tidy } from '../../../support/format.ts';

const POLICIES = ['matched', 'flexibility', 'mandate'] as const;
const LABELS = { matched: 'Both', flexibility: 'Flexibility', mandate: 'Mandate' };

function stressMark(results: Results, level: string, label: string): Plot.Markish[] {
  const x = results.alias(level);
  const text = `${label}\n${mention(results, `gains/sigma-@${level}/equipment`).text} left`;
  return [
    Plot.ruleX([x], { stroke: color('ink'), strokeDasharray: '1 3' }),
    Plot.text([text], { x, frameAnchor: 'top', dy: -33, lineHeight: 1.15, fill: color('ink') }),
  ];
}

export default defineFigure({
  id: 'policy-ranking',
  title: 'What each policy gains as the supply of equipment is cut',
  columns: {
    sigma: ['Stress σ'],
    mandate: ['Gain from the mandate', '$M/month'],
    flexibility: ['Gain from flexibility', '$M/month'],
    matched: ['Gain from both', '$M/month'],
    stress: ['Stress as drawn: equipment that fails to arrive', '%'],
  },
  data(lab) {
    const { mandate, flexibility, matched } = policyCases(lab.study);
    return DRAWN_STRESSES.map((sigma) => ({
      sigma,
      mandate: gain(lab, sigma, mandate),
      flexibility: gain(lab, sigma, flexibility),
      matched: gain(lab, sigma, matched),
      stress: 100 * sigma,
    }));
  },
  assumptions: (lab) =>
    `The mandate covers all new data-center load in ${lab.name(0)}, and flexibility counts ${formatSetting(tidy(100 * lab.study.benchmarkKappa))}% of it as firm. ` +
    '“Both” grants flexibility and requires building for the firm part. Gains are for the two markets together, on their administrative demand curves, and before the cost of curtailing.',
  headline(results) {
    const leads = (level: string): boolean =>
      results.at(`gains/sigma-@${level}/mandate`) > Math.max(0, results.at(`gains/sigma-@${level}/flexibility`));
    if (leads('severe'))
      return `The mandate beats flexibility under severe stress, ${leads('moderate') ? 'and' : 'but not'} under moderate`;
    return 'Under severe stress the mandate does no more good than flexibility';
  },
  caption: () => say`Gains are before the cost of pausing.`,
  draw(data, results, width) {
    const height = isNarrow(width) ? 290 : 250;
    const values = data.flatMap((point) => POLICIES.map((id) => point[id]));
    const [low, high] = [Math.min(0, ...values), Math.max(0.01, ...values) * 1.08];
    // Labels stand at the lines' ends, pushed up where two would collide.
    const ends = POLICIES.map((id) => ({ id, y: data[data.length - 1][id] })).sort((one, other) => other.y - one.y);
    ends.reduceRight((below, end) =>
      Object.assign(end, { y: Math.max(end.y, below.y + ((high - low) * 17) / height) }),
    );
    const marks = [
      zeroLine(),
      ...stressMark(results, 'moderate', 'Moderate'),
      ...stressMark(results, 'severe', 'Severe'),
      ...POLICIES.map((id) => line(data, 'sigma', id, lineKey('', id, DASHES[id]), id === 'matched' ? 1.5 : 3)),
      ...ends.map(({ id, y }) =>
        Plot.text([LABELS[id]], { x: 1, y, dx: 6, textAnchor: 'start', fontWeight: 600, fill: color(id) }),
      ),
    ];
    const plot = {
      marginLeft: 38,
      marginTop: 36,
      marginRight: 72,
      x: { ...STRESS_AXIS, tickFormat: (sigma: number) => `${tick(100 * sigma)}%` },
      y: { ...VALUE_AXIS, domain: [low, high] },
      marks,
    };
    return panels(
      [
        {
          title: 'Welfare gain against no policy',
          measure: '$ million a month',
          across: 'Stress: the share of equipment that fails to arrive',
          height,
          plot,
        },
      ],
      width,
    );
  },
});
