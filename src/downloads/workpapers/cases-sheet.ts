import { casesOf, GRID_POINTS } from '../../economics/scorecard/cases.ts';
import { gainsAtGridPoint, modelledProposals } from '../../economics/scorecard/gains.ts';
import type { Lab } from '../../economics/study/lab.ts';
import { proposalLab } from '../../economics/study/proposal-year.ts';
import { ColumnSheet, type Heading } from './column-sheet.ts';

/** Each proposal's gain in each of the scorecard's cases, as values. The study must have a scorecard. */
export function casesSheet(base: Lab): ColumnSheet<string> {
  const lab = proposalLab(base);
  const proposals = modelledProposals(lab);
  const gain = { unit: '$B/year', decimals: 3, given: true, width: 11 } as const;
  const headings: Record<string, Heading> = {
    point: { label: 'Pause, blackout', width: 14 },
    levels: { label: 'The other doubts', width: 100 },
    ...Object.fromEntries(proposals.map(({ name }, i) => [`gain${i}`, { label: name, ...gain }])),
  };
  const sheet = new ColumnSheet('Cases', 'The model’s gain to society in each case of the scorecard.', headings, {
    printsSample: true,
  });
  for (const point of GRID_POINTS) {
    const gains = proposals.map((proposal) => gainsAtGridPoint(lab, proposal, point));
    casesOf(lab).forEach(({ levels }, row) =>
      sheet.add({
        point: point.id,
        levels: levels.map(({ condition }) => condition).join('; '),
        ...Object.fromEntries(gains.map((own, i) => [`gain${i}`, own[row]])),
      }),
    );
  }
  return sheet;
}
