import { loadCatalog } from '../../folder/checking/exhibit-set.ts';
import { expectReportFolder } from '../../folder/reading/calibration-source.ts';
import { loadStudy } from '../../folder/reading/sources.ts';
import { loadYears } from '../../folder/reading/years.ts';
import { print } from '../terminal.ts';

/** `ids`: all that `omit` may name, with the title of each table and figure that the folder can show. */
export async function run({ root }: { root: string }): Promise<void> {
  expectReportFolder(root);
  const { knownIds, tables, figures } = await loadCatalog({
    root,
    study: loadStudy(root),
    years: loadYears(root).years,
  });
  const titles = new Map([
    ...tables.map(({ id, title }) => [id, `Table: ${title}`] as const),
    ...figures.map(({ id, title }) => [id, `Figure: ${title}`] as const),
  ]);
  const width = Math.max(...knownIds.map(({ length }) => length));
  await print(knownIds.map((id) => `${`${id.padEnd(width)}  ${titles.get(id) ?? ''}`.trimEnd()}\n`).join(''));
}
