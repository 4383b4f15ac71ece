import { statSync } from 'node:fs';
import { extname, join } from 'node:path';
import type { Problem } from '../../support/errors.ts';
import { formatList } from '../../support/format.ts';
import { sum } from '../../support/numeric.ts';
import { listFiles } from './manifest.ts';

const LARGE_BYTES = 25_000_000;
const NAMED_PARTS = 5;

const megabytes = (bytes: number): string => `${(bytes / 1e6).toFixed(1)} MB`;

/** A warning, if an edition is large, that names its largest parts: single files, or a folder's files of one kind. */
export function sizeWarnings(folder: string, name: string): Problem[] {
  const files = listFiles(folder).map(({ path }) => ({ path, bytes: statSync(join(folder, path)).size }));
  const total = sum(files, ({ bytes }) => bytes);
  if (total <= LARGE_BYTES) return [];
  const groups = Map.groupBy(files, ({ path, bytes }) =>
    bytes > total / 20 || !path.includes('/') ? path : `${path.split('/')[0]}/**/*${extname(path)}`,
  );
  const parts = [...groups]
    .map(([part, own]) => ({ part, bytes: sum(own, ({ bytes }) => bytes) }))
    .sort((one, other) => other.bytes - one.bytes)
    .slice(0, NAMED_PARTS)
    .map(({ part, bytes }) => `${part} (${megabytes(bytes)})`);
  const cause = `This edition is ${megabytes(total)}. Its largest parts are ${formatList(parts)}.`;
  return [
    { place: name, cause, fix: 'Every edition is kept for good, so check what your host and your repository allow.' },
  ];
}
