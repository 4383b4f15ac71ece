// A folder with no opening of its own takes this file's, so each passage there has a wording for every result.
import type { Claims, Evidence } from 'capacity-report/claims';

const auction = ({ at }: Evidence, column: string): number => at(`auctions/@auctioned/${column}`);
const peak = ({ at }: Evidence, column: string): number => at(`peak-and-supply/@zoned/${column}`);
const gain = ({ at }: Evidence, stress: string, policy: string): number => at(`gains/sigma-@${stress}/${policy}`);

const hasMultiplied = (e: Evidence): boolean => auction(e, 'growth-per-peak') >= 2;
const hasOutgrown = (e: Evidence): boolean => hasMultiplied(e) && peak(e, 'peak-growth') > 0 && auction(e, 'short') > 0;

const peakIsDataCenters = (e: Evidence): boolean =>
  peak(e, 'peak-growth') > 0 &&
  Math.abs(peak(e, 'large-load-share') - 100) <= 15 &&
  peak(e, 'offered-fall') >= 1 &&
  auction(e, 'short') > 0;

const explainsPart = (e: Evidence): boolean =>
  hasMultiplied(e) && auction(e, 'explained') > 0 && auction(e, 'explained') < 90;

const totalHasLimit = ({ at }: Evidence): boolean => at('added-cost/total/monitor-limit') > 0;

const goesToStayers = ({ at }: Evidence): boolean => at('who-gets-it/@zoned/stayers-share') > 50;

/** The latest auction had a cap, a year ahead has none, and a home's charge is then a fifth higher or more. */
const capEnds = ({ at }: Evidence): boolean =>
  at('outlook/base/cap') >= 0 &&
  Number.isNaN(at('outlook/@ahead/cap')) &&
  at('outlook/@ahead/home') >= 1.2 * at('outlook/base/home');

/** How many proposals share the highest gain, or none if that is no gain. */
const leaders = ({ at, all }: Evidence): number =>
  at('proposal-facts/best-gain/value') > 0 ? all('scorecard/*/leads').filter(Boolean).length : 0;

/** In $M a month. */
const ALMOST_NOTHING = 0.5;

/** No effect at an efficient price, and a gain under severe stress, where the cap is below what a MW is worth. */
const mandateCorrects = (e: Evidence): boolean =>
  ['moderate', 'severe'].every((stress) => Math.abs(gain(e, stress, 'mandate-efficient')) < ALMOST_NOTHING) &&
  e.at('situation/sigma-@severe/none-price') === e.at('calibration/cap/a') &&
  e.at('situation/sigma-@severe/none-worth') > e.at('calibration/cap/a') &&
  gain(e, 'severe', 'mandate') > 0;

const largerLoadLoses = (e: Evidence): boolean =>
  gain(e, 'severe', 'mandate') > 0 &&
  e.at('proposal-facts/load/value') > e.at('calibration/pipeline/a') &&
  ['duty', 'covers', 'pauses'].every((term, i) => e.at(`proposal-terms/mandate/${term}`) === [1, 100, 0][i]) &&
  e.at('scorecard/mandate/loses') > e.at('scorecard/mandate/cases') / 2;

const neighborLoses = ({ at }: Evidence): boolean =>
  at('spillover/sigma-@severe/mandate-x-b') < at('spillover/sigma-@severe/none-x-b');

const neighborIsShort = ({ at }: Evidence): boolean => at('calibration/existing-share/b') < 100;

const flexibilityStaysHome = ({ all }: Evidence): boolean =>
  all('flexibility-entry/*/*-b').every((shift) => shift === 0);

const leadsUntilSevere = (e: Evidence): boolean =>
  ['lowest', 'moderate'].every((stress) => gain(e, stress, 'flexibility') > Math.max(0, gain(e, stress, 'mandate'))) &&
  gain(e, 'severe', 'mandate') > gain(e, 'severe', 'flexibility');

const lyingPays = ({ at }: Evidence): boolean =>
  at('reporting-stakes/sigma-@lowest/saving') > at('reporting-stakes/sigma-@lowest/penalty');

export default {
  'opening-outgrown': hasOutgrown,
  'opening-not-outgrown': (e) => !hasOutgrown(e),

  'opening-peak-is-data-centers': peakIsDataCenters,
  'opening-peak-otherwise': (e) => !peakIsDataCenters(e),

  'opening-multiplied-per-peak': hasMultiplied,
  'opening-cost-is': (e) => !hasMultiplied(e),

  'opening-explains-part': explainsPart,
  'opening-explains-no-rise': (e) => !explainsPart(e),

  'opening-short': (e) => auction(e, 'short') > 0,
  'opening-not-short': (e) => auction(e, 'short') <= 0,
  'opening-no-areas': (e) => Number.isNaN(auction(e, 'short')),

  'opening-adds': (e) => e.at('added-cost/@zoned/middle') > 0,
  'opening-adds-nothing': (e) => e.at('added-cost/@zoned/middle') <= 0,

  'opening-money-to-stayers': goesToStayers,
  'opening-money-otherwise': (e) => !goesToStayers(e),

  'opening-collar-known': (e) => e.at('added-cost/@zoned/uncollared-low') > 0,
  'opening-collar-unknown': (e) => !(e.at('added-cost/@zoned/uncollared-low') > 0),

  'opening-total-has-limit': totalHasLimit,
  'opening-total-has-no-limit': (e) => !totalHasLimit(e),

  'opening-cap-ends': capEnds,
  'opening-no-jump': (e) => !capEnds(e),
  'opening-home-known': (e) => e.at('outlook/@ahead/home') >= 0,
  'opening-home-unknown': (e) => Number.isNaN(e.at('outlook/@ahead/home')),

  'opening-leaders-tie': (e) => leaders(e) > 1,
  'opening-one-leads': (e) => leaders(e) === 1,
  'opening-none-gains': (e) => leaders(e) === 0,

  'opening-mandate-corrects': mandateCorrects,
  'opening-mandate-helps': (e) => gain(e, 'severe', 'mandate') > 0,
  'opening-mandate-fails': (e) => gain(e, 'severe', 'mandate') <= 0,

  'opening-larger-load-loses': largerLoadLoses,
  'opening-other-load': (e) => !largerLoadLoses(e),

  'opening-only-mandate-spills': (e) => neighborLoses(e) && neighborIsShort(e) && flexibilityStaysHome(e),
  'opening-neighbor-loses': neighborLoses,
  'opening-neighbor-keeps': (e) => !neighborLoses(e),

  'opening-flexibility-leads-until-severe': leadsUntilSevere,
  'opening-ranks-otherwise': (e) => !leadsUntilSevere(e),

  'opening-penalty-weak': lyingPays,
  'opening-penalty-enough': (e) => !lyingPays(e),
} satisfies Claims;
