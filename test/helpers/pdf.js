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

/** The standard that a PDF says it meets, such as "PDF/A-2A". */
export function standardOf(bytes) {
  const [, part, level] = /<pdfaid:part>(\d)<.*?<pdfaid:conformance>(\w)/s.exec(bytes.toString('latin1')) ?? [];
  return part && `PDF/A-${part}${level}`;
}

/** The elements of a PDF's tags, page by page, each with its role, its alt text and the text within it. */
export async function tagsOf(file) {
  const pdf = await open(file);
  const tags = [];
  for (let number = 1; number <= pdf.numPages; number++) {
    const page = await pdf.getPage(number);
    const texts = {};
    const marks = [];
    for (const { type, id, str } of (await page.getTextContent({ includeMarkedContent: true })).items) {
      const mark = marks.findLast(Boolean);
      if (type === 'endMarkedContent') marks.pop();
      else if (type) marks.push(id);
      else texts[mark] = (texts[mark] ?? '') + str;
    }
    const visit = ({ role, alt, id, children }) => {
      if (!children) return texts[id] ?? '';
      const tag = { page: number, role, alt };
      tags.push(tag);
      return (tag.text = children.map(visit).join(''));
    };
    visit(await page.getStructTree());
  }
  return tags;
}

/** The page that each link within a PDF leads to, in order, beside the page that it is on. */
export async function linkPagesOf(file) {
  const pdf = await open(file);
  const links = [];
  for (let from = 1; from <= pdf.numPages; from++) {
    for (const { dest } of await (await pdf.getPage(from)).getAnnotations()) {
      if (!dest) continue;
      const [page] = typeof dest === 'string' ? await pdf.getDestination(dest) : dest;
      links.push({ from, to: (await pdf.getPageIndex(page)) + 1 });
    }
  }
  return links;
}
