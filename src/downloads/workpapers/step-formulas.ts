// The published numbers that are searched for, counted or picked out. Their working is on the sheet of steps.
import { ABOVE_THE_CAP, gainAfterCut } from '../../economics/analysis/cheaper-plants.ts';
import { flexibilityBenefit, mandateGain, NEGLIGIBLE_WELFARE } from '../../economics/analysis/effects.ts';
import type { Lab } from '../../economics/analysis/lab.ts';
import { MANDATE } from '../../economics/analysis/policies.ts';
import { proposalLab } from '../../economics/analysis/proposals.ts';
import { clearAuction } from '../../economics/auction/clear.ts';
import { auctionOf } from '../../economics/auction/large-load.ts';
import { NO_POLICY } from '../../economics/model/economy.ts';
import { MILLION } from '../../economics/model/outcome.ts';
import { PROPOSAL_NAMES } from '../../report/proposal-plans.ts';
import { proposalGains } from '../../report/rival-columns.ts';
import { rivalRows } from '../../report/rival-plans.ts';
import { tidy } from '../../support/format.ts';
import { abs, all, atLeast, below, choose, max, min, minus, over, plus, times, type Test } from './arithmetic.ts';
import type { Audit, Audited } from './audit.ts';
import type { Computed } from './column-sheet.ts';
import { verdictsIn } from './finding-steps.ts';
import { marketInput, stressOf, type PlaceFormula } from './input-formulas.ts';
import { setName } from './inputs-sheet.ts';
import { namedRun } from './named-runs.ts';

/** How far to each side of a searched value its two runs are. On the grid a gain moves in steps, so a nearer pair may be needed. */
const MARGINS = [1e-4, 1e-5, 1e-6, 4e-7];

/** The step to which the report rounds down the share of load that can leave. */
const SHARE_STEP = 0.001;

/** Stands in for a proposal that does not count, in $M/month. */
const OUT_OF_RANGE = 1e9;

const gainOver = (run: Audited, baseline: Audited): Computed => minus(run.total('welfare'), baseline.total('welfare'));

/** The two runs that a gain is the difference of. */
function policyAndNone(audit: Audit, lab: Lab, gain: () => number): [Audited, Audited] {
  const runs = [...lab.trace(gain).runs.values()];
  return [audit.of(namedRun(runs, 'policy', lab)), audit.of(namedRun(runs, 'none', lab))];
}

/**
 * The κ at which the credit matches the mandate. No formula can search, so this is the middle of two runs, one on each
 * side of `found`, provided that the credit's lead changes sign between them.
 */
function matchingKappa(audit: Audit, sigma: number, found: number): Computed {
  const { lab } = audit;
  const sides = MARGINS.map((margin) => Math.min(margin, found, 1 - found)).map((gap) => [found - gap, found + gap]);
  const reaches = (kappa: number): boolean => flexibilityBenefit(lab, sigma, kappa) >= mandateGain(lab, sigma);
  const kappas = sides.find(([deeper, shallower]) => reaches(deeper) && !reaches(shallower)) ?? sides[0];
  return audit.steps.of(`The credit that matches the mandate at σ = ${sigma}`, (steps) => {
    const [none, mandate] = [NO_POLICY, MANDATE].map((policy) => audit.solve(lab, sigma, policy));
    const target = steps.number('Gain from the mandate', gainOver(mandate, none), '$M/month', [mandate, none]);
    const [deeper, shallower] = kappas.map((kappa, i) => {
      const run = audit.solve(lab, sigma, { theta: 0, kappa });
      return {
        kappa: steps.number(`κ just ${i === 0 ? 'below' : 'above'} the one that was found`, run.given('kappa'), '', [
          run,
        ]),
        gain: steps.number('Gain from the credit there', gainOver(run, none), '$M/month', [run, none]),
      };
    });
    const crosses = steps.check(
      'The mandate’s gain lies between the two',
      all(atLeast(deeper.gain, target), below(shallower.gain, target)),
    );
    return steps.number(
      'κ halfway between, or else −1',
      choose(crosses, over(plus(deeper.kappa, shallower.kappa), 2), -1),
      '',
    );
  });
}

