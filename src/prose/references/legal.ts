// Cases, orders, statutes and rules, which are cited by reporter and docket. CSL has no way to choose between ¶ and §.
import { joined, type Work } from './work.ts';

const ENACTED = ['legislation', 'bill', 'treaty'];
const LEGAL_TYPES = ['legal_case', 'regulation', 'hearing', ...ENACTED];

const FERC_REPORTS = /^F\.?E\.?R\.?C\.?( Stats\. & Regs\.)?$/;
const CODE = /^(U\.?S\.?C\.?(A\.?)?|C\.?F\.?R\.?)$|\b(Code|Ann\.|Laws?)(?!\w)/;
const FEDERAL_STATUTES = /^(U\.?S\.?C\.?|Stat\.)$/;
const AGENCY_DOCKET = /^[A-Z]{1,3}\d{2}-\d/;

const ABBREVIATION = String.raw`(?:[A-Z][a-z’']{0,5}\.|\d(?:d|th)\b|FERC|USC|CFR|FR|WL|&)`;
const LOCATOR = String.raw`\d+(?:,\d{3})*[a-z]{0,2}(?:[-–.]\d+)*(?:\(\w{1,4}\))*`;
const IDENTIFIER = String.raw`[A-Z]{0,3}\d+(?:[-–:](?:\d+|[A-Z]{1,2}\b|cv))*`;

/** A volume, a reporter or code, and a place in it: "184 FERC ¶ 61,054", "577 U.S. 260", "16 U.S.C. § 824d". */
const REPORTER_CITE = String.raw`\d+ (?:${ABBREVIATION} ?){1,6}(?:[¶§]{1,2} ?|pt\. )?${LOCATOR}`;
const NUMBERED = String.raw`(?:(?:FERC )?(?:Dockets?|Order|Opinion|Case|Pub\. L\.)(?: Nos?\.)?|Nos?\.) ${IDENTIFIER}(?:(?:,| and) [A-Z]{1,3}\d\d-[\d-]+)*`;
const ARXIV = String.raw`arXiv: ?\d{4}\.\d{4,5}(?:v\d+)?(?: \[[a-z-]+(?:\.[A-Z]{2})?\])?`;
const AFTERWORD = String.raw`at PP? ${LOCATOR}|\((?:${ABBREVIATION} ?){0,6}(?:\d\d?, )?\d{4}\)`;
const CITATION_PART = new RegExp([REPORTER_CITE, NUMBERED, ARXIV, AFTERWORD].join('|'), 'g');

/** Whether a text is nothing but reporter cites, docket, order and arXiv numbers, and so can hold no private remark. */
export function isBareCitation(text: string): boolean {
  return /\d/.test(text) && /^[\s,;.]*$/.test(text.replace(/\s/g, ' ').replace(CITATION_PART, ''));
}

/** The first reporter cite in a text. */
export function reporterCiteIn(text: string): string | undefined {
  return new RegExp(REPORTER_CITE).exec(text.replace(/\s/g, ' '))?.[0];
}

/** Whether a work is cited as lawyers do. BibTeX has no legal types, so one of a general type is known by its cite. */
export function isLegal(work: Work): boolean {
  if (LEGAL_TYPES.includes(work.type)) return true;
  const cites = `${work.volume} ${work['container-title']} ${work.page}; ${work.number}; ${work.references}`;
  return ['document', 'report'].includes(work.type) && reporterCiteIn(cites) !== undefined;
}

/** Whether a legal work's name is set upright, as a statute's is. That of a case or an order is in italics. */
export function isEnacted(work: Work): boolean {
  return ENACTED.includes(work.type);
}

function docket({ number, type, 'container-title': reporter = '' }: Work): string | undefined {
  if (!number) return undefined;
  const label = /[,;&]| and /.test(number) ? 'Nos.' : 'No.';
  if (AGENCY_DOCKET.test(number)) return `Docket ${label} ${number}`;
  if (!/^\d/.test(number) || reporterCiteIn(number)) return number;
  return `${type === 'legislation' && FEDERAL_STATUTES.test(reporter) ? 'Pub. L. ' : ''}${label} ${number}`;
}

const marked = (mark: string, place?: string): string | undefined =>
  place && mark && /^\d/.test(place) ? `${mark} ${place}` : place;

function reporterCite({ volume, 'container-title': reporter = '', page, section }: Work): string | undefined {
  const mark = FERC_REPORTS.test(reporter) ? '¶' : CODE.test(reporter) ? '§' : '';
  const place = joined([marked(mark, page), marked('§', section)]);
  return [volume, reporter, place].filter(Boolean).join(' ');
}

/** Where a legal work is found: "Docket No. EL25-49-000, 193 FERC ¶ 61,217". It is empty if the work does not say. */
export function legalCite(work: Work): string {
  // The year follows every cite, and should not come twice.
  const rest = work.references?.replace(/\.$/, '').replace(` (${work.issued?.['date-parts']?.[0][0]})`, '');
  return joined([docket(work), reporterCite(work), rest]) ?? '';
}
