// As with opening.ts, other folders may take these, so each passage has a wording for every result.
import type { Claims, Evidence } from 'capacity-report/claims';
import { falsePromisePays, flexibilityHelps, mandateLeads, papersInputs } from './situations.ts';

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

export default {
  'findings-are-papers': papersInputs,
  'findings-are-not-papers': (e) => !papersInputs(e),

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

  'findings-severe-rations': rations,
  'findings-severe-otherwise': (e) => !rations(e),

  'findings-neighbor-loses': neighborLoses,
  'findings-neighbor-keeps': (e) => !neighborLoses(e),

  'findings-penalty-weak': (e) =>
    falsePromisePays(e, 'lowest', 'saving') && falsePromisePays(e, 'lowest', 'credit-saving'),
  'findings-penalty-mixed': (e) =>
    falsePromisePays(e, 'lowest', 'saving') && !falsePromisePays(e, 'lowest', 'credit-saving'),
  'findings-penalty-enough': (e) => !falsePromisePays(e, 'lowest', 'saving'),
} satisfies Claims;
