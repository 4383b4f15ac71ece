// Rows, columns and wording that several tables share.
import type { ColumnPlan, Results, RowPlan } from 'capacity-report/exhibits';
import {
  flexibilityBenefit,
  flexibilityGivenMandate,
  gain,
  hasGridEntry,
  mandateCost,
  mandateGain,
  matchedMandateAlone,
  shift,
} from '../../economics/paper/effects.ts';
import type { Lab, Side } from '../../economics/study/lab.ts';
import { CASE_LABELS, policyCases, type CaseId } from '../../economics/paper/policies.ts';
import { formatCount, formatSetting, WELFARE_CHANGE } from '../../support/format.ts';
import { NO_POLICY, type Policy } from '../../economics/model/economy.ts';

/** The heading over rows of stress levels. */
export const STRESS = 'Stress σ';

/** The two markets, with the letters that ids use for them. */
export const SIDES: { side: Side; letter: string }[] = [
  { side: 0, letter: 'a' },
  { side: 1, letter: 'b' },
];

/** What the shading of rows by regime means. */
export const REGIME_NOTE = 'Any row marked Regime 2 has no grid entry in the first market under the policy.';

/** "θ = 1, κ = 1" */
export function policyText({ theta, kappa }: Policy): string {
  return `θ\u00a0=\u00a0${formatSetting(theta)}, κ\u00a0=\u00a0${formatSetting(kappa)}`;
}

/** Welfare under a policy, in a formula. */
export function welfareOf(policy: Policy): string {
  return `W(${policyText(policy)})`;
}

/** The usual assumptions: who has the policy, and how markets clear. */
export function usualSetting(lab: Lab, clearing = 'Administrative (VRR) clearing.'): string {
  return `${clearing} Policy applies in ${lab.name(0)} only. Welfare is valued on the VOLL curve.`;
}

/** A row for each stress level. Given a policy, the rows in Regime 2 are tagged. */
export function stressRows(lab: Lab, regimeUnder?: Policy, levels = lab.study.stressLevels): RowPlan<number>[] {
  return levels.map((sigma) => ({
    id: `sigma-${sigma}`,
    label: formatSetting(sigma),
    tag: regimeUnder && !hasGridEntry(lab, sigma, regimeUnder) ? 'Regime 2' : undefined,
    of: sigma,
  }));
}

/** A market at a stress level. */
export interface MarketAtStress {
  side: Side;
  sigma: number;
}

/** The stress rows, once for each market. */
export function marketRows(lab: Lab, regimeUnder?: Policy): RowPlan<MarketAtStress>[] {
  return SIDES.flatMap(({ side, letter }) =>
    stressRows(lab, regimeUnder).map((row) => ({
      ...row,
      id: `${letter}-${row.id}`,
      group: lab.name(side),
      of: { side, sigma: row.of },
    })),
  );
}

/** The change in each of welfare's three terms between two policies. */
export function termColumns(lab: Lab, to: Policy, from: Policy): ColumnPlan<MarketAtStress>[] {
  const terms = [
    ['reliability', 'reliability', 'Reliability value', '∫ D(q) dq from R to Q'],
    ['data-center', 'dataCenterValue', 'Data-center value', 'V(d)'],
    ['investment', 'investment', 'Investment cost', 'C·(x + y)'],
  ] as const;
  return terms.map(([id, term, label, formula]) => ({
    id,
    label,
    group: 'Change in',
    ...WELFARE_CHANGE,
    formula: `${formula} at ${policyText(to)}, less the same at ${policyText(from)}`,
    value: ({ side, sigma }) => shift(lab, sigma, side, term, to, from),
  }));
}

type EffectId =
  'mandate' | 'flexibility' | 'mc' | 'fb' | 'fb-given-mandate' | 'mc-given-flexibility' | 'combined' | 'interaction';

