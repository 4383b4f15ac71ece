import type { Calibration } from '../../economics/calibration/calibration.ts';
import { Results } from '../../exhibits/results.ts';
import type { Table } from '../../exhibits/table.ts';
import type { Context } from '../../prose/inline.ts';
import type { Outline } from '../../prose/outline.ts';
import type { Sources } from '../reading/sources.ts';

/** What the text can draw on, from a computed report. */
export function contextOf(
  { study, years, references, glossary }: Sources,
  { calibration, tables, outline }: { calibration: Calibration; tables: Table[]; outline: Outline },
): Context {
  return { results: new Results(calibration, study, tables, years), outline, references, glossary };
}
