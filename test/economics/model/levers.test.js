import { expect, test } from 'vitest';
import { program } from '../../../src/cli/program.ts';
import { readAmounts } from '../../../src/cli/policy-flags.ts';
import { readSweep } from '../../../src/cli/sweep.ts';
import { describeScenario } from '../../../src/economics/model/describe.ts';
import { LEVERS } from '../../../src/economics/model/levers.ts';
import { recordOf } from '../../../src/economics/model/record.ts';
import { exploreHref } from '../../../src/report/live/address.ts';
import { solveCommand } from '../../../src/report/live/commands.ts';
import { policyControls } from '../../../src/report/live/explore-controls.ts';
import { caseOf } from '../../../src/report/live/scenario.ts';
import { labWith } from '../../helpers/model.js';

const lab = labWith();
const policy = Object.fromEntries(LEVERS.map(({ name, unit }, i) => [name, unit ? 1000 * i : (i + 1) / 10]));
const run = { sigma: 0.7, ...policy, clearing: 'vrr', others: { B: { theta: 0.5, kappa: 0.9 } }, overrides: {} };

test('every lever comes back from its printed command', () => {
  const words = solveCommand(run, lab.calibration, []).match(/'[^']*'|\S+/g);
  const solve = program.commands.find((command) => command.name() === 'solve');
  solve.parseOptions(words.slice(4).map((word) => word.replaceAll("'", '')));
  const flags = solve.opts();
  const [scenario] = readSweep(flags, ['B'], [], readAmounts(flags, lab.calibration, [])).scenarios();
  expect({ ...scenario, overrides: {} }).toEqual(run);
});

test('every lever comes back from its address, through a control of the explorer', () => {
  const query = new URLSearchParams(exploreHref(run).split('?')[1]);
  const state = Object.fromEntries(policyControls(lab).map(({ name }) => [name, Number(query.get(name))]));
  expect(caseOf(lab, state).run).toEqual(run);
});

test('the explorer starts with every lever off, and ignores a limit without a target', () => {
  const state = Object.fromEntries(policyControls(lab).map(({ name, value }) => [name, value]));
  expect(exploreHref(caseOf(lab, { ...state, backstop_price: 9000 }).run)).toBe(
    'explore/?sigma=0.3&theta=0&kappa=1&clearing=vrr',
  );
});

test('the released address, description and keys of a run stay as they are', () => {
  const released = {
    ...run,
    coverage: undefined,
    thetaFirm: 1,
    curtailmentCost: 1225,
    backstop: 3000,
    backstopPrice: 13_336,
  };
  expect(exploreHref(released)).toBe(
    'explore/?sigma=0.7&theta=0.1&kappa=0.2&clearing=vrr&theta_firm=1&curtailment_cost=1225&backstop=3000&backstop_price=13336&theta_b=0.5&kappa_b=0.9',
  );
  expect(describeScenario(released).replaceAll('\u00a0', ' ')).toBe(
    'σ = 0.7, θ = 0.1, κ = 0.2, θf = 1, φ = $1,225/MW-month, a backstop of 3,000 MW at up to $13,336/MW-month, VRR clearing; in B θ = 0.5, κ = 0.9',
  );
  expect(Object.entries(recordOf(lab.economy, released, lab.repeat(released))).slice(-4)).toEqual([
    ['thetaFirm', 1],
    ['curtailmentCost', 1225],
    ['backstopTarget', 3000],
    ['backstopPrice', 13_336],
  ]);
});
