import { Unzip, UnzipInflate } from 'fflate';
import readXlsxFile from 'read-excel-file/node';
import { InputError } from '../../../support/errors.ts';
import { readUserFile } from '../../../support/yaml/text-file.ts';

/** One sheet of a workbook. */
export interface Sheet {
  name: string;
  rows: unknown[][];
}

const MAX_BYTES = 50_000_000;
const CHUNK = 4096;

/** Whether an archive unpacks past the limit. It counts what comes out, since the sizes that a zip declares can lie. */
function unpacksTooLarge(bytes: Uint8Array): boolean {
  let total = 0;
  const unzip = new Unzip((file) => {
    file.ondata = (error, chunk) => {
      if (error) throw error;
      total += chunk.length;
    };
    file.start();
  });
  unzip.register(UnzipInflate);
  for (let at = 0; at < bytes.length && total <= MAX_BYTES; at += CHUNK) {
    unzip.push(bytes.subarray(at, at + CHUNK), at + CHUNK >= bytes.length);
  }
  return total > MAX_BYTES;
}

/** Reads every sheet of an .xlsx file. */
export async function readWorkbook(path: string, name: string): Promise<Sheet[]> {
  const bytes = readUserFile(path, name, MAX_BYTES);
  const fix = 'Use the workbook as PJM posts it. Save an older .xls file as .xlsx first.';
  try {
    if (!unpacksTooLarge(bytes))
      return (await readXlsxFile(bytes)).map(({ sheet, data }) => ({ name: sheet, rows: data }));
  } catch {
    throw new InputError({ place: name, cause: 'This is not an .xlsx workbook, or it is damaged.', fix });
  }
  throw new InputError({
    place: name,
    cause: `The workbook unpacks to more than the limit of ${MAX_BYTES / 1e6} MB.`,
    fix,
  });
}