/** The share of the large load that can leave before the auction's cost falls, provided that it falls just beyond. */
const shareBeforeFall: PlaceFormula = ({ audit, row: year, published }) => {
  const lab = audit.lab.inYear(year);
  const auction = auctionOf(lab);
  const found = tidy(published / 100);
  const beside = (count: number): number => tidy(Math.min(1, Math.max(0, found + count * SHARE_STEP)));
  const hasFallen = (removedShare: number): boolean =>
    clearAuction(auction, { removedShare }).cost < clearAuction(auction, {}).cost - 1;
  // The search may end within a hair of a step, and round to the wrong side of it.
  const [before, after] = [beside(hasFallen(found) ? -1 : 0), beside(hasFallen(beside(1)) ? 1 : 2)];
  return audit.steps.of(`The load that can leave in ${setName(lab)}`, (steps) => {
    const fallAt = (removedShare: number): Computed => {
      const runs = [{}, { removedShare }].map((changes) => audit.auctions.of({ year, changes }));
      const fall = over(minus(...runs.map((run) => run.total('cost'))), MILLION);
      return steps.number(`Fall in the cost once ${tidy(100 * removedShare)}% has left`, fall, '$M/year', runs);
    };
    const dollar = over(1, MILLION);
    const tests = [atLeast(dollar, fallAt(before)), ...(found < 1 ? [below(dollar, fallAt(after))] : [])];
    const holds = steps.check(
      found < 1 ? 'The cost starts to fall between the two' : 'The cost has not fallen',
      all(...tests),
    );
    const run = audit.auctions.of({ year, changes: { removedShare: found } });
    return steps.number(
      'The share that was found, or else −1',
      choose(holds, times(100, run.total('removedShare')), -1),
      '%',
      [run],
    );
  });
};

const sameVerdicts: PlaceFormula = ({ audit, row }) => {
  const [own, other] = [audit.lab, row === 'report' ? audit.lab : audit.lab.inYear(row)].map((lab) =>
    verdictsIn(audit, lab),
  );
  return plus(
    ...own.map(({ formula, value }, i) =>
      choose({ formula: `${formula}=${other[i].formula}`, value: value === other[i].value }, 1, 0),
    ),
  );
};

const fewestSame: PlaceFormula = (place) =>
  min(...place.audit.lab.years.map(({ id }) => sameVerdicts({ ...place, row: id })));

/** The cut in Net CONE that the runs were made with, provided that both proposals lose in them. */
const losingCut: PlaceFormula = ({ audit, published }) => {
  const lab = proposalLab(audit.lab);
  return audit.steps.of('The proposals with cheaper plants', (steps) => {
    const pairs = ABOVE_THE_CAP.map((id) => policyAndNone(audit, lab, () => gainAfterCut(lab, id, published)));
    const gains = pairs.map(([run, none], i) =>
      steps.number(`Gain from ${PROPOSAL_NAMES[ABOVE_THE_CAP[i]]}`, gainOver(run, none), '$M/month', [run, none]),
    );
    const lose = steps.check('Both lose', all(...gains.map((gain) => below(gain, 0))));
    const share = over(pairs[0][0].markets[0].cell('C'), marketInput(audit.inputsOf(lab), 'net_cone'));
    return steps.number('The cut in Net CONE, or else −1', choose(lose, times(100, minus(1, share)), -1), '%');
  });
};

/** Each proposal's lowest and highest gain, over the rival cases and both levels of stress. */
function proposalRanges(audit: Audit): Record<'lowest' | 'highest', Computed>[] {
  const { lab } = audit;
  return audit.steps.of('The proposals in the rival cases', (steps) =>
    proposalGains(lab).map(({ label, value }) => {
      const gains = rivalRows(lab).map(({ of }) => gainOver(...policyAndNone(audit, lab, () => value(of))));
      return {
        lowest: steps.number(`${label}: lowest gain`, min(...gains), '$M/month'),
        highest: steps.number(`${label}: highest gain`, max(...gains), '$M/month'),
      };
    }),
  );
}

/** Whether a proposal belongs to a row of `proposal-verdicts`, given its lowest gain. */
const BELONGS: Record<string, (lowest: Computed) => Test> = {
  firm: (lowest) => atLeast(lowest, NEGLIGIBLE_WELFARE),
  harmless: (lowest) => below(abs(lowest), NEGLIGIBLE_WELFARE),
  doubtful: (lowest) => atLeast(-NEGLIGIBLE_WELFARE, lowest),
};

const extremeGain =
  (end: 'lowest' | 'highest'): PlaceFormula =>
  ({ audit, row }) => {
    const [pick, ignored] = end === 'lowest' ? [min, OUT_OF_RANGE] : [max, -OUT_OF_RANGE];
    return pick(...proposalRanges(audit).map((range) => choose(BELONGS[row](range.lowest), range[end], ignored)));
  };

/** By table, then by a pattern for the id of a column. */
export const STEP_FORMULAS: Record<string, Record<string, PlaceFormula>> = {
  'matching-flexibility': {
    kappa: ({ audit, row, published }) => matchingKappa(audit, stressOf(row), published),
    curtailable: ({ audit, row, published }) =>
      times(100, minus(1, matchingKappa(audit, stressOf(row), 1 - published / 100))),
  },
  'data-center-cost': { turn: shareBeforeFall },
  'findings-by-year': { same: sameVerdicts, 'fewest-same': fewestSame },
  'proposal-market': { 'losing-cut/value': losingCut },
  'proposal-verdicts': { lowest: extremeGain('lowest'), highest: extremeGain('highest') },
};
