import { readFileSync } from 'node:fs';
import { extractText, getDocumentProxy } from 'unpdf';

/** A PDF's text with single spaces, and the size of its pages in points. */
export async function readPdf(path) {
  const pdf = await getDocumentProxy(new Uint8Array(readFileSync(path)), { verbosity: 0 });
  const { text, totalPages } = await extractText(pdf, { mergePages: true });
  return { text: text.replace(/\s+/g, ' '), pages: totalPages, size: (await pdf.getPage(1)).view.slice(2) };
}
