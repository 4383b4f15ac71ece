// The files that the text points at: pictures beside it or in public/, and anything in public/ that it links to.
import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { attempt, BadValue, quoted, type Problem } from '../../support/errors.ts';
import { sha256 } from '../../support/system/hash.ts';
import type { Chapter } from '../../prose/chapter.ts';
import type { Picture } from '../../prose/document.ts';
import { withinSite, withoutBase } from '../../prose/links.ts';
import { descendants, lineOf } from '../../prose/syntax.ts';
import { readUserFile } from '../../support/yaml/text-file.ts';
import { measurePicture } from './picture-file.ts';

/** A report folder. An edition is one too, with what was in public/ at its top. */
export interface Folder {
  root: string;
  frozen: boolean;
}

/** The largest that a picture's file may be. */
export const MAX_PICTURE_BYTES = 20e6;

/** Whether there is a file with exactly this name. A host minds the case of its letters, though this disk may not. */
function isFile(root: string, path: string): boolean {
  let at = root;
  for (const name of path.split('/')) {
    if (!existsSync(at) || !statSync(at).isDirectory()) return false;
    if (!readdirSync(at).some((own) => own.normalize() === name.normalize())) return false;
    at = join(at, name);
  }
  return existsSync(at) && statSync(at).isFile();
}

/** A picture from its bytes. Throws `BadValue`. */
export function pictureOf(file: string, path: string, bytes: Buffer): Picture {
  return { file, path, ...measurePicture(bytes, file), hash: sha256(bytes), bytes };
}

/** An SVG that is written into a page, as a picture for print. Throws `BadValue`. */
export function drawnPicture(svg: string): Picture {
  const spaces = { xmlns: 'http://www.w3.org/2000/svg', 'xmlns:xlink': 'http://www.w3.org/1999/xlink' };
  const missing = Object.entries(spaces).filter(([name]) => !new RegExp(`^<svg[^>]* ${name}=`).test(svg));
  const file = svg.replace('<svg', `<svg${missing.map(([name, space]) => ` ${name}="${space}"`).join('')}`);
  return pictureOf('The inline .svg', '', Buffer.from(file.replaceAll('&nbsp;', '\u00a0')));
}

/** The picture at an address, as written in the file `from`. Throws `BadValue`. */
export function readPicture({ root, frozen }: Folder, url: string, from: string): Picture {
  const [, type, data] = /^data:image\/(\w+)[^,]*;base64,(.*)/s.exec(url) ?? [];
  if (data) {
    const bytes = Buffer.from(data, 'base64');
    const path = `pictures/${sha256(bytes).slice(0, 16)}.${type}`;
    return pictureOf(path, path, bytes);
  }
  const beside = withinSite(url, from)?.path;
  if (beside === undefined)
    throw new BadValue(
      `The picture ${quoted(url)} is not in this folder, so it could change or vanish.`,
      'Save a copy beside the chapter, and write ![what it shows](name.png).',
    );
  const served = withinSite(
    url,
    from
      .replace(/^content\/|\d+-(?=[^/]*$)/g, '')
      .replace(/(index)?\.\w+$/, '/')
      .replace(/^\/$/, ''),
  )?.path;
  const inPublic = (path: string): [string, string] => [frozen ? path : `public/${path}`, path];
  const candidates: [string, string][] = url.startsWith('/')
    ? [inPublic(beside)]
    : [
        beside.startsWith('content/') ? [beside, beside] : inPublic(beside.replace(/^public\//, '')),
        inPublic(served ?? ''),
      ];
  const [file, path] = candidates.find(([own, address]) => !address.startsWith('editions/') && isFile(root, own)) ?? [];
  if (file && path) return pictureOf(file, path, readUserFile(join(root, file), file, MAX_PICTURE_BYTES));
  throw new BadValue(
    `There is no picture at ${candidates[0][0]}.`,
    'Put it there, or in content/ or public/ and correct its address. Capitals matter.',
  );
}

/** A chapter with its pictures read, and its links checked against public/ and the `known` addresses. */
export function withFiles(chapter: Chapter, folder: Folder, known: string[], bases: string[]): Chapter {
  const pictures = new Map<string, Picture>();
  const pictureProblems: Problem[] = [];
  const folderAddresses: string[] = [];
  for (const node of descendants(chapter.tree)) {
    if (node.type === 'image' && !pictures.has(node.url)) {
      attempt(pictureProblems, { place: `${chapter.file}:${lineOf(node)}` }, () =>
        pictures.set(node.url, readPicture(folder, withoutBase(node.url, bases), chapter.file)),
      );
    }
    const link = node.type === 'link' && withinSite(withoutBase(node.url, bases), chapter.path);
    if (!link) continue;
    const { path, anchor } = link;
    const address = path + (anchor && `#${anchor}`);
    const stored = `${folder.frozen ? '' : 'public/'}${path}`;
    const isFolder = (): boolean => isFile(folder.root, stored.replace(/\/?$/, '/index.html'));
    if (known.includes(address) || isFile(folder.root, stored) || (path && !folder.frozen && isFolder()))
      folderAddresses.push(address);
  }
  return {
    ...chapter,
    pictures: Object.fromEntries(pictures),
    pictureProblems,
    folderAddresses,
    bases,
    frozen: folder.frozen,
  };
}
