import katex from 'katex';
import { BadValue } from '../basics/errors.ts';

/** LaTeX as HTML with MathML beside it. Throws `BadValue` if KaTeX cannot read it. */
export function renderMath(tex: string, display: boolean): string {
  try {
    return katex.renderToString(tex, { displayMode: display, throwOnError: true, strict: 'ignore' });
  } catch (error) {
    if (!(error instanceof katex.ParseError)) throw error;
    throw new BadValue(`Bad LaTeX: ${error.rawMessage}.`, 'Correct it, using the commands that KaTeX supports.');
  }
}
