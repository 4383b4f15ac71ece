import { bestProposal } from '../../economics/scorecard/best-proposal.ts';
import { supplies } from '../../economics/study/needs.ts';
import { proposalAxes } from '../../economics/scorecard/axes.ts';
import { proposalLab } from '../../economics/study/proposal-year.ts';
import { ALL_PROPOSALS, blackoutValues, gainsOf, pauseCosts, PROPOSALS } from '../../economics/scorecard/gains.ts';
import { tally, valued, type Coverage, type Tally } from '../../economics/scorecard/gains.ts';
import { formatAmount, tidy } from '../../support/format.ts';
import { markup, type Markup } from '../../support/markup.ts';
import { EXAMPLE_SIZE, YEARLY_PAUSE_COST } from '../scorecard/pause-cost.ts';
import { COVERAGE_LABELS } from '../scorecard/scorecard-plans.ts';
import type { Control, View } from './view.ts';
import { inputsNote, verdict } from './widgets.ts';

const GAIN = { unit: '$B', decimals: 2, signed: true } as const;

/** A slider over an axis of the figure. `scale` turns the axis's unit into the slider's. */
function axisControl(axis: number[], scale: number, step: number, value: number): Omit<Control, 'name' | 'label'> {
  const steps = (amount: number, round: (count: number) => number): number =>
    tidy(step * round((scale * amount) / step));
  const min = Math.min(steps(axis[0], Math.floor), tidy(scale * value));
  return { min, max: steps(axis[axis.length - 1], Math.ceil), step, value: tidy(scale * value) };
}

/** A proposal's range as a bar about a line at zero, with a dot at its median. */
function rangeBar(name: string, { lowest, highest, median, gains, loses }: Tally, from: number, to: number): Markup {
  const at = (gain: number): string => `${((100 * (gain - from)) / (to - from || 1)).toFixed(1)}%`;
  const amount = (gain: number): string => formatAmount(gain, GAIN).replace('\u00a0billion', '');
  return markup`<li><p><b>${name}</b> <span>${amount(lowest)} to ${amount(highest)}; gains in ${gains}, loses in ${loses}</span></p><div aria-hidden="true" style="--zero:${at(0)};--from:${at(lowest)};--to:${at(highest)};--median:${at(median)}"></div></li>`;
}

/** One point of the proposals' phase diagram, with each proposal's range over the other doubts. */
export const bestProposalView: View = {
  title: 'Pick a point on the diagram',
  applies: (lab) => supplies(lab, 'scorecard'),
  menus: () => [{ name: 'coverage', label: 'The rule covers', options: COVERAGE_LABELS, value: 'all' }],
  controls(base) {
    const lab = proposalLab(base);
    const { pauses, blackouts } = proposalAxes(lab);
    return [
      {
        name: 'pause',
        label: `Yearly cost to pause ${EXAMPLE_SIZE}\u00a0MW ($\u00a0million)`,
        ...axisControl(pauses, YEARLY_PAUSE_COST, 0.1, pauseCosts(lab).low),
      },
      {
        name: 'blackout',
        label: 'Cost of a blackout ($\u00a0a\u00a0kWh)',
        ...axisControl(blackouts, 1 / 1000, 1, blackoutValues(lab).low),
      },
    ];
  },
  render(base, { pause, blackout }, _, { coverage = 'all' }) {
    const lab = proposalLab(base);
    const tallies = new Map(
      ALL_PROPOSALS.map((id) => {
        const gains = gainsOf(lab, coverage as Coverage, id, tidy(pause / YEARLY_PAUSE_COST));
        return [id, tally(lab, valued(gains, 1000 * blackout))];
      }),
    );
    const best = bestProposal(lab, (id) => tallies.get(id)?.median ?? 0);
    const all = [...tallies.values()];
    const from = Math.min(0, ...all.map(({ lowest }) => lowest));
    const to = Math.max(0, ...all.map(({ highest }) => highest));
    const sentence = best
      ? markup`<b>${PROPOSALS[best]} has the highest median gain here.</b>`
      : markup`<b>No proposal’s median is a gain here.</b>`;
    const bars = [...tallies].map(([id, counts]) => rangeBar(PROPOSALS[id], counts, from, to));
    return markup`${verdict(markup`${sentence} Each bar is a range over ${all[0].cases} cases, in billions a year, and its dot is the median.`)}<ul class="ranges">${bars}</ul>${inputsNote(lab)}`;
  },
};
