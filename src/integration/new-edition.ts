import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { expectUnreleased, freeze } from '../publication/editions/freeze.ts';
import { editionOf } from '../publication/editions/manifest.ts';
import { recover } from '../publication/editions/recover.ts';
import { sizeWarnings } from '../publication/editions/size.ts';
import { writerInto } from '../support/system/folder-writer.ts';
import { expectNotFrozen } from '../support/system/frozen.ts';
import { removeWorkFolder, workFolder } from '../support/system/work-folder.ts';
import type { Destination } from './build.ts';

/** Prepares an edition. It is built outside the report folder, which is touched only once it is whole. */
export function newEdition(root: string, id: string): Destination {
  expectNotFrozen(root, 'Release from the report’s own folder.');
  recover(root);
  expectUnreleased(root, id);
  const work = workFolder();
  const [name, folder] = [`public/editions/${id}`, join(work, 'edition')];
  mkdirSync(folder);
  return {
    name,
    folder,
    commit({ publication: { sources, editions, code }, glpkVersion }) {
      const write = writerInto(folder);
      for (const [path, text] of Object.entries({ ...code, ...sources.files })) write(path, text);
      const ids = editions.map((edition) => edition.id);
      freeze(root, folder, editionOf(editions[editions.length - 1]), glpkVersion, ids.slice(0, -1));
      return sizeWarnings(folder, name);
    },
    close: () => removeWorkFolder(work),
  };
}
