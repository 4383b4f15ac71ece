// What a change to an input comes to, in a range, a rival case or a doubt.
import { formatAmount, formatSetting } from '../../support/format.ts';
import { specOf } from '../calibration/fields.ts';
import type { Lab } from './lab.ts';
import type { RivalChange } from './study.ts';

/** An input's value after a change, whether or not the input can take it. */
export function changedValue(lab: Pick<Lab, 'input'>, key: string, to: RivalChange['to']): number {
  if ('value' in to) return to.value;
  if ('change' in to) return (1 + to.change) * lab.input(key);
  if ('by' in to) return lab.input(key) + to.by;
  return to.share * lab.input(key.replace(/existing_capacity$/, 'requirement'));
}

/** The same, but that a change by an amount stops at the least that the input can be, as some years' must. */
export function allowedValue(lab: Pick<Lab, 'input'>, key: string, to: RivalChange['to']): number {
  const value = changedValue(lab, key, to);
  return 'by' in to ? Math.max(value, specOf(key).allowed[0]) : value;
}

/** A change as a table prints it. */
export function describeChange({ dial, to }: RivalChange): string {
  if ('value' in to) return formatAmount(to.value, specOf(dial));
  if ('by' in to) return formatAmount(to.by, { unit: specOf(dial).unit, signed: true });
  if ('share' in to) return `${formatSetting(100 * to.share)}% of its requirement`;
  return `${to.change > 0 ? '+' : ''}${formatSetting(100 * to.change)}%`;
}
