// The expected values are for 2028/29, and from a separate program, whose model has no grid.
import { describe, expect, test } from 'vitest';
import { lowersBills, shareNeeded } from '../../../src/economics/auction/large-load.ts';
import { NO_POLICY } from '../../../src/economics/model/economy.ts';
import { gridFreeSolver } from '../../../src/economics/model/solver.ts';
import { leaderOf, rank } from '../../../src/economics/scorecard/best-proposal.ts';
import { leastPauseCost } from '../../../src/economics/scorecard/break-even.ts';
import { casesOf, GRID_POINTS, pauseCosts } from '../../../src/economics/scorecard/cases.ts';
import { gainsAtGridPoint, gainsAtPauseCost, tally, valued } from '../../../src/economics/scorecard/gains.ts';
import { billChanges, shortOnceBuilt, shortUnder } from '../../../src/economics/scorecard/in-auction.ts';
import { backstopUnder, policyUnder } from '../../../src/economics/scorecard/terms.ts';
import { proposalVerdict } from '../../../src/economics/scorecard/verdict.ts';
import { solvingOnce } from '../../../src/economics/study/lab.ts';
import { study } from '../../helpers/model.js';
import { EXAMPLES, labOf, SHIPPED } from '../../helpers/proposals.js';

const { lab, proposals } = labOf({ ...SHIPPED, ...EXAMPLES });
const { lab: gridFree } = labOf({ ...SHIPPED, ...EXAMPLES }, { solve: solvingOnce(gridFreeSolver) });
/** A cost for each MWh, as φ. */
const monthly = (hourly) => (32 * hourly) / 12;

test.each([
  ['connect-and-manage', -5.38, -3.32, 0, 0],
  ['mandate', -5.38, -3.32, 0, 0],
  ['connect-and-manage-half', 0.72, 0.72, 147, 147],
  ['mandate-half', 0.72, 0.72, 147, 147],
  ['flexibility', 0.28, 0.28, 4158, 4158],
  ['flexibility-all', -5.38, -3.32, 0, 0],
  ['backstop', 0, 1.13, 6831, 0],
  ['no-collar', 12.08, 12.08, 6831, 6831],
  ['cap-250', -3.65, -3.47, 9348, 9348],
  ['two-zones', -0.23, 0.25, 0, 0],
  ['package', 0.35, 0.96, 3489, 0],
])('in the auction, %s', (id, least, most, short, onceBuilt) => {
  const bills = billChanges(lab, proposals[id]).map((change) => change / 1e9);
  expect([Math.min(...bills), Math.max(...bills)]).toEqual([expect.closeTo(least, 2), expect.closeTo(most, 2)]);
  expect([shortUnder(lab, proposals[id]), shortOnceBuilt(lab, proposals[id])].map(Math.round)).toEqual([
    short,
    onceBuilt,
  ]);
});

