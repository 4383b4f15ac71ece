import { drawnWords, NOT_DRAWN } from '../../prose/glyphs.ts';

/** An SVG whose text is all in our fonts. */
export function withOwnFonts(svg: string): string {
  return svg
    .replace(/\sfont-family\s*=\s*("[^"]*"|'[^']*')/g, '')
    .replace(/font-family\s*:(?:&\w+;|'[^'<>:]*'|"[^"<>:=]*"(?=\s*[,;}])|[^;"'}<])*;?/g, '')
    .replace(
      /(?<![\w-])(font\s*:[^;"}]*?\d(?:px|pt|em|%)(?:\/\S+)?)\s(?:&\w+;|'[^'<>:]*'|[^;"'}<])*/g,
      '$1 serif;font-family:inherit',
    )
    .replace(/<svg(?=[\s>])/, `<svg font-family="'Source Sans 3'"`)
    .replace(/<text[\s>][^]*?<\/text>/g, (text) => drawnWords(text).replace(NOT_DRAWN, '□'));
}
