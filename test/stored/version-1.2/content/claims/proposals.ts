import type { Claims, Evidence } from 'capacity-report/claims';
import { caseHasWholeLoad } from './front-page.ts';
import { gainAtLowVoll, missing, zero } from './situations.ts';

const gain = ({ at }: Evidence, proposal: string): number => at(`proposals/sigma-@moderate-${proposal}/gain`);
const LEVELS = ['moderate', 'severe'];
const BUILDING = ['backstop', 'mandate', 'no-collar'];

/** The cap stops all building, and with plants just cheap enough to clear it, developers build and the backstop adds less. */
const standsOnCap = (e: Evidence): boolean =>
  e.at('proposal-market/headroom/value') < 0 &&
  e.at('proposal-market/built/value') === 0 &&
  e.at('proposal-market/built-if-cheaper/value') > 0 &&
  e.at('proposal-market/backstop-if-cheaper/value') < gain(e, 'backstop');

function onlyCurtailingSurvives(e: Evidence): boolean {
  const atLowVoll = (id: string): number[] =>
    LEVELS.map((level) =>
      gainAtLowVoll(
        e.at(`proposals/sigma-@${level}-${id}/gain`),
        e.at(`break-even/proposal-${id}/reliability-${level}`),
        e.at('proposal-market/voll/value'),
      ),
    );
  return (
    Math.max(...BUILDING.flatMap(atLowVoll)) < 0 &&
    Math.min(...atLowVoll('connect-and-manage-low')) > 0 &&
    e.at('break-even/proposal-backstop/voll-moderate') > 0
  );
}

const curtailingLeads = (e: Evidence): boolean =>
  gain(e, 'connect-and-manage-low') > Math.max(0, ...BUILDING.map((id) => gain(e, id)));

/** A column of voluntary flexibility at the high cost, at both levels of stress. */
const costlyFlexibility = ({ at }: Evidence, column: string): number[] =>
  LEVELS.map((level) => at(`proposals/sigma-@${level}-flexibility-high/${column}`));

/** As for the front page, and the proposals' year has the report's pipeline. */
const hasWholeLoad = (e: Evidence): boolean =>
  caseHasWholeLoad(e) && e.at('proposal-market/pipeline/value') === e.at('calibration/pipeline/a');

export default {
  'some-proposals-always-gain': (e) => e.at('proposal-verdicts/firm/lowest') > 0,
  'no-proposal-always-gains': (e) => missing([e.at('proposal-verdicts/firm/lowest')]),

  'some-proposals-can-lose': (e) => e.at('proposal-verdicts/doubtful/lowest') < 0,
  'no-proposal-loses': (e) => e.all('proposal-cases/*/*').every((value) => value >= 0),

  'no-proposal-lowers-bill': (e) => e.all('proposals/sigma-@moderate-*/payments-change').every((change) => change >= 0),
  'some-proposal-lowers-bill': (e) => e.all('proposals/sigma-@moderate-*/payments-change').some((change) => change < 0),

  'nobody-takes-costly-flexibility': (e) => zero(['curtailable', 'gain'].flatMap((id) => costlyFlexibility(e, id))),
  'some-take-costly-flexibility': (e) => costlyFlexibility(e, 'curtailable').some((load) => load > 0),

  'a-proposal-case-has-the-whole-load': hasWholeLoad,
  'proposal-cases-have-other-loads': (e) => !hasWholeLoad(e),

  'both-lose-with-cheaper-plants': (e) =>
    ['backstop', 'no-collar'].every((id) => e.at(`proposal-market/${id}-after-cut/value`) < 0),
  'no-cut-makes-both-lose': (e) => missing([e.at('proposal-market/losing-cut/value')]),

  'proposals-stand-on-cap': standsOnCap,
  'proposals-clear-of-cap': (e) => !standsOnCap(e),

  'only-curtailing-survives-low-voll': onlyCurtailingSurvives,
  'low-voll-sorts-otherwise': (e) => !onlyCurtailingSurvives(e),

  'duty-adds-nothing': (e) =>
    e.at('proposal-depth/full-low/managed-moderate') === e.at('proposal-depth/full-low/voluntary-moderate'),
  'duty-matters': (e) =>
    e.at('proposal-depth/full-low/managed-moderate') !== e.at('proposal-depth/full-low/voluntary-moderate'),

  'curtailing-leads': curtailingLeads,
  'curtailing-does-not-lead': (e) => !curtailingLeads(e),
} satisfies Claims;
