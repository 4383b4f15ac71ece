import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { shellWord } from '../../../src/report/live/commands.ts';
import { BIN, builtSite, execute, readJson } from '../../helpers/folders.js';

/** Runs a published command through a real shell. */
export async function paste(command) {
  const program = [process.execPath, BIN].map(shellWord).join(' ');
  const { stdout } = await execute('sh', ['-c', command.replace('npx --no-install capacity-report', program)]);
  return stdout;
}

/** One published run for each set of keys that an address of the explorer has, counting all changed inputs as one. */
export function runsOfEachShape() {
  const folder = join(builtSite(), 'provenance');
  const runs = readdirSync(folder)
    .flatMap((file) => readJson(folder, file).runs)
    .filter(({ explore }) => explore);
  return [
    ...new Map(
      runs.map((run) => [
        run.explore.replace(/=[^&]*/g, '').replace(/(&(markets|data|equipment)[^&]*)+/, '&inputs'),
        run,
      ]),
    ).values(),
  ];
}
