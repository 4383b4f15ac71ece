// A folder with no opening of its own takes this file's, so each passage there has a wording for every result.
import type { Claims, Evidence } from 'capacity-report/claims';

const fact = ({ at }: Evidence, row: string): number => at(`scorecard-facts/${row}/value`);
const severe = ({ at }: Evidence, column: string): number => at(`situation/sigma-@severe/${column}`);

const hasMultiplied = ({ at }: Evidence): boolean => at('auctions/@auctioned/growth') >= 2;

/** At the low cost of a pause, connect and manage has a higher median gain than any rule with no pause, at both values of a blackout. */
const pauseLeads = (e: Evidence): boolean => fact(e, 'limit-low') >= 0 && fact(e, 'limit-high') >= 0;

/** Under severe stress the price is at its cap, and one more MW is worth more than that. */
const capHides = (e: Evidence): boolean =>
  severe(e, 'none-price') === e.at('calibration/cap/a') && severe(e, 'none-worth') > severe(e, 'none-price');

const lyingPays = ({ at }: Evidence): boolean =>
  at('reporting-stakes/sigma-@lowest/saving') > at('reporting-stakes/sigma-@lowest/penalty');

/** For the monitor's own load, our middle assumption gives more than it does in every year of our total. */
function isAboveMonitor({ all }: Evidence): boolean {
  const gaps = all('monitor-comparison/*/middle-gap').filter((gap) => !Number.isNaN(gap));
  return gaps.length > 0 && gaps.every((gap) => gap > 0);
}

export default {
  'opening-bill-multiplied': hasMultiplied,
  'opening-bill-is': (e) => !hasMultiplied(e),

  'opening-short': (e) => e.at('auctions/@auctioned/short') > 0,
  'opening-not-short': (e) => e.at('auctions/@auctioned/short') <= 0,
  'opening-no-areas': (e) => Number.isNaN(e.at('auctions/@auctioned/short')),

  'opening-adds-billions': (e) => e.at('added-cost/@zoned/middle') >= 2 && e.at('added-cost/@zoned/low') > 0,
  'opening-adds': (e) => e.at('added-cost/@zoned/middle') > 0,
  'opening-adds-nothing': (e) => e.at('added-cost/@zoned/middle') <= 0,

  'opening-collar-known': (e) => e.at('added-cost/@zoned/uncollared-low') > 0,
  'opening-collar-unknown': (e) => !(e.at('added-cost/@zoned/uncollared-low') > 0),

  'opening-above-monitor': isAboveMonitor,
  'opening-not-above-monitor': (e) => !isAboveMonitor(e),

  'opening-pause-leads': pauseLeads,
  'opening-pause-trails': (e) => !pauseLeads(e),

  'opening-cover-any': (e) => fact(e, 'lowers-bills') <= 1,
  'opening-cover-both': (e) => fact(e, 'ends-shortage') > 0 && fact(e, 'lowers-bills') >= 0,
  'opening-cover-bills': (e) => fact(e, 'lowers-bills') >= 0,
  'opening-cover-none': (e) => Number.isNaN(fact(e, 'lowers-bills')),

  'opening-cap-hides': capHides,
  'opening-cap-hides-nothing': (e) => !capHides(e),

  'opening-mandate-rations': (e) =>
    capHides(e) && e.at('gains/sigma-@severe/mandate') > 0 && severe(e, 'mandate-d') < severe(e, 'none-d'),
  'opening-mandate-helps': (e) => e.at('gains/sigma-@severe/mandate') > 0,
  'opening-mandate-fails': (e) => e.at('gains/sigma-@severe/mandate') <= 0,

  'opening-scorecard-has-more': (e) => fact(e, 'load') > e.at('calibration/pipeline/a'),
  'opening-scorecard-has-no-more': (e) => fact(e, 'load') <= e.at('calibration/pipeline/a'),

  'opening-penalty-weak': lyingPays,
  'opening-penalty-enough': (e) => !lyingPays(e),
} satisfies Claims;
