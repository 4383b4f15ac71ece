import type { FigureExhibit, TableExhibit } from 'capacity-report/exhibits';
import { sort } from 'd3-array';
import { existsSync, readdirSync } from 'node:fs';

/** Each has its exhibits in `tables/` and `figures/`, and what they share beside those. */
const SUBJECTS = ['paper', 'robustness', 'auction', 'scorecard'];

// The folders are the list, so adding an exhibit takes one new file.
function loadFolders<Exhibit>(subjects: string[], kind: string): Promise<Exhibit[]> {
  const files = subjects
    .map((subject) => new URL(`${subject}/${kind}/`, import.meta.url))
    .filter((folder) => existsSync(folder))
    .flatMap((folder) => readdirSync(folder).map((name) => ({ name, url: new URL(name, folder) })))
    .filter(({ name }) => name.endsWith('.ts'));
  return Promise.all(
    sort(files, ({ name }) => name).map(async ({ url }) => (await import(/* @vite-ignore */ url.href)).default),
  );
}

/** Those of one kind by name, and then the retired ones, which released folders and citations still name. */
async function loadKind<Exhibit>(kind: string): Promise<Exhibit[]> {
  return [...(await loadFolders<Exhibit>(SUBJECTS, kind)), ...(await loadFolders<Exhibit>(['retired'], kind))];
}

/** Every table. */
export function loadTables(): Promise<TableExhibit[]> {
  return loadKind('tables');
}

/** Every figure. */
export function loadFigures(): Promise<FigureExhibit[]> {
  return loadKind('figures');
}
