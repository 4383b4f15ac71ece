import { statSync } from 'node:fs';
import { join } from 'node:path';
import { importedFiles } from '../folder/checking/folder-modules.ts';
import { listUserFiles } from '../support/system/list-files.ts';
import { PACKAGE_ROOT } from '../support/system/package.ts';
import { contains, realPath } from '../support/system/paths.ts';
import { calibrationPath, type FolderOptions } from '../folder/reading/calibration-source.ts';
import { staticPaths } from './static-files.ts';

/** A text that changes whenever any file behind the report does. It reads no file, so it can be asked on each request. */
export function folderState(options: FolderOptions): string {
  const { root, project } = options;
  const content = join(realPath(root), 'content');
  const ownSource = project && realPath(root) !== PACKAGE_ROOT ? [join(root, project.srcDir)] : [];
  try {
    const paths = [
      ...listUserFiles(content).map((path) => join(content, path)),
      ...[...staticPaths(root), 'editions'].map((path) => join(root, 'public', path)),
      ...importedFiles(root).filter((path) => !contains(content, path)),
      ...ownSource.flatMap((folder) => listUserFiles(folder).map((path) => join(folder, path))),
      calibrationPath(options).path,
    ];
    const stamp = (path: string): string => {
      const found = statSync(path, { throwIfNoEntry: false });
      return `${path} ${found?.ino} ${found?.size} ${found?.mtimeMs} ${found?.ctimeMs}`;
    };
    return paths.map(stamp).join('\n');
  } catch (error) {
    // A folder is being moved, say. Reading the draft will tell the user, if it lasts.
    return String(error);
  }
}
