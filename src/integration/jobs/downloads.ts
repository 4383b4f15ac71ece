import { makeDownloads, needsPages } from '../../downloads/downloads.ts';
import type { Publication } from '../../publication/publication.ts';

/** Makes the downloads that need not wait for the pages. */
export default function downloads(publication: Publication): ReturnType<typeof makeDownloads> {
  return makeDownloads(publication, (path) => !needsPages(path));
}
