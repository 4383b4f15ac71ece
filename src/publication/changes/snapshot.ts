import type { Style } from '../../support/format.ts';
import { writeCalibration } from '../../economics/calibration/write.ts';
import { cellLabel } from '../../exhibits/headings.ts';
import { numericCells, type Table } from '../../exhibits/table.ts';
import { markedYear } from '../../economics/study/years.ts';
import { contextOf } from '../../folder/checking/context.ts';
import { contentHash, sha256 } from '../../support/system/hash.ts';
import type { Assessment, Report } from '../../folder/checking/assess.ts';
import { allFiles, type PublicSources } from '../../folder/publishing/public-sources.ts';
import { publicText } from '../../folder/reading/used-files.ts';
import type { Chapter } from '../../prose/chapter.ts';
import type { Verdict } from '../../report/verdicts.ts';
import type { Sources } from '../../folder/reading/sources.ts';
import { headlineNumbers, type FrontPageNumber } from './front-page.ts';

/** A number as a snapshot keeps it. */
export interface StoredCell extends Style {
  label: string;
  value: number | null;
  /** On a headline that is for one year: "2028/29". */
  year?: string;
}

/** A number of the front page, with its cell and the title of its table, which the report may leave out. */
export interface Headline extends FrontPageNumber {
  title: string;
  cell: StoredCell;
}

/** What it takes to tell a comparison as a story. It follows from the rest, so the fingerprint leaves it out. */
export interface Guide {
  /** Absent where the guide is pieced together for an edition that stored none. */
  headlines?: Headline[];
  /** The ids of the retired exhibits. */
  retired: string[];
  /** The year of each table that is all for one, by its id. */
  tableYears: Record<string, string>;
}

/**
 * What is kept of a report so that it can be compared with another: results.json. Editions store it, so every later
 * release must read format 1.
 */
export interface Snapshot {
  format: 1;
  /** A format 1 calibration file. */
  calibration: string;
  /** The same for each year, by its id. */
  years?: Record<string, string>;
  /** A hash of the text, and one of the study's grids. */
  text: string;
  study: string;
  /** A hash of the pictures, of the files in public/, and of the authors and logo. Older editions have none. */
  files?: string;
  /** Older editions have no `verdict`. */
  findings: { id: string; label: string; holds: boolean; verdict?: string; statement: string }[];
  /** The verdicts on the auction and the proposals. Older editions have none. */
  opening?: { id: string; label: string; verdict?: string; statement: string }[];
  claims: {
    id: string;
    holds: boolean;
    file: string;
    line: number;
    text: string;
    passage?: string;
    wordings?: string[];
    /** A claim of the zones' pages is here once for each zone. */
    zone?: string;
  }[];
  /** Each table's title, by id. */
  titles: Record<string, string>;
  /** Each number, by its address. */
  cells: Record<string, StoredCell>;
  /** Older editions have none. */
  guide?: Guide;
}

/** What a snapshot keeps of a study. */
export function studyHash(study: Sources['study']): string {
  return sha256(JSON.stringify(study));
}

/** What a snapshot keeps of a report's words. Stored editions have this hash, so what goes into it must keep its shape. */
function textHash({ chapters, references, glossary, about }: Sources, textOf: (chapter: Chapter) => string): string {
  const works = references.map(({ id, by, year, text, doi, url, words }) => {
    const hasItalics = [...words.by, ...words.text].some(({ type }) => type !== 'text');
    return { id, by, year, text, doi, url, words: hasItalics ? words : undefined };
  });
  const texts = chapters.filter(({ borrowed }) => !borrowed).map((chapter) => [chapter.path, textOf(chapter)]);
  return sha256(JSON.stringify([texts, works, glossary, about.title, about.subtitle, about.publisher]));
}

const TEXT_FILE = /^content\/(.*\.(mdx?|bib)|(glossary|references|report)\.(yaml|json))$/;

/** A hash of the files that an author writes, out of the SHA-256 of each. An upgrade may change `textHash`, but not this. */
export function writtenHash(hashes: [path: string, hash: string][]): string {
  return sha256(JSON.stringify(hashes.filter(([path]) => TEXT_FILE.test(path)).sort()));
}

/** What else a folder's text is known by. An edition of version 1.1 or before hashed its text with the comments in it. */
export function otherTextHashes(sources: Sources, published: PublicSources): string[] {
  const files = Object.entries(allFiles(published));
  return [
    writtenHash(files.map(([path, content]) => [path, sha256(content)])),
    textHash(sources, ({ source }) => source),
  ];
}

