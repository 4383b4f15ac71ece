import { tidy } from '../../../support/format.ts';
import { onSheet, type Figure, type PlanningSheet } from './figures.ts';
import { firstNumberBeside } from './labels.ts';
import type { Sheet } from './workbook.ts';

const REFERENCE = /^reference resource .*ucap factor/;
const POOL = /^pool[- ]*wide .*ucap factor/;
const EFORD = /^pool[- ]*wide .*eford/;

/** The label of the row that gives the forecast pool requirement: UCAP for each MW of peak load. */
export const POOL_REQUIREMENT = /^forecast pool requirement/;

/** Some years have a factor only on another sheet, a few columns from its label. */
function anywhere(main: PlanningSheet, sheets: Sheet[], label: RegExp): Figure | undefined {
  const elsewhere = sheets.flatMap((sheet) => {
    const found = sheet !== main.sheet && firstNumberBeside(sheet, label);
    return found ? [onSheet(found, sheet)] : [];
  });
  return main.find(label) ?? elsewhere[0];
}

/** The factors between ICAP and UCAP: the pool's, for MW, and the reference resource's, for prices. */
export function readFactors(
  main: PlanningSheet,
  sheets: Sheet[],
  margin: Figure,
): { pool?: Figure; reference: Figure } {
  const stated = anywhere(main, sheets, REFERENCE);
  // Through 2024/25 one outage rate converts both.
  if (!stated && !main.line(POOL) && main.line(EFORD)) {
    const name = 'Pool-Wide Average EFORd';
    const { value, cell } = main.fraction(main.need(EFORD, name), name);
    const both = { value: tidy(1 - value), cell: `(1 − ${cell})` };
    return { pool: both, reference: both };
  }
  const name = 'Reference Resource Accredited UCAP Factor';
  const pool = main.find(POOL);
  const perPeak = main.find(POOL_REQUIREMENT);
  return {
    reference: main.fraction(main.need(REFERENCE, name, stated), name),
    pool: pool?.value
      ? main.fraction(pool, 'Pool-Wide Accredited UCAP Factor')
      : perPeak && {
          value: Number((perPeak.value / (1 + margin.value)).toFixed(4)),
          cell: `${perPeak.cell} ÷ (1 + ${margin.cell})`,
        },
  };
}
