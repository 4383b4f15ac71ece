import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { NodeCompiler } from '@myriaddreamin/typst-ts-node-compiler';
import { NO_GLYPH } from '../../prose/glyphs.ts';
import { PDF_FONT_FILES } from '../fonts.ts';

const WORKSPACE = new URL('.', import.meta.url);
let compiler: NodeCompiler | undefined;

/** Text with a box for each character that our fonts lack. Typst would otherwise look among the machine's. */
export function printable(text: string): string {
  return /^[ -~]*$/.test(text) ? text : text.normalize().replace(NO_GLYPH, '□');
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

/** A Typst array. */
export function array(items: string[]): string {
  return `(${items.map((item) => `${item},`).join('')})`;
}

/** A length in points. */
export function points(length: number): string {
  return `${length.toFixed(2)}pt`;
}

/** How to compile a document. */
export interface Compilation {
  /** YYYY-MM-DD, for the PDF's own metadata. */
  date: string;
  /** Pictures, by the paths that the markup gives them. */
  files?: Map<string, Uint8Array>;
  /** A standard such as "a-2b", which the PDF must then meet. */
  standard?: string;
}

/** Compiles Typst markup that uses style.typ. */
export function compilePdf(body: string, { date, files = new Map(), standard }: Compilation): Buffer {
  compiler ??= NodeCompiler.create({
    workspace: fileURLToPath(WORKSPACE),
    fontArgs: [{ fontBlobs: PDF_FONT_FILES.map((file) => readFileSync(file)) }],
  });
  for (const [path, bytes] of files) compiler.mapShadow(fileURLToPath(new URL(path, WORKSPACE)), Buffer.from(bytes));
  const mainFileContent = `#import "/style.typ": *\n#import "/math.typ": *\n${body}`;
  const compiled = compiler.compile({ mainFileContent });
  const document = compiled.result;
  if (!document) {
    const messages = compiled.takeDiagnostics()?.shortDiagnostics.map(({ message }) => message);
    throw new Error(`Typst failed: ${messages?.join('; ')}`);
  }
  return compiler.pdf(document, { creationTimestamp: Date.parse(date) / 1000, pdfStandard: standard });
}
