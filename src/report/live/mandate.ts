import { gain, hasGridEntry, NEGLIGIBLE_MW } from '../../economics/paper/effects.ts';
import { namedStress } from '../../economics/study/study.ts';
import { formatAmount, WELFARE_CHANGE } from '../../support/format.ts';
import { markup } from '../../support/markup.ts';
import { NO_POLICY } from '../../economics/model/economy.ts';
import { exploreHref } from './address.ts';
import { fractionControl, stressControl, type View } from './view.ts';
import { bar, equipmentBar, exploreLink, readout, verdict } from './widgets.ts';

const PRICE = { unit: '$/MW-month' } as const;

/** The mandate: the price, the premium, grid entry being crowded out, and the regime. */
export const mandateView: View = {
  title: 'Tighten the supply chain',
  controls: (lab) => [stressControl(namedStress(lab.study).high), fractionControl('theta', 'Mandate θ', 1)],
  render(lab, { sigma, theta }) {
    const policy = { theta, kappa: 1 };
    const outcome = lab.solve(sigma, policy);
    const { x, d, dualPrice, gamma } = outcome.markets[0];
    const anyway = theta > 0 && !hasGridEntry(lab, sigma, NO_POLICY) ? ', with the mandate or without it' : '';
    const sentence = hasGridEntry(lab, sigma, policy)
      ? markup`<b>Regime 1.</b> Developers still build ${formatAmount(x, { unit: 'MW' })} in ${lab.name(0)}, so the auction price covers the full cost and there is no premium.`
      : markup`<b>Regime 2.</b> No developer builds in ${lab.name(0)}${anyway}. ${
          theta * d >= NEGLIGIBLE_MW
            ? `Data centers pay ${formatAmount(gamma, PRICE)} above the auction price on what they must build.`
            : 'No data center builds either.'
        }`;
    const costs = bar(
      'Full cost of capacity',
      [
        { label: 'Auction price P', value: dualPrice, color: 'home' },
        { label: 'Premium γ', value: gamma, color: 'mandate' },
      ],
      lab.economy.dataCenterValue,
      PRICE,
    );
    return markup`${verdict(sentence, outcome)}${costs}${equipmentBar(lab, sigma, outcome)}${readout([
      ['Data centers that enter', d, { unit: 'MW' }],
      ['Gain in welfare over no policy', gain(lab, sigma, policy), WELFARE_CHANGE],
    ])}${exploreLink(exploreHref({ sigma, ...policy, clearing: 'vrr', overrides: {} }))}`;
  },
};
