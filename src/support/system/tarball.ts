import { gzipSync } from 'node:zlib';

// The time that npm gives every file in a package.
const FIXED_TIME = new Date('1985-10-26T08:15:00Z');
const SYSTEM_BYTE = { at: 9, unknown: 255 };

/** A .tgz of files in one folder. It holds no time, owner or system, so the same files give the same bytes. */
export async function tarball(
  folder: string,
  files: Record<string, string | Uint8Array>,
  executable: string[] = [],
): Promise<Buffer> {
  const { packTar } = await import('modern-tar');
  const entries = Object.keys(files)
    .sort()
    .map((path) => {
      const body = Buffer.from(files[path]);
      const mode = executable.includes(path) ? 0o755 : 0o644;
      return { header: { name: `${folder}/${path}`, size: body.length, mode, mtime: FIXED_TIME }, body };
    });
  const packed = gzipSync(await packTar(entries));
  packed[SYSTEM_BYTE.at] = SYSTEM_BYTE.unknown;
  return packed;
}
