import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Worker } from 'node:worker_threads';
import { Refusal } from '../support/errors.ts';
import type { EarlyPublication, Numbered, PublishOptions, Publication } from '../publication/publication.ts';
import { PACKAGE_ROOT } from '../support/system/package.ts';
import type { Sources } from '../folder/reading/sources.ts';
import type { DownloadQueue } from './download-queue.ts';
import { tuneForShortRun } from './short-run.ts';

/** What the second thread is given. */
export interface Job {
  sources: Sources;
  publishing: PublishOptions;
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
  numbered?: Numbered;
  reported?: EarlyPublication;
  compared?: Pick<Publication, 'changes' | 'replication'> & Omit<Solved, 'publication'>;
  done?: true;
  refusal?: { message: string; exitCode: number };
}

/** The handle on the second thread. */
export interface Press {
  run(job: Job): void;
  numbered: Promise<Numbered>;
  reported: Promise<EarlyPublication>;
  solved: Promise<Solved>;
  /** Whether a stage is over, or never will be. */
  hasReached(stage: 'reported' | 'compared'): boolean;
  done: Promise<void>;
  stop(): Promise<unknown>;
}

let spare: Worker | undefined;

function startThread(): Worker {
  tuneForShortRun();
  const stripTypes = pathToFileURL(join(PACKAGE_ROOT, 'bin/strip-types.js')).href;
  return new Worker(new URL('press-thread.ts', import.meta.url), { execArgv: ['--import', stripTypes] });
}

/** Starts the thread for a build that is about to begin. All waits on it, so it cannot start too soon. */
export function warmPress(): void {
  spare ??= startThread();
}

/** Starts the second thread, which loads its modules while the first reads the sources. */
export function startPress(onStep: (step: string) => void): Press {
  const worker = spare ?? startThread();
  spare = undefined;
  const numbered = Promise.withResolvers<Numbered>();
  const reported = Promise.withResolvers<EarlyPublication>();
  const compared = Promise.withResolvers<NonNullable<Message['compared']>>();
  const done = Promise.withResolvers<undefined>();
  const solved = Promise.all([reported.promise, compared.promise]).then(
    ([early, { changes, replication, ...rest }]) => ({
      publication: { ...early, changes, replication },
      ...rest,
    }),
  );
  const reached = { reported: false, compared: false };
  const fail = (error: unknown): void => {
    reached.reported = reached.compared = true;
    for (const { reject } of [numbered, reported, compared, done]) reject(error);
  };
  for (const promise of [numbered.promise, solved, done.promise]) promise.catch(() => {});
  worker.on('error', fail).on('message', (message: Message) => {
    if (message.step) onStep(message.step);
    if (message.numbered) numbered.resolve(message.numbered);
    if (message.reported) reported.resolve(message.reported);
    if (message.compared) compared.resolve(message.compared);
    reached.reported ||= message.reported !== undefined;
    reached.compared ||= message.compared !== undefined;
    if (message.done) done.resolve(undefined);
    if (message.refusal) fail(new Refusal(message.refusal.message, message.refusal.exitCode));
  });
  return {
    run: (job) => worker.postMessage(job),
    numbered: numbered.promise,
    reported: reported.promise,
    solved,
    hasReached: (stage) => reached[stage],
    done: done.promise,
    stop: () => worker.terminate(),
  };
}
