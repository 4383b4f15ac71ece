import { makeDownloads } from '../../downloads/downloads.ts';
import type { Publication } from '../../publication/publication.ts';

/** Makes the downloads that the main thread does not. */
export default function download(publication: Publication): ReturnType<typeof makeDownloads> {
  return makeDownloads(publication, 'worker');
}
