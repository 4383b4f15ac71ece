import type { Lab } from '../../economics/study/lab.ts';
import { proposalLab } from '../../economics/study/proposal-year.ts';
import {
  ALL_PROPOSALS,
  casesOf,
  gainsAt,
  PROPOSALS,
  ALL_SETTINGS,
  type Proposal,
} from '../../economics/scorecard/gains.ts';
import { ColumnSheet, type Heading } from './column-sheet.ts';

const GAINS = Object.fromEntries(
  ALL_PROPOSALS.map((id) => [id, { label: PROPOSALS[id], unit: '$B/year', decimals: 3, given: true, width: 11 }]),
) as Record<Proposal, Heading>;

const HEADINGS = {
  setting: { label: 'Coverage, pause, blackout', width: 18 },
  levels: { label: 'The other doubts', width: 100 },
  ...GAINS,
};

/** Each proposal's gain in each of the scorecard's cases, as values. The study must have a scorecard. */
export function casesSheet(base: Lab): ColumnSheet<keyof typeof HEADINGS> {
  const lab = proposalLab(base);
  const sheet = new ColumnSheet('Cases', 'The model’s gain to society in each case of the scorecard.', HEADINGS, {
    printsSample: true,
  });
  for (const setting of ALL_SETTINGS) {
    casesOf(lab, setting.coverage).forEach(({ levels }, i) =>
      sheet.add({
        setting: setting.id,
        levels: levels.map(({ condition }) => condition).join('; '),
        ...Object.fromEntries(ALL_PROPOSALS.map((id) => [id, gainsAt(lab, id, setting)[i]])),
      }),
    );
  }
  return sheet;
}
