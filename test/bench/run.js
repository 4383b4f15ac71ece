// npm run bench [-- solver build print dev browser]. The method is in docs/performance.md.
import { cpus } from 'node:os';
import { workFolder } from '../../src/support/system/work-folder.ts';

process.env.TEST_SCRATCH = workFolder();
console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.version}`);
for (const part of process.argv.length > 2 ? process.argv.slice(2) : ['solver', 'build', 'print', 'dev', 'browser']) {
  console.log(`\n${part}`);
  await (await import(`./${part}.js`)).default();
}
