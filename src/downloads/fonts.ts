import { createRequire } from 'node:module';

const { resolve } = createRequire(import.meta.url);

function faces(folder: string, family: string, styles: string[]): string[] {
  return styles.map((style) => resolve(`@expo-google-fonts/${folder}/${style}/${family}_${style}.ttf`));
}

/** The font files of figures and tables. They come from npm, so that output does not depend on the machine's fonts. */
export const SANS_FILES = faces('source-sans-3', 'SourceSans3', ['400Regular', '600SemiBold']);

/** The font files of the PDFs: those, their italics, running text, and code. Typst brings its own for math. */
export const PDF_FONT_FILES = [
  ...SANS_FILES,
  ...faces('source-sans-3', 'SourceSans3', ['400Regular_Italic', '600SemiBold_Italic']),
  ...faces('source-serif-4', 'SourceSerif4', ['400Regular', '400Regular_Italic', '600SemiBold', '600SemiBold_Italic']),
  resolve('katex/dist/fonts/KaTeX_Typewriter-Regular.ttf'),
];

const webFont = (subset: string): string =>
  resolve(`@fontsource-variable/source-sans-3/files/source-sans-3-${subset}-wght-normal.woff2`);

/** The web fonts that an SVG file carries with it. */
export const SVG_FONT_FILES = { latin: webFont('latin'), greek: webFont('greek') };
