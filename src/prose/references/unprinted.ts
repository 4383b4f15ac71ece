// What becomes of a library's fields that are not printed. A warning names a field and never quotes it: logs are shared.
import type { Problem } from '../../support/errors.ts';
import { formatList } from '../../support/format.ts';

// These are a library's own records, or say nothing that a reader needs to find the work. They are left out silently.
const BOOKKEEPING = new Set(
  `abstract annotation annote comment comments review keyword keywords mendeley-tags mendeley-groups tags groups
  categories collections file files pdf local-url attachments owner timestamp date-added date-modified creationdate
  modificationdate added-at biburl bibsource interhash intrahash read readstatus rating ranking priority printed
  relevance custom key ids id citation-key citation-label sortkey options language langid hyphenation copyright rights
  license urldate accessed lastaccessed issn pmid pmcid lccn library call-number source pagetotal numpages
  number-of-pages shorttitle title-short shortjournal journalabbreviation container-title-short eprintclass
  primaryclass archiveprefix eprinttype year month day`.split(/\s+/),
);

// What Zotero itself files under Extra, which it exports as the note.
const ZOTERO_EXTRA =
  /^(\s*(Publisher|Place|Number|Num Pages|Conference Name|Citation Key|Google-Books-ID|OCLC|PMC?ID|ISSN|ZSCC|\\?_eprint|tex\.\w+): .*)+$/;

/** Warnings for the fields of an entry that are not printed. `printedField` is one that would print a note's words. */
export function unprintedWarnings(
  fields: [name: string, value: unknown][],
  where: Pick<Problem, 'place' | 'key'>,
  printedField: string,
): Problem[] {
  const names = fields
    .filter(([name, value]) => !(name === 'note' && ZOTERO_EXTRA.test(String(value))))
    .map(([name]) => name)
    .filter((name) => !BOOKKEEPING.has(name.toLowerCase()) && !/^bdsk-/.test(name));
  const others = names.filter((name) => name !== 'note').map((name) => JSON.stringify(name));
  const fix = `If it belongs in the citation, move it to "${printedField}". If not, move it to "annote" or delete it.`;
  return [
    names.includes('note') && 'Its note is not printed or published, since a note may be private.',
    others.length > 0 && `The list of references cannot print its ${formatList(others)}.`,
  ].flatMap((cause) => (cause ? [{ ...where, cause, fix }] : []));
}
