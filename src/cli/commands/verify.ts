import { formatCount } from '../../support/format.ts';
import { LEDGER_FILE, readLedger } from '../../publication/editions/ledger.ts';
import { verifyEditions } from '../../publication/editions/verify.ts';
import { existsSync } from 'node:fs';
import { expectReportFolder } from '../../folder/reading/calibration-source.ts';
import { editionsFolder } from '../../publication/editions/manifest.ts';
import { tell } from '../terminal.ts';

/** `verify` */
export function run({ root }: { root: string }, only?: string): void {
  if (!existsSync(editionsFolder(root))) expectReportFolder(root);
  const manifests = verifyEditions(root, { only });
  const recorded = readLedger(root).map(({ id }) => id);
  for (const { id, date, files } of manifests) {
    console.log(`Edition ${id} of ${date} is intact: ${formatCount(Object.keys(files).length, 'file')}.`);
    if (!recorded.includes(id))
      tell(`Warning: ${id} is not in ${LEDGER_FILE}, so its loss, or a change to its manifest, would go unnoticed.`);
  }
  if (manifests.length === 0) console.log('There are no editions to verify.');
}
