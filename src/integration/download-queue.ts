import { setImmediate } from 'node:timers/promises';
import type { Maker } from '../downloads/downloads.ts';
import type { EarlyPublication, Publication } from '../publication/publication.ts';
import { collectYoung } from './short-run.ts';
import { writerInto } from '../support/system/folder-writer.ts';

/** A folder to write downloads into, and a count, shared between threads, of how many have been taken. */
export interface DownloadQueue {
  folder: string;
  taken: Int32Array;
}

/** A queue from which nothing has been taken. */
export function downloadQueue(folder: string): DownloadQueue {
  return { folder, taken: new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT)) };
}

/** One thread's side of the queue. */
export interface DownloadWriter {
  /** Writes downloads until it meets the other thread, or is told to pause. A later call goes on from there. */
  write(publication: EarlyPublication, pause?: () => boolean): Promise<void>;
}

// Each thread starts on its long jobs, so they meet among small ones. The PDFs are at one end, so Typst starts once.
// At the other are the pictures, which the Word file reuses, and what the first thread has made ahead.
const ORDER = [/^report\.pdf$/, /\.pdf$/, /^(?!.*\.(png|docx|tgz)$)/, /\.tgz$/, /^cards\//, /\.docx$/, /\.png$/];
const rank = (path: string): number => ORDER.findIndex((pattern) => pattern.test(path));

/** Takes downloads from one end of the list. */
export function downloadWriter({ folder, taken }: DownloadQueue, end: 'first' | 'last'): DownloadWriter {
  const loaded = import('../downloads/downloads.ts');
  const write = writerInto(folder);
  let files: [string, Maker][] | undefined;
  let done = 0;
  return {
    async write(publication, pause = () => false) {
      const { downloadsOf } = await loaded;
      // No download has the comparisons in it.
      files ??= [...downloadsOf(publication as Publication)].sort(([one], [other]) => rank(one) - rank(other));
      while (!pause() && Atomics.add(taken, 0, 1) < files.length) {
        const [path, make] = files[end === 'first' ? done++ : files.length - ++done];
        write(path, await make());
        if (path.endsWith('.png')) collectYoung();
        // Native images are freed only between turns of the event loop.
        await setImmediate();
      }
    },
  };
}
