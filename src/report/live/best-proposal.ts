import { proposalAxes } from '../../economics/scorecard/axes.ts';
import { rank } from '../../economics/scorecard/best-proposal.ts';
import { blackoutValues, pauseCosts } from '../../economics/scorecard/cases.ts';
import { gainsAtPauseCost, modelledProposals, tally, valued, type Tally } from '../../economics/scorecard/gains.ts';
import { supplies } from '../../economics/study/needs.ts';
import { proposalLab } from '../../economics/study/proposal-year.ts';
import { formatAmount, tidy } from '../../support/format.ts';
import { markup, type Markup } from '../../support/markup.ts';
import { pauseScale } from '../scorecard/pause-cost.ts';
import { quotedNames } from '../scorecard/scorecard-plans.ts';
import type { Control, View } from './view.ts';
import { inputsNote, verdict } from './widgets.ts';

const GAIN = { unit: '$B', decimals: 2, signed: true } as const;

/** A slider over an axis of the figure. `scale` turns the axis's unit into the slider's. */
function axisControl(axis: number[], scale: number, step: number, value: number): Omit<Control, 'name' | 'label'> {
  const steps = (amount: number, round: (count: number) => number): number =>
    tidy(step * round((scale * amount) / step));
  const start = Number((scale * value).toFixed(2));
  return {
    min: Math.min(steps(axis[0], Math.floor), start),
    max: steps(axis[axis.length - 1], Math.ceil),
    step,
    value: start,
  };
}

/** A proposal's range as a bar about a line at zero, with a dot at its median. */
function rangeBar(name: string, { lowest, highest, median, gains, loses }: Tally, from: number, to: number): Markup {
  const at = (gain: number): string => `${((100 * (gain - from)) / (to - from || 1)).toFixed(1)}%`;
  const amount = (gain: number): string => formatAmount(gain, GAIN).replace('\u00a0billion', '');
  return markup`<li><p><b>${name}</b> <span>${amount(lowest)} to ${amount(highest)}; gains in ${gains}, loses in ${loses}</span></p><div aria-hidden="true" style="--zero:${at(0)};--from:${at(lowest)};--to:${at(highest)};--median:${at(median)}"></div></li>`;
}

/** One point of the map of the best proposal, with each proposal's range over the other doubts. */
export const bestProposalView: View = {
  title: 'Pick a point on the map',
  applies: (lab) => supplies(lab, 'scorecard') && modelledProposals(proposalLab(lab)).length > 0,
  controls(base) {
    const lab = proposalLab(base);
    const { pauses, blackouts } = proposalAxes(lab);
    const { label, style, factor } = pauseScale(lab);
    return [
      {
        name: 'cost',
        label: `${label} (${style.unit})`,
        ...axisControl(pauses, factor, style.unit === '$/MWh' ? 10 : 0.1, pauseCosts(lab).low),
      },
      {
        name: 'perKwh',
        label: 'Cost of a blackout ($\u00a0a\u00a0kWh)',
        ...axisControl(blackouts, 1 / 1000, 1, blackoutValues(lab).high),
      },
    ];
  },
  render(base, { cost, perKwh }) {
    const lab = proposalLab(base);
    const proposals = modelledProposals(lab);
    const pauseCost = tidy(cost / pauseScale(lab).factor);
    const tallies = proposals.map((proposal) =>
      tally(lab, valued(gainsAtPauseCost(lab, proposal, pauseCost), 1000 * perKwh)),
    );
    const { best, tied } = rank(lab, proposals, (proposal) => tallies[proposals.indexOf(proposal)].median);
    const from = Math.min(0, ...tallies.map(({ lowest }) => lowest));
    const to = Math.max(0, ...tallies.map(({ highest }) => highest));
    const sentence = best
      ? `${quotedNames(tied)} ${tied.length > 1 ? 'tie for' : 'has'} the highest median gain here.`
      : 'No proposal’s median is a gain here.';
    const bars = proposals.map(({ name }, i) => rangeBar(name, tallies[i], from, to));
    return markup`${verdict(markup`<b>${sentence}</b> Each bar is a range over ${tallies[0].cases} cases, in billions a year, and its dot is the median.`)}<ul class="ranges">${bars}</ul>${inputsNote(lab)}`;
  },
};
