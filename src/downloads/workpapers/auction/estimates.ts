// The published numbers that take an auction under several responses of supply: ranges, totals and searches.
import { proposalLab } from '../../../economics/study/proposal-year.ts';
import { hasLargeLoad, zonedYears } from '../../../economics/study/years.ts';
import { homeKilowatts, homeSettings } from '../../../economics/auction/homes.ts';
import { endsShortage, lowersBills, type Goal } from '../../../economics/auction/large-load.ts';
import { NO_COLLAR, supplyResponse, WITHOUT_LARGE_LOAD } from '../../../economics/auction/large-load.ts';
import { backstopYearlyCost } from '../../../economics/scorecard/in-auction.ts';
import { changesUnder } from '../../../economics/scorecard/terms.ts';
import { proposalsOf } from '../../../economics/study/proposal.ts';
import type { Proposal } from '../../../economics/study/study.ts';
import { BILLION } from '../../../economics/calibration/zones/figures.ts';
import type { AuctionChanges, Zone } from '../../../economics/calibration/zones/posted-auction.ts';
import { tidy } from '../../../support/format.ts';
import { atLeast, choose, computed, max, min, minus, over, plus, times } from '../arithmetic.ts';
import type { Audit } from '../audit.ts';
import type { Computed } from '../column-sheet.ts';
import type { Place, PlaceFormula } from '../input-formulas.ts';
import type { AuditedClearing } from './clearing.ts';

/** Clears one year's auction under one response of supply. */
type Clear = (changes?: AuctionChanges) => AuditedClearing;

const clearer =
  (audit: Audit, year: string | undefined, elasticity: number): Clear =>
  (changes = {}) =>
    audit.auctions.of({ year, changes: elasticity > 0 ? { ...changes, elasticity } : changes });

const responses = (audit: Audit): number[] => supplyResponse(audit.lab).levels;
const forProposals = (audit: Audit): Clear[] =>
  responses(audit).map((elasticity) => clearer(audit, proposalLab(audit.lab).year?.id, elasticity));
const endOf = ({ column }: Place): typeof min => (column.endsWith('low') ? min : max);
const shortIn = (run: AuditedClearing): Computed => run.area(run.posted.auction.areas[0])('short');
const othersChange = (clear: Clear, changes: AuctionChanges): Computed =>
  minus(clear(changes).total('othersCost'), clear().total('othersCost'));
const othersPeak = ({ posted }: AuditedClearing, zone: Zone): Computed =>
  minus(posted.zone(zone)('peak'), posted.zone(zone)('largeLoad'));

/** What the large load added for other customers in a row's year, or in all of them. */
function added({ audit, row, column }: Place, elasticity: number): Computed {
  const estimated = zonedYears(audit.lab.years).filter(({ id }) => hasLargeLoad(audit.lab.inYear(id)));
  const setting = column.startsWith('uncollared') ? NO_COLLAR : {};
  const parts = (row === 'total' ? estimated.map(({ id }) => id) : [row]).map((year) => {
    const clear = clearer(audit, year, elasticity);
    return minus(...[setting, { ...setting, ...WITHOUT_LARGE_LOAD }].map((run) => clear(run).total('othersCost')));
  });
  return over(plus(...parts), BILLION);
}

const middle: PlaceFormula = (place) => added(place, supplyResponse(place.audit.lab).middle);

const homePart: PlaceFormula = (place) => {
  const { audit, row } = place;
  const asCleared = clearer(audit, row, 0)();
  const othersCost = clearer(audit, row, supplyResponse(audit.lab).middle)().total('othersCost');
  if (othersCost.value === 0) return computed(0);
  const { zones } = asCleared.posted.auction;
  const rate = over(
    plus(...zones.map((zone) => times(othersPeak(asCleared, zone), asCleared.zone(zone)('rate')))),
    plus(...zones.map((zone) => othersPeak(asCleared, zone))),
  );
  const kilowatts = homeKilowatts(audit.lab, homeSettings(audit.lab).regionUse);
  return over(times(kilowatts, rate, middle(place), BILLION), othersCost);
};

const proposalIn = ({ audit, row }: Place): Proposal => proposalsOf(audit.lab).find(({ id }) => id === row) as Proposal;
const changesOf = (place: Place): AuctionChanges => changesUnder(proposalLab(place.audit.lab), proposalIn(place)) ?? {};

/** Other customers' share of a backstop's cost, if each zone shares its part by the peak that stays in the auction. */
function backstopShare(place: Place): Computed {
  const lab = proposalLab(place.audit.lab);
  const run = clearer(place.audit, lab.year?.id, 0)(changesOf(place));
  const { auction, zone: posted } = run.posted;
  const shares = auction.zones.map((zone) =>
    over(times(posted(zone)('largeLoad'), othersPeak(run, zone)), run.zone(zone)('peak')),
  );
  const largeLoad = plus(...auction.zones.map((zone) => posted(zone)('largeLoad')));
  return over(times(backstopYearlyCost(lab, proposalIn(place)), plus(...shares)), largeLoad);
}

const billChange: PlaceFormula = (place) => {
  const change = endOf(place)(...forProposals(place.audit).map((clear) => othersChange(clear, changesOf(place))));
  const isShared = proposalIn(place).backstop && place.column.endsWith('high');
  return over(isShared ? plus(change, backstopShare(place)) : change, BILLION);
};

/**
 * The share that a rule must cover. No formula can search, so this is the share that was found, provided that under
 * every response of supply `gap` has closed there, and that under some it has not just below. Otherwise it is −1.
 */
function shareNeeded(gap: (clear: Clear, changes: AuctionChanges) => Computed, goal: Goal): PlaceFormula {
  return ({ audit, published }) => {
    const found = tidy(published / 100);
    const clears = forProposals(audit);
    const worstAt = (removedShare: number): Computed => max(...clears.map((clear) => gap(clear, { removedShare })));
    const share = times(100, clears[0]({ removedShare: found }).total('removedShare'));
    const lower = found >= goal.step ? choose(atLeast(worstAt(tidy(found - goal.step)), 0), share, -1) : share;
    return choose(atLeast(0, worstAt(found)), lower, -1);
  };
}

const SHARES_NEEDED = {
  'ends-shortage/value': shareNeeded((clear, changes) => shortIn(clear(changes)), endsShortage),
  'lowers-bills/value': shareNeeded(othersChange, lowersBills),
};

/** By table, then by a pattern for the id of a column, or for `ROW/COLUMN`. */
export const ESTIMATE_FORMULAS: Record<string, Record<string, PlaceFormula>> = {
  auctions: { short: ({ audit, row }) => shortIn(clearer(audit, row, 0)()) },
  'added-cost': {
    middle,
    '(?:uncollared-)?(?:low|high)': (place) =>
      endOf(place)(...responses(place.audit).map((elasticity) => added(place, elasticity))),
    home: homePart,
  },
  scorecard: {
    'bills-.*': billChange,
    short: (place) => max(0, ...forProposals(place.audit).map((clear) => shortIn(clear(changesOf(place))))),
  },
  'proposal-facts': SHARES_NEEDED,
  'scorecard-facts': SHARES_NEEDED,
};
