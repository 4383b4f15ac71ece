import { NodeCompiler } from '@myriaddreamin/typst-ts-node-compiler';
import { getDocumentProxy } from 'unpdf';
import { expect, test } from 'vitest';
import { compactPdf } from '../../src/downloads/pdf/compact.ts';

async function contentsOf(bytes) {
  const document = await getDocumentProxy(new Uint8Array(bytes), { stopAtErrors: true });
  const pages = await Promise.all(Array.from({ length: document.numPages }, (_, i) => document.getPage(i + 1)));
  const words = async (page) => (await page.getTextContent()).items.map(({ str }) => str);
  return Promise.all(pages.map(async (page) => [await words(page), await page.getStructTree()]));
}

test('a compacted PDF has the same words and tags, in half the room', async () => {
  const mainFileContent = '= A heading\n#table(columns: 6, table.header(..range(6).map(str)), ..range(600).map(str))';
  const plain = NodeCompiler.create().pdf({ mainFileContent });
  const compact = compactPdf(plain);
  expect(compact.length).toBeLessThan(plain.length / 2);
  const contents = await contentsOf(compact);
  expect(contents).toEqual(await contentsOf(plain));
  expect(JSON.stringify(contents)).toContain('"TH"');
});
