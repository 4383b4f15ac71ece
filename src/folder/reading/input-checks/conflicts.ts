// Git's conflict markers, in any file that is read or published.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { conflictMarkers } from '../../../support/conflict-markers.ts';
import { InputError, type Problem } from '../../../support/errors.ts';
import { listUserFiles } from '../../../support/system/list-files.ts';
import type { AstroProject } from '../calibration-source.ts';
import { filesIn, usedFiles } from '../used-files.ts';

const CODE = /\.([cm]?[jt]s|[jt]sx)$/i;
const TEXT = /\.(astro|bib|[ct]sv|s?css|html?|json|mdx?|svg|txt|xml|ya?ml)$/i;

const markersIn = (file: string, text: string): Problem[] => conflictMarkers(text, (line) => `${file}:${line}`);

/** The same problems, but that those of a file with a conflict give way to the conflict, which is their cause. */
export function blamingConflicts(problems: Problem[], files: Record<string, string>): Problem[] {
  const fileOf = ({ place }: Problem): string => place.replace(/(:\d+)+$/, '');
  return [...Map.groupBy(problems, fileOf)].flatMap(([file, own]) => {
    const conflicts = markersIn(file, files[file] ?? '');
    return conflicts.length > 0 ? conflicts : own;
  });
}

/** The conflicts in the files that were read, in all that they use, and in public/. Throws if code cannot run for one. */
export function conflictsIn(root: string, read: Record<string, string>, project?: AstroProject): Problem[] {
  const isText = (file: string): boolean => TEXT.test(file) || CODE.test(file);
  const used = usedFiles(root, [
    ...Object.keys(read).filter((file) => /\.mdx?$|^content\/claims\.ts$/.test(file)),
    ...filesIn(root, 'content/exhibits'),
    ...(project ? [project.configFile, ...filesIn(root, `${project.srcDir}/pages`)] : []),
  ]);
  const copied = listUserFiles(join(root, 'public'), (path) => path === 'editions').map((path) => `public/${path}`);
  const files = new Set([...Object.keys(read).filter((file) => !CODE.test(file)), ...Object.keys(used), ...copied]);
  const conflictOf = (file: string): Problem[] => markersIn(file, read[file] ?? readFileSync(join(root, file), 'utf8'));

  // `used` has no comments, and a conflict inside a comment does not keep code from running.
  const broken = Object.keys(used).filter((file) => CODE.test(file) && markersIn(file, String(used[file])).length > 0);
  if (broken.length > 0) throw new InputError(broken.flatMap(conflictOf));
  return [...files].filter(isText).flatMap(conflictOf);
}