// Each is the cases that gain, those that lose, and the median: with costly blackouts, then with cheap ones.
test.each([
  ['connect-and-manage', 'low', [36, 0, 1.02], [9, 27, -0.03]],
  ['connect-and-manage', 'middle', [36, 0, 0.51], [4, 32, -0.55]],
  ['connect-and-manage', 'high', [10, 26, -0.14], [0, 36, -1.21]],
  ['connect-and-manage-half', 'low', [36, 0, 0.77], [32, 1, 0.02]],
  ['connect-and-manage-half', 'middle', [36, 0, 0.51], [4, 32, -0.25]],
  ['connect-and-manage-half', 'high', [24, 6, 0.31], [0, 31, -0.44]],
  ['flexibility', 'low', [36, 0, 0.35], [33, 1, 0.03]],
  ['flexibility', 'middle', [36, 0, 0.28], [4, 32, -0.08]],
  ['flexibility', 'high', [0, 0, 0], [0, 0, 0]],
  ['flexibility-all', 'low', [36, 0, 1.02], [9, 27, -0.03]],
  ['flexibility-all', 'middle', [36, 0, 0.52], [4, 32, -0.52]],
  ['flexibility-all', 'high', [0, 0, 0], [0, 0, 0]],
  ['mandate', 'any', [8, 28, -0.71], [0, 36, -1.54]],
  ['mandate-half', 'any', [16, 14, 0], [0, 31, -0.44]],
  ['backstop', 'any', [27, 1, 0.15], [0, 26, -0.05]],
  ['no-collar', 'any', [29, 2, 0.28], [0, 32, -0.31]],
  ['cap-250', 'any', [0, 36, -0.16], [23, 0, 0.05]],
  ['two-zones', 'any', [16, 16, 0], [0, 32, -0.78]],
  ['package', 'low', [36, 0, 0.52], [7, 25, -0.04]],
])('once plants can be built, %s at the %s cost of a pause', (id, level, costly, cheap) => {
  for (const point of GRID_POINTS.filter(({ pause }) => level === 'any' || pause === level)) {
    const [gains, loses, median] = point.blackout === 'high' ? costly : cheap;
    const [exact, onGrid] = [gridFree, lab].map((own) => tally(own, gainsAtGridPoint(own, proposals[id], point)));
    expect(exact, point.id).toMatchObject({ gains, loses, median: expect.closeTo(median, 2), cases: 36 });
    // The grid may move a case that is at the edge of counting.
    expect(Math.max(Math.abs(onGrid.gains - gains), Math.abs(onGrid.loses - loses)), point.id).toBeLessThanOrEqual(1);
    expect(Math.abs(onGrid.median - median), point.id).toBeLessThan(0.015);
  }
});

describe('the best proposal', () => {
  const { lab: shipped, proposals: eight } = labOf(SHIPPED);
  const at = (blackout, hourly) => {
    const medianOf = (proposal) =>
      tally(shipped, valued(gainsAtPauseCost(shipped, proposal, monthly(hourly)), 1000 * blackout)).median;
    const { best, tied } = rank(shipped, Object.values(eight), medianOf);
    return { ids: tied.map(({ id }) => id), gain: best ? medianOf(best) : 0, medianOf };
  };
  const ALL = ['connect-and-manage', 'flexibility-all'];
  const HALF = 'connect-and-manage-half';
  const IS = {
    all: ({ ids }) => ALL.every((id) => ids.includes(id)),
    half: ({ ids }) => ids.includes(HALF),
    either: (point) => IS.all(point) && IS.half(point),
    little: ({ gain }) => gain > 0 && gain < 0.1,
    nothing: ({ gain }) => gain === 0,
  };

  test.each([
    [303, 'all all all either half half'],
    [200, 'all all all half half little'],
    [100, 'all all all little nothing nothing'],
    [35, 'all little nothing nothing nothing nothing'],
  ])('with a blackout at $%d a kWh', (blackout, row) => {
    const kinds = row.split(' ');
    const misses = [400, 800, 1200, 2100, 3000, 6000].filter((hourly, i) => !IS[kinds[i]](at(blackout, hourly)));
    expect(misses).toEqual([]);
  });

  test('has no collar close behind where valuable computing stops', () => {
    const { gain, medianOf } = at(303, 6000);
    expect(gain - medianOf(eight['no-collar'])).toBeCloseTo(0.03, 1);
  });

  test('is the first listed of a tie, whichever that is', () => {
    expect(leaderOf(shipped).id).toBe('connect-and-manage');
    const { 'flexibility-all': offer, ...others } = SHIPPED;
    expect(leaderOf(labOf({ mine: offer, ...others }).lab).id).toBe('mine');
    expect(leaderOf(labOf({ backstop: SHIPPED.backstop, 'no-collar': SHIPPED['no-collar'] }).lab).id).toBe('no-collar');
  });
});

test('a pause costs $2.6, $6.7 and $19.2 million a year for 100 MW, and an offer is declined from about $2,900/MWh', () => {
  expect(Object.values(pauseCosts(lab)).map((cost) => ((1200 * cost) / 1e6).toFixed(1))).toEqual([
    '2.6',
    '6.7',
    '19.2',
  ]);
  const paused = (hourly) => {
    const policy = policyUnder(lab, proposals['flexibility-all'], monthly(hourly));
    return Math.max(...casesOf(lab).map((one) => one.lab.solve(one.sigma, policy).markets[0].curtailable));
  };
  expect([paused(2900) > 0, paused(2950)]).toEqual([true, 0]);
});

