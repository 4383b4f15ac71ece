import { othersPaymentsChange, quotedBasis, quotedPrice, shortfall } from '../../economics/paper/bills.ts';
import { gain, shift } from '../../economics/paper/effects.ts';
import { NO_POLICY } from '../../economics/model/economy.ts';
import { PAUSE_LEVELS, pauseCosts, withLargeLoad, type PauseLevel } from '../../economics/scorecard/cases.ts';
import { modelledProposals } from '../../economics/scorecard/gains.ts';
import { policyUnder } from '../../economics/scorecard/terms.ts';
import { hasLargeLoad } from '../../economics/study/years.ts';
import { proposalLab } from '../../economics/study/proposal-year.ts';
import { WELFARE_CHANGE } from '../../support/format.ts';
import { markup } from '../../support/markup.ts';
import { pauseName } from '../scorecard/scorecard-plans.ts';
import { exploreHref } from './address.ts';
import { stressControl, type View } from './view.ts';
import { equipmentBar, exploreLink, inputsNote, readout, verdict } from './widgets.ts';
import { effectOnWelfare, whatIsBuilt } from './wording.ts';

const MW = { unit: 'MW' } as const;

/** One proposal at a time, on the inputs of the proposals’ year, and on its large load if it lists any. */
export const proposalsView: View = {
  title: 'Try each proposal',
  applies: (lab) => modelledProposals(proposalLab(lab)).length > 0,
  controls: ({ study }) => [stressControl(study.moderateStress)],
  menus(lab) {
    const proposals = modelledProposals(proposalLab(lab));
    // An id starts with a letter, so none can be taken for no policy.
    const options = { '0': 'No policy', ...Object.fromEntries(proposals.map(({ id, name }) => [id, name])) };
    const pauses = Object.fromEntries(PAUSE_LEVELS.map((level) => [level, pauseName(lab, level)]));
    return [
      { name: 'proposal', label: 'Proposal', options, value: proposals[0].id },
      { name: 'pause', label: 'Cost of a pause', options: pauses, value: 'low' },
    ];
  },
  render(base, { sigma }, _, picks) {
    const posted = proposalLab(base);
    const proposals = modelledProposals(posted);
    const proposal = proposals.find(({ id }) => id === (picks.proposal ?? proposals[0].id));
    const pauseCost = pauseCosts(posted)[(picks.pause ?? 'low') as PauseLevel];
    const policy = proposal ? policyUnder(posted, proposal, pauseCost) : NO_POLICY;
    const lab = hasLargeLoad(posted) ? withLargeLoad(posted) : posted;
    const outcome = lab.solve(sigma, policy);
    const [short, [home]] = [shortfall(lab, outcome), outcome.markets];
    const built = `${lab.name(0)} ${whatIsBuilt(outcome)}`;
    const sentence = proposal
      ? markup`<b>This ${effectOnWelfare(gain(lab, sigma, policy))}.</b> In ${built}.`
      : markup`<b>With no policy,</b> in ${built}.`;
    return markup`${verdict(sentence, outcome)}${equipmentBar(lab, sigma, outcome)}${readout([
      [short < 0 ? 'Capacity beyond the requirement' : 'Short of the requirement', Math.abs(short), MW],
      ['Curtailable data centers', home.curtailable, MW],
      [`Auction price (${quotedBasis(lab)})`, quotedPrice(lab, home.price), { unit: '$/MW-day', decimals: 0 }],
      ['Change in what other customers pay', othersPaymentsChange(lab, sigma, policy), WELFARE_CHANGE],
      [`Gain in ${lab.name(1)}`, shift(lab, sigma, 1, 'welfare', policy), WELFARE_CHANGE],
    ])}${inputsNote(lab)}${exploreLink(exploreHref({ sigma, ...policy, clearing: 'vrr', overrides: lab.overrides, year: lab.year?.id }))}`;
  },
};