/** The hashes of the files in public/, with those of the project's own pages. */
export function withPageHashes(
  staticFiles: Record<string, string> | undefined,
  { pages }: PublicSources,
): Record<string, string> {
  const hashes = Object.entries(pages).map(([file, content]) => [`../${file}`, contentHash(content)]);
  return { ...staticFiles, ...Object.fromEntries(hashes.sort()) };
}

function storedCells(tables: Table[]): Snapshot['cells'] {
  const cells = tables.flatMap((table) =>
    numericCells(table).map(({ address, row, column, cell: { value, unit, decimals, signed } }) => [
      address,
      { label: cellLabel(table, row, column), value, unit, decimals, signed },
    ]),
  );
  return Object.fromEntries(cells);
}

function guideOf(sources: Sources, report: Assessment & Partial<Report>): Guide {
  const context = contextOf(sources, report);
  const onlyYear = (ids: string[]): string | undefined =>
    new Set(ids).size === 1 && ids[0] ? markedYear(context.results.year(ids[0])) : undefined;
  const headlines = headlineNumbers(report, context).map((number) => {
    const table = context.results.table(number.address.split('/')[0]) as Table;
    const cell = { ...storedCells([table])[number.address], year: onlyYear(number.basis.years) };
    return { ...number, title: table.title, cell };
  });
  const tableYears = report.tables.flatMap((table) => {
    const year = onlyYear(
      numericCells(table).map(({ cell: { basis } }) => (basis.years.length === 1 ? basis.years[0] : '')),
    );
    return year ? [[table.id, year]] : [];
  });
  const retired = [...report.tables, ...(report.figures ?? [])].filter(({ replacedBy }) => replacedBy);
  return { headlines, retired: retired.map(({ id }) => id), tableYears: Object.fromEntries(tableYears) };
}

/** The comparable part of a report. `staticFiles` has the hash of each file in public/, and of the project's own pages. */
export function snapshotOf(sources: Sources, report: Assessment, staticFiles: Record<string, string> = {}): Snapshot {
  const { about, study, pictures } = sources;
  const { calibration, tables, verdicts, headlines, claims } = report;
  const stated = <T extends Verdict>(question: T): T & { statement: string } => ({
    ...question,
    statement: question.statement ?? headlines[question.id] ?? `${question.label}: ${question.verdict}.`,
  });
  return {
    format: 1,
    calibration: writeCalibration(calibration),
    years: Object.fromEntries(sources.years.map((year) => [year.id, writeCalibration(year.calibration)])),
    text: textHash(sources, ({ source, file }) => publicText(source, file)),
    study: studyHash(study),
    files: sha256(
      JSON.stringify([staticFiles, pictures.map(({ path, hash }) => [path, hash]), about.authors, about.logo?.path]),
    ),
    findings: verdicts.findings.map(stated),
    opening: verdicts.opening.map(stated),
    claims: claims
      .filter(({ borrowed }) => !borrowed)
      .map(({ id, holds, file, line, text, passage, wordings, zone }) => ({
        id,
        holds,
        file,
        line,
        text,
        passage,
        wordings,
        zone,
      })),
    titles: Object.fromEntries(tables.map(({ id, title }) => [id, title])),
    cells: storedCells(tables),
    guide: guideOf(sources, report),
  };
}

/** Identifies all that a reader sees of a report: its inputs, text, results and files, but not its date or address. */
export function fingerprintOf({ chapters }: Sources, snapshot: Snapshot, report: Report): string {
  const { tables, figures } = report;
  // A table's numbers are in the snapshot. Its runs are left out, since they are many and follow from the inputs.
  const shown = tables.map(({ rows, ...table }) => [
    table,
    rows.map(({ cells, ...row }) => [
      row,
      Object.values(cells).map((cell) => (typeof cell === 'string' ? cell : [cell.formula, cell.marked])),
    ]),
  ]);
  const order = chapters.map(({ path, label, part }) => [path, label, part]);
  // A claim's line moves when the comments above it are left out of an edition.
  const claims = snapshot.claims.map((claim) => ({ ...claim, line: undefined }));
  const frontPage = chapters.filter(({ borrowed }) => borrowed).map(({ source }) => source);
  return sha256(JSON.stringify([{ ...snapshot, claims, guide: undefined }, order, frontPage, shown, figures])).slice(
    0,
    16,
  );
}
