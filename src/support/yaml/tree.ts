import { isAlias, isMap, isScalar, isSeq, LineCounter, parseDocument, type Document, type Node } from 'yaml';
import { conflictMarkers } from '../conflict-markers.ts';
import { InputError, quoted, type Problem } from '../errors.ts';

/** YAML with its aliases expanded, every scalar left as text, and the place of every node. */
export type Tree = { place: string } & (
  | { kind: 'text'; text: string }
  | { kind: 'list'; items: Tree[] }
  | { kind: 'map'; entries: Map<string, Tree> }
  // Already reported, so readers pass over it in silence.
  | { kind: 'broken' }
);

const MAX_NODES = 100_000;
const MAX_DEPTH = 20;

/** Editors that indent with no-break spaces would otherwise change the structure unseen. */
export function withPlainSpaces(text: string): string {
  return text.replace(/[\u00a0\u202f\u2009\u2007]/g, ' ');
}

/** Parses YAML, or throws its syntax errors. `placeOf` names a line. */
function parseYaml(text: string, placeOf: (line: number) => string): [Document, (node: unknown) => string] {
  const lineCounter = new LineCounter();
  const source = withPlainSpaces(text);
  const document = parseDocument(source, { schema: 'failsafe', uniqueKeys: false, prettyErrors: false, lineCounter });
  const placeAt = (offset: number): string => placeOf(lineCounter.linePos(offset).line);
  const conflicts = conflictMarkers(source, placeOf);
  if (conflicts.length > 0) throw new InputError(conflicts);
  if (document.errors.length > 0) {
    const fence = /^```/m.exec(source);
    if (fence)
      throw new InputError({
        place: placeAt(fence.index),
        cause: 'This line is Markdown’s mark for code, and not YAML.',
        fix: 'Delete each line that starts with ```.',
      });
    throw new InputError(
      document.errors.slice(0, 3).map((error) => ({
        place: placeAt(error.pos[0]),
        cause: `This is not valid YAML: ${error.message.split('\n')[0].slice(0, 200)}.`,
        fix: 'Indent with spaces, write "key: value", and put quotes around text that holds a colon or a bracket.',
      })),
    );
  }
  return [document, (node) => placeAt((node as Node | null)?.range?.[0] ?? 0)];
}

/** The first number in a list that its comma has made two items, as in [2,500 MW]. [100,200] may be meant. */
function splitNumber(items: unknown[]): string | undefined {
  const scalars = items.filter(isScalar).filter(({ type }) => type === 'PLAIN');
  const touches = (i: number): boolean =>
    scalars[i + 1]?.range?.[0] === (scalars[i].range?.[1] ?? NaN) + 1 &&
    /^[-−$]?\d{1,3}$/.test(String(scalars[i].value)) &&
    /^\d{3}(?!\d)/.test(String(scalars[i + 1].value));
  for (let first = 0; first < scalars.length; first++) {
    let last = first;
    while (touches(last)) last++;
    const whole = scalars
      .slice(first, last + 1)
      .map(({ value }) => value)
      .join(',');
    if (last > first && /,0|[^\d.]$/.test(whole)) return whole;
  }
  return undefined;
}

/** Reads YAML into a tree. Repeated keys and numbers split at a comma go to `problems`. */
export function readTree(text: string, placeOf: (line: number) => string, problems: Problem[]): Tree {
  const [document, locate] = parseYaml(text, placeOf);
  const targets = new Map<Node, unknown>();
  let nodes = 0;

  function convert(node: unknown, place: string, path: string[]): Tree {
    if (++nodes > MAX_NODES || path.length > MAX_DEPTH || targets.size > 500) {
      const cause = 'The file nests too deeply, or its aliases expand without bound.';
      throw new InputError({ place, cause, fix: 'Write the values out in place of the aliases (*name).' });
    }
    if (isAlias(node)) {
      if (!targets.has(node)) targets.set(node, node.resolve(document));
      if (targets.get(node)) return convert(targets.get(node), place, path);
      const cause = `The alias ${quoted(`*${node.source}`)} has no anchor.`;
      problems.push({ place, key: path.join('.'), cause, fix: 'Write the value out.' });
      return { place, kind: 'broken' };
    }
    if (isSeq(node)) {
      const split = node.flow ? splitNumber(node.items) : undefined;
      if (split) {
        const cause = `Inside [ ], YAML splits ${quoted(split)} at the comma.`;
        problems.push({
          place,
          key: path.join('.'),
          cause,
          fix: `Drop the comma, or put it in quotes: ${quoted(split)}`,
        });
        return { place, kind: 'broken' };
      }
      return {
        place,
        kind: 'list',
        items: node.items.map((item, i) => convert(item, locate(item), [...path, `${i}`])),
      };
    }
    if (!isMap(node)) return { place, kind: 'text', text: isScalar(node) ? String(node.value ?? '').trim() : '' };

    const entries = new Map<string, Tree>();
    let previous: string | undefined;
    for (const pair of node.items) {
      const name = String(isScalar(pair.key) ? pair.key.value : pair.key);
      const at = locate(pair.key);
      const before = entries.get(previous ?? '');
      if (node.flow && !pair.value && /^\d/.test(name) && previous && before) {
        if (before.kind === 'text') {
          const whole = quoted(`${before.text},${name}`);
          const cause = `Inside { }, YAML splits ${whole} at the comma.`;
          problems.push({ place: at, key: [...path, previous].join('.'), cause, fix: `Put it in quotes: ${whole}` });
        }
        entries.set(previous, { place: at, kind: 'broken' });
      } else if (entries.has(name)) {
        const cause = `This key is repeated; it first appears at ${entries.get(name)?.place}.`;
        problems.push({ place: at, key: [...path, name].join('.'), cause, fix: 'Keep one of the two.' });
      } else {
        entries.set(name, convert(pair.value, at, [...path, name]));
        previous = name;
      }
    }
    return { place, kind: 'map', entries };
  }

  return convert(document.contents, placeOf(1), []);
}
