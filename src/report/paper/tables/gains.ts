import {
  defineTable,
  effect,
  gain,
  MANDATE,
  NO_POLICY,
  policyCases,
  say,
  shift,
  stress,
  type ColumnPlan,
} from 'capacity-report/exhibits';
import {
  incumbentTransfer,
  mandateGain,
  mandateLeads,
  NEGLIGIBLE_WELFARE,
  welfareGap,
} from '../../../economics/paper/effects.ts';
import { harmfulPipeline } from '../../../economics/paper/variations.ts';
import { WELFARE_CHANGE } from '../../../support/format.ts';
import {
  dataOnly,
  equipmentColumn,
  gainColumns,
  policyText,
  SIDES,
  STRESS,
  stressRows,
  usualSetting,
  welfareOf,
} from '../plans.ts';

export default defineTable<number>({
  id: 'gains',
  title: 'What each policy gains',
  plan(lab) {
    const cases = policyCases(lab.study);
    const overGap = (sigma: number, amount: number): number | null => {
      const gap = welfareGap(lab, sigma, NO_POLICY);
      return gap < NEGLIGIBLE_WELFARE ? null : amount / gap;
    };
    const formula = `${welfareOf(MANDATE)} − ${welfareOf(NO_POLICY)}`;
    const group = 'The mandate’s gain';
    return {
      stub: STRESS,
      assumptions: usualSetting(lab),
      notes: [
        `The mandate is ${policyText(cases.mandate)}; flexibility is ${policyText(cases.flexibility)}; both is ${policyText(cases.matched)}. Gains are before the cost of curtailing.`,
      ],
      rows: stressRows(lab).map((row) => ({ ...row, tag: mandateLeads(lab, row.of) ? 'Mandate leads' : undefined })),
      columns: [
        equipmentColumn(lab),
        ...gainColumns<number>(lab, ['flexibility', 'matched', 'mandate'], (sigma) => [lab, sigma]),
        ...SIDES.map(({ side, letter }): ColumnPlan<number> => ({
          id: `mandate-${letter}`,
          group,
          label: `In ${lab.name(side)}`,
          ...WELFARE_CHANGE,
          formula: `${formula}, in this market`,
          value: (sigma) => shift(lab, sigma, side, 'welfare', MANDATE),
        })),
        {
          id: 'mandate-efficient',
          group,
          label: 'If prices were efficient',
          ...WELFARE_CHANGE,
          formula: `${formula}, under VOLL clearing`,
          value: (sigma) => gain(lab, sigma, MANDATE, NO_POLICY, 'voll'),
        },
        ...dataOnly<number>([
          {
            id: 'harmful-pipeline',
            label: 'Pipeline past which the mandate does harm',
            unit: 'MW',
            formula:
              'The least pipeline, up to four times the calibration’s, at which the mandate’s gain is below zero',
            value: (sigma) => harmfulPipeline(lab, sigma),
          },
          {
            id: 'gap-closed',
            label: 'Gap closed by the mandate',
            unit: '%',
            decimals: 0,
            formula: 'The mandate’s gain / the welfare gap with no policy',
            value: (sigma) => overGap(sigma, 100 * mandateGain(lab, sigma)),
          },
          {
            id: 'transfer-ratio',
            label: 'Transfer over gap',
            decimals: 1,
            formula: '(VOLL price − VRR price) × existing capacity / the welfare gap, with no policy',
            value: (sigma) => overGap(sigma, incumbentTransfer(lab, sigma, 0, NO_POLICY)),
          },
        ]),
      ],
    };
  },
  caption: (results) =>
    say`At ${stress(results, 'severe')} the mandate ${effect(results, 'gains/sigma-@severe/mandate')}; flexibility
      ${effect(results, 'gains/sigma-@severe/flexibility', 'it')}; and the package of both ${effect(results, 'gains/sigma-@severe/matched', 'it')}.`,
});