/** Columns of policy effects. `where` gives the lab and the stress of a row. */
export function effectColumns<Subject>(
  base: Lab,
  ids: EffectId[],
  where: (subject: Subject) => [Lab, number],
): ColumnPlan<Subject>[] {
  const { none, mandate, flexibility, matched } = policyCases(base.study);
  const difference = (one: Policy, other: Policy): string => `${welfareOf(one)} − ${welfareOf(other)}`;
  const fb = difference(flexibility, none);
  const fbGiven = difference(matched, matchedMandateAlone(base));
  const effects: Record<EffectId, [string, string, (lab: Lab, sigma: number) => number]> = {
    mandate: ['Gain from the mandate', difference(mandate, none), mandateGain],
    flexibility: ['Gain from flexibility', fb, flexibilityBenefit],
    mc: ['Mandate cost mc', difference(none, mandate), mandateCost],
    fb: ['Flexibility benefit fb', fb, flexibilityBenefit],
    'fb-given-mandate': ['fb, given the mandate', fbGiven, flexibilityGivenMandate],
    'mc-given-flexibility': [
      'mc, given flexibility',
      difference(flexibility, matched),
      (lab, sigma) => gain(lab, sigma, flexibility, matched),
    ],
    combined: ['Gain from both', difference(matched, none), (lab, sigma) => gain(lab, sigma, matched)],
    interaction: [
      'Interaction',
      `[${fbGiven}] − [${fb}]`,
      (lab, sigma) => flexibilityGivenMandate(lab, sigma) - flexibilityBenefit(lab, sigma),
    ],
  };
  return ids.map((id) => {
    const [label, formula, measure] = effects[id];
    return { id, label, formula, ...WELFARE_CHANGE, value: (subject) => measure(...where(subject)) };
  });
}

/** Columns that keep their addresses, and stay out of the report's text. */
export function dataOnly<Subject>(columns: ColumnPlan<Subject>[]): ColumnPlan<Subject>[] {
  return columns.map((column) => ({ ...column, dataOnly: true }));
}

/** A sentence for the caption of a table whose rows of stress are all alike. Empty if they differ. */
export function alikeRows(results: Results, table: string): string {
  const alike = results.table(table)?.columns.every(({ id }) => new Set(results.all(`${table}/*/${id}`)).size === 1);
  return alike ? ' The level of stress makes no difference.' : '';
}

/** Headings for the two kinds of entry. */
export const ENTRY_LABELS = { x: 'Grid entry', d: 'Data centers' };

/** The assumptions of exhibits that summarize the seeded draws. */
export function drawsSetting(lab: Lab): string {
  const { draws, seed } = lab.study.uncertainty;
  return `${formatCount(draws, 'draw')} with seed ${seed}, over stated ranges that are not estimates. ${usualSetting(lab)}`;
}

/** Headings for welfare before and after the cost of providing flexibility. */
export const BASIS_LABELS = { gross: 'Gross', low: 'Net of the low cost', high: 'Net of the high cost' };

/** The assumptions of the game between the two markets. */
export const GAME_SETTING =
  'Administrative (VRR) clearing. A payoff is a market’s own welfare, less the rent that it pays to equipment makers, ' +
  'against neither having a policy. It leaves out the cost of providing flexibility.';

/** The equipment that each stress level leaves. */
export function equipmentColumn({ economy }: Lab): ColumnPlan<number> {
  return {
    id: 'equipment',
    label: 'Equipment for both markets',
    unit: 'MW',
    formula: 'K·(1 − σ)',
    value: (sigma) => economy.equipmentSupply * (1 - sigma),
  };
}

/** A column of what each of some policies gains. `where` gives the lab and the stress of a row. */
export function gainColumns<Subject>(
  { study }: Lab,
  ids: CaseId[],
  where: (subject: Subject) => [Lab, number],
): ColumnPlan<Subject>[] {
  const cases = policyCases(study);
  return ids.map((id) => ({
    id,
    group: 'Gain in welfare',
    label: CASE_LABELS[id],
    ...WELFARE_CHANGE,
    formula: `${welfareOf(cases[id])} − ${welfareOf(NO_POLICY)}`,
    value: (subject) => gain(...where(subject), cases[id]),
  }));
}
