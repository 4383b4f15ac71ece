import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { BIN, CHECKOUT, reportFolder, SITE_URL, succeed } from '../helpers/folders.js';
import { judge, show, sideBySide, timeProgram } from './measure.js';

export default async function run() {
  const root = reportFolder();
  cpSync(join(CHECKOUT, 'examples/filings'), join(root, 'filings'), { recursive: true });
  await succeed(['release', 'e1', '--url', SITE_URL], { cwd: root });
  const [build, print] = await sideBySide(
    [
      () => timeProgram([BIN, 'build', '--url', SITE_URL], root),
      () => timeProgram([BIN, 'print', 'filings/comments.mdx', '--strict'], root),
    ],
    3,
  );
  show('A build of the report, with one edition', build.seconds, 's');
  show('The example filing', print.seconds, 's');
  judge('The filing against the build', print.seconds / build.seconds, '×', { atMost: 1 });
}
