import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** Writes a file at an address below a folder. */
export type Writer = (path: string, content: string | Uint8Array) => void;

/** A writer that makes folders as they are needed. It is for work folders; users' files go through `writeWhole`. */
export function writerInto(folder: string): Writer {
  const made = new Set<string>();
  return (path, content) => {
    const file = join(folder, path);
    if (!made.has(dirname(file))) mkdirSync(dirname(file), { recursive: true });
    made.add(dirname(file));
    writeFileSync(file, content);
  };
}
