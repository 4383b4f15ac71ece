import type { Unit } from '../../support/format.ts';
import type { Test } from './arithmetic.ts';
import { ColumnSheet, verdict, type Computed } from './column-sheet.ts';

const HEADINGS = {
  subject: { label: 'For', width: 42, wrap: true },
  step: { label: 'Step', width: 43, wrap: true },
  value: { label: 'Result', width: 23, wrap: true },
  unit: { label: 'Unit', width: 12 },
  runs: { label: 'Runs', width: 12, wrap: true },
};

/** A formula that comes to some words. */
export interface ComputedText {
  formula: string;
  value: string;
}

/** The steps towards one number. Each writes a row. */
export interface Steps {
  number(step: string, value: Computed, unit: Unit, runs?: { id: string }[]): Computed;
  text(step: string, value: ComputedText): ComputedText;
  check(step: string, test: Test): Test;
}

/** The working behind numbers that are searched for, counted or picked out, and so take more than one formula. */
export class StepsSheet {
  readonly sheet = new ColumnSheet(
    'Steps',
    'The steps behind a number that is searched for, counted, or the lowest or highest of many.',
    HEADINGS,
  );
  private readonly known = new Map<string, unknown>();

  /** Writes a subject's steps, unless they are written already, and gives what `write` gave. */
  of<T>(subject: string, write: (steps: Steps) => T): T {
    const { sheet, known } = this;
    const steps: Steps = {
      number: (step, value, unit, runs = []) =>
        sheet.add({
          subject,
          step,
          value: { ...value, style: { unit, decimals: unit ? 4 : 6 } },
          unit,
          runs: runs.map(({ id }) => id).join(', '),
        })('value'),
      text: (step, value) => ({ ...sheet.add({ subject, step, value })('value'), value: value.value }),
      check: (step, { formula, value }) => {
        const result = verdict(formula);
        return { formula: `${sheet.add({ subject, step, value: result })('value').formula}="${result.value}"`, value };
      },
    };
    if (!known.has(subject)) known.set(subject, write(steps));
    return known.get(subject) as T;
  }
}
