import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { readStudy } from '../../economics/study/read-study.ts';
import { proposalYearWarning } from '../../economics/study/proposal-year.ts';
import type { Study } from '../../economics/study/study.ts';
import type { Year } from '../../economics/study/years.ts';
import { STUDY_FILE } from '../../report/addresses.ts';
import { attempt, InputError, type Problem } from '../../support/errors.ts';
import type { CalibrationFile } from '../../economics/calibration/read.ts';
import { editionAround } from '../../support/system/frozen.ts';
import { realPath } from '../../support/system/paths.ts';
import { readGlossary, type GlossaryEntry } from '../../prose/glossary.ts';
import type { Reference } from '../../prose/references/reference.ts';
import { chapterPlace, readChapter, type Chapter } from '../../prose/chapter.ts';
import { meetingNeeds } from '../../prose/conditions.ts';
import type { Picture } from '../../prose/document.ts';
import { cutAtHash } from '../../support/yaml/cut-text.ts';
import { readTextFile } from '../../support/yaml/text-file.ts';
import { asLeadChapter, endingFirstPart, leadFilesIn, newsBeforeAuction } from './advice-and-news.ts';
import { readAbout, type About } from './about.ts';
import {
  calibrationFlags,
  expectReportFolder,
  loadTwoMarkets,
  type AstroProject,
  type FolderOptions,
  type LoadedCalibration,
} from './calibration-source.ts';
import { chapterNames, filesUnder } from './chapter-files.ts';
import { withShownFindings } from './findings.ts';
import { glyphWarnings } from './glyph-warnings.ts';
import { checkInputs } from './input-checks/check-inputs.ts';
import { blamingConflicts } from './input-checks/conflicts.ts';
import { borrowedOpening, OPENING_FILE } from './opening.ts';
import { ownAddresses } from './own-addresses.ts';
import { readPicture, withFiles } from './pictures.ts';
import { proposalRecords } from './proposal-file.ts';
import { citedIds, publicLibraries, readWorks, worksWithIds } from './references.ts';
import { remembering } from './remembering.ts';
import { loadYears } from './years.ts';
import { HOMES_FILE, readZoneHomes } from './zone-homes.ts';
import { ZONE_PAGE_FILE, zonePageOf } from './zone-page.ts';

/** Everything under content/, read and checked. Plain data, so that it can be handed to another thread. */
export interface Sources extends CalibrationFile {
  root: string;
  /** The flags that select this calibration on the command line. */
  flags: string[];
  study: Study;
  years: Year[];
  about: About;
  /** The front page's files, the chapters, the appendices, then the text of the zones' pages. */
  chapters: Chapter[];
  references: Reference[];
  glossary: GlossaryEntry[];
  /** The chapters' pictures and the logo, each once. */
  pictures: Picture[];
  /** The text of each file, by its path in the folder. */
  files: Record<string, string>;
  /** The libraries of references as they are published, with only what the report prints of the cited works. */
  citedFiles: Record<string, string>;
  /** What a draft may have and an edition may not. */
  releaseBlockers: Problem[];
  project?: AstroProject;
}

/** The module that holds the claims' tests. */
export const CLAIMS_FILE = 'content/claims.ts';

const parseChapter = remembering((text, file) => readChapter(text, file, '', ''));

