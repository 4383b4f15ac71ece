import { crc32, deflateRawSync } from 'node:zlib';
import { Zip, type ZipInputFile } from 'fflate';

const [STORED, DEFLATED] = [0, 8];

/** A zip file whose bytes depend on its contents alone. Text is packed by Node, which is quicker at it than fflate. */
export function zipOf(files: [path: string, content: string | Uint8Array][]): Uint8Array {
  const chunks: Uint8Array[] = [];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    chunks.push(chunk);
  });
  for (const [filename, content] of files) {
    const [bytes, compression] = [Buffer.from(content), typeof content === 'string' ? DEFLATED : STORED];
    // A zip file keeps local time, so a local date is the same everywhere.
    const file: ZipInputFile = {
      filename,
      size: bytes.length,
      crc: crc32(bytes),
      compression,
      mtime: new Date(2000, 0, 1),
    };
    zip.add(file);
    file.ondata?.(null, compression === DEFLATED ? deflateRawSync(bytes, { level: 4 }) : bytes, true);
  }
  zip.end();
  return Buffer.concat(chunks);
}
