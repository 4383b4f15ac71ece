import { FILING_PATH } from '../../folder/reading/filing.ts';
import type { FilingSection, PrintedFiling } from '../print/printed-filing.ts';
import { compileWithFloats, hasNote, unwrapped } from './floats.ts';
import { TypstWriter } from './prose.ts';
import { archivalPdfOf, array, breakable, labelOf, literal, string, type PdfProblems } from './typst.ts';

// What fits on a line of half the page.
const LONGEST_WORD = 28;

const lines = (texts: string[]): string => array(texts.map((line) => string(breakable(line, LONGEST_WORD))));

function section(
  { path, anchor, label, title, notice, blocks, isList, runsOn }: FilingSection,
  writer: TypstWriter,
): string {
  const body = writer.flow(path, blocks).join('\n\n');
  return [
    runsOn ? '#place.flush()' : '#pagebreak(weak: true)',
    `#section-title(${labelOf(anchor)}, ${string(label)}, [${writer.words(title)}])`,
    notice && `#notice(${string(notice)})`,
    isList ? `#fine-print[${body}]` : body,
  ].join('\n\n');
}

/** The text, with its last paragraph on the page of the signature, and no floating exhibit between the two. */
function signedText({ body, signed, dated }: PrintedFiling, writer: TypstWriter): string[] {
  const [blocks, markup] = [unwrapped(body), writer.flow(FILING_PATH, body)];
  const last = blocks.at(-1);
  const ending = blocks.slice(0, -1).findLastIndex(({ type }) => type !== 'heading') + 1;
  if (last?.type === 'paragraph' && !hasNote([last])) markup.push(`#block(sticky: true)[${markup.pop()}#parbreak()]`);
  return [...markup.toSpliced(ending, 0, '#place.flush()'), `#signature(${lines(signed)}, ${string(dated)})`];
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
    dated && !isSigned ? `#align(center, block(below: 1.8em, ${string(dated)}))` : '',
    ...(isSigned ? signedText(filing, writer) : writer.flow(FILING_PATH, filing.body)),
    ...filing.sections.map((own) => section(own, writer)),
  ];
  const layout = compileWithFloats(markup.join('\n\n'), writer.files);
  return archivalPdfOf(layout, filing.date ?? filing.metadata.date, problems, name);
}

/** Whether a file is a filing's PDF that no other program has saved since, as one does to sign it. */
export function isUntouchedPdf(content: string): boolean {
  const isOurs = content.includes('<pdf:Keywords>capacity-report<') && !content.includes('/Producer');
  return isOurs && content.split('startxref').length === 2;
}
