import { othersPaymentsChange, quotedBasis, quotedPrice, shortfall } from '../../economics/paper/bills.ts';
import { gain, shift } from '../../economics/paper/effects.ts';
import { PROPOSAL_LABELS, proposalPolicies, type ProposalId } from '../../economics/retired/fixed-proposals.ts';
import { proposalLab } from '../../economics/study/proposal-year.ts';
import { WELFARE_CHANGE } from '../../support/format.ts';
import { markup } from '../../support/markup.ts';
import { exploreHref } from './address.ts';
import { stressControl, type View } from './view.ts';
import { equipmentBar, exploreLink, inputsNote, readout, verdict } from './widgets.ts';
import { effectOnWelfare, whatIsBuilt } from './wording.ts';

const FIRST: ProposalId = 'connect-and-manage-low';
const MW = { unit: 'MW' } as const;

/** One proposal at a time, on the inputs of the proposals’ year. */
export const proposalsView: View = {
  title: 'Try each proposal',
  applies: ({ study }) => study.proposals !== undefined,
  controls: ({ study }) => [stressControl(study.moderateStress)],
  menus: () => [{ name: 'proposal', label: 'Proposal', options: PROPOSAL_LABELS, value: FIRST }],
  render(base, { sigma }, _, { proposal = FIRST }) {
    const lab = proposalLab(base);
    const policy = proposalPolicies(lab)[proposal as ProposalId];
    const outcome = lab.solve(sigma, policy);
    const [short, [home]] = [shortfall(lab, outcome), outcome.markets];
    const effect = proposal === 'none' ? 'With no policy' : `This ${effectOnWelfare(gain(lab, sigma, policy))}`;
    const sentence = markup`<b>${effect}${proposal === 'none' ? ',' : '.'}</b> ${proposal === 'none' ? 'in' : 'In'} ${lab.name(0)} ${whatIsBuilt(outcome)}.`;
    return markup`${verdict(sentence, outcome)}${equipmentBar(lab, sigma, outcome)}${readout([
      [short < 0 ? 'Capacity beyond the requirement' : 'Short of the requirement', Math.abs(short), MW],
      ['Curtailable data centers', home.curtailable, MW],
      [`Auction price (${quotedBasis(lab)})`, quotedPrice(lab, home.price), { unit: '$/MW-day', decimals: 0 }],
      ['Change in what other customers pay', othersPaymentsChange(lab, sigma, policy), WELFARE_CHANGE],
      [`Gain in ${lab.name(1)}`, shift(lab, sigma, 1, 'welfare', policy), WELFARE_CHANGE],
    ])}${inputsNote(lab)}${exploreLink(exploreHref({ sigma, ...policy, clearing: 'vrr', overrides: {}, year: lab.year?.id }))}`;
  },
};
