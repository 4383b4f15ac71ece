import type { Claims, Evidence } from 'capacity-report/claims';

const fact = ({ at }: Evidence, row: string): number => at(`scorecard-facts/${row}/value`);

const fullRuleLowersBills = ({ at }: Evidence): boolean => at('scorecard/mandate/bills-high') < 0;

/** The price stays at its cap with half of the load gone, so other customers pay more under every assumption. */
const halfRaisesBills = ({ at }: Evidence): boolean =>
  at('scorecard/mandate-half/bills-low') > 0 &&
  at('data-center-cost/@proposals/turn') >= 50 &&
  at('data-center-cost/@proposals/price') === at('data-center-cost/@proposals/cap');

/** At both coverages, a pause's cost and a blackout's each change the best proposal more often than any other doubt. */
const turnsOnTwoQuestions = ({ all }: Evidence): boolean =>
  ['all', 'half'].every((coverage) => {
    const [pause, blackout, ...others] = all(`doubts/*/${coverage}`);
    return Math.min(pause, blackout) > Math.max(0, ...others);
  });

const depthIsTheDifference = (e: Evidence): boolean =>
  fact(e, 'duty') === 0 &&
  ['low', 'high'].every(
    (blackout) =>
      e.at(`proposal-gains/all-low-${blackout}/connect-and-manage`) >
      e.at(`proposal-gains/all-low-${blackout}/flexibility`),
  );

/** At every cost of a pause and of a blackout, by the median gain of connect and manage. */
function halfDoesAsWell({ all }: Evidence): boolean {
  const whole = all('proposal-gains/all-*/connect-and-manage');
  return all('proposal-gains/half-*/connect-and-manage').every((gain, i) => gain >= whole[i]);
}

/** On all of the load, the mandate turns a fifth of it away or more, and loses in most cases. */
const turnsManyAway = (e: Evidence): boolean =>
  fact(e, 'turned-away') >= fact(e, 'load') / 5 &&
  e.at('scorecard/mandate/loses') > e.at('scorecard/mandate/cases') / 2;

/** A gain below this, in $ billion a year, is told as about nothing. */
const LITTLE = 0.05;

/** The higher median gain of the backstop and no collar, with costly blackouts. */
const payingGain = ({ at }: Evidence): number =>
  Math.max(...['backstop', 'no-collar'].map((id) => at(`proposal-gains/all-low-high/${id}`)));

/** The calibration of the model's findings has less load than the auction, in a shorter market. */
const isSmallerAndShorter = (e: Evidence): boolean =>
  e.at('calibration/pipeline/a') < fact(e, 'load') &&
  e.at('calibration/existing-share/a') < e.at('auctions/@proposals/position');

const mandateDisagrees = (e: Evidence): boolean =>
  e.at('gains/sigma-@severe/mandate') > 0 && turnsManyAway(e) && isSmallerAndShorter(e);

export default {
  'only-a-wide-rule-lowers-bills': (e) =>
    fullRuleLowersBills(e) &&
    ['mandate-half', 'flexibility', 'backstop', 'no-collar'].every((row) => e.at(`scorecard/${row}/bills-low`) >= 0),
  'cap-needs-a-wide-rule': (e) => fullRuleLowersBills(e) && halfRaisesBills(e),
  'a-full-rule-lowers-bills': fullRuleLowersBills,
  'no-rule-is-sure-to-lower-bills': (e) => !fullRuleLowersBills(e),

  'turns-on-two-questions': turnsOnTwoQuestions,
  'turns-on-more': (e) => !turnsOnTwoQuestions(e),

  'half-raises-bills': halfRaisesBills,
  'half-can-lower-bills': (e) => e.at('scorecard/mandate-half/bills-low') < 0,
  'half-saves-nothing': (e) => e.at('scorecard/mandate-half/bills-low') >= 0,

  'no-collar-raises-bills': (e) => e.at('scorecard/no-collar/bills-high') > 0,
  'no-collar-lowers-bills': (e) => e.at('scorecard/no-collar/bills-high') < 0,
  'no-collar-raises-nothing': (e) => e.at('scorecard/no-collar/bills-high') <= 0,
  'no-collar-unknown': (e) => Number.isNaN(e.at('scorecard/no-collar/bills-high')),

  'depth-is-the-difference': depthIsTheDifference,
  'depth-is-not-all': (e) => !depthIsTheDifference(e),

  'half-does-as-well': halfDoesAsWell,
  'all-can-do-better': (e) => !halfDoesAsWell(e),

  'mandate-turns-many-away': turnsManyAway,
  'mandate-turns-few-away': (e) => !turnsManyAway(e),

  'paying-hangs-on-cap': (e) =>
    payingGain(e) >= LITTLE &&
    fact(e, 'headroom') < 0 &&
    fact(e, 'headroom') > -5 &&
    Math.abs(fact(e, 'pay-below-cap')) < LITTLE,
  'paying-gains-little': (e) => payingGain(e) < LITTLE,
  'paying-gains': (e) => payingGain(e) >= LITTLE,

  'mandate-disagrees-with-paper': mandateDisagrees,
  'mandate-is-on-other-inputs': (e) => !mandateDisagrees(e),
} satisfies Claims;
