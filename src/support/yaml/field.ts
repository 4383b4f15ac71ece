import { attempt, BadValue, InputError, quoted, suggest, type Problem } from '../errors.ts';
import { readTree, type Tree } from './tree.ts';

/**
 * A cursor on one key of a YAML file. It files problems instead of throwing them, so that a file's problems come in one
 * list. After a problem it returns placeholders, which `finish` keeps from being used.
 */
export class Field {
  readonly tree: Tree | undefined;
  readonly key: string;
  readonly place: string;
  readonly problems: Problem[];

  constructor(tree: Tree | undefined, key: string, parentPlace: string, problems: Problem[]) {
    this.tree = tree;
    this.key = key;
    this.place = tree?.place ?? parentPlace;
    this.problems = problems;
  }

  /** The root of a file. */
  static open(text: string, file: string): Field {
    const problems: Problem[] = [];
    const tree = readTree(text, (line) => `${file}:${line}`, problems);
    return new Field(tree, '', file, problems);
  }

  /** Whether the key is there at all. */
  get present(): boolean {
    return this.tree !== undefined;
  }

  /** Files a problem at this key. */
  refuse(cause: string, fix: string): void {
    if (this.tree?.kind !== 'broken') this.problems.push({ place: this.place, key: this.key, cause, fix });
  }

  /** The field under a key of this block. */
  child(name: string): Field {
    const broken: Tree = { place: this.place, kind: 'broken' };
    return this.descend(name, this.tree?.kind === 'map' ? this.tree.entries.get(name) : broken);
  }

  /** A block whose keys the user chooses. */
  entries(): [string, Field][] {
    const { tree } = this;
    if (tree?.kind === 'map') return [...tree.entries.keys()].map((name) => [name, this.child(name)]);
    const isEmpty = tree?.kind === 'text' && !tree.text && !this.key;
    const cause = isEmpty ? 'The file is empty.' : tree ? 'Expected a block of keys.' : 'This block is missing.';
    this.refuse(cause, 'Write "key: value" lines, indented.');
    return [];
  }

  /** A block with known keys. Any other key is refused. */
  block<Key extends string>(known: readonly Key[]): Record<Key, Field> {
    const fields = Object.fromEntries(known.map((name) => [name, this.child(name)])) as Record<Key, Field>;
    for (const [name, field] of this.entries()) {
      if (!known.includes(name as Key)) field.refuse('This key is unknown.', suggest(name, known));
    }
    return fields;
  }

  /** A list of a bounded length. */
  list(least: number, most: number): Field[] {
    const { tree } = this;
    if (tree?.kind !== 'list') {
      this.refuse(tree ? 'Expected a list.' : 'This list is missing.', 'Start each item on its own line with "- ".');
    } else if (tree.items.length < least || tree.items.length > most) {
      this.refuse(`The list has ${tree.items.length} items.`, `Give from ${least} to ${most}.`);
    } else {
      return tree.items.map((item, i) => this.descend(`${i}`, item));
    }
    return [];
  }

  /** A list that may be left out or left empty. One value alone counts as a list of one. */
  optionalList(most: number): Field[] {
    if (this.tree?.kind === 'text') return this.tree.text ? [this] : [];
    return this.tree ? this.list(0, most) : [];
  }

  /** True or false, in any of YAML's spellings. Left out, it is false. */
  flag(): boolean {
    const text = this.optionalText() ?? 'false';
    if (!/^(true|yes|on|false|no|off|)$/i.test(text))
      this.refuse(`${quoted(text)} is neither true nor false.`, 'Write true or false.');
    return /^(true|yes|on)$/i.test(text);
  }

  /** A single value, read by `parse`, which may throw `BadValue`. */
  parse<T>(parse: (text: string) => T, example: string): T | undefined {
    const { tree } = this;
    if (tree?.kind === 'text' && tree.text !== '') {
      return attempt(this.problems, { place: this.place, key: this.key }, () => parse(tree.text));
    }
    const cause = !tree ? 'This key is missing.' : tree.kind === 'text' ? 'It has no value.' : 'Expected one value.';
    this.refuse(cause, `Write it as in: ${this.key.split('.').at(-1)}: ${example}`);
    return undefined;
  }

  /** One line of text. */
  text(longest = 200): string {
    const read = (text: string): string => {
      if (text.length > longest) throw new BadValue('The text is too long.', `Keep it to ${longest} characters.`);
      if (/[^\P{Cc}\s]/u.test(text)) throw new BadValue(`${quoted(text)} holds a control character.`, 'Remove it.');
      return text.replace(/\s+/g, ' ');
    };
    return this.parse(read, 'some text') ?? '';
  }

  /** Text that may be left out or left empty. */
  optionalText(longest = 2000): string | undefined {
    return !this.tree || (this.tree.kind === 'text' && !this.tree.text) ? undefined : this.text(longest);
  }

  /** Refuses at once a file from a later release, whose keys could only be misread. */
  expectFormat(current: number): void {
    const check = (text: string): void => {
      if (Number(text) > current) {
        const cause = `The file is in format ${text}, and this release reads format ${current}.`;
        throw new InputError({ place: field.place, key: 'format', cause, fix: 'Upgrade capacity-report.' });
      }
      if (Number(text) !== current) throw new BadValue(`${quoted(text)} is not a format.`, `Write: format: ${current}`);
    };
    const field = this.child('format');
    field.parse(check, `${current}`);
    if (field.tree?.kind === 'text' && Number(field.tree.text) > current) this.finish();
  }

  /** Throws every problem found in the file, in the order of its lines. */
  finish(): void {
    const line = ({ place }: Problem): number => Number(/:(\d+)$/.exec(place)?.[1] ?? 0);
    if (this.problems.length > 0) throw new InputError(this.problems.toSorted((a, b) => line(a) - line(b)));
  }

  private descend(name: string, tree: Tree | undefined): Field {
    return new Field(tree, this.key ? `${this.key}.${name}` : name, this.place, this.problems);
  }
}
