import { groupSort } from 'd3-array';
import { close, createIndex } from 'pagefind';
import type { Problem } from '../support/errors.ts';
import type { Writer } from '../support/system/folder-writer.ts';

// The site has its own search page, so Pagefind's ready-made interfaces are left out.
const UNUSED = /^pagefind-.*(ui|highlight)\./;
// Most of a page's bytes, which Pagefind would be sent only to skip them.
const NOT_INDEXED = /<(svg|table|math)[\s>][^]*?<\/\1>/g;
const TABLE = /<table[\s>][^]*?<\/table>/g;
const TAG = /<[^>]*>/g;
// Pagefind would join the words on either side of these.
const ENDS_WORDS = /<\/(dt|dd|summary|label|button|figcaption|option)>|<br>/g;

const warningAt =
  (place: string) =>
  (error: string): Problem => ({
    place,
    cause: `Pagefind reports: ${error}`,
    fix: 'Try the site’s search before you publish, since it may miss this.',
  });

/** A page as Pagefind is to read it. A table's cells are found on its own page, and not again in a chapter. */
function indexedText(path: string, page: string): string {
  const withCells = path.startsWith('tables/')
    ? page.replace(TABLE, (table) => `<p>${table.replace(TAG, ' ')}</p>`)
    : page;
  return withCells.replace(NOT_INDEXED, ' ').replace(ENDS_WORDS, '$& ');
}

/** The words of some pages, the commonest first. Pagefind has no list by which to put a misspelling right. */
function wordsIn(pages: string[]): string[] {
  const words = pages.flatMap((page) => {
    const main = page.slice(page.indexOf('<main'), page.lastIndexOf('</main>')).replace(TAG, ' ');
    return main.toLowerCase().match(/\p{L}{4,}/gu) ?? [];
  });
  return groupSort(words, ({ length }) => -length, String);
}

/** Indexes the given pages, by their files' paths, and returns any warnings. Each edition has an index of its own. */
export async function writeSearchIndex(pages: Map<string, string>, write: Writer): Promise<Problem[]> {
  const { index, errors } = await createIndex({ excludeSelectors: ['.katex', 'svg', 'table'] });
  if (!index) throw new Error(`Pagefind did not start: ${errors.join('; ')}`);
  const warnings = errors.map(warningAt('pagefind/'));
  const texts: string[] = [];
  try {
    for (const [sourcePath, page] of pages) {
      if (!page.includes('data-pagefind-body')) continue;
      const content = indexedText(sourcePath, page);
      texts.push(content);
      warnings.push(...(await index.addHTMLFile({ sourcePath, content })).errors.map(warningAt(sourcePath)));
    }
    const made = await index.getFiles();
    for (const { path, content } of made.files) if (!UNUSED.test(path)) write(`pagefind/${path}`, content);
    write('pagefind/words.json', JSON.stringify(wordsIn(texts)));
    return [...warnings, ...made.errors.map(warningAt('pagefind/'))];
  } finally {
    await close();
  }
}
