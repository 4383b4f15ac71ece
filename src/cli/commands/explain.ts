import { Lab, solvingOnce } from '../../economics/study/lab.ts';
import { loadCatalog } from '../../folder/checking/exhibit-set.ts';
import { atPlace, InputError, quoted, suggest } from '../../support/errors.ts';
import { formatCount } from '../../support/format.ts';
import { Results } from '../../exhibits/results.ts';
import { computeTable } from '../../exhibits/table.ts';
import { glpkSolver, gridFreeSolver } from '../../economics/model/solver.ts';
import { provenanceOf } from '../../publication/citations/provenance.ts';
import { calibrationFlags, loadTwoMarkets, type FolderOptions } from '../../folder/reading/calibration-source.ts';
import { once } from '../../support/once.ts';
import { loadGlpk } from '../../support/system/glpk.ts';
import { loadStudy } from '../../folder/reading/sources.ts';
import { loadYears } from '../../folder/reading/years.ts';
import { warn } from '../terminal.ts';

/** `explain`: needs only the calibration, the study, any proposals, years and exhibits of the report's own, which every site and edition publishes. */
export async function run(options: FolderOptions, written: string): Promise<void> {
  const { calibration, warnings } = loadTwoMarkets(options);
  warn(warnings);
  const study = loadStudy(options.root);
  const { years } = loadYears(options.root);
  const exhibits = (await loadCatalog({ root: options.root, study, years })).tables;
  const [id] = written.split('/');
  const exhibit = exhibits.find((table) => table.id === id);
  if (!exhibit)
    throw new InputError({
      place: 'explain',
      cause: `There is no table ${quoted(id)}.`,
      fix: `${suggest(
        id,
        exhibits.map((table) => table.id),
      )} A cell is TABLE/ROW/COLUMN.`,
    });

  const [lab, gridFreeLab] = [glpkSolver(await loadGlpk()), gridFreeSolver].map(
    (solver) => new Lab(calibration, study, solvingOnce(solver), years),
  );
  const table = computeTable(exhibit, lab, gridFreeLab);
  // An alias may be read from another table, as @leader is from the scorecard.
  const tables = exhibits.map((own) => ({
    ...own,
    compute: once(() => (own === exhibit ? table : computeTable(own, lab))),
  }));
  const { address } = atPlace('explain', () => new Results(calibration, study, tables, years).find(written));
  const flags = [...(options.root === process.cwd() ? [] : ['--root', options.root]), ...calibrationFlags(options)];
  const { cells, runs } = provenanceOf(table, table.title, calibration, flags, years);
  const { label, printed, value, gridFree, formula, runCount, runs: own } = cells[address];
  const lines = [
    `${table.title}. ${label}`,
    `Printed:    ${printed}`,
    `Unrounded:  ${value ?? 'none'}`,
    `Grid-free:  ${gridFree ?? 'none'}`,
    `Formula:    ${formula}`,
    `Behind it:  ${formatCount(runCount, 'run')}${own.length < runCount ? `, ending with these ${own.length}` : ''}`,
    ...own.map((index) => `  ${runs[index].command}`),
  ];
  console.log(lines.join('\n'));
}
