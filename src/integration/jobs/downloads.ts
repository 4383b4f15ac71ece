import { makeDownloads } from '../../downloads/downloads.ts';
import { packageTarball } from '../../publication/generator-package.ts';
import type { Publication } from '../../publication/publication.ts';

// This needs no results, so it is packed while the model is being solved.
await packageTarball();

/** Makes the downloads that the main thread does not. */
export default function download(publication: Publication): ReturnType<typeof makeDownloads> {
  return makeDownloads(publication, 'worker');
}
