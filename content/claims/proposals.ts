import type { Claims, Evidence } from 'capacity-report/claims';
import { gainAtLowVoll, missing } from './situations.ts';

const gain = ({ at }: Evidence, proposal: string): number => at(`proposals/sigma-@moderate-${proposal}/gain`);
const BUILDING = ['backstop', 'mandate', 'no-collar'];

/** The cap stops all building, and with plants just cheap enough to clear it, developers build and the backstop adds less. */
const standsOnCap = (e: Evidence): boolean =>
  e.at('proposal-market/headroom/value') < 0 &&
  e.at('proposal-market/built/value') === 0 &&
  e.at('proposal-market/built-if-cheaper/value') > 0 &&
  e.at('proposal-market/backstop-if-cheaper/value') < gain(e, 'backstop');

function onlyCurtailingSurvives(e: Evidence): boolean {
  const atLowVoll = (id: string): number =>
    gainAtLowVoll(
      gain(e, id),
      e.at(`break-even/proposal-${id}/reliability-moderate`),
      e.at('proposal-market/voll/value'),
    );
  return (
    BUILDING.every((id) => atLowVoll(id) < 0) &&
    atLowVoll('connect-and-manage-low') > 0 &&
    e.at('break-even/proposal-backstop/voll-moderate') > 0
  );
}

const curtailingLeads = (e: Evidence): boolean =>
  gain(e, 'connect-and-manage-low') > Math.max(0, ...BUILDING.map((id) => gain(e, id)));

export default {
  'some-proposals-always-gain': (e) => e.at('proposal-verdicts/firm/lowest') > 0,
  'no-proposal-always-gains': (e) => missing([e.at('proposal-verdicts/firm/lowest')]),

  'some-proposals-can-lose': (e) => e.at('proposal-verdicts/doubtful/lowest') < 0,
  'no-proposal-loses': (e) => e.all('proposal-cases/*/*').every((value) => value >= 0),

  'no-proposal-lowers-bill': (e) => e.all('proposals/sigma-@moderate-*/payments-change').every((change) => change >= 0),
  'some-proposal-lowers-bill': (e) => e.all('proposals/sigma-@moderate-*/payments-change').some((change) => change < 0),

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
