import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { CheckFailure, InputError, quoted, suggest } from '../../support/errors.ts';
import { sha256 } from '../../support/system/hash.ts';
import { isLitter } from '../../support/system/list-files.ts';
import { LEDGER_FILE, readLedger } from './ledger.ts';
import { editionsFolder, listFiles, MANIFEST_FILE, type Manifest } from './manifest.ts';

/** Receives each file of an edition as it is read, so that a build copies the very bytes that were checked. */
export type FileSink = (path: string, content: Buffer, hash: string) => void;

/** The ids of a folder's editions: those in the ledger, in order, then any others that are on disk. */
export function editionIds(root: string): string[] {
  const folder = editionsFolder(root);
  const onDisk = existsSync(folder)
    ? readdirSync(folder)
        .filter((name) => !name.startsWith('.') && !isLitter(name))
        .sort()
    : [];
  return [...new Set([...readLedger(root).map(({ id }) => id), ...onDisk])];
}

function readManifest(folder: string, id: string, recorded: string | undefined): [Manifest, Buffer] | string {
  if (!existsSync(folder)) return 'was released, and is missing';
  if (!existsSync(join(folder, MANIFEST_FILE))) return `has no ${MANIFEST_FILE}`;
  const bytes = readFileSync(join(folder, MANIFEST_FILE));
  if (recorded && sha256(bytes) !== recorded)
    return `has a ${MANIFEST_FILE} that was changed: its hash is not the one in ${LEDGER_FILE}`;
  try {
    const manifest: Manifest = JSON.parse(bytes.toString());
    if (manifest.format > 1) return 'is from a newer release of capacity-report';
    if (manifest.id !== id) return `was released under another id, ${quoted(manifest.id)}`;
    if (manifest.files['results.json']) return [manifest, bytes];
  } catch {
    // Reported below, like a manifest of the wrong shape.
  }
  return `has a damaged ${MANIFEST_FILE}`;
}

function inspect(
  root: string,
  id: string,
  recorded: string | undefined,
  faults: string[],
  sink?: FileSink,
): Manifest[] {
  const folder = join(editionsFolder(root), id);
  const read = readManifest(folder, id, recorded);
  if (typeof read === 'string') {
    faults.push(`public/editions/${id} ${read}.`);
    return [];
  }
  const [manifest, manifestBytes] = read;
  const expected = new Map(
    Object.entries(manifest.files)
      .filter(([path]) => !isLitter(path))
      .map(([path, hash]) => [path.normalize(), hash]),
  );
  sink?.(`${id}/${MANIFEST_FILE}`, manifestBytes, sha256(manifestBytes));
  for (const { path, regular } of listFiles(folder)) {
    if (path === MANIFEST_FILE || isLitter(path)) continue;
    // A Mac may spell an accented name differently.
    const hash = expected.get(path.normalize());
    const content = regular && hash ? readFileSync(join(folder, path)) : undefined;
    if (content && sha256(content) === hash) sink?.(`${id}/${path}`, content, hash);
    else faults.push(`public/editions/${id}/${path} was ${hash ? 'changed' : 'added'}.`);
    expected.delete(path.normalize());
  }
  faults.push(...[...expected.keys()].map((path) => `public/editions/${id}/${path} was removed.`));
  return [manifest];
}

/** The ledger gives the order, whatever the dates. Editions that it lacks come after, by date. */
function inOrder(root: string, manifests: Manifest[]): Manifest[] {
  const recorded = readLedger(root).map(({ id }) => id);
  const rank = ({ id }: Manifest): number => (recorded.includes(id) ? recorded.indexOf(id) : recorded.length);
  return manifests.toSorted((one, other) => rank(one) - rank(other) || Date.parse(one.date) - Date.parse(other.date));
}

/** The manifests that can be read, oldest first. It checks nothing, so `verifyEditions` must follow. */
export function readManifests(root: string): Manifest[] {
  const read = editionIds(root).map((id) => readManifest(join(editionsFolder(root), id), id, undefined));
  return inOrder(
    root,
    read.flatMap((entry) => (typeof entry === 'string' ? [] : [entry[0]])),
  );
}

const MAX_FAULTS = 40;

/** Checks editions against their manifests, and returns those, oldest first. Throws `CheckFailure` with every fault. */
export function verifyEditions(root: string, { only, sink }: { only?: string; sink?: FileSink } = {}): Manifest[] {
  const ids = editionIds(root);
  if (only !== undefined && !ids.includes(only)) {
    const fix = ids.length > 0 ? suggest(only, ids) : 'Release one with: capacity-report release ID';
    throw new InputError({ place: 'public/editions', cause: `There is no edition ${quoted(only)}.`, fix });
  }
  const recorded = new Map(readLedger(root).map(({ id, manifest }) => [id, manifest]));
  const faults: string[] = [];
  const manifests = (only === undefined ? ids : [only]).flatMap((id) =>
    inspect(root, id, recorded.get(id), faults, sink),
  );
  if (faults.length === 0) return inOrder(root, manifests);
  const rest = faults.length > MAX_FAULTS ? [`And ${faults.length - MAX_FAULTS} more.`] : [];
  const fix =
    '  A released edition must never change. Restore it from version control or a backup, and delete what was added.';
  throw new CheckFailure([...faults.slice(0, MAX_FAULTS), ...rest, fix].join('\n'));
}
