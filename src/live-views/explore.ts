import { NEGLIGIBLE_MW, NEGLIGIBLE_WELFARE } from '../analysis/effects.ts';
import type { Lab, Run } from '../analysis/lab.ts';
import { formatAmount, formatNumber, tidy, WELFARE_CHANGE, withUnit, type Style } from '../basics/format.ts';
import { markup, type Markup } from '../basics/markup.ts';
import { sum } from '../basics/numeric.ts';
import { affectsClearing, specOf } from '../calibration/fields.ts';
import { NO_POLICY } from '../model/economy.ts';
import type { MarketOutcome, Outcome } from '../model/outcome.ts';
import { describeScenario } from '../model/solver.ts';
import { solveCommand } from './commands.ts';
import { curveChart } from './curve-chart.ts';
import { runOf } from './scenario.ts';
import { fractionControl, stressControl, type Control, type View } from './view.ts';
import { equipmentBar, verdict } from './widgets.ts';

type Line = [label: string, style: Style, values: number[]];

function grid(caption: string, headings: string[], lines: Line[]): Markup {
  const rows = lines.map(
    ([label, style, values]) =>
      markup`<tr><th scope="row">${label}</th>${values.map((value) => markup`<td>${formatNumber(value, style)}</td>`)}</tr>`,
  );
  return markup`<table class="data"><thead><tr><th scope="col">${caption}</th>${headings.map((heading) => markup`<th scope="col">${heading}</th>`)}</tr></thead><tbody>${rows}</tbody></table>`;
}

function quantities(names: string[], { mu, markets }: Outcome): Markup {
  const line = (label: string, unit: Style['unit'], read: (market: MarketOutcome) => number): Line => [
    withUnit(label, unit),
    { unit },
    markets.map(read),
  ];
  return grid('Quantities and prices', names, [
    line('Grid entry x', 'MW', ({ x }) => x),
    line('Self-built y', 'MW', ({ y }) => y),
    line('Data centers d', 'MW', ({ d }) => d),
    line('Capacity position Q', 'MW', ({ Q }) => Q),
    line('Price P', '$/MW-month', ({ price }) => price),
    line('Premium γ', '$/MW-month', ({ gamma }) => gamma),
    line('Equipment rent μ', '$/MW-month', () => mu),
  ]);
}

function welfare(names: string[], outcome: Outcome, baseline: Outcome): Markup {
  const line = (label: string, term: keyof MarketOutcome): Line => {
    const changes = outcome.markets.map((market, i) => market[term] - baseline.markets[i][term]);
    return [label, WELFARE_CHANGE, [...changes, sum(changes, Number)]];
  };
  return grid(
    'Change from no policy ($M/month)',
    [...names, 'Total'],
    [
      line('Reliability value', 'reliability'),
      line('Plus data-center value', 'dataCenterValue'),
      line('Less investment cost', 'investment'),
      line('Welfare', 'welfare'),
    ],
  );
}

function whatIsHappening(lab: Lab, run: Run, outcome: Outcome, change: number): string {
  const { x, d } = outcome.markets[0];
  const megawatts = (value: number): string => formatAmount(value, { unit: 'MW' });
  const equipment = outcome.mu >= 0.5 ? 'Equipment is scarce' : 'There is equipment to spare';
  const building = x >= NEGLIGIBLE_MW ? `developers build ${megawatts(x)}` : 'no developer builds';
  const entry = `${d >= NEGLIGIBLE_MW ? `${megawatts(d)} of` : 'no'} data centers connect`;
  const size = formatAmount(Math.abs(change), { unit: '$M/month' });
  const effect =
    run.theta === 0 && run.kappa === 1 && !run.others
      ? 'no policy is in force'
      : Math.abs(change) < NEGLIGIBLE_WELFARE
        ? 'policy leaves welfare unchanged'
        : `policy ${change > 0 ? 'raises' : 'lowers'} welfare by ${size}`;
  return `${equipment}; in ${lab.name(0)} ${building} and ${entry}; and ${effect}.`;
}

/** A control for each input that clearing depends on. */
function inputControls({ calibration }: Lab): Control[] {
  return Object.values(calibration.inputs)
    .filter(({ key }) => affectsClearing(key))
    .map(({ key, label, unit, value, follows }) => {
      const [min, max] = specOf(key).allowed;
      return { name: key, label: withUnit(label, unit), min, max, value: tidy(value), follows };
    });
}

/** The whole model. Its state holds an input only if the reader has changed it. */
export const exploreView: View = {
  title: 'Explore the model',
  controls: (lab) => [
    stressControl(lab.study.moderateStress),
    fractionControl('theta', `Mandate θ in ${lab.name(0)}`, 0),
    fractionControl('kappa', `Firm share κ in ${lab.name(0)}`, 1),
    fractionControl('theta_b', `Mandate θ in ${lab.name(1)}`, 0),
    fractionControl('kappa_b', `Firm share κ in ${lab.name(1)}`, 1),
    ...inputControls(lab),
  ],
  render(base, state, flags) {
    const run = runOf(base, state);
    const lab = base.vary(run.overrides);
    const [outcome, baseline] = [lab.repeat(run), lab.solve(run.sigma, NO_POLICY, run.clearing)];
    const names = [lab.name(0), lab.name(1)];
    const charts = outcome.markets.map((market, i) =>
      curveChart(names[i], lab.economy.markets[i], market, run.clearing),
    );
    return markup`${verdict(whatIsHappening(lab, run, outcome, outcome.welfare - baseline.welfare), outcome)}
      <div class="pair">${charts}</div>
      <p class="note">Solved at ${describeScenario(run)}. The solid line is the administrative curve (VRR) and the dashed one the value of reliability (VOLL), in $/MW-month, against capacity as a share of the requirement.</p>
      ${equipmentBar(lab, run.sigma, outcome)}
      <div class="pair">${quantities(names, outcome)}${welfare(names, outcome, baseline)}</div>
      <p class="note">The same run on the command line:</p><pre id="solve-command">${solveCommand(run, lab.calibration, flags)}</pre>`;
  },
};
