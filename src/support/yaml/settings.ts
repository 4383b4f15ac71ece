import { attempt, BadValue, quoted, type Problem } from '../errors.ts';
import { settingParts } from './setting-parts.ts';
import { readTree, type Tree } from './tree.ts';

const PLACE = '--set';

function put(tree: Tree, [name, ...rest]: string[], value: Tree): void {
  if (tree.kind === 'map') {
    if (rest.length === 0) return void tree.entries.set(name, value);
    const child = tree.entries.get(name);
    if (child?.kind === 'text') {
      tree.entries.set(name, { place: child.place, kind: 'map', entries: new Map([['value', child]]) });
    } else if (!child) {
      const keys = [...tree.entries.keys()].join(', ');
      throw new BadValue(`The calibration has no ${quoted(name)} there.`, `Use one of: ${keys}.`);
    }
    put(tree.entries.get(name) as Tree, rest, value);
  } else if (tree.kind === 'list') {
    if (!/^\d+$/.test(name) || Number(name) >= tree.items.length) {
      throw new BadValue(`The list has no item ${quoted(name)}.`, `Count from 0 to ${tree.items.length - 1}.`);
    }
    if (rest.length === 0) tree.items[Number(name)] = value;
    else put(tree.items[Number(name)], rest, value);
  }
}

/** Writes `--set KEY=VALUE` flags into a file's tree before it is read, so that they get the file's checks. */
export function applySettings(tree: Tree, settings: readonly string[], problems: Problem[]): void {
  const seen = new Set<string>();
  for (const setting of settings) {
    const { key, target, text } = settingParts(setting);
    attempt(problems, { place: PLACE, key }, () => {
      if (!key || !text) {
        throw new BadValue('Expected KEY=VALUE.', "Write it as in: --set markets.A.net_cone='7000 $/MW-month'");
      }
      if (seen.has(key)) throw new BadValue('This key is set twice.', 'Keep one of the two.');
      seen.add(key);
      const value: Tree = /^[[{]/.test(text)
        ? readTree(text, () => PLACE, problems)
        : { place: PLACE, kind: 'text', text };
      put(tree, target.split('.'), value);
    });
  }
}
