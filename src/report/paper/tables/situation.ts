import {
  acrossStress,
  defineTable,
  NO_POLICY,
  policyCases,
  say,
  trend,
  type ColumnPlan,
} from 'capacity-report/exhibits';
import { CASE_IDS, CASE_LABELS } from '../../../economics/paper/policies.ts';
import { capHeadroom, LIFTED_CAP, withLiftedCap } from '../../../economics/paper/variations.ts';
import { sum } from '../../../support/numeric.ts';
import { demandCurve } from '../../../economics/model/curves.ts';
import type { Outcome } from '../../../economics/model/outcome.ts';
import { dataOnly, equipmentColumn, STRESS, stressRows, usualSetting } from '../plans.ts';

export default defineTable<number>({
  id: 'situation',
  title: 'How tight equipment and capacity are',
  plan(lab) {
    const [market] = lab.economy.markets;
    const name = lab.name(0);
    const { benchmarkKappa, kappaSweep, loadGrowth } = lab.study;
    const deepest = Math.min(benchmarkKappa, ...kappaSweep);
    const measures: (Omit<ColumnPlan<number>, 'value'> & { read(outcome: Outcome): number })[] = [
      {
        id: 'built',
        label: 'Built in both',
        unit: 'MW',
        formula: 'x + y, summed over the markets',
        read: ({ markets }) => sum(markets, ({ x, y }) => x + y),
      },
      {
        id: 'rent',
        label: 'Equipment rent',
        unit: '$/MW-month',
        formula: 'The dual of the equipment limit',
        read: ({ mu }) => mu,
      },
      {
        id: 'position',
        label: `${name}’s capacity over requirement`,
        unit: '%',
        formula: 'Q / R',
        read: ({ markets }) => (100 * markets[0].Q) / market.requirement,
      },
      {
        id: 'x',
        label: `Grid entry in ${name}`,
        unit: 'MW',
        dataOnly: true,
        formula: 'x in the first market',
        read: ({ markets }) => markets[0].x,
      },
      {
        id: 'new-plant',
        label: `Built in ${name}`,
        unit: 'MW',
        dataOnly: true,
        formula: 'x + y in the first market',
        read: ({ markets }) => markets[0].x + markets[0].y,
      },
      {
        id: 'd',
        label: `Data centers in ${name}`,
        unit: 'MW',
        dataOnly: true,
        formula: 'd in the first market',
        read: ({ markets }) => markets[0].d,
      },
      {
        id: 'price',
        label: `Price in ${name}`,
        unit: '$/MW-month',
        dataOnly: true,
        formula: 'The VRR curve at Q',
        read: ({ markets }) => markets[0].price,
      },
      {
        id: 'worth',
        label: `Worth of one more MW in ${name}`,
        unit: '$/MW-month',
        dataOnly: true,
        formula: 'The VOLL curve at Q',
        read: ({ markets }) => demandCurve(market, 'voll').valueAt(markets[0].Q),
      },
    ];
    return {
      stub: STRESS,
      assumptions: usualSetting(lab),
      rows: stressRows(lab),
      columns: [
        equipmentColumn(lab),
        ...CASE_IDS.flatMap((id) =>
          measures.map(({ read, ...measure }) => ({
            ...measure,
            id: `${id}-${measure.id}`,
            group: CASE_LABELS[id],
            dataOnly: measure.dataOnly || (id !== 'none' && id !== 'mandate'),
            value: (sigma: number) => read(lab.solve(sigma, policyCases(lab.study)[id])),
          })),
        ),
        ...dataOnly<number>([
          {
            id: 'headroom',
            label: 'Cap over Net CONE',
            unit: '%',
            signed: true,
            formula: 'The cap / Net CONE − 1',
            value: () => capHeadroom(lab),
          },
          {
            id: 'lifted-cap',
            label: 'A higher cap',
            unit: '$/MW-month',
            formula: `${LIFTED_CAP} times the larger of the cap and Net CONE`,
            value: () => withLiftedCap(lab).economy.markets[0].demandCurve[0].price,
          },
          {
            id: 'lifted-cap-built',
            label: 'Built in both with a higher cap',
            unit: 'MW',
            formula: 'x with no policy and that cap, summed over the markets',
            value: (sigma) => sum(withLiftedCap(lab).solve(sigma, NO_POLICY).markets, ({ x }) => x),
          },
          {
            id: 'lifted-cap-x',
            label: `Grid entry in ${name} with a higher cap`,
            unit: 'MW',
            formula: `x with no policy, and the cap at ${LIFTED_CAP} times the larger of itself and Net CONE`,
            value: (sigma) => withLiftedCap(lab).solve(sigma, NO_POLICY).markets[0].x,
          },
          {
            id: 'paused',
            label: 'Load that can pause with flexibility',
            unit: '%',
            decimals: 0,
            formula: '1 − κ, at the benchmark',
            value: () => 100 * (1 - benchmarkKappa),
          },
          {
            id: 'most-paused',
            label: 'Load that can pause with the deepest flexibility',
            unit: '%',
            decimals: 0,
            formula: '1 − κ, at the lowest κ of the sweep',
            value: () => 100 * (1 - deepest),
          },
          {
            id: 'price-if-most-paused',
            label: `Price in ${name} with the deepest flexibility`,
            unit: '$/MW-month',
            formula: 'The VRR curve at Q, with no mandate and the lowest κ of the sweep',
            value: (sigma) => lab.solve(sigma, { theta: 0, kappa: deepest }).markets[0].price,
          },
          {
            id: 'most-growth',
            label: 'The most growth in other load that is tried',
            unit: 'MW',
            formula: 'The last of the study’s load_growth',
            value: () => loadGrowth[loadGrowth.length - 1],
          },
        ]),
      ],
    };
  },
  caption: (results) =>
    say`${acrossStress(results)}, with no policy, what the two markets build ${trend(results, 'situation/sigma-*/none-built')},
      and the rent on equipment ${trend(results, 'situation/sigma-*/none-rent')}.`,
});
