import {
  color,
  defineFigure,
  gain,
  panels,
  Plot,
  policyCases,
  say,
  VALUE_AXIS,
  zeroLine,
  type Lab,
  type Panel,
} from 'capacity-report/exhibits';
import { namedStress } from '../../../economics/study/study.ts';
import { withCover } from '../../../economics/paper/variations.ts';
import { markedYear, yearLabel } from '../../../economics/study/years.ts';
import { evenly } from '../../../support/numeric.ts';
import { usualSetting } from '../../paper/plans.ts';
import { YEAR_SETTING } from '../../paper/year-plans.ts';

type Point = { year: string } & Record<'sigma' | 'short' | 'mandate' | 'flexibility', number>;

const POLICIES = ['flexibility', 'mandate'] as const;
const KEYS = {
  flexibility: { label: 'Flexibility', color: 'flexibility', shape: 'box', opacity: 0.55 },
  mandate: { label: 'Mandate', color: 'mandate', shape: 'box', opacity: 1 },
} as const;

const shortOf = ({ economy: { markets } }: Lab): number =>
  100 * (1 - markets[0].existingCapacity / markets[0].requirement);

export default defineFigure<Point>({
  id: 'gain-by-shortage',
  title: 'What each policy gains in each year',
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
    `${YEAR_SETTING} ${usualSetting(lab)} The data files also sweep the shortage alone, on this report’s calibration.`,
  caption: () =>
    say`The years differ in how short the market is, and also in their cap and the cost of a plant, which can matter more.`,
  draw(data, results, width) {
    const values = data.flatMap((point) => (point.year ? POLICIES.map((id) => point[id]) : []));
    const panel = (name: string): Panel => {
      const bars = results.years.flatMap((year, i) => {
        const point = data.find((each) => each.year === yearLabel(year) && each.sigma === results.alias(name)) as Point;
        return POLICIES.map((id, side) => ({
          id,
          value: point[id],
          left: i + 0.4 * (side - 1),
          right: i + 0.4 * side,
        }));
      });
      const marks = [
        ...POLICIES.map((id) =>
          Plot.rect(
            bars.filter((bar) => bar.id === id),
            { x1: 'left', x2: 'right', y1: 0, y2: 'value', inset: 0.5, fill: color(id), fillOpacity: KEYS[id].opacity },
          ),
        ),
        zeroLine(),
      ];
      const x = {
        domain: [-0.5, results.years.length - 0.5],
        ticks: [...results.years.keys()],
        tickSize: 0,
        tickFormat: (i: number) => markedYear(results.years[i]),
      };
      return {
        title: name === 'moderate' ? '(a) Moderate stress' : '(b) Severe stress',
        measure: 'Gain in welfare, $ million a month',
        height: 220,
        plot: {
          marginLeft: 34,
          marginRight: 2,
          x,
          y: { ...VALUE_AXIS, domain: [Math.min(0, ...values), Math.max(0.01, ...values)] },
          marks,
        },
      };
    };
    return panels(['moderate', 'severe'].map(panel), width, Object.values(KEYS));
  },
});
