import { defineTable, gain, mention, NO_POLICY, say, type RowPlan } from 'capacity-report/exhibits';
import { ABOVE_THE_CAP, COST_CUTS, gainAfterCut, losingCut } from '../../../economics/retired/cheaper-plants.ts';
import { impliedVoll } from '../../../economics/paper/effects.ts';
import { proposalPolicies } from '../../../economics/retired/fixed-proposals.ts';
import { proposalLab } from '../../../economics/study/proposal-year.ts';
import { namedStress } from '../../../economics/study/study.ts';
import { capHeadroom, withNetCone } from '../../../economics/paper/variations.ts';
import { formatList, tidy, WELFARE_CHANGE } from '../../../support/format.ts';
import { PROPOSAL_NAMES, proposalMarket } from '../proposal-plans.ts';
import { LEVELS } from '../../robustness/rival-plans.ts';

type Fact = () => number | string | null;

export default defineTable<Fact>({
  id: 'proposal-market',
  title: 'The market that the proposals are tried on',
  needs: 'proposals',
  replacedBy: 'proposal-facts',
  plan(base) {
    const lab = proposalLab(base);
    const { equipmentSupply, markets } = lab.economy;
    const stress = namedStress(lab.study);
    const { netCone, demandCurve } = markets[0];
    const cheaper = withNetCone(lab, Math.max(1, Math.min(netCone, tidy(0.999 * demandCurve[0].price))));
    const cut = (): number | null => lab.shared('losing cut', () => losingCut(lab));
    const rows: RowPlan<Fact>[] = [
      { id: 'name', label: 'Inputs of', dataOnly: true, of: () => proposalMarket(base) },
      { id: 'market', label: 'Market', dataOnly: true, of: () => lab.name(0) },
      {
        id: 'position',
        label: 'Capacity as a share of the requirement',
        unit: '%',
        formula: 'E / R',
        of: () => (100 * markets[0].existingCapacity) / markets[0].requirement,
      },
      {
        id: 'headroom',
        label: 'Cap above Net CONE',
        unit: '%',
        signed: true,
        formula: 'The cap / Net CONE − 1',
        of: () => capHeadroom(lab),
      },
      {
        id: 'built',
        label: 'Grid entry with no policy, under moderate stress',
        unit: 'MW',
        formula: 'x with no policy',
        of: () => lab.solve(stress.moderate, NO_POLICY).markets[0].x,
      },
      {
        id: 'built-if-cheaper',
        label: 'The same, if a plant cost just less than the cap',
        unit: 'MW',
        dataOnly: capHeadroom(lab) > 0,
        formula: 'x with no policy, and Net CONE at the lesser of itself and 99.9% of the cap',
        of: () => cheaper.solve(stress.moderate, NO_POLICY).markets[0].x,
      },
      ...ABOVE_THE_CAP.map((id): RowPlan<Fact> => ({
        id: `${id}-if-cheaper`,
        label: `The gain then from ${PROPOSAL_NAMES[id]}`,
        ...WELFARE_CHANGE,
        dataOnly: capHeadroom(lab) > 0,
        formula: 'W under the proposal − W with no policy, with Net CONE at the lesser of itself and 99.9% of the cap',
        of: () => gain(cheaper, stress.moderate, proposalPolicies(lab)[id]),
      })),
      {
        id: 'losing-cut',
        label: 'Cut in Net CONE at which the backstop and ending the collar both lose',
        unit: '%',
        decimals: 0,
        formula: 'The least of the cuts tried at which both gains are negative, under moderate stress',
        of: cut,
      },
      ...ABOVE_THE_CAP.map((id): RowPlan<Fact> => ({
        id: `${id}-after-cut`,
        label: `The gain at that cut from ${PROPOSAL_NAMES[id]}`,
        ...WELFARE_CHANGE,
        formula: 'W under the proposal − W with no policy, with Net CONE cut by that much',
        of() {
          const found = cut();
          return found === null ? null : gainAfterCut(lab, id, found);
        },
      })),
      { id: 'pipeline', label: 'Data-center pipeline', unit: 'MW', formula: 'An input', of: () => markets[0].pipeline },
      ...LEVELS.map((level): RowPlan<Fact> => ({
        id: `equipment-${level}`,
        label: `Equipment assumed under ${level} stress`,
        unit: 'MW',
        formula: 'K·(1 − σ)',
        of: () => equipmentSupply * (1 - stress[level]),
      })),
      {
        id: 'depth',
        label: 'Load that voluntary flexibility covers',
        unit: '%',
        decimals: 0,
        formula: '1 − κ',
        of: () => 100 * (1 - lab.study.benchmarkKappa),
      },
      {
        id: 'voll',
        label: 'Implied value of lost load',
        unit: '$/MWh',
        formula: '12·C / [loss-of-load hours × (1 − forced outage rate)]',
        of: () => impliedVoll(lab, 0),
      },
    ];
    return {
      stub: 'Quantity',
      assumptions: 'Our extension. MW are in ICAP.',
      notes: [`The cuts tried are ${formatList(COST_CUTS.map((own) => `${own}%`))}, under moderate stress.`],
      rows,
      columns: [{ id: 'value', label: proposalMarket(base), value: (fact) => fact() }],
    };
  },
  caption: (results) =>
    say`In ${proposalMarket(results)}, existing plants cover ${mention(results, 'proposal-market/position/value')} of the requirement.`,
});
