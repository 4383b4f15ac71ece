import { Results } from '../../exhibits/results.ts';
import type { Context } from '../../prose/inline.ts';
import type { Sources } from '../reading/sources.ts';
import type { Assessment } from './assess.ts';

/** What the text can draw on, from a computed report. */
export function contextOf(sources: Sources, { tables, omittedTables, outline }: Assessment): Context {
  const { calibration, study, years, references, glossary } = sources;
  return {
    results: new Results(calibration, study, [...tables, ...omittedTables], years),
    outline,
    references,
    glossary,
  };
}
