import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Worker } from 'node:worker_threads';
import { Refusal } from '../basics/errors.ts';
import type { EarlyPublication, Occasion, Publication } from '../site-data/publication.ts';
import { PACKAGE_ROOT } from '../platform/package.ts';
import type { Sources } from '../report-folder/sources.ts';
import type { DownloadQueue } from './download-queue.ts';
import { tuneForShortRun } from './short-run.ts';

/** What the second thread is given. */
export interface Job {
  sources: Sources;
  occasion: Occasion;
  queue: DownloadQueue;
}

/** What it has once the model is solved. */
export interface Solved {
  publication: Publication;
  /** The number of distinct configurations that GLPK solved. */
  runs: number;
  glpkVersion: string;
}

/** What it reports. */
export interface Message {
  step?: string;
  reported?: EarlyPublication;
  compared?: Pick<Publication, 'changes' | 'replication'> & Omit<Solved, 'publication'>;
  done?: true;
  refusal?: { message: string; exitCode: number };
}

/** The handle on the second thread. */
export interface Press {
  run(job: Job): void;
  reported: Promise<EarlyPublication>;
  solved: Promise<Solved>;
  isSolved(): boolean;
  done: Promise<void>;
  stop(): Promise<unknown>;
}

/** Starts the second thread, which loads its modules while the first reads the sources. */
export function startPress(onStep: (step: string) => void): Press {
  const stripTypes = pathToFileURL(join(PACKAGE_ROOT, 'bin/strip-types.js')).href;
  tuneForShortRun();
  const worker = new Worker(new URL('press-thread.ts', import.meta.url), { execArgv: ['--import', stripTypes] });
  const reported = Promise.withResolvers<EarlyPublication>();
  const compared = Promise.withResolvers<NonNullable<Message['compared']>>();
  const done = Promise.withResolvers<undefined>();
  const solved = Promise.all([reported.promise, compared.promise]).then(
    ([early, { changes, replication, ...rest }]) => ({
      publication: { ...early, changes, replication },
      ...rest,
    }),
  );
  let isSolved = false;
  const fail = (error: unknown): void => {
    isSolved = true;
    for (const { reject } of [reported, compared, done]) reject(error);
  };
  for (const promise of [solved, done.promise]) promise.catch(() => {});
  worker.on('error', fail).on('message', (message: Message) => {
    if (message.step) onStep(message.step);
    if (message.reported) reported.resolve(message.reported);
    if (message.compared) compared.resolve(message.compared);
    isSolved ||= message.compared !== undefined;
    if (message.done) done.resolve(undefined);
    if (message.refusal) fail(new Refusal(message.refusal.message, message.refusal.exitCode));
  });
  return {
    run: (job) => worker.postMessage(job),
    reported: reported.promise,
    solved,
    isSolved: () => isSolved,
    done: done.promise,
    stop: () => worker.terminate(),
  };
}
