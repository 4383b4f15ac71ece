import type { Problem } from '../../support/errors.ts';
import type { Reference } from '../../prose/references/reference.ts';
import type { Picture } from '../../prose/document.ts';
import { drawnWords, missingGlyphs, NO_GLYPH, NOT_DRAWN } from '../../prose/glyphs.ts';
import { isLibrary } from './references.ts';

/** A warning for each line of a folder's text and drawings that the PDF cannot show in full. */
export function glyphWarnings(files: Record<string, string>, references: Reference[], pictures: Picture[]): Problem[] {
  // Most of a library is never printed.
  const cited = new Set(references.flatMap(({ by, text }) => (by + text).match(NO_GLYPH) ?? []));
  const printed = (file: string, text: string): string =>
    isLibrary(file) ? text.replace(NO_GLYPH, (found) => (cited.has(found) ? found : '')) : text;
  return [
    ...Object.entries(files).flatMap(([file, text]) =>
      file.endsWith('.ts') ? [] : missingGlyphs(printed(file, text), file),
    ),
    ...pictures
      .filter(({ format }) => format === 'svg')
      .flatMap(({ file, bytes }) => missingGlyphs(drawnWords(Buffer.from(bytes).toString()), file, NOT_DRAWN)),
  ];
}
