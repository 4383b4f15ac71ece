import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { solvingOnce } from '../../src/economics/study/lab.ts';
import { assess } from '../../src/folder/checking/assess.ts';
import { contextOf } from '../../src/folder/checking/context.ts';
import { siteAddresses } from '../../src/report/addresses.ts';
import { ownAddresses } from '../../src/folder/reading/own-addresses.ts';
import { readSources } from '../../src/folder/reading/sources.ts';
import { builtSite, CHECKOUT, emptyFolder, read } from '../helpers/folders.js';
import { pagesOf } from '../helpers/links.js';
import { solver } from '../helpers/model.js';

test('the addresses that the text may link to are those of the built site', async () => {
  const sources = readSources({ root: CHECKOUT });
  const addresses = siteAddresses(contextOf(sources, await assess(sources, solvingOnce(solver))));
  for (const address of ownAddresses(emptyFolder(), sources.about)) {
    const [path, id] = address.split('#');
    const others = addresses.get(path) ?? (() => []);
    addresses.set(path, () => [...others(), ...(id ? [id] : [])]);
  }
  const fileOf = (path) => path.replace(/(^|\/)$/, '$1index.html');
  const dead = [...addresses].flatMap(([path, anchors]) => {
    if (!existsSync(join(builtSite(), fileOf(path)))) return [path];
    const ids = new Set(anchors().length > 0 ? read(builtSite(), fileOf(path)).match(/(?<= id=")[^"]+/g) : []);
    return anchors()
      .filter((id) => !ids.has(id))
      .map((id) => `${path}#${id}`);
  });
  expect(dead).toEqual([]);
  const known = [...addresses.keys()].map(fileOf);
  expect(pagesOf(builtSite()).filter((page) => !known.includes(page))).toEqual(['404.html']);
});
