import { FILING_PATH } from '../../folder/reading/filing.ts';
import type { FilingSection, PrintedFiling } from '../print/printed-filing.ts';
import { compileWithFloats } from './floats.ts';
import { TypstWriter } from './prose.ts';
import { archivalPdfOf, array, breakable, labelOf, literal, string, type PdfProblems } from './typst.ts';

// What fits on a line of half the page.
const LONGEST_WORD = 28;

const lines = (texts: string[]): string => array(texts.map((line) => string(breakable(line, LONGEST_WORD))));

function section(
  { path, anchor, label, title, notice, blocks, isList, runsOn }: FilingSection,
  writer: TypstWriter,
): string {
  const body = writer.flow(path, blocks);
  return [
    runsOn ? '#place.flush()' : '#pagebreak(weak: true)',
    `#section-title(${labelOf(anchor)}, ${string(label)}, [${writer.words(title)}])`,
    notice && `#notice(${string(notice)})`,
    isList ? `#fine-print[${body}]` : body,
  ].join('\n\n');
}

/** A filing as a PDF. `name` is what messages call the file. */
export function filingPdf(filing: PrintedFiling, name: string, problems: PdfProblems): Buffer {
  const { title, draftMark, footer, forum, matter, dockets, signed, dated } = filing;
  const writer = new TypstWriter(filing);
  const isSigned = signed.length > 0;
  const markup = [
    '#import "/filing.typ": *',
    `#show: filing.with(${literal(title)}, ${string(draftMark)}, ${string(footer)})`,
    `#caption(${[forum, matter, dockets].map(lines).join(', ')})`,
    `#section-title(${labelOf(FILING_PATH)}, "", ${string(title)})`,
    dated && !isSigned ? `#align(center, ${string(dated)})` : '',
    writer.flow(FILING_PATH, filing.body),
    isSigned ? `#place.flush()#signature(${lines(signed)}, ${string(dated)})` : '',
    ...filing.sections.map((own) => section(own, writer)),
  ];
  const layout = compileWithFloats(markup.join('\n\n'), writer.files);
  return archivalPdfOf(layout, filing.date ?? filing.metadata.date, problems, name);
}

/** Whether a file is a filing's PDF that no other program has saved since, as one does to sign it. */
export function isUntouchedPdf(content: string): boolean {
  const isOurs = content.includes('<pdf:Keywords>capacity-report<') && !content.includes('/Producer');
  return isOurs && content.split('%%EOF').length === 2;
}
