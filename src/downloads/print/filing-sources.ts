// How a filing says where its exhibits and numbers are, for good.
import { DAGGER } from '../../economics/study/years.ts';
import { AUCTION_CREDIT, MODEL_CREDIT } from '../../exhibits/credit.ts';
import { cellLabel } from '../../exhibits/headings.ts';
import { numericCells } from '../../exhibits/table.ts';
import type { Block, Inline } from '../../prose/document.ts';
import { textIn } from '../../prose/flow.ts';
import { describeTarget, type Context } from '../../prose/inline.ts';
import { paragraph, strong, text } from '../../prose/parts.ts';
import { addressOf, creator, type ReportMetadata } from '../../publication/citations/metadata.ts';
import type { PlacedExhibit } from '../../publication/placed-exhibit.ts';
import { longDate } from '../../support/dates.ts';
import { formatAmount } from '../../support/format.ts';
import { heading } from './printed-report.ts';

const FILING_CREDIT = 'The report uses the model of Liu and Mays, who did not write or review it or this document.';

/** A link in the text. */
export type Link = Inline & { type: 'link' };

/** The report as a filing cites it. `exhibits` have the report's own numbers. */
export interface CitedReport {
  metadata: ReportMetadata;
  exhibits: PlacedExhibit[];
}

/** The report's title, in italics. */
export const reportTitle = ({ title }: ReportMetadata): Inline => ({
  type: 'styled',
  style: 'emphasis',
  children: [text(title)],
});

/** "edition 2026-12", or what a draft is known by. */
export const versionName = ({ edition, fingerprint }: ReportMetadata): string =>
  edition ? `edition ${edition}` : `working draft ${fingerprint}`;

function address(metadata: ReportMetadata, path: string): Inline {
  const href = addressOf(metadata, path);
  return metadata.url ? { type: 'link', to: { href, external: true }, children: [text(href)] } : text(`/${href}`);
}

/** An exhibit's credit, reworded where "this report" would be taken to mean the filing. */
function creditInFiling(credit: string): string {
  return [MODEL_CREDIT, AUCTION_CREDIT].reduce(
    (words, ours) => words.replace(ours, ours.replace('this report', 'that report')),
    credit,
  );
}

/** What stands under an exhibit. */
export function exhibitCitation({ label, path, credit }: PlacedExhibit, metadata: ReportMetadata): Inline[] {
  const source = [text(`Source: ${creator(metadata)}, `), reportTitle(metadata)];
  return [
    ...source,
    text(`, ${versionName(metadata)}, ${label}, `),
    address(metadata, `${path}/`),
    text(`. ${creditInFiling(credit)}`),
  ];
}

/** The entry for a number or a cross-reference: its words in the text, what it is, and its address. */
function entry({ to, children }: Link, { metadata, exhibits }: CitedReport, context: Context): Block {
  const table = exhibits.find(({ id }) => id === to.cell?.split('/')[0]);
  const found = table?.kind === 'table' && numericCells(table).find((own) => own.address === to.cell);
  const target = Object.values(context.outline.targets).find(({ href }) => href === to.href);
  const title = target?.number && describeTarget(target, context).title;
  const description = found
    ? `The report’s ${table.label}, “${table.title}”: ${cellLabel(table, found.row, found.column)}. ` +
      `It has ${formatAmount(found.cell.value, { ...found.cell, signed: false })}.`
    : title && `“${title}”`;
  const words = [strong(textIn(children)), text(description ? `\u2002${description}` : '')];
  return paragraph(...words, { type: 'break' }, address(metadata, to.href));
}

/** The links of the filing's text, which has no label, or of an attachment. */
export interface LabelledLinks {
  label: string;
  links: Link[];
}

/** Each link once, in the order of the text. */
function entriesOf({ label, links }: LabelledLinks, report: CitedReport, context: Context): Block[] {
  const distinct = new Map(links.map((link) => [`${link.to.href} ${textIn(link.children)}`, link]));
  const entries = [...distinct.values()].map((link) => entry(link, report, context));
  return label && entries.length > 0 ? [heading(label, `In ${label}`), ...entries] : entries;
}

/** The closing list of numbers and cited parts. `hasDagger` is set if the text has that mark. */
export function sourceList(parts: LabelledLinks[], hasDagger: boolean, report: CitedReport, context: Context): Block[] {
  const { metadata, exhibits } = report;
  const links = parts.flatMap((part) => part.links);
  const entries = parts.flatMap((part) => entriesOf(part, report, context));
  const tables = exhibits.filter(({ id }) => links.some(({ to }) => to.cell?.startsWith(`${id}/`)));
  const standing = metadata.edition
    ? `(${longDate(metadata.date)}), fingerprint ${metadata.fingerprint}. That edition is frozen.`
    : '(not its latest edition), so what these addresses show may differ.';
  const lead = paragraph(
    text(`The computed numbers come from a report: ${creator(metadata)}, `),
    reportTitle(metadata),
    text(`, ${versionName(metadata)} ${standing}`),
    text(tables.some(({ credit }) => credit.includes(MODEL_CREDIT)) ? ` ${FILING_CREDIT}` : ''),
  );
  const note = paragraph(text(`${DAGGER} The report could not check this against its source.`));
  return [
    ...(entries.length > 0 ? [lead, ...entries] : []),
    ...(hasDagger || textIn(entries).includes(DAGGER) ? [note] : []),
  ];
}
