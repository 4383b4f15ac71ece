import { copyFileSync, existsSync, mkdirSync, readFileSync, realpathSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { InputError } from '../../basics/errors.ts';
import { marketKey, type Calibration, type Input } from '../../calibration/calibration.ts';
import { describeAmount } from '../../calibration/fields.ts';
import { readParameters } from '../../calibration/pjm/parameters.ts';
import { updateCalibration } from '../../calibration/pjm/update.ts';
import { readWorkbook } from '../../calibration/pjm/workbook.ts';
import { readCalibration } from '../../calibration/read.ts';
import { loadCalibration, type FolderOptions } from '../../report-folder/calibration-source.ts';
import { tell, warn } from '../terminal.ts';

function summary(before: Calibration, after: Calibration, updated: string[]): string {
  const { yes = [], no = [] } = Object.groupBy(Object.values(after.inputs), ({ key }) =>
    updated.some((own) => key === own || key.startsWith(`${own}.`)) ? 'yes' : 'no',
  );
  const carriedOver = ({ key, entered, value, unit }: Input): string =>
    `  ${key}: ${entered}${value === before.inputs[key].value ? '' : `, which now comes to ${describeAmount(value, unit)}`}`;
  const inFirst = ({ key }: Input): boolean =>
    key.startsWith(marketKey(after.markets[0], '')) || !key.startsWith('markets.');
  return [
    'Updated, on an ICAP basis:',
    ...yes.map(({ key, entered, source }) => `  ${key}: ${entered}  (${source})`),
    '\nNot in the workbook, and left as it was:',
    ...no.filter(inFirst).map(carriedOver),
    ...after.markets.slice(1).map(({ key, name }) => `  markets.${key}: every input of ${name}`),
  ].join('\n');
}

/** Keeps a file that is about to be replaced, under a name that is not yet taken. */
function backUp(file: string): void {
  let backup = `${file}.bak`;
  for (let count = 2; existsSync(backup); count++) backup = `${file}.bak${count}`;
  copyFileSync(file, backup);
  tell(`Kept the earlier ${file} as ${backup}.`);
}

/** `import pjm`: writes nothing unless the result is a valid calibration. */
export async function run(options: FolderOptions & { out: string }, workbook: string): Promise<void> {
  const { out } = options;
  const current = loadCalibration(options);
  const parameters = readParameters(await readWorkbook(workbook, workbook), workbook);
  if (existsSync(out) && realpathSync(out) === realpathSync(workbook)) {
    throw new InputError({ place: '--out', cause: 'This is the workbook itself.', fix: 'Name a .yaml file.' });
  }
  const { text, updated } = updateCalibration(current.text, current.calibration, parameters);
  const { calibration, warnings } = readCalibration(text, `${out} (from ${workbook})`);

  mkdirSync(dirname(out), { recursive: true });
  if (existsSync(out) && readFileSync(out, 'utf8') !== text) backUp(out);
  writeFileSync(out, text);
  warn([...parameters.warnings, ...warnings]);
  console.log(`${summary(current.calibration, calibration, updated)}\n\nWrote ${out}.`);
}
