import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Worker } from 'node:worker_threads';
import { Refusal } from '../support/errors.ts';
import { PACKAGE_ROOT } from '../support/system/package.ts';

/** What a worker sends back. An error loses its class between threads, so a user's mistake is sent as data. */
export type Reply<Result> = { result: Result } | { refusal: Pick<Refusal, 'message' | 'exitCode'> };

/** A thread that takes one job and returns one result. */
export interface JobWorker<Job, Result> {
  run(job: Job): Promise<Result>;
  stop(): Promise<unknown>;
}

/** Starts a thread for the default export of a module in jobs/. It loads its code while it waits for the job. */
export function startWorker<Module extends { default(job: never): unknown }>(
  name: string,
): JobWorker<Parameters<Module['default']>[0], Awaited<ReturnType<Module['default']>>> {
  type Result = Awaited<ReturnType<Module['default']>>;
  const stripTypes = pathToFileURL(join(PACKAGE_ROOT, 'bin/strip-types.js')).href;
  const worker = new Worker(new URL('worker-entry.ts', import.meta.url), {
    workerData: name,
    execArgv: ['--import', stripTypes],
  });
  const result = new Promise<Result>((resolve, reject) => {
    worker.once('error', reject).once('message', (reply: Reply<Result>) => {
      if ('result' in reply) resolve(reply.result);
      else reject(new Refusal(reply.refusal.message, reply.refusal.exitCode));
    });
  });
  // A failure comes out where the result is awaited, which may be later than it happens.
  result.catch(() => {});
  return {
    run: (job) => (worker.postMessage(job), result),
    stop: () => worker.terminate(),
  };
}
