import { color, defineFigure, lineKey, panels, say, STRESS_AXIS, tick, type Panel } from 'capacity-report/exhibits';
import * as Plot from '@observablehq/plot';
import { extent } from 'd3-array';
import {
  flexibilityBenefit,
  mandateCost,
  mandateGain,
  NEGLIGIBLE_MW,
  NEGLIGIBLE_WELFARE,
  shift,
} from '../../../economics/paper/effects.ts';
import { MANDATE } from '../../../economics/paper/policies.ts';
import { phaseAxes, withNeighborCapacity } from '../../../economics/paper/variations.ts';
import { NO_POLICY } from '../../../economics/model/economy.ts';
import { HeatScale } from '../../../exhibits/drawing/heat.ts';
import { regionNames } from '../../../exhibits/drawing/regions.ts';
import { usualSetting } from '../plans.ts';

export default defineFigure({
  id: 'phase-diagram',
  title: 'Phase diagram of the spillover, the mandate and flexibility',
  columns: {
    sigma: ['Stress σ'],
    capacity: ['Neighbor’s existing capacity', 'MW'],
    crowdedOut: ['Neighbor’s grid entry lost to the mandate', 'MW'],
    mc: ['Loss from the mandate, not drawn: the gain with its sign reversed', '$M/month'],
    fb: ['Gain from flexibility', '$M/month'],
    mandate: ['Gain from the mandate', '$M/month'],
    stress: ['Stress as drawn: equipment lost', '%'],
  },
  data(lab) {
    const { stresses, capacities } = phaseAxes(lab);
    return capacities.flatMap((capacity) => {
      const varied = withNeighborCapacity(lab, capacity);
      return stresses.map((sigma) => ({
        sigma,
        capacity,
        crowdedOut: shift(varied, sigma, 1, 'x', NO_POLICY, MANDATE),
        mc: mandateCost(varied, sigma),
        fb: flexibilityBenefit(varied, sigma),
        mandate: mandateGain(varied, sigma),
        stress: 100 * sigma,
      }));
    });
  },
  assumptions: (lab) =>
    `Each of ${lab.study.phaseDiagram.stressPoints} × ${lab.study.phaseDiagram.capacityPoints} cells is solved. ${usualSetting(lab)}`,
  headline({ b }, data) {
    const hit = data.filter(({ crowdedOut }) => crowdedOut >= NEGLIGIBLE_MW);
    if (hit.length === 0) return `The mandate takes no plants from ${b} anywhere on this map`;
    return hit.every(({ capacity }) => capacity < data[data.length - 1].capacity)
      ? `The mandate takes plants from ${b} only if ${b} has little capacity`
      : `The mandate can take plants from ${b}`;
  },
  caption({ b }, data) {
    const [lowest = 0, highest = 0] = extent(data, ({ fb }) => fb);
    const flat =
      highest - lowest < NEGLIGIBLE_WELFARE
        ? ' Panel (c) has one color: the gain from flexibility is the same in every cell.'
        : '';
    return say`Equipment grows scarcer to the right, and ${b} has more plants toward the top.${flat}`;
  },
  draw(data, results, width) {
    const { stressPoints } = results.study.phaseDiagram;
    const [dx, dy] = [data[1].sigma, data[stressPoints].capacity - data[0].capacity];
    const references = [
      { at: results.at('calibration/requirement/b'), key: lineKey(`Requirement of ${results.b}`, 'ink', '6 3') },
      { at: results.at('calibration/existing/b'), key: lineKey('Its capacity in this report', 'ink', '1.5 3') },
    ];
    const panel = (
      title: string,
      column: 'crowdedOut' | 'mandate' | 'fb',
      hues: ConstructorParameters<typeof HeatScale>[1],
      names: [negative: string, none: string, positive: string],
    ): Panel => {
      const points = data.map((point) => ({ x: point.sigma, y: point.capacity, value: point[column] }));
      const scale = new HeatScale(
        points.map(({ value }) => value),
        hues,
        column === 'crowdedOut' ? NEGLIGIBLE_MW : NEGLIGIBLE_WELFARE,
      );
      const rules = references.map(({ at, key }) =>
        Plot.ruleY([at], { stroke: color('ink'), strokeDasharray: key.dash, strokeWidth: 1.3 }),
      );
      const x = {
        ...STRESS_AXIS,
        domain: [-dx / 2, 1 + dx / 2],
        ticks: [0, 0.5, 1],
        tickFormat: (sigma: number) => `${100 * sigma}%`,
      };
      const y = {
        domain: [data[0].capacity - dy / 2, data[data.length - 1].capacity + dy / 2],
        ticks: 5,
        tickSize: 3,
        tickFormat: tick,
      };
      const cells = points.map(({ value }, i) => ({
        column: i % stressPoints,
        row: Math.floor(i / stressPoints),
        region: names[Math.sign(scale.classOf(value)) + 1],
      }));
      const labels = regionNames(
        cells,
        (index) => index * dx,
        (index) => data[0].capacity + index * dy,
      );
      const plot = { marginRight: 4, x, y, marks: [scale.cells(points, dx, dy), ...rules, labels] };
      return {
        title,
        measure: `Existing MW in ${results.b}`,
        across: 'Stress: equipment lost',
        height: 230,
        plot,
        footer: (room) => scale.strip(room),
      };
    };
    return panels(
      [
        panel(`(a) New plants that ${results.b} loses, MW`, 'crowdedOut', { negative: 'loss', positive: 'neighbor' }, [
          'Neighbor builds more',
          'No spillover',
          'Spillover',
        ]),
        panel('(b) Gain from the mandate, $M/month', 'mandate', { negative: 'loss', positive: 'mandate' }, [
          'Mandate loses',
          'No effect',
          'Mandate gains',
        ]),
        panel('(c) Gain from flexibility, $M/month', 'fb', { negative: 'loss', positive: 'flexibility' }, [
          'Flexibility loses',
          'No effect',
          'Flexibility gains',
        ]),
      ],
      width,
      references.map(({ key }) => key),
    );
  },
});
