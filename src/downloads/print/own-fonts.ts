import { drawnWords, NOT_DRAWN } from '../../prose/glyphs.ts';

const WEIGHT = /\b(?:bold(?:er)?|lighter|[1-9]00)\b(?![.%])/g;

/** The nearer of the two weights that we have. Typst would look for any other among the machine's fonts. */
const ownWeight = (weight: string): string => (weight.startsWith('bold') || Number(weight) > 500 ? '600' : '400');

/** An SVG whose text is all in our fonts. */
export function withOwnFonts(svg: string): string {
  return svg
    .replace(/\sfont-family\s*=\s*("[^"]*"|'[^']*')/g, '')
    .replace(/font-family\s*:(?:&\w+;|'[^'<>:]*'|"[^"<>:=]*"(?=\s*[,;}])|[^;"'}<])*;?/g, '')
    .replace(
      /(?<![\w-])(font\s*:[^;"}]*?\d(?:px|pt|em|%)(?:\/\S+)?)\s(?:&\w+;|'[^'<>:]*'|[^;"'}<])*/g,
      '$1 serif;font-family:inherit',
    )
    .replace(/font-weight\s*(?:=\s*["']|:)\s*\w+|(?<![\w-])font\s*:[^;"}]*/g, (font) => font.replace(WEIGHT, ownWeight))
    .replace(/<svg(?=[\s>])/, `<svg font-family="'Source Sans 3'"`)
    .replace(/<text[\s>][^]*?<\/text>/g, (text) => drawnWords(text).replace(NOT_DRAWN, '□'));
}