/** Reads a report folder. Throws `InputError` with the problems of all its files. */
export function readSources(options: FolderOptions): Sources {
  const { root, project } = options;
  expectReportFolder(root);
  const problems: Problem[] = [];
  const files: Record<string, string> = {};
  const warnings: Problem[] = [];
  const releaseBlockers: Problem[] = [];
  const folder = { root, frozen: editionAround(root) === realPath(root) };
  const read = <T>(file: string, parse: (text: string, file: string) => T, maxBytes?: number): T =>
    attempt(problems, { place: file }, () => {
      const text = (files[file] = readTextFile(join(root, file), file, maxBytes));
      if (file.endsWith('.yaml')) warnings.push(...cutAtHash(text, file));
      return parse(text, file);
    }) as T;

  const readFolder = (part: 'chapters' | 'appendices'): Chapter[] =>
    chapterNames(root, part, releaseBlockers, warnings).map((name, index) =>
      read(`content/${part}/${name}`, (text, file) => {
        const chapter = { ...parseChapter(text, file), ...chapterPlace(part, name, index) };
        return { ...chapter, path: chapter.address ?? chapter.path };
      }),
    );

  const { text, ...calibration } =
    attempt(problems, { place: root }, () => loadTwoMarkets(options)) ?? ({} as LoadedCalibration);
  files['content/calibration.yaml'] = text;
  const years = attempt(problems, { place: 'content/years' }, () => loadYears(root));
  Object.assign(files, years?.files);
  const content = filesUnder(join(root, 'content')).map((path) => `content/${path}`);
  const works = readWorks(content, read);
  const study = read(STUDY_FILE, readStudy);
  const homes = existsSync(join(root, HOMES_FILE))
    ? read(HOMES_FILE, (csv, file) => readZoneHomes(csv, file, years?.years ?? [], { releaseBlockers, warnings }))
    : undefined;
  const hasOpening = content.includes(OPENING_FILE);
  const front = [...(hasOpening ? [read(OPENING_FILE, parseChapter)] : []), read('content/index.mdx', parseChapter)];
  const [main, appendices] = [readFolder('chapters'), readFolder('appendices')];
  const withLeads = leadFilesIn(content, [...front, ...main, ...appendices]).map((file) =>
    read(file, (own) => asLeadChapter(parseChapter(own, file))),
  );
  const sources = {
    ...calibration,
    years: years?.years ?? [],
    root,
    flags: calibrationFlags(options),
    study: {
      ...study,
      homes,
      proposalRecords: proposalRecords(root, { study, years: years?.years ?? [] }, read, warnings),
    },
    about: read('content/report.yaml', (own, file) => readAbout(own, file, (url) => readPicture(folder, url, file))),
    chapters: [...front, ...endingFirstPart(main, withLeads), ...appendices],
    glossary: read('content/glossary.yaml', readGlossary),
    files,
  };
  const ownZonePage = content.includes(ZONE_PAGE_FILE) ? read(ZONE_PAGE_FILE, parseChapter) : undefined;
  for (const file of new Set([CLAIMS_FILE, ...content.filter((own) => own.endsWith('.ts'))])) read(file, String);
  if (problems.length > 0) throw new InputError(blamingConflicts(problems, files));
  const checked = checkInputs(sources, project);

  const known = ownAddresses(root, sources.about);
  const borrowed = hasOpening ? [] : borrowedOpening(sources.chapters, parseChapter);
  const chapters = [
    ...withShownFindings(meetingNeeds([...borrowed, ...sources.chapters], sources), sources.about.omit),
    ...zonePageOf(sources, ownZonePage, parseChapter),
  ].map((chapter) => withFiles(chapter, folder, known, project?.bases ?? []));
  const cited = citedIds(root, chapters, works);
  const references = worksWithIds(works, cited, { problems, warnings });
  if (problems.length > 0) throw new InputError(problems);
  const shown = [...chapters.flatMap((chapter) => Object.values(chapter.pictures)), sources.about.logo ?? []].flat();
  const pictures = [...new Map(shown.map((picture) => [picture.path, picture])).values()];
  return {
    ...sources,
    chapters,
    references,
    pictures,
    citedFiles: publicLibraries(works, cited),
    releaseBlockers: folder.frozen ? [] : [...releaseBlockers, ...checked.releaseBlockers],
    project,
    warnings: [
      ...calibration.warnings,
      ...(years?.warnings ?? []),
      ...warnings,
      ...checked.warnings,
      ...newsBeforeAuction(sources),
      ...[proposalYearWarning(sources) ?? []].flat(),
      ...chapters.flatMap((chapter) => chapter.warnings),
      ...glyphWarnings(files, references, pictures),
    ],
  };
}

/** Reads a report folder's study, with its homes and proposals, and nothing else. */
export function loadStudy(root: string): Study {
  const text = (file: string): string => readTextFile(join(root, file), file);
  const homes = existsSync(join(root, HOMES_FILE)) ? readZoneHomes(text(HOMES_FILE), HOMES_FILE, []) : undefined;
  const study = readStudy(text(STUDY_FILE), STUDY_FILE);
  const records = proposalRecords(root, { study, years: [] }, (file, parse) => parse(text(file), file));
  return { ...study, homes, proposalRecords: records };
}
