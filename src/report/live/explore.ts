import { NEGLIGIBLE_MW } from '../../economics/paper/effects.ts';
import { markup } from '../../support/markup.ts';
import { isExtended, NO_POLICY } from '../../economics/model/economy.ts';
import type { Outcome } from '../../economics/model/outcome.ts';
import { describeScenario } from '../../economics/model/solver.ts';
import { solveCommand } from './commands.ts';
import { curveChart } from './curve-chart.ts';
import { exploreMenus, policyControls } from './explore-controls.ts';
import { quantities, welfare } from './explore-tables.ts';
import { warningList } from './explore-warnings.ts';
import { caseOf, type Case } from './scenario.ts';
import type { View } from './view.ts';
import { equipmentBar, inputsNote, verdict } from './widgets.ts';
import { effectOnWelfare, idleEquipment, whatIsBuilt } from './wording.ts';

function whatIsHappening({ lab, run }: Case, outcome: Outcome, change: number): string {
  const spare = idleEquipment(lab, run.sigma, outcome) >= NEGLIGIBLE_MW;
  const equipment = spare
    ? 'There is equipment to spare'
    : outcome.mu >= 0.5
      ? 'Equipment is scarce'
      : 'Equipment earns no rent';
  const inForce = run.theta > 0 || run.kappa < 1 || run.others || isExtended({ ...run, curtailmentCost: undefined });
  const effect = inForce ? `policy ${effectOnWelfare(change)}` : 'no policy is in force';
  return `${equipment}; in ${lab.name(0)} ${whatIsBuilt(outcome)}; and ${effect}.`;
}

/** The whole model. Its state holds an input only if the reader has changed it. */
export const exploreView: View = {
  title: 'Explore the model',
  controls: policyControls,
  menus: exploreMenus,
  render(base, state, flags, picks) {
    const { lab, run } = caseOf(base, state, picks);
    const [outcome, baseline] = [lab.repeat(run), lab.solve(run.sigma, NO_POLICY, run.clearing)];
    const names = [lab.name(0), lab.name(1)];
    const [home, neighbor] = lab.economy.markets;
    const charts = [{ ...home, demandCurve: run.demandCurve ?? home.demandCurve }, neighbor].map((market, i) =>
      curveChart(names[i], market, outcome.markets[i], run.clearing),
    );
    return markup`${warningList({ lab, run }, state, outcome)}${verdict(whatIsHappening({ lab, run }, outcome, outcome.welfare - baseline.welfare), outcome)}${inputsNote(lab)}
      <div class="pair">${charts}</div>
      <p class="note">Solved at ${describeScenario(run)}. The solid line is the administrative curve (VRR) and the dashed one the value of reliability (VOLL), in $/MW-month, against capacity as a share of the requirement.</p>
      ${equipmentBar(lab, run.sigma, outcome)}
      <div class="pair">${quantities(names, run, outcome)}${welfare(names, run, outcome, baseline)}</div>
      <p class="note">The same run on the command line:</p><pre id="solve-command">${solveCommand(run, lab.calibration, flags)}</pre>`;
  },
};
