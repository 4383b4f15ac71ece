// As with opening.ts, other folders may take these, so each passage has a wording for every result.
import type { Claims, Evidence } from 'capacity-report/claims';
import { falsePromisePays, flexibilityHelps, mandateLeads, papersInputs, same, zero } from './situations.ts';

const gain = ({ at }: Evidence, level: string, policy = 'mandate'): number => at(`gains/sigma-@${level}/${policy}`);
const grossFlexibility = (e: Evidence): boolean =>
  ['moderate', 'severe'].every((level) => gain(e, level, 'flexibility') > 0);

/** How much a measure of the two markets changes under the mandate. */
const change = ({ at }: Evidence, level: string, measure: string): number =>
  at(`situation/sigma-@${level}/mandate-${measure}`) - at(`situation/sigma-@${level}/none-${measure}`);

const relabels = (e: Evidence): boolean =>
  gain(e, 'moderate') === 0 && change(e, 'moderate', 'x') < 0 && e.at('situation/sigma-@moderate/mandate-x') > 0;

/** The mandate gains with less load and no more plant, under a cap that is below what capacity is worth. */
const rations = (e: Evidence): boolean =>
  gain(e, 'severe') > 0 &&
  change(e, 'severe', 'built') <= 0 &&
  change(e, 'severe', 'd') < 0 &&
  e.at('situation/sigma-@severe/none-price') === e.at('calibration/cap/a') &&
  e.at('situation/sigma-@severe/none-worth') > e.at('calibration/cap/a');

const neighborLoses = ({ at }: Evidence): boolean =>
  at('spillover/sigma-@severe/mandate-x-b') < at('spillover/sigma-@severe/none-x-b');

const largest = (values: number[]): number => Math.max(...values.map(Math.abs));

/**
 * At an efficient price developers build at least what the mandate asks for under moderate stress. "Almost nothing" is,
 * at every stress, at most a twentieth of the mandate's largest effect at the auction's own price.
 */
const idleIfEfficient = ({ at, all }: Evidence): boolean =>
  at('gains/sigma-@moderate/mandate-efficient') === 0 &&
  at('baseline-entry/sigma-@moderate/x-a-voll') >= at('baseline-entry/sigma-@moderate/d-a-voll') &&
  largest(all('gains/*/mandate-efficient')) <= largest(all('gains/*/mandate')) / 20;

const growthOpensGap = ({ at }: Evidence): boolean =>
  at('load-growth/sigma-@severe/growth-@growth') > at('mandate-cost/sigma-@severe/gap');

const flexibilityStaysHome = ({ all }: Evidence): boolean => zero(all('flexibility-entry/*/*-b'));

const flexibilityLeads = (e: Evidence, level: string): boolean =>
  gain(e, level, 'flexibility') > Math.max(0, gain(e, level));
const rankingTurns = (e: Evidence): boolean =>
  (flexibilityLeads(e, 'moderate') && mandateLeads(e, 'severe')) ||
  (mandateLeads(e, 'moderate') && flexibilityLeads(e, 'severe'));

const deeperMatches = (e: Evidence): boolean =>
  mandateLeads(e, 'severe') &&
  e.at('matching-flexibility/sigma-@severe/curtailable') > e.at('situation/sigma-@severe/paused');

/** Under moderate stress the price is at its cap with no flexibility, with the benchmark's and with the deepest. */
const priceHides = ({ at }: Evidence): boolean =>
  same([
    at('calibration/cap/a'),
    ...['none-price', 'flexibility-price', 'price-if-most-paused'].map((id) => at(`situation/sigma-@moderate/${id}`)),
  ]);

export default {
  'findings-are-papers': papersInputs,
  'findings-are-not-papers': (e) => !papersInputs(e),

  'findings-efficient-idle': idleIfEfficient,
  'findings-efficient-otherwise': (e) => !idleIfEfficient(e),

  'findings-severe-rations': rations,
  'findings-capped-helps': (e) => gain(e, 'severe') > 0,

  'findings-growth-opens-gap': growthOpensGap,
  'findings-growth-opens-none': (e) => !growthOpensGap(e),

  'findings-flexibility-stays-home': flexibilityStaysHome,
  'findings-flexibility-spills': (e) => !flexibilityStaysHome(e),

  'findings-ranking-turns': rankingTurns,
  'findings-ranking-stays': (e) => !rankingTurns(e),

  'findings-dear-pause-loses': ({ at }) => at('provision-cost/sigma-@moderate/net-high') < 0,
  'findings-dear-pause-holds': ({ at }) => at('provision-cost/sigma-@moderate/net-high') >= 0,

  'findings-price-hides': priceHides,
  'findings-price-otherwise': (e) => !priceHides(e),

  'findings-flexibility-helps': flexibilityHelps,
  'findings-flexibility-too-dear': (e) => grossFlexibility(e) && !flexibilityHelps(e),
  'findings-flexibility-fails': (e) => !grossFlexibility(e),

  'findings-moderate-idle': (e) => gain(e, 'moderate') === 0,
  'findings-moderate-helps': (e) => gain(e, 'moderate') > 0,
  'findings-moderate-harms': (e) => gain(e, 'moderate') < 0,

  'findings-moderate-relabels': relabels,
  'findings-moderate-otherwise': (e) => !relabels(e),

  'findings-severe-leads': (e) => mandateLeads(e, 'severe'),
  'findings-severe-trails': (e) => gain(e, 'severe') > 0 && !mandateLeads(e, 'severe'),
  'findings-severe-fails': (e) => gain(e, 'severe') <= 0,

  'findings-deeper-matches': deeperMatches,
  'findings-deeper-otherwise': (e) => !deeperMatches(e),

  'findings-neighbor-loses': neighborLoses,
  'findings-neighbor-keeps': (e) => !neighborLoses(e),

  'findings-penalty-weak': (e) =>
    falsePromisePays(e, 'lowest', 'saving') && falsePromisePays(e, 'lowest', 'credit-saving'),
  'findings-penalty-mixed': (e) =>
    falsePromisePays(e, 'lowest', 'saving') && !falsePromisePays(e, 'lowest', 'credit-saving'),
  'findings-penalty-enough': (e) => !falsePromisePays(e, 'lowest', 'saving'),
} satisfies Claims;
