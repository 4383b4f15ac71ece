import {
  color,
  DASHES,
  defineFigure,
  gain,
  isNarrow,
  line,
  lineKey,
  panels,
  Plot,
  policyCases,
  say,
  stress,
  stressText,
  tick,
  VALUE_AXIS,
  zeroLine,
  type Lab,
  type Panel,
} from 'capacity-report/exhibits';
import { namedStress } from '../../economics/analysis/study.ts';
import { withCover } from '../../economics/analysis/variations.ts';
import { isSecondHand, yearLabel, yearName } from '../../economics/analysis/years.ts';
import { evenly } from '../../support/numeric.ts';
import { textWidth } from '../../exhibits/drawing/text.ts';
import { usualSetting } from '../plans.ts';
import { mandateInYear, YEAR_SETTING } from '../year-plans.ts';

type Point = { year: string } & Record<'sigma' | 'short' | 'mandate' | 'flexibility', number>;

const POLICIES = ['flexibility', 'mandate'] as const;
const KEYS = {
  mandate: lineKey('Mandate', 'mandate'),
  flexibility: lineKey('Flexibility', 'flexibility', DASHES.flexibility),
};
const SHORT_KEY = { label: 'Short of the requirement', color: 'loss', shape: 'box', opacity: 0.08 } as const;
const TIER = 15;

const shortOf = ({ economy: { markets } }: Lab): number =>
  100 * (1 - markets[0].existingCapacity / markets[0].requirement);

export default defineFigure<Point>({
  id: 'gain-by-shortage',
  title: 'What each policy gains, by how short the market is',
  needs: 'years',
  columns: {
    year: ['Delivery year, or blank for the report’s calibration'],
    sigma: ['Stress σ'],
    short: ['Existing capacity short of the requirement', '%'],
    mandate: ['Gain from the mandate', '$M/month'],
    flexibility: ['Gain from flexibility', '$M/month'],
  },
  data(lab) {
    const cases = policyCases(lab.study);
    const years = lab.years.map((year): [string, Lab] => [yearLabel(year), lab.inYear(year.id)]);
    const marked = [lab, ...years.map(([, own]) => own)].map(shortOf);
    const span = evenly(Math.floor(Math.min(...marked) - 0.5), Math.min(100, Math.ceil(Math.max(...marked) + 0.5)), 61);
    const { moderate, severe } = namedStress(lab.study);
    return [...span.map((short): [string, Lab] => ['', withCover(lab, 1 - short / 100)]), ...years].flatMap(
      ([year, own]) =>
        [moderate, severe].map((sigma) => ({
          year,
          sigma,
          short: shortOf(own),
          mandate: gain(own, sigma, cases.mandate),
          flexibility: gain(own, sigma, cases.flexibility),
        })),
    );
  },
  assumptions: (lab) =>
    `The lines move only the existing capacity of this report’s calibration. A year has its own cap and Net CONE too, so its dots need not lie on them. ${YEAR_SETTING} ${usualSetting(lab)}`,
  caption(results) {
    const inYear = mandateInYear(results, 'severe');
    return results.year('fullest') === results.year('shortest')
      ? say`At ${stress(results, 'severe')} the mandate ${inYear('latest')}.`
      : say`At ${stress(results, 'severe')} the mandate ${inYear('fullest')}, the year with the most capacity for its requirement, and
          ${inYear('shortest', 'it')}, the year with the least. Years also differ in their cap and Net CONE, which can matter more.`;
  },
  draw(data, results, width) {
    const curve = data.filter(({ year }) => year === '');
    const domain = [curve[0].short, curve[curve.length - 1].short];
    const values = data.flatMap((point) => POLICIES.map((id) => point[id]));
    const perPixel = (domain[1] - domain[0]) / (width - 58);
    // Each year's name goes on the highest tier that has room for it.
    const ends: number[] = [];
    const labels = results.years
      .map((year) => ({
        text: yearName(year) + (isSecondHand(year.calibration) ? '*' : ''),
        short: (data.find((point) => point.year === yearLabel(year)) as Point).short,
      }))
      .sort((one, other) => one.short - other.short)
      .map((label) => {
        const half = (textWidth(label.text) / 2 + 3) * perPixel;
        const tier = [...ends, -Infinity].findIndex((end) => end < label.short - half);
        ends[tier] = label.short + half;
        return { ...label, tier };
      });
    // Two years that stand almost together are told apart at their dots.
    const crowded = labels.flatMap((label, i) =>
      [-1, 1].flatMap((side) =>
        Math.abs(labels[i - side]?.short - label.short) < 14 * perPixel ? [{ ...label, side }] : [],
      ),
    );
    const panel = (name: string): Panel => {
      const own = data.filter(({ sigma }) => sigma === results.alias(name));
      const [swept, years] = [own.filter(({ year }) => year === ''), own.filter(({ year }) => year !== '')];
      const marks = [
        Plot.rectX([0], {
          x1: Math.max(0, domain[0]),
          x2: Math.max(0, domain[1]),
          fill: color(SHORT_KEY.color),
          fillOpacity: SHORT_KEY.opacity,
        }),
        zeroLine(),
        Plot.ruleX(labels, { x: 'short', stroke: color('muted'), strokeDasharray: '1 3' }),
        ...labels.map(({ short, text, tier }) =>
          Plot.text([text], { x: short, frameAnchor: 'top', dy: -TIER * (tier + 1), fill: color('ink') }),
        ),
        ...POLICIES.map((id) => line(swept, 'short', id, KEYS[id], 2.6)),
        ...POLICIES.map((id) =>
          Plot.dot(years, {
            x: 'short',
            y: id,
            r: 5,
            symbol: id === 'mandate' ? 'circle' : 'diamond2',
            fill: color(id),
            stroke: color('paper'),
            strokeWidth: 1.2,
          }),
        ),
        ...crowded.map(({ text, short, side }) =>
          Plot.text(
            years.filter((point) => point.short === short),
            {
              x: 'short',
              y: 'mandate',
              text: () => text,
              dx: -7 * side,
              dy: side < 0 ? 13 : -7,
              textAnchor: side < 0 ? 'start' : 'end',
              fill: color('mandate'),
            },
          ),
        ),
      ];
      const x = {
        domain,
        ticks: isNarrow(width) ? 4 : 8,
        tickSize: 4,
        tickFormat: (short: number) => `${tick(short)}%`,
      };
      const y = { ...VALUE_AXIS, domain: [Math.min(0, ...values), 1.25 * Math.max(0.01, ...values)] };
      return {
        title: `${name === 'moderate' ? '(a) Moderate' : '(b) Severe'} stress, ${stressText(results.alias(name))}`,
        measure: 'Gain in welfare, $ million a month',
        across: name === 'severe' ? 'Existing capacity short of the requirement (below zero, it is spare)' : undefined,
        height: 200 + TIER * ends.length,
        plot: { marginTop: TIER * ends.length + 4, x, y, marks },
      };
    };
    const secondHand = labels.some(({ text }) => text.endsWith('*')) ? ' (* second-hand inputs)' : '';
    return panels(
      ['moderate', 'severe'].map(panel),
      width,
      [
        KEYS.mandate,
        KEYS.flexibility,
        { label: `A year on its own inputs${secondHand}`, color: 'ink', shape: 'dot' },
        SHORT_KEY,
      ],
      1,
    );
  },
});
