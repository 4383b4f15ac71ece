import { defineTable, MANDATE, mention, NO_POLICY, say, shift, type Lab, type RowPlan } from 'capacity-report/exhibits';
import { median } from 'd3-array';
import { pauseLimit } from '../../../economics/scorecard/best-proposal.ts';
import { curtailmentPolicy } from '../../../economics/retired/fixed-proposals.ts';
import { proposalLab } from '../../../economics/study/proposal-year.ts';
import { capHeadroom } from '../../../economics/paper/variations.ts';
import { BLACKOUT_LEVELS, blackoutValues, casesOf, gainIn, gainsAt } from '../../../economics/scorecard/gains.ts';
import { PAUSE_LEVELS, pauseCosts, valued } from '../../../economics/scorecard/gains.ts';
import { yearName } from '../../../economics/study/years.ts';
import { auctionOf, endsShortage, lowersBills, reclear, shareNeeded } from '../../../economics/auction/large-load.ts';
import { totalLargeLoad } from '../../../economics/calibration/zones/posted-auction.ts';
import { EXAMPLE_SIZE, YEARLY_PAUSE_COST } from '../pause-cost.ts';
import { casesSetting, GAIN_FORMULA } from '../scorecard-plans.ts';

type Fact = RowPlan<() => number | null>;

const percent = (share: number | null): number | null => share && 100 * share;

function auctionFacts(lab: Lab): Fact[] {
  const search = 'The least share of the large load whose leaving does so under every response of supply';
  return [
    {
      id: 'load',
      label: 'Large load',
      unit: 'MW',
      formula: 'The sum of the zones’ load adjustments',
      of: () => totalLargeLoad(auctionOf(lab)),
    },
    {
      id: 'short',
      label: 'Short by, as cleared',
      unit: 'MW',
      formula: 'The region’s requirement − its supply',
      of: () => reclear(lab).short,
    },
    {
      id: 'ends-shortage',
      label: 'Share that a rule must cover to end the shortage',
      unit: '%',
      formula: search,
      of: () => percent(shareNeeded(lab, endsShortage)),
    },
    {
      id: 'lowers-bills',
      label: 'Share that it must cover to lower others’ bills',
      unit: '%',
      formula: search,
      of: () => percent(shareNeeded(lab, lowersBills)),
    },
    {
      id: 'depth',
      label: 'Share that voluntary flexibility covers',
      unit: '%',
      decimals: 0,
      formula: '1 − κ',
      of: () => percent(1 - lab.study.benchmarkKappa),
    },
  ];
}

function pauseFacts(lab: Lab): Fact[] {
  const style = { unit: '$M/year', decimals: 1 } as const;
  return [
    { id: 'size', label: 'Its size', unit: 'MW', dataOnly: true, formula: 'An example', of: () => EXAMPLE_SIZE },
    ...PAUSE_LEVELS.map((level) => ({
      ...style,
      id: `pause-${level}`,
      label: level === 'middle' ? 'Their midpoint' : `The ${level} estimate`,
      formula: `12 × ${EXAMPLE_SIZE} MW × φ; the middle φ is the geometric mean of the other two`,
      of: () => YEARLY_PAUSE_COST * pauseCosts(lab)[level],
    })),
    ...BLACKOUT_LEVELS.map((level) => ({
      ...style,
      id: `limit-${level}`,
      label: `The most at which connect and manage leads, with the ${level} value of a blackout`,
      formula: 'The cost at which its median gain falls to that of the best rule with no pause, or to nothing',
      of() {
        const cost = pauseLimit(lab, 'all', blackoutValues(lab)[level]);
        return cost && YEARLY_PAUSE_COST * cost;
      },
    })),
  ];
}

function modelFacts(lab: Lab): Fact[] {
  const cases = casesOf(lab, 'all');
  const { high } = blackoutValues(lab);
  const billions = { unit: '$B/year', signed: true } as const;
  return [
    { id: 'cases', label: 'Cases of the other doubts', decimals: 0, formula: 'A count', of: () => cases.length },
    ...BLACKOUT_LEVELS.map((level): Fact => ({
      id: `blackout-${level}`,
      label: `The ${level} value of a blackout`,
      unit: '$/kWh',
      formula: level === 'low' ? 'An input' : '12·C / [loss-of-load hours × (1 − forced outage rate)]',
      of: () => blackoutValues(lab)[level] / 1000,
    })),
    {
      id: 'headroom',
      label: 'The cap above the cost of a new plant',
      unit: '%',
      signed: true,
      formula: 'The cap / Net CONE − 1',
      of: () => capHeadroom(lab),
    },
    {
      ...billions,
      id: 'pay-below-cap',
      label: 'Paying for plants: its median gain where a plant costs less than the cap',
      formula: `With the high value of a blackout, the higher of the backstop’s and no collar’s median of ${GAIN_FORMULA}`,
      of() {
        const medians = (['backstop', 'no-collar'] as const).flatMap((proposal) => {
          const gains = gainsAt(lab, proposal, { coverage: 'all', pause: 'low', blackout: 'high' });
          return median(gains.filter((_, i) => capHeadroom(cases[i].lab) > 0)) ?? [];
        });
        return medians.length > 0 ? Math.max(...medians) : null;
      },
    },
    {
      ...billions,
      id: 'duty',
      label: 'What the duty to build adds to a full, cheap pause, at most',
      formula: 'The largest gap, over the cases, between connect and manage and voluntary flexibility at κ = 0',
      of() {
        const [bound, free] = [true, false].map((duty) =>
          valued(
            cases.map((oneCase) => gainIn(lab, oneCase, curtailmentPolicy(lab, 'low', 0, duty))),
            high,
          ),
        );
        return Math.max(...bound.map((gain, i) => Math.abs(gain - free[i])));
      },
    },
    {
      id: 'turned-away',
      label: 'Data centers that the mandate turns away, median',
      unit: 'MW',
      formula: 'The median over the cases of d with no policy − d under the mandate',
      of: () => median(cases, (oneCase) => shift(oneCase.lab, oneCase.sigma, 0, 'd', NO_POLICY, MANDATE)) ?? null,
    },
  ];
}

export default defineTable<Fact['of']>({
  id: 'scorecard-facts',
  title: 'The figures behind the scorecard',
  needs: 'scorecard',
  plan(base) {
    const lab = proposalLab(base);
    const groups = {
      'In the auction': auctionFacts(lab),
      [`The cost of pausing a ${EXAMPLE_SIZE} MW data center`]: pauseFacts(lab),
      'In the model': modelFacts(lab),
    };
    return {
      stub: 'Quantity',
      assumptions: casesSetting(lab),
      rows: Object.entries(groups).flatMap(([group, facts]) => facts.map((fact) => ({ ...fact, group }))),
      columns: [{ id: 'value', label: 'Value', value: (fact) => fact() }],
    };
  },
  caption: (results) =>
    say`The auction and the model both start from the ${mention(results, 'scorecard-facts/load/value')} of large load in
      ${yearName(results.year('proposals'))}.`,
});
