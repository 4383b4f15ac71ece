import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { isMainThread } from 'node:worker_threads';
import { NodeCompiler, type NodeTypstDocument } from '@myriaddreamin/typst-ts-node-compiler';
import { NO_GLYPH } from '../../prose/glyphs.ts';
import type { Problem } from '../../support/errors.ts';
import { PDF_FONT_FILES } from '../fonts.ts';

const WORKSPACE = new URL('.', import.meta.url);
const CACHED_COMPILATIONS = 3;
let compiler: NodeCompiler | undefined;
const typstWarnings = new WeakMap<NodeTypstDocument, string[]>();

/** Where the problems of a PDF are added. */
export interface PdfProblems {
  warnings: Problem[];
  releaseBlockers: Problem[];
}

/** Text with a box for each character that our fonts lack. Typst would otherwise look among the machine's. */
export function printable(text: string): string {
  // PDF/A forbids the byte-order mark, and the fonts lack the Ogham space.
  return text.normalize().replace(NO_GLYPH, '□').replaceAll('\ufeff', '').replaceAll('\u1680', ' ');
}

/** A Typst string, exactly. */
export function literal(text: string): string {
  return `"${text.replace(/["\\]/g, '\\$&').replace(/\n/g, '\\n')}"`;
}

/** Words as a Typst string. Users' text reaches Typst only in a string, so it can never be read as markup or code. */
export function string(text: string): string {
  return literal(printable(text));
}

/** Text that may break within a word that is too long for its line, which would otherwise run off the page. */
export function breakable(text: string, longest: number): string {
  if (text.length <= longest) return text;
  const tooLong = new RegExp(`[^\\s\\u200b]{${longest + 1},}`, 'gu');
  return text
    .replace(tooLong, (word) => word.replace(/[/?&=_]+/g, '$&\u200b'))
    .replace(tooLong, (word) => word.replace(/(?<=.)(?=\P{M})/gu, '\u200b'));
}

/** The Typst label of a place, from its address on the site. */
export function labelOf(address: string): string {
  return literal(`/${address}`);
}

/** A Typst array. */
export function array(items: string[]): string {
  return `(${items.map((item) => `${item},`).join('')})`;
}

/** A length in points. */
export function points(length: number): string {
  return `${length.toFixed(2)}pt`;
}

function typst(): NodeCompiler {
  return (compiler ??= NodeCompiler.create({
    workspace: fileURLToPath(WORKSPACE),
    fontArgs: [{ fontBlobs: PDF_FONT_FILES.map((file) => readFileSync(file)) }],
  }));
}

/** Lays out Typst markup that uses style.typ. `files` are those that it reads, by the paths that it gives them. */
export function compile(body: string, files = new Map<string, Uint8Array>()): NodeTypstDocument {
  for (const [path, bytes] of files) typst().mapShadow(fileURLToPath(new URL(path, WORKSPACE)), Buffer.from(bytes));
  const compiled = typst().compile({ mainFileContent: `#import "/style.typ": *\n#import "/math.typ": *\n${body}` });
  // Typst keeps every layout until told. Its cache is the process's, so a worker would wipe those that the report reuses.
  if (isMainThread) typst().evictCache(CACHED_COMPILATIONS);
  const document = compiled.result;
  if (document) {
    typstWarnings.set(document, compiled.takeWarnings()?.shortDiagnostics.map(({ message }) => message) ?? []);
    return document;
  }
  const messages = compiled.takeDiagnostics()?.shortDiagnostics.map(({ message }) => message);
  throw new Error(`Typst failed: ${messages?.join('; ')}`);
}

/** The value of the `metadata` element with a label. */
export function metadataOf(document: NodeTypstDocument, label: string): unknown {
  return typst().query(document, { selector: `<${label}>`, field: 'value' })[0];
}

/** A document as a PDF dated YYYY-MM-DD. Throws if it breaks the standard, such as "a-2a" or "ua-1". */
export function pdfOf(document: NodeTypstDocument, date: string, pdfStandard?: string): Buffer {
  return typst().pdf(document, { creationTimestamp: Date.parse(date) / 1000, pdfStandard });
}

/** A document as PDF/A-2a. If an author's picture rules that out, it is an ordinary PDF, which may not be released. */
export function archivalPdfOf(
  document: NodeTypstDocument,
  date: string,
  problems?: PdfProblems,
  place = 'report.pdf',
): Buffer {
  for (const message of new Set(typstWarnings.get(document)))
    problems?.warnings.push({
      place,
      cause: `Typst warns: ${message}.`,
      fix: 'Look at the PDF before you publish it.',
    });
  try {
    return pdfOf(document, date, 'a-2a');
  } catch (error) {
    const pdf = pdfOf(document, date);
    const cause = /PDF\/A-2a error: (.*?)", trace/.exec(String(error))?.[1] ?? String(error);
    const fix = 'The usual cause is a CMYK picture or a complex SVG. Save it as an RGB PNG.';
    problems?.releaseBlockers.push({ place, cause: `This is not PDF/A: ${cause}.`, fix });
    return pdf;
  }
}
