import { mandateGain, shift } from '../../../economics/paper/effects.ts';
import { Lab } from '../../../economics/study/lab.ts';
import { MANDATE } from '../../../economics/paper/policies.ts';
import { namedStress, type Study } from '../../../economics/study/study.ts';
import { withCap } from '../../../economics/paper/variations.ts';
import { asPrinted, formatAmount, type Style } from '../../../support/format.ts';
import { bisect } from '../../../support/numeric.ts';
import { loadTables } from '../../catalog.ts';
import { cellLabel } from '../../../exhibits/headings.ts';
import { Results } from '../../../exhibits/results.ts';
import { computeTable, numericCells } from '../../../exhibits/table.ts';
import { NO_POLICY } from '../../../economics/model/economy.ts';
import type { Solver } from '../../../economics/model/solver.ts';
import { ACTUAL_CAP, PAPER_GRIDS, paperCalibration, PUBLISHED_IN_TEXT, publishedTables } from './paper.ts';

/** One of the paper's cells beside ours. */
export interface ReplicatedCell extends Style {
  address: string;
  label: string;
  published: number;
  ours: number;
  gridFree: number;
  /** Whether ours prints the same. */
  matches: boolean;
  /** How far our unrounded value is from the published one, in units of its last digit. */
  distance: number;
}

/** How the model compares with the paper, at the paper's calibration and grids. */
export interface Replication {
  tables: { id: string; title: string; cells: ReplicatedCell[] }[];
  inText: { label: string; published: string; ours: string }[];
  /** Numbers for the points on which we differ, as printed. */
  remarks: Record<
    | 'entryEndsA'
    | 'entryEndsB'
    | 'overtakes'
    | 'leastValueAtCap'
    | 'priceWithoutStress'
    | 'actualCap'
    | `${'gain' | 'crowdedOut'}${'' | 'AtActualCap'}`,
    string
  >;
}

/** The least v₀ at which the first market's price is at its cap under moderate stress. */
function leastValueAtCap(lab: Lab): number {
  const cap = lab.economy.markets[0].demandCurve[0].price;
  const atCap = (value: number): boolean =>
    lab.vary({ data_center_value: value }).solve(lab.study.moderateStress, NO_POLICY).markets[0].price >= cap;
  return Math.round(bisect(1, lab.economy.dataCenterValue, 1, atCap) / 10) * 10;
}

const gainIn = (lab: Lab): string =>
  formatAmount(mandateGain(lab, namedStress(lab.study).severe), { unit: '$M/month', decimals: 0 });
const crowdedOutIn = (lab: Lab): string =>
  formatAmount(shift(lab, namedStress(lab.study).severe, 1, 'x', NO_POLICY, MANDATE), { unit: 'MW' });

/** Solves the paper's configurations. `study` supplies only the settings that the paper does not have. */
export async function replicate(study: Study, solver: Solver, gridFree: Solver): Promise<Replication> {
  const [calibration, grids, published] = [paperCalibration(), { ...study, ...PAPER_GRIDS }, publishedTables()];
  const [lab, gridFreeLab] = [solver, gridFree].map((own) => new Lab(calibration, grids, own));
  const needed = [
    ...Object.keys(published),
    ...PUBLISHED_IN_TEXT.map(([, address]) => address.split('/')[0]),
    'thresholds',
  ];
  const exhibits = (await loadTables()).filter(({ id }) => needed.includes(id));
  const results = new Results(
    calibration,
    grids,
    exhibits.map((exhibit) => computeTable(exhibit, lab, gridFreeLab)),
  );
  const printed = (address: string): string => {
    const { cell } = results.find(address);
    return formatAmount(cell.value, { ...cell, signed: false });
  };

  const tables = Object.entries(published).flatMap(([id, { columns, rows }]) =>
    results.tables
      .filter((table) => table.id === id)
      .map((table) => {
        const cells = numericCells(table)
          .filter(({ column }) => columns.includes(column.id))
          .map(({ address, row, column, cell }): ReplicatedCell => {
            const [theirs, ours] = [rows[row.id][columns.indexOf(column.id)], cell.value ?? NaN];
            const { unit, decimals } = cell;
            const distance = Math.abs(ours - theirs) * 10 ** decimals;
            const label = cellLabel(table, row, column);
            return {
              address,
              label,
              unit,
              decimals,
              published: theirs,
              ours,
              gridFree: cell.gridFree ?? NaN,
              matches: asPrinted(ours, cell) === theirs,
              distance,
            };
          });
        return { id, title: table.title, cells };
      }),
  );
  return {
    tables,
    inText: PUBLISHED_IN_TEXT.map(([label, address, text]) => ({ label, published: text, ours: printed(address) })),
    remarks: {
      entryEndsA: printed('thresholds/entry-ends-a/sigma'),
      entryEndsB: printed('thresholds/entry-ends-b/sigma'),
      overtakes: printed('thresholds/mandate-overtakes/sigma'),
      leastValueAtCap: formatAmount(leastValueAtCap(gridFreeLab), { unit: '$/MW-month' }),
      actualCap: formatAmount(ACTUAL_CAP, { unit: '$/MW-month' }),
      gain: gainIn(lab),
      gainAtActualCap: gainIn(withCap(lab, ACTUAL_CAP)),
      crowdedOut: crowdedOutIn(lab),
      crowdedOutAtActualCap: crowdedOutIn(withCap(lab, ACTUAL_CAP)),
      priceWithoutStress: printed('baseline-prices/sigma-0/price-a-vrr'),
    },
  };
}
