import { accessSync, constants, existsSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { isUntouchedDocx } from '../../downloads/docx/filing.ts';
import { isUntouchedPdf } from '../../downloads/pdf/filing.ts';
import { besideFiling } from '../../folder/reading/filing.ts';
import type { FilingFiles } from '../../integration/options.ts';
import { buildWithAstro, projectAt } from '../../integration/run-astro.ts';
import { InputError } from '../../support/errors.ts';
import { explainWriteError } from '../../support/system/disk-errors.ts';
import { expectNotFrozen } from '../../support/system/frozen.ts';
import { pathFrom, realPath } from '../../support/system/paths.ts';
import { workFolder } from '../../support/system/work-folder.ts';
import { writeWhole } from '../../support/system/write-whole.ts';
import { terminalObserver } from '../build-observer.ts';
import { EXAMPLE_FILING, expectPrivate } from '../filing-places.ts';
import { tell } from '../terminal.ts';

// The Word file goes first, since it is the likelier to be held open by another program.
const FORMATS = [
  { ending: 'docx', isOurs: isUntouchedDocx },
  { ending: 'pdf', isOurs: isUntouchedPdf },
] as const;

function expectFiling(root: string, path: string, file: string): void {
  const refuse = (cause: string, fix: string): InputError => new InputError({ place: path, cause, fix });
  if (!/\.mdx?$/i.test(path)) throw refuse('A filing is an MDX file.', 'Name the one that ends in .mdx.');
  if (!existsSync(path)) throw refuse('There is no such file.', 'Give its path from the current folder.');
  if (/[#?"]/.test(file)) throw refuse('Astro cannot read a path with #, ? or " in it.', 'Rename it.');
  if (realPath(path) !== EXAMPLE_FILING)
    expectPrivate(root, path, 'Move it, and its pictures, to a folder such as filings/ beside content/.');
}

/** Both files are tried before either is written, so that a refusal leaves the last pair as it was. */
function expectWritable(root: string, path: string, source: string): void {
  const refuse = (cause: string, fix: string): InputError => new InputError({ place: path, cause, fix });
  const fix = 'Name another folder with --out.';
  if ([path, dirname(path)].some((own) => realPath(own) === realPath(source)))
    throw refuse('This would overwrite the filing itself.', fix);
  expectPrivate(root, path, fix);
  try {
    const found = statSync(path, { throwIfNoEntry: false });
    if (found?.isDirectory()) throw refuse('This is a folder.', fix);
    if (found) accessSync(path, constants.W_OK);
  } catch (error) {
    throw explainWriteError(error, path);
  }
}

/** `print`: nothing is written until both files are made. */
export async function run(
  { root, out, strict }: { root: string; out?: string; strict?: boolean },
  path: string,
): Promise<void> {
  const [cwd, file] = [process.cwd(), pathFrom(realPath(root), realPath(path))];
  expectNotFrozen(root, 'Print from the report’s own folder.');
  expectFiling(root, path, file);
  const outputs = FORMATS.map((format) => ({
    ...format,
    path: join(out ?? dirname(path), besideFiling(basename(path), format.ending)),
  }));
  for (const output of outputs) expectWritable(root, output.path, path);

  const [project, observer] = [projectAt(root), terminalObserver()];
  const { promise, resolve: printed } = Promise.withResolvers<FilingFiles>();
  const outDir = project.configFile && join(workFolder(root), 'pages');
  await Promise.race([promise, buildWithAstro(project, { strict, observer, filing: { file, printed } }, outDir)]);
  const files = await promise;

  // Astro has moved to its own root.
  process.chdir(cwd);
  for (const { path: output, ending, isOurs } of outputs) {
    const kept = writeWhole(output, files[ending], { isOurs, backUp: true });
    if (kept) tell(`${output} had been saved by another program, and is kept as ${basename(kept)}.`);
  }
  const names = outputs.map((output) => output.path).reverse();
  observer.result(
    `Wrote ${names.join(' and ')}, ${files.edition ? `on edition ${files.edition}` : 'marked as a draft'}.`,
  );
}
