// The second thread of a build: it solves the model and writes the downloads while the first runs Astro.
import { once } from 'node:events';
import { parentPort, type MessagePort } from 'node:worker_threads';
import { Refusal } from '../support/errors.ts';
import { createSolvers, publish } from '../publication/publication.ts';
import { loadDirectGlpk } from '../support/system/direct-glpk.ts';
import { downloadWriter } from './download-queue.ts';
import type { Job, Message } from './press.ts';

const port = parentPort as MessagePort;
const post = (message: Message): void => port.postMessage(message);

try {
  const [[job], glpk] = await Promise.all([once(port, 'message'), loadDirectGlpk()]);
  const { sources, publishing, queue } = job as Job;
  const solvers = createSolvers(glpk);
  const publication = await publish(sources, publishing, solvers, {
    step: (step) => post({ step }),
    numbered: (numbered) => post({ numbered }),
    reported: (early) => post({ reported: early }),
  });
  const { changes, replication } = publication;
  post({ compared: { changes, replication, runs: solvers.solved, glpkVersion: glpk.version } });
  post({ step: 'Making the downloads' });
  await downloadWriter(queue, 'first').write(publication);
  post({ done: true });
} catch (error) {
  if (!(error instanceof Refusal)) throw error;
  post({ refusal: { message: error.message, exitCode: error.exitCode } });
}
