// Numbers and cross-references as Word's fields. They are locked, so that they keep the numbers that the site cites.
import { everyPart } from '../../prose/flow.ts';
import { anchorsOf, type PrintedDocument } from '../print/printed-report.ts';
import { FIELD_END, fieldStart, run, type RunFormat } from './xml.ts';

const lockedField = (code: string, value: string, format: RunFormat): string =>
  fieldStart(code, true) + run(value, format) + FIELD_END;

/** A number in a series, such as "Table", which Word can list. `\r` keeps it even if the field is unlocked and updated. */
export function sequenceField(series: string, number: string, format: RunFormat = {}): string {
  return lockedField(`SEQ ${series} \\* ARABIC \\r ${number}`, number, format);
}

/** A link to a bookmark that repeats the bookmark's text. */
export function referenceField(bookmark: string, text: string, format: RunFormat): string {
  return lockedField(`REF ${bookmark} \\h \\* MERGEFORMAT`, text, format);
}

/** The text of each numbered place's bookmark, by its address: "Chapter 2", "Table 3", or the number of a section or equation. */
export function bookmarkTexts({ chapters, exhibits }: PrintedDocument): Map<string, string> {
  const texts = new Map<string, string>();
  for (const { path, label, blocks } of chapters) {
    texts.set(path, label);
    for (const part of everyPart(blocks)) {
      const set = (text = ''): unknown => texts.set(`${path}#${anchorsOf(part)[0]}`, text);
      if (part.type === 'heading') set(part.number);
      else if (part.type === 'equation') set(part.numbered?.number);
      else if (part.type === 'captioned') set(part.label);
      else if (part.type === 'exhibit') set(exhibits.get(part.id)?.label);
    }
  }
  return texts;
}
