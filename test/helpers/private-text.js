import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { unzipSync } from 'fflate';
import { listFiles } from '../../src/support/system/list-files.ts';

/** A word that stands for private text. */
export const MARKER = 'Privileged' + 'Zebra';

function holds(marker, bytes) {
  const content = Buffer.from(bytes);
  if (content.subarray(0, 2).equals(Buffer.from([0x1f, 0x8b]))) return holds(marker, gunzipSync(content));
  if (content.toString('latin1', 0, 4) === 'PK\x03\x04')
    return Object.values(unzipSync(content)).some((part) => holds(marker, part));
  return content.toString('latin1').toLowerCase().includes(marker.toLowerCase());
}

/** The files below a folder that have a word in them, or in any file that they hold as an archive. */
export function filesWith(marker, folder) {
  return listFiles(folder).flatMap(({ path }) => (holds(marker, readFileSync(join(folder, path))) ? [path] : []));
}
