import { readFileSync } from 'node:fs';
import { extractText, getDocumentProxy } from 'unpdf';

const open = (file) =>
  getDocumentProxy(new Uint8Array(typeof file === 'string' ? readFileSync(file) : file), { verbosity: 0 });

/** A PDF's text with single spaces, whole and by page, and the size of its pages in points. Takes a path or bytes. */
export async function readPdf(file) {
  const pdf = await open(file);
  const { text, totalPages } = await extractText(pdf);
  const texts = text.map((own) => own.replace(/[\u200b\u2060]/g, '').replace(/\s+/g, ' '));
  return { text: texts.join(' '), texts, pages: totalPages, size: (await pdf.getPage(1)).view.slice(2) };
}

/** Each piece of text in a PDF with its page and its edges, and each link with its page. */
export async function layoutOf(file) {
  const pdf = await open(file);
  const layout = { pieces: [], links: [] };
  for (let page = 1; page <= pdf.numPages; page++) {
    const own = await pdf.getPage(page);
    for (const { str, transform, width } of (await own.getTextContent()).items)
      if (str.trim())
        layout.pieces.push({
          page,
          text: str.trim(),
          left: transform[4],
          right: transform[4] + width,
          y: transform[5],
        });
    for (const { url, dest } of await own.getAnnotations()) layout.links.push({ page, url, internal: Boolean(dest) });
  }
  return layout;
}

/** The names of the fonts in a PDF. */
export const fontsOf = (bytes) =>
  [...new Set(bytes.toString('latin1').match(/(?<=\/BaseFont ?\/\w{6}\+)[A-Za-z_\d]+/g))].sort();
