import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { NodeCompiler } from '@myriaddreamin/typst-ts-node-compiler';
import { SANS_FILES, SERIF_FILES } from '../fonts.ts';

let compiler: NodeCompiler | undefined;

/** A Typst string. Users' text reaches Typst only in this form, so it can never be read as markup or code. */
export function string(text: string): string {
  return `"${text.replace(/["\\]/g, '\\$&').replace(/\n/g, '\\n')}"`;
}

/** A Typst array. */
export function array(items: string[]): string {
  return `(${items.map((item) => `${item},`).join('')})`;
}

/** Pieces of content, one after another. */
export function sequence(pieces: string[]): string {
  return `[${pieces.map((piece) => `#(${piece})`).join('')}]`;
}

/** Compiles Typst markup that uses style.typ. The date, YYYY-MM-DD, is the one in the PDF's own metadata. */
export function compilePdf(body: string, date: string): Buffer {
  compiler ??= NodeCompiler.create({
    workspace: fileURLToPath(new URL('.', import.meta.url)),
    fontArgs: [{ fontBlobs: [...SANS_FILES, ...SERIF_FILES].map((file) => readFileSync(file)) }],
  });
  const compiled = compiler.compile({ mainFileContent: `#import "/style.typ": *\n${body}`, resetRead: false });
  const document = compiled.result;
  if (!document)
    throw new Error(
      compiled
        .takeDiagnostics()
        ?.shortDiagnostics.map(({ message }) => message)
        .join('; '),
    );
  return compiler.pdf(document, { creationTimestamp: Date.parse(date) / 1000 });
}
