import { quoted } from '../../support/errors.ts';
import type { Field } from '../../support/yaml/field.ts';
import { readChanges } from './read-changes.ts';
import type { RivalCase } from './study.ts';

/** The case that changes nothing. It always comes first, whether or not the study lists it. */
const AS_CALIBRATED: RivalCase = {
  id: 'as-calibrated',
  condition: 'the inputs are as calibrated',
  reason: 'The point of comparison.',
  changes: [],
};

const MOST_CASES = 12;

function readCase([id, field]: [string, Field]): RivalCase {
  if (!/^[a-z][a-z0-9-]{0,39}$/.test(id)) {
    field.refuse(
      `${quoted(id)} cannot be part of an address.`,
      'Name the case in up to 40 small letters, digits and hyphens, as in cheaper-plants.',
    );
  }
  const block = field.block(['if', 'set', 'reason']);
  return {
    id,
    condition: block.if.text(80).replace(/^if /i, '').replace(/\.$/, ''),
    reason: block.reason.text(300),
    changes: readChanges(block.set),
  };
}

/** Reads the `rival_cases` block of the study. */
export function readRivalCases(field: Field): RivalCase[] {
  const rivals = field.entries().filter(([id]) => id !== AS_CALIBRATED.id);
  if (field.tree?.kind === 'map' && (rivals.length === 0 || rivals.length > MOST_CASES))
    field.refuse(`It has ${rivals.length} cases that change an input.`, `Give from 1 to ${MOST_CASES}.`);
  const own = field.child(AS_CALIBRATED.id);
  const reason = own.tree?.kind === 'map' ? own.block(['reason']).reason.text(300) : own.optionalText(300);
  return [{ ...AS_CALIBRATED, reason: reason ?? AS_CALIBRATED.reason }, ...rivals.map(readCase)];
}