test('a study that sets no pause keeps the two estimates and their geometric mean', () => {
  const { lab: older } = labOf(SHIPPED, { scorecard: { ...study.scorecard, pause: undefined } });
  expect(pauseCosts(older)).toEqual({ low: expect.closeTo(1225), middle: 4630, high: expect.closeTo(17_500) });
});

test('with cheap blackouts a wide rule loses in no case up to about $640/MWh, and in most from about $720', () => {
  const limits = [0, 0.5].map((share) => leastPauseCost(lab, proposals['connect-and-manage'], 35_000, share));
  expect(limits.map((cost) => 20 * Math.round(cost / monthly(20)))).toEqual([640, 720]);
});

test('other bills fall once 69% of the load has left the auction', () => {
  expect(shareNeeded(lab, lowersBills)).toBe(0.69);
});

test('every proposal is measured from one baseline, in which 10,400 to 13,200 of the 14,220 MW connect', () => {
  const connected = casesOf(lab).map((one) => one.lab.solve(one.sigma, NO_POLICY).markets[0].d);
  expect([Math.min(...connected), Math.max(...connected)].map((load) => 100 * Math.round(load / 100))).toEqual([
    10_400, 13_200,
  ]);
  const baselines = Object.values(proposals).map((proposal) => {
    const { runs } = lab.trace(() => gainsAtGridPoint(lab, proposal, GRID_POINTS[0]));
    return [...runs.values()].filter((run) => Object.keys(run).length === 6 && run.theta === 0 && run.kappa === 1);
  });
  expect(baselines[0]).toHaveLength(36);
  for (const baseline of baselines) expect(baseline).toEqual(baselines[0]);
});

test('the year’s factors turn a record into the released settings, which were converted by hand', () => {
  expect(policyUnder(lab, proposals.backstop, 0)).toMatchObject({
    backstop: expect.closeTo(8720, 0),
    backstopPrice: expect.closeTo(13_336, 0),
  });
  const { requirement, netCone } = lab.economy.markets[0];
  const { demandCurve } = policyUnder(lab, proposals['no-collar'], 0);
  expect(demandCurve.map(({ quantity, price }) => [quantity / requirement, price / netCone])).toEqual(
    [
      [0.99, 1.7032],
      [1.015, 0.8516],
      [1.06, 0],
    ].map((point) => point.map((value) => expect.closeTo(value, 3))),
  );
});

test('a posted floor drops to a cap that is below it, in the auction and in the model', () => {
  const {
    lab: own,
    proposals: { low },
  } = labOf({ low: { name: 'Low', cap: '100 $/MW-day' } });
  const prices = policyUnder(own, low, 0).demandCurve.map(({ price }) => price);
  expect(new Set(prices).size).toBe(1);
  expect(prices[0]).toBeCloseTo((100 * 0.79 * 365) / 12, 6);
  expect(Math.max(...billChanges(own, low))).toBeLessThan(-9e9);
});

test('a proposal that changes nothing in a year says so, and gains exactly nothing', () => {
  const records = {
    posted: { name: 'As posted', cap: '325 $/MW-day' },
    nobody: { name: 'Nobody', must: 'build', covers: '0%' },
    unneeded: { name: 'Unneeded', must: 'build', backstop: { price_limit: '555 $/MW-day' } },
  };
  const { lab: own, proposals: read } = labOf(records);
  for (const proposal of [read.posted, read.nobody]) {
    expect(proposalVerdict(own, proposal)).toBe('No change');
    expect(Math.max(...gainsAtGridPoint(own, proposal, GRID_POINTS[0]).map(Math.abs))).toBeLessThan(1e-9);
    expect(billChanges(own, proposal)).toEqual([0, 0, 0]);
  }
  expect(backstopUnder(own, read.unneeded).target).toBe(0);
});

test('each verdict says what the counts show', () => {
  expect(['connect-and-manage', 'mandate', 'backstop'].map((id) => proposalVerdict(lab, proposals[id]))).toEqual([
    'Gains if pausing is cheap and blackouts are costly',
    'Mostly loses, unless blackouts are costly and equipment is ample',
    'Mostly gains if blackouts are costly',
  ]);
});
