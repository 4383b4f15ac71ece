import type { FigureExhibit, TableExhibit } from 'capacity-report/exhibits';
import { readdirSync } from 'node:fs';

// The folders are the list, so adding an exhibit takes one new file.
async function loadFolder<Exhibit>(name: string): Promise<Exhibit[]> {
  const folder = new URL(`${name}/`, import.meta.url);
  const files = readdirSync(folder)
    .filter((file) => file.endsWith('.ts'))
    .sort();
  return Promise.all(files.map(async (file) => (await import(/* @vite-ignore */ new URL(file, folder).href)).default));
}

/** Those that something else has replaced. Released folders name them, so they keep their addresses and numbers. */
const retired = (): Promise<(TableExhibit | FigureExhibit)[]> => loadFolder('retired');

/** Every table. */
export async function loadTables(): Promise<TableExhibit[]> {
  return [...(await loadFolder<TableExhibit>('tables')), ...(await retired()).filter((exhibit) => 'plan' in exhibit)];
}

/** Every figure. */
export async function loadFigures(): Promise<FigureExhibit[]> {
  return [...(await loadFolder<FigureExhibit>('figures')), ...(await retired()).filter((exhibit) => 'draw' in exhibit)];
}
