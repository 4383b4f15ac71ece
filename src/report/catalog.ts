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

/** Every table. */
export function loadTables(): Promise<TableExhibit[]> {
  return loadFolder('tables');
}

/** Every figure. */
export function loadFigures(): Promise<FigureExhibit[]> {
  return loadFolder('figures');
}
