// Rows and wording that the scorecard shares with the exhibits behind it.
import type { ColumnPlan, Lab, RowPlan } from 'capacity-report/exhibits';
import { MILLION } from '../../economics/model/outcome.ts';
import { casesOf, scorecardSettings, type BlackoutLevel, type PauseLevel } from '../../economics/scorecard/cases.ts';
import { canModel } from '../../economics/scorecard/terms.ts';
import { proposalsOf } from '../../economics/study/proposal.ts';
import type { Proposal } from '../../economics/study/study.ts';
import { markedYear, type Year } from '../../economics/study/years.ts';
import { capitalized, formatAmount, formatList } from '../../support/format.ts';
import { NO_ESTIMATE } from '../auction/auction-plans.ts';

/** A proposal's name beside its effect on an auction, which for an offer assumes that all accept. */
export function auctionLabel({ name, mayPause }: Proposal): string {
  return mayPause ? `${name} (if all take it)` : name;
}

/** A row for each proposal. */
export function proposalRows(lab: Lab, label = ({ name }: Proposal): string => name): RowPlan<Proposal>[] {
  return proposalsOf(lab).map((proposal) => ({ id: proposal.id, label: label(proposal), of: proposal }));
}

/** Some proposals' names for a sentence. They are quoted, since a name may hold a comma or an "and". */
export function quotedNames(proposals: Pick<Proposal, 'name'>[]): string {
  return formatList(proposals.map(({ name }) => `“${name}”`));
}

/** A column of the model's results, with no estimate for a proposal that the model cannot try. */
export function modelColumn(lab: Lab, column: ColumnPlan<Proposal>): ColumnPlan<Proposal> {
  return { ...NO_ESTIMATE, ...column, value: (proposal) => (canModel(lab, proposal) ? column.value(proposal) : null) };
}

/** What a level of the cost of a pause is called. */
export function pauseName(lab: Pick<Lab, 'study'>, level: PauseLevel): string {
  const estimate = level === 'middle' ? 'geometric mean' : `${level} estimate`;
  return capitalized(scorecardSettings(lab).pause?.[level].name ?? estimate);
}

/** What each value of a blackout is called. */
export const BLACKOUT_NAMES: Record<BlackoutLevel, string> = { low: 'Cheap blackouts', high: 'Costly blackouts' };

/** What the model's cases are. `lab` is that of the proposals' year. */
export function casesSetting(lab: Lab): string {
  const { doubts, negligibleGain, note } = scorecardSettings(lab);
  const names = doubts.length > 0 ? formatList(doubts.map(({ name }) => name)) : 'no other doubt';
  return (
    `Our extension of the model, on the large load of ${markedYear(lab.year as Year)}. Each cost of a pause and of a blackout is tried ` +
    `in ${casesOf(lab).length} cases, which vary ${names}. A case gains or loses if it is more than ` +
    `${formatAmount(negligibleGain / MILLION, { unit: '$M/year' })} from zero. The cases are our choice, and are not odds.` +
    (note ? ` ${note}` : '')
  );
}

/** How a case's gain is worked out. */
export const GAIN_FORMULA =
  '12 × (W under the proposal − W with no policy), with reliability valued at the posted Net CONE and scaled to the value of a blackout';
