import {
  acrossStress,
  DASHES,
  defineFigure,
  DRAWN_STRESSES,
  effect,
  line,
  lineKey,
  panels,
  say,
  stackedAreas,
  stress,
  STRESS_AXIS,
  STRESS_LABEL,
  trend,
  VALUE_AXIS,
  zeroLine,
  type Key,
} from 'capacity-report/exhibits';
import { CASE_IDS, CASE_LABELS, MANDATE, policyCases } from '../../../economics/paper/policies.ts';
import { usualSetting } from '../plans.ts';
import { thresholdMark } from '../threshold-mark.ts';

export default defineFigure({
  id: 'entry-and-supply',
  title: 'Who enters, and who gets the equipment',
  columns: {
    sigma: ['Stress σ'],
    none: ['Data centers, no policy', 'MW'],
    mandate: ['Data centers, mandate', 'MW'],
    flexibility: ['Data centers, flexibility', 'MW'],
    matched: ['Data centers, both', 'MW'],
    selfBuilt: ['Self-built under the mandate', 'MW'],
    gridEntry: ['Grid entry under the mandate', 'MW'],
    neighborEntry: ['Neighbor’s grid entry under the mandate', 'MW'],
    equipment: ['Equipment available', 'MW'],
  },
  data: (lab) =>
    DRAWN_STRESSES.map((sigma) => {
      const [none, mandate, flexibility, matched] = CASE_IDS.map(
        (id) => lab.solve(sigma, policyCases(lab.study)[id]).markets[0].d,
      );
      const [home, neighbor] = lab.solve(sigma, MANDATE).markets;
      const equipment = lab.economy.equipmentSupply * (1 - sigma);
      return {
        sigma,
        none,
        mandate,
        flexibility,
        matched,
        selfBuilt: home.y,
        gridEntry: home.x,
        neighborEntry: neighbor.x,
        equipment,
      };
    }),
  assumptions: (lab) => usualSetting(lab),
  caption: (results) =>
    say`At ${stress(results, 'moderate')}, flexibility ${effect(results, 'flexibility-entry/sigma-@moderate/rise', 'data-center entry')}.
      ${acrossStress(results)}, under the mandate, that entry ${trend(results, 'spillover/sigma-*/mandate-d-a')}, and grid entry in
      ${results.a} ${trend(results, 'spillover/sigma-*/mandate-x-a')}.`,
  draw(data, results, width) {
    const { a, b } = results;
    const policies = CASE_IDS.map((id) => lineKey(CASE_LABELS[id], id, DASHES[id]));
    const box = (label: string, color: Key['color']): Key => ({ label, color, shape: 'box' });
    const uses: [keyof (typeof data)[number], Key][] = [
      ['selfBuilt', box('Self-built', 'mandate')],
      ['gridEntry', box(`Grid entry, ${a}`, 'home')],
      ['neighborEntry', box(`Grid entry, ${b}`, 'neighbor')],
    ];
    // With abundant equipment the limit is far off the chart, and drawing it would flatten the rest.
    const mostUsed = Math.max(...data.map((point) => point.selfBuilt + point.gridEntry + point.neighborEntry));
    const inView = data.filter(({ equipment }) => equipment <= 3 * mostUsed);
    const limit = inView.length > 1 ? [lineKey('Equipment available', 'ink', '6 3')] : [];
    const common = { measure: 'MW', across: STRESS_LABEL, height: 250 };
    const lines = CASE_IDS.map((id, i) => line(data, 'sigma', id, policies[i], id === 'matched' ? 1.3 : 2.6));
    const areas = [...stackedAreas(data, uses), ...limit.map((key) => line(inView, 'sigma', 'equipment', key))];
    return panels(
      [
        {
          ...common,
          title: `(a) Data-center entry in ${a}`,
          keys: policies,
          plot: { x: STRESS_AXIS, y: VALUE_AXIS, marks: [zeroLine(), ...lines] },
        },
        {
          ...common,
          title: '(b) Equipment use under the mandate',
          keys: [...uses.map(([, key]) => key), ...limit],
          plot: {
            x: STRESS_AXIS,
            y: VALUE_AXIS,
            marks: [...areas, zeroLine(), ...thresholdMark(results, 'entry-ends-b', 'Neighbor stops', 0, 0.62)],
          },
        },
      ],
      width,
    );
  },
});
