// What a thread of `startWorker` runs.
import { once } from 'node:events';
import { parentPort, workerData, type MessagePort } from 'node:worker_threads';
import { Refusal } from '../support/errors.ts';
import type { Reply } from './worker.ts';

const port = parentPort as MessagePort;
const reply = (message: Reply<unknown>): void => port.postMessage(message);

try {
  const { default: run } = await import(`./jobs/${workerData}.ts`);
  const [job] = await once(port, 'message');
  reply({ result: await run(job) });
} catch (error) {
  if (!(error instanceof Refusal)) throw error;
  reply({ refusal: { message: error.message, exitCode: error.exitCode } });
}
