import { cpSync, existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { InputError } from '../../basics/errors.ts';
import { LEDGER_FILE } from '../../editions/ledger.ts';
import { shellWord } from '../../live-views/commands.ts';
import { PACKAGE_ROOT } from '../../platform/package.ts';

/** `init`: never overwrites. */
export function run(_: unknown, folder: string): void {
  const content = join(folder, 'content');
  if (existsSync(content))
    throw new InputError({ place: content, cause: 'There is a report here already.', fix: 'Name another folder.' });
  cpSync(join(PACKAGE_ROOT, 'content'), content, {
    recursive: true,
    filter: (source) => source !== join(PACKAGE_ROOT, LEDGER_FILE),
  });
  mkdirSync(join(folder, 'public'), { recursive: true });
  if (!existsSync(join(folder, '.gitignore'))) writeFileSync(join(folder, '.gitignore'), '/dist/\n/node_modules/\n');
  console.log(
    `Started a report in ${resolve(folder)}. Put your title, publisher and address in content/report.yaml, then run:`,
  );
  console.log(`  npx capacity-report build --root ${shellWord(folder)}`);
}
