// Finds the formula of a published number, and refuses one that does not give that number.
import type { Cell } from '../../exhibits/table.ts';
import { CheckFailure } from '../../support/errors.ts';
import { ESTIMATE_FORMULAS } from './auction/estimates.ts';
import { AUCTION_FORMULAS } from './auction/formulas.ts';
import type { Audit } from './audit.ts';
import type { Computed } from './column-sheet.ts';
import { INPUT_FORMULAS } from './input-formulas.ts';
import { namedClearing, namedRun, type ClearingName, type RunName } from './named-runs.ts';
import { RUN_FORMULAS } from './run-formulas.ts';

/** A cell's formula, and the runs that it draws on directly. */
export interface WorkedOut {
  worked: Computed;
  runs: { id: string }[];
}

/** The share of a number, or of 1 if it is smaller, by which its formula may differ from it. */
export const CLOSE = 1e-6;

/** The formula for an address, with the part of the id that its pattern took. A pattern with a slash names rows too. */
function lookUp<Formula>(tables: Record<string, Record<string, Formula>>, address: string): [Formula, string] | [] {
  const [table, row, column] = address.split('/');
  for (const [pattern, formula] of Object.entries(Object.hasOwn(tables, table) ? tables[table] : {})) {
    const match = new RegExp(`^(?:${pattern})$`).exec(pattern.includes('/') ? `${row}/${column}` : column);
    if (match) return [formula, match[1] ?? ''];
  }
  return [];
}

function formulaOf(address: string, cell: Cell, published: number, audit: Audit): WorkedOut | undefined {
  const [, row, column] = address.split('/');
  const ofPlace = lookUp(INPUT_FORMULAS, address)[0] ?? lookUp(ESTIMATE_FORMULAS, address)[0];
  if (ofPlace) return { worked: ofPlace({ audit, row, column, published }), runs: [] };
  const { auctionRuns } = cell;
  if (auctionRuns) {
    const [formula, taken = ''] = lookUp(AUCTION_FORMULAS, address);
    if (!formula) return undefined;
    const runs = auctionRuns.map((run) => audit.auctions.of(run));
    const clearing = (name: ClearingName) => audit.auctions.of(namedClearing(auctionRuns, name));
    return { worked: formula({ clearing, row, taken, study: audit.lab.study }), runs };
  }
  const [formula, taken = ''] = lookUp(RUN_FORMULAS, address);
  if (!formula || cell.runCount === 0 || cell.runs.length < cell.runCount) return undefined;
  const runs = cell.runs.map((run) => audit.of(run));
  const side = /(^|-)b(-|$)/.test(row) || /-b(-|$)/.test(column) ? 1 : 0;
  const run = (name: RunName) => audit.of(namedRun(cell.runs, name, audit.lab));
  return { worked: formula({ run, side, taken }), runs };
}

/** Works a cell out, if it has a formula. Throws `CheckFailure` if the two disagree. */
export function workOut(address: string, cell: Cell, audit: Audit): WorkedOut | undefined {
  const published = cell.value;
  if (published === null) return undefined;
  const result = formulaOf(address, cell, published, audit);
  if (!result || Math.abs(result.worked.value - published) <= CLOSE * Math.max(1, Math.abs(published))) return result;
  const [id] = address.split('/');
  throw new CheckFailure(
    `workpapers.xlsx  ${address}: The report has ${published}, and its formula in the workpapers gives ${result.worked.value}.\n` +
      `  One of the two is wrong, which is a fault in the generator and not in your inputs. "explain ${address}" shows the report’s working.\n` +
      `  Until it is mended, add ${id} to "omit" in content/report.yaml to publish without that table.`,
  );
}
