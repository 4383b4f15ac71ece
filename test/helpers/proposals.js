import { join } from 'node:path';
import { parse, stringify } from 'yaml';
import { Lab, solvingOnce } from '../../src/economics/study/lab.ts';
import { proposalLab } from '../../src/economics/study/proposal-year.ts';
import { readProposalFile } from '../../src/economics/study/read-proposal-file.ts';
import { years } from './auctions.js';
import { CHECKOUT, read } from './folders.js';
import { calibrationWith, solver, study } from './model.js';

const recordsIn = (file) => parse(read(join(CHECKOUT, file))).proposals;

/** The shipped records, and the example's, as they are written. */
export const SHIPPED = recordsIn('content/proposals.yaml');
export const EXAMPLES = recordsIn('examples/proposals.yaml');

/** A file of proposals. */
export const proposalFile = (proposals) => stringify({ format: 1, proposals });

const shared = solvingOnce(solver);

/** The lab that some records are tried in, and those records as read, by id. */
export function labOf(records, { solve = shared, year, ...settings } = {}) {
  const base = { ...study, proposals: year && { year }, ...settings };
  const proposalRecords = readProposalFile(proposalFile(records), 'proposals.yaml', { study: base, years });
  const lab = proposalLab(new Lab(calibrationWith(), { ...base, proposalRecords }, solve, years));
  return { lab, proposals: Object.fromEntries(proposalRecords.map((proposal) => [proposal.id, proposal])) };
}
