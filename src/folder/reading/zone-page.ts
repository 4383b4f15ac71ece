// The text of every zone's page. A folder that has none takes the package's, from the very file that `init` copies.
import { join } from 'node:path';
import { zonedHomes } from '../../economics/auction/homes.ts';
import type { Lab } from '../../economics/study/lab.ts';
import type { Chapter } from '../../prose/chapter.ts';
import { meetingNeeds } from '../../prose/conditions.ts';
import { utilityPage } from '../../report/addresses.ts';
import { PACKAGE_ROOT } from '../../support/system/package.ts';
import { readTextFile } from '../../support/yaml/text-file.ts';

/** Where that text is. */
export const ZONE_PAGE_FILE = 'content/utility.mdx';

/** The tests of the package's. */
export const ZONE_PAGE_CLAIMS = 'content/claims/utility.ts';

/** The folder's `own` text or else the package's, as one chapter. A folder with no zone's page gets none. */
export function zonePageOf(
  folder: Pick<Lab, 'study' | 'years'>,
  own: Chapter | undefined,
  parse: (text: string, file: string) => Chapter,
): Chapter[] {
  if (zonedHomes(folder).length === 0) return [];
  const name = `capacity-report/${ZONE_PAGE_FILE}`;
  const text = own ?? { ...parse(readTextFile(join(PACKAGE_ROOT, ZONE_PAGE_FILE), name), name), borrowed: true };
  const path = utilityPage({ id: 'ZONE' });
  return meetingNeeds([text], folder).map((chapter) => ({ ...chapter, path, zone: '', siteOnly: true, moved: [] }));
}
