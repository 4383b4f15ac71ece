import { close, createIndex } from 'pagefind';
import type { Writer } from '../support/system/folder-writer.ts';

// The site has its own search page, so Pagefind's ready-made interfaces are left out.
const UNUSED = /^pagefind-.*(ui|highlight)\./;
// Most of a page's bytes, which Pagefind would be sent only to skip them.
const NOT_INDEXED = /<(svg|table|math)[\s>][^]*?<\/\1>/g;
// Pagefind would join the words on either side of these.
const ENDS_WORDS = /<\/(dt|dd|summary|label|button|figcaption|option)>|<br>/g;

/** Indexes the given pages, by their files' paths. Editions are never among them: each has its own index. */
export async function writeSearchIndex(pages: Map<string, string>, write: Writer): Promise<void> {
  const { index, errors } = await createIndex({ excludeSelectors: ['.katex', 'svg', 'table'] });
  if (!index) throw new Error(`Pagefind did not start: ${errors.join('; ')}`);
  try {
    for (const [sourcePath, page] of pages) {
      if (!page.includes('data-pagefind-body')) continue;
      await index.addHTMLFile({ sourcePath, content: page.replace(NOT_INDEXED, ' ').replace(ENDS_WORDS, '$& ') });
    }
    for (const { path, content } of (await index.getFiles()).files) {
      if (!UNUSED.test(path)) write(`pagefind/${path}`, content);
    }
  } finally {
    await close();
  }
}
