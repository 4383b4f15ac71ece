import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { readProposalFile } from '../../economics/study/read-proposal-file.ts';
import type { Proposal, Study } from '../../economics/study/study.ts';
import type { Year } from '../../economics/study/years.ts';
import { STUDY_FILE } from '../../report/addresses.ts';
import type { Problem } from '../../support/errors.ts';

/** The proposals that a report tests. */
export const PROPOSALS_FILE = 'content/proposals.yaml';

const STUDY_KEYS_UNUSED: Problem = {
  place: STUDY_FILE,
  key: 'proposals',
  cause: `${PROPOSALS_FILE} sets the proposals, so the backstop and the curve given here are not on the scorecard.`,
  fix: 'Remove "backstop" and "uncollared_curve" here.',
};

/** A folder's records, if it has the file. `read` opens a file of the folder, and parses it. */
export function proposalRecords(
  root: string,
  folder: { study: Study | undefined; years: readonly Year[] },
  read: <T>(file: string, parse: (text: string, file: string) => T) => T,
  warnings: Problem[] = [],
): Proposal[] | undefined {
  const { study, years } = folder;
  if (!study || !existsSync(join(root, PROPOSALS_FILE))) return undefined;
  if (study.proposals?.backstop || study.proposals?.uncollaredCurve) warnings.push(STUDY_KEYS_UNUSED);
  return read(PROPOSALS_FILE, (text, file) => readProposalFile(text, file, { study, years }, warnings));
}
