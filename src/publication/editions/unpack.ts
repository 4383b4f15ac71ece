import { existsSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { writerInto } from '../../support/system/folder-writer.ts';
import { editionAround } from '../../support/system/frozen.ts';
import { realPath } from '../../support/system/paths.ts';
import { freshFolder, workFolder } from '../../support/system/work-folder.ts';
import { MANIFEST_FILE, type Manifest } from './manifest.ts';

function nearestPackages(folder: string): string | undefined {
  if (existsSync(join(folder, 'node_modules'))) return join(folder, 'node_modules');
  return dirname(folder) === folder ? undefined : nearestPackages(dirname(folder));
}

/**
 * If a folder is an edition that lists its sources: a temporary report folder made of them, with the packages of the
 * project around it. Astro writes beside a project's config, so an edition cannot be built where it is.
 */
export function unpackEdition(root: string): string | undefined {
  if (editionAround(root) !== realPath(root)) return undefined;
  const { sources }: Manifest = JSON.parse(readFileSync(join(root, MANIFEST_FILE), 'utf8'));
  if (!sources) return undefined;
  const folder = freshFolder(workFolder());
  const write = writerInto(folder);
  for (const path of sources.filter((own) => !own.split(/[/\\]/).includes('..')))
    write(path, readFileSync(join(root, path.replace(/^public\//, ''))));
  const packages = nearestPackages(realPath(root));
  if (packages) symlinkSync(packages, join(folder, 'node_modules'), 'junction');
  return folder;
}
