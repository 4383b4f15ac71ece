import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { allFiles } from '../folder/publishing/public-sources.ts';
import { expectUnreleased, freeze } from '../publication/editions/freeze.ts';
import { LEDGER_FILE } from '../publication/editions/ledger.ts';
import { editionOf, editionsFolder } from '../publication/editions/manifest.ts';
import { recover } from '../publication/editions/recover.ts';
import { sizeWarnings } from '../publication/editions/size.ts';
import { writerInto } from '../support/system/folder-writer.ts';
import { expectNotFrozen } from '../support/system/frozen.ts';
import { removeWorkFolder, workFolder } from '../support/system/work-folder.ts';
import type { OutputFolder } from './output-folder.ts';
import { addressTaken, staticPaths } from './static-files.ts';

/** Prepares an edition. It is built in a work folder below `parent`, and moved in once it is whole, unless this is a dry run. */
export function newEdition(root: string, id: string, parent: string | undefined, isDryRun = false): OutputFolder {
  expectNotFrozen(root, 'Release from the report’s own folder.');
  recover(root);
  expectUnreleased(root, id);
  const work = workFolder(parent);
  const [name, folder] = [`public/editions/${id}`, join(work, 'edition')];
  return {
    name,
    folder,
    commit({ publication: { sources, published, editions }, glpkVersion }, _, observer) {
      const [files, served] = [allFiles(published), staticPaths(root)];
      const listed = [
        ...Object.keys(files),
        ...sources.pictures.map(({ file }) => file),
        ...served.map((path) => `public/${path}`),
      ];
      const list = [...new Set(listed)].filter((path) => existsSync(join(root, path))).sort();
      observer.result(
        `These source files become public for good, less their comments and any work that is not cited:\n  ${list.join('\n  ')}`,
      );
      const write = writerInto(folder);
      for (const [path, content] of Object.entries(files)) {
        if (served.includes(path)) throw addressTaken(path);
        write(path, content);
      }
      // The next site has this edition twice: as it was frozen, and as it stands.
      const warnings = sizeWarnings([editionsFolder(root), folder, folder].filter(existsSync), name);
      const earlier = editions.slice(0, -1).map((edition) => edition.id);
      if (!isDryRun)
        freeze(root, folder, { ...editionOf(editions[editions.length - 1]), sources: list }, glpkVersion, earlier);
      return warnings;
    },
    summary({ publication: { metadata, home } }) {
      if (isDryRun)
        return `Edition ${id} could be released, with fingerprint ${metadata.fingerprint}. Nothing was written.`;
      return (
        `Released edition ${id}, fingerprint ${metadata.fingerprint}, to be served at ${home}\n` +
        `Commit public/editions/, ${LEDGER_FILE} and the sources above, then build and publish the site.`
      );
    },
    close: () => removeWorkFolder(work),
  };
}
