import { setImmediate } from 'node:timers/promises';
import type { Publication } from '../site-data/publication.ts';
import { writerInto } from '../platform/folder-writer.ts';

/** A folder to write downloads into, and a count, shared between threads, of how many have been taken. */
export interface DownloadQueue {
  folder: string;
  taken: Int32Array;
}

/** A queue from which nothing has been taken. */
export function downloadQueue(folder: string): DownloadQueue {
  return { folder, taken: new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT)) };
}

/** Writes downloads from one end of the list until it meets the other thread. The PDFs are at one end, so Typst starts once. */
export async function writeDownloads(
  publication: Publication,
  { folder, taken }: DownloadQueue,
  end: 'first' | 'last',
): Promise<void> {
  const { downloadsOf } = await import('../downloads/downloads.ts');
  const rank = (path: string): number => (path.endsWith('.pdf') ? 0 : path.endsWith('.png') ? 2 : 1);
  const files = [...downloadsOf(publication)].sort(([one], [other]) => rank(one) - rank(other));
  if (end === 'last') files.reverse();
  const write = writerInto(folder);
  for (const [path, make] of files) {
    if (Atomics.add(taken, 0, 1) >= files.length) return;
    write(path, await make());
    // Native images are freed only between turns of the event loop.
    await setImmediate();
  }
}
