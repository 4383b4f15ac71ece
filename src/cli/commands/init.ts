import { existsSync, lstatSync, mkdirSync, readdirSync, readFileSync, renameSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { InputError } from '../../support/errors.ts';
import { command, shellWord } from '../../report/live/commands.ts';
import { explainWriteError } from '../../support/system/disk-errors.ts';
import { writerInto } from '../../support/system/folder-writer.ts';
import { expectNotFrozen } from '../../support/system/frozen.ts';
import { PACKAGE_FILE, packageTarball, startingFiles } from '../../publication/generator-package.ts';
import { PACKAGE_ROOT } from '../../support/system/package.ts';
import { freshFolder, removeWorkFolder, workFolder } from '../../support/system/work-folder.ts';
import { PROJECT_FILES } from '../project-files.ts';
import { tell } from '../terminal.ts';

const isThere = (path: string): boolean => lstatSync(path, { throwIfNoEntry: false }) !== undefined;

/** Moves in whatever a folder lacks. content/ goes last, so a run that was cut short can be repeated. */
function moveMissing(from: string, to: string): void {
  if (!isThere(to)) return renameSync(from, to);
  if (![from, to].every((path) => statSync(path).isDirectory())) return;
  const names = readdirSync(from).sort((one, other) => Number(one === 'content') - Number(other === 'content'));
  for (const name of names) moveMissing(join(from, name), join(to, name));
}

/** Writes every file aside first, so that a full disk leaves nothing. */
function writeProject(folder: string, files: Record<string, string | Uint8Array>): void {
  const beside = existsSync(folder) ? folder : dirname(resolve(folder));
  mkdirSync(beside, { recursive: true });
  const work = workFolder(beside);
  try {
    const fresh = freshFolder(work);
    const write = writerInto(fresh);
    for (const [path, content] of Object.entries(files)) write(path, content);
    moveMissing(fresh, folder);
  } finally {
    removeWorkFolder(work);
  }
}

/** `init`: never overwrites. */
export async function run(_: unknown, folder: string): Promise<void> {
  const content = join(folder, 'content');
  if (existsSync(content))
    throw new InputError({ place: content, cause: 'There is a report here already.', fix: 'Name another folder.' });
  expectNotFrozen(folder);
  const project = { ...PROJECT_FILES, [PACKAGE_FILE]: await packageTarball() };
  const kept = Object.keys(project).filter((path) => existsSync(join(folder, path)));
  // These are copied with their comments, since a new report's files are not yet public.
  const starter = Object.keys(startingFiles()).map((path) => [path, readFileSync(join(PACKAGE_ROOT, path))]);
  try {
    writeProject(folder, { ...project, ...Object.fromEntries(starter) });
  } catch (error) {
    throw explainWriteError(error, folder);
  }

  if (kept.length > 0) tell(`These were there already, and are unchanged: ${kept.join(', ')}.`);
  const steps = kept.includes('package.json')
    ? [`npm install ./${PACKAGE_FILE}`, command(['build'])]
    : ['npm install', 'npm run build'];
  console.log(
    `Started a report in ${resolve(folder)}. Put your title, publisher and address in content/report.yaml, then run:`,
  );
  console.log([`cd ${shellWord(folder)}`, ...steps].map((step) => `  ${step}`).join('\n'));
  console.log('pnpm works too. Yarn does only if the machine itself has Node 24.');
}
