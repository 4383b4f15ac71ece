// The last steps of a build or of a release, on a site of one page, so that a test can afford to kill them at every point.
import { join } from 'node:path';
import { freeze } from '../../../src/publication/editions/freeze.ts';
import { outputFolder } from '../../../src/integration/output-folder.ts';
import { writerInto } from '../../../src/support/system/folder-writer.ts';
import { freshFolder, workFolder } from '../../../src/support/system/work-folder.ts';

const [kind, root, id] = process.argv.slice(2);
if (kind === 'build') {
  const output = outputFolder(root, join(root, 'dist'));
  writerInto(output.folder)('index.html', id);
  output.commit(undefined, new Map());
} else {
  const site = freshFolder(workFolder());
  writerInto(site)('results.json', '{}');
  freeze(root, site, { id, date: '2030-01-01', url: 'https://example.org/', fingerprint: id }, '5');
}
