// Units, rows and wording that the scorecard shares with the exhibits behind it.
import type { Lab, RowPlan } from 'capacity-report/exhibits';
import { markedYear, type Year } from '../../economics/study/years.ts';
import { casesOf, PROPOSALS, scorecardSettings } from '../../economics/scorecard/gains.ts';
import { RULES, type Rule } from '../../economics/scorecard/in-auction.ts';
import { MILLION } from '../../economics/model/outcome.ts';
import { formatAmount, formatList } from '../../support/format.ts';

/** What each coverage is called. */
export const COVERAGE_LABELS = { all: 'All new data centers', half: 'Half of them' };

/** A rule's name. */
export function ruleLabel({ proposal, coverage }: Rule): string {
  return PROPOSALS[proposal] + (coverage === 'half' ? ', on half' : proposal === 'flexibility' ? ', if taken up' : '');
}

/** A row for each rule. */
export const RULE_ROWS: RowPlan<Rule>[] = RULES.map((rule) => ({ id: rule.id, label: ruleLabel(rule), of: rule }));

/** What the model's cases are. `lab` is that of the proposals' year. */
export function casesSetting(lab: Lab): string {
  const { doubts, negligibleGain } = scorecardSettings(lab);
  const names = doubts.length > 0 ? formatList(doubts.map(({ name }) => name)) : 'no other doubt';
  return (
    `Our extension of the model, on the large load of ${markedYear(lab.year as Year)}. Each cost of a pause and of a blackout is tried ` +
    `in ${casesOf(lab, 'all').length} cases, which vary ${names}. A case gains or loses if it is more than ` +
    `${formatAmount(negligibleGain / MILLION, { unit: '$M/year' })} from zero. The cases are our choice, and are not odds.`
  );
}

/** How a case's gain is worked out. */
export const GAIN_FORMULA =
  '12 × (W under the proposal − W with no policy), with reliability valued at the posted Net CONE and scaled to the value of a blackout';
