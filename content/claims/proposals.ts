import type { Claims, Evidence } from 'capacity-report/claims';

const fact = ({ at }: Evidence, row: string): number => at(`proposal-facts/${row}/value`);

/** Whether a proposal still has the terms that a sentence about it takes for granted. */
function hasTerms({ at }: Evidence, id: string, terms: Record<string, number>): boolean {
  const all = { duty: 0, pauses: 0, collar: 0, backstop: 0, ...terms };
  return Object.entries(all).every(([term, value]) => at(`proposal-terms/${id}/${term}`) === value);
}

const BUILD_OR_PAUSE = { duty: 1, pauses: 100 };
const HALF = 'connect-and-manage-half';

/** The price is at its cap, and stays there until a fifth of the load or more has gone. */
const priceStaysAtCap = ({ at }: Evidence): boolean =>
  at('data-center-cost/@proposals/price') === at('data-center-cost/@proposals/cap') &&
  at('data-center-cost/@proposals/turn') >= 20 &&
  at('data-center-cost/@proposals/turn') < 100 &&
  at('proposal-facts/short/value') > 0;

const halfRaisesBills = (e: Evidence): boolean =>
  priceStaysAtCap(e) &&
  hasTerms(e, HALF, BUILD_OR_PAUSE) &&
  e.at(`proposal-terms/${HALF}/covers`) <= e.at('data-center-cost/@proposals/turn') &&
  e.at(`scorecard/${HALF}/bills-low`) > 0 &&
  e.at(`scorecard/${HALF}/short`) < fact(e, 'short');

/** A pause's cost and a blackout's each change the best proposal more often than any other doubt. */
function turnsOnTwoQuestions({ all }: Evidence): boolean {
  const [pause, blackout, ...others] = all('deciding-doubts/*/share');
  return Math.min(pause, blackout) > Math.max(0, ...others);
}

const backstopCosts = (e: Evidence): boolean =>
  hasTerms(e, 'backstop', { backstop: 1 }) &&
  e.at('scorecard/backstop/bills-high') > 0 &&
  e.at('proposal-terms/backstop/target') === fact(e, 'short');

/** The leader has both limits at both values of a blackout, and they are lower if blackouts are cheap. */
const breaksEvenTwice = (e: Evidence): boolean =>
  fact(e, 'best-gain') > 0 &&
  ['some-lose', 'most-lose'].every(
    (limit) => fact(e, `${limit}-low`) > 0 && fact(e, `${limit}-low`) < fact(e, `${limit}-high`),
  );

/** The leaders include a duty to pause and an offer, which reach the same share of the load. */
export function offerMatchesDuty(e: Evidence): boolean {
  const [duty, pauses, covers] = ['duty', 'pauses', 'covers'].map((term) => e.all(`proposal-terms/*/${term}`));
  const leads = e.all('scorecard/*/leads');
  const reach = (isDuty: number): number[] =>
    leads.flatMap((lead, i) => (lead && pauses[i] > 0 && duty[i] === isDuty ? pauses[i] * covers[i] : []));
  return fact(e, 'best-gain') > 0 && reach(1).some((share) => reach(0).includes(share));
}

/** At the high cost of a pause: an offer is declined, the wide rule mostly loses, and the narrow one needs costly blackouts. */
function narrowRuleIsSafer(e: Evidence): boolean {
  const most = (id: string, column: string): boolean => e.at(`proposal-worth/${id}/${column}`) > fact(e, 'cases') / 2;
  return (
    hasTerms(e, 'connect-and-manage', { ...BUILD_OR_PAUSE, covers: 100 }) &&
    hasTerms(e, HALF, BUILD_OR_PAUSE) &&
    e.at('pause-costs/high/mw-100') > e.at('pause-costs/skipped/mw-100') &&
    ['high-high-loses', 'high-low-loses'].every((column) => most('connect-and-manage', column)) &&
    most(HALF, 'high-high-gains') &&
    !most(HALF, 'high-low-gains')
  );
}

/** On all of the load, the mandate turns a fifth of it away or more, and loses in most cases. */
export const turnsManyAway = (e: Evidence): boolean =>
  hasTerms(e, 'mandate', { duty: 1, covers: 100 }) &&
  e.at('proposal-worth/mandate/turned-away') >= fact(e, 'load') / 5 &&
  e.at('scorecard/mandate/loses') > e.at('scorecard/mandate/cases') / 2;

/** A gain below this, in $ billion a year, is told as about nothing. */
const LITTLE = 0.05;

const hangsOnCap = (e: Evidence): boolean =>
  hasTerms(e, 'backstop', { backstop: 1 }) &&
  e.at('proposal-worth/backstop/low-high') >= LITTLE &&
  fact(e, 'headroom') < 0 &&
  fact(e, 'headroom') > -5 &&
  Math.abs(e.at('proposal-worth/backstop/below-cap')) < LITTLE;

export default {
  'most-must-leave': (e) => fact(e, 'lowers-bills') > 50,
  'some-must-leave': (e) => fact(e, 'lowers-bills') <= 50,
  'leaving-is-not-sure-to-help': (e) => Number.isNaN(fact(e, 'lowers-bills')),

  'turns-on-two-questions': turnsOnTwoQuestions,
  'turns-on-more': (e) => !turnsOnTwoQuestions(e),

  'price-stays-at-cap': priceStaysAtCap,
  'price-moves-at-once': (e) => !priceStaysAtCap(e),

  'half-raises-bills': halfRaisesBills,
  'half-does-otherwise': (e) => !halfRaisesBills(e),

  'no-collar-raises-bills': (e) => e.at('scorecard/no-collar/bills-high') > 0,
  'no-collar-lowers-bills': (e) => e.at('scorecard/no-collar/bills-high') < 0,
  'no-collar-raises-nothing': (e) => e.at('scorecard/no-collar/bills-high') <= 0,
  'no-collar-unknown': (e) => Number.isNaN(e.at('scorecard/no-collar/bills-high')),

  'backstop-costs': backstopCosts,
  'backstop-otherwise': (e) => !backstopCosts(e),

  'breaks-even-twice': breaksEvenTwice,
  'has-no-clear-break-even': (e) => !breaksEvenTwice(e),

  'offer-matches-duty': offerMatchesDuty,
  'offer-and-duty-differ': (e) => !offerMatchesDuty(e),

  'narrow-rule-is-safer': narrowRuleIsSafer,
  'narrow-rule-is-not-safer': (e) => !narrowRuleIsSafer(e),

  'mandate-turns-many-away': turnsManyAway,
  'mandate-turns-few-away': (e) => !turnsManyAway(e),

  'paying-hangs-on-cap': hangsOnCap,
  'paying-otherwise': (e) => !hangsOnCap(e),
} satisfies Claims;
