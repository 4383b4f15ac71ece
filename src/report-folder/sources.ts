import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { readStudy } from '../analysis/read-study.ts';
import type { Study } from '../analysis/study.ts';
import type { Year } from '../analysis/years.ts';
import { attempt, InputError, type Problem } from '../basics/errors.ts';
import type { CalibrationFile } from '../calibration/read.ts';
import { readGlossary, readReferences, type Reference, type Term } from '../prose/back-matter.ts';
import { chapterPlace, readChapter, type Chapter } from '../prose/chapter.ts';
import { meetingNeeds } from '../prose/conditions.ts';
import { readTextFile } from '../yaml/text-file.ts';
import { readAbout, type About } from './about.ts';
import {
  calibrationFlags,
  expectReportFolder,
  loadTwoMarkets,
  type FolderOptions,
  type LoadedCalibration,
} from './calibration-source.ts';
import { loadYears } from './years.ts';

/** Everything under content/, read and checked. Plain data, so that it can be handed to another thread. */
export interface Sources extends CalibrationFile {
  root: string;
  /** The flags that select this calibration on the command line. */
  flags: string[];
  study: Study;
  years: Year[];
  about: About;
  /** The front page, the chapters, then the appendices. */
  chapters: Chapter[];
  references: Reference[];
  glossary: Term[];
  /** The text of each file, by its path in the folder. */
  files: Record<string, string>;
}

/** The module that holds the claims' tests. */
export const CLAIMS_FILE = 'content/claims.ts';
const STUDY_FILE = 'content/study.yaml';

/** Reads a report folder. Throws `InputError` with the problems of all its files. */
export function readSources(options: FolderOptions): Sources {
  const { root } = options;
  expectReportFolder(root);
  const problems: Problem[] = [];
  const files: Record<string, string> = {};
  const read = <T>(file: string, parse: (text: string, file: string) => T): T =>
    attempt(problems, { place: file }, () => parse((files[file] = readTextFile(join(root, file), file)), file)) as T;

  const readFolder = (folder: 'chapters' | 'appendices'): Chapter[] => {
    const path = join(root, 'content', folder);
    const names = existsSync(path)
      ? readdirSync(path)
          .filter((name) => /^[^.].*\.mdx$/.test(name))
          .sort()
      : [];
    return names.map((name, index) =>
      read(`content/${folder}/${name}`, (text, file) => {
        const { path, label } = chapterPlace(folder, name, index);
        return readChapter(text, file, path, label);
      }),
    );
  };

  const { text, ...calibration } =
    attempt(problems, { place: root }, () => loadTwoMarkets(options)) ?? ({} as LoadedCalibration);
  files['content/calibration.yaml'] = text;
  const years = attempt(problems, { place: 'content/years' }, () => loadYears(root));
  Object.assign(files, years?.files);
  const sources = {
    ...calibration,
    warnings: [...(calibration.warnings ?? []), ...(years?.warnings ?? [])],
    years: years?.years ?? [],
    root,
    flags: calibrationFlags(options),
    study: read(STUDY_FILE, readStudy),
    about: read('content/report.yaml', readAbout),
    chapters: [
      read('content/index.mdx', (text, file) => readChapter(text, file, '', '')),
      ...readFolder('chapters'),
      ...readFolder('appendices'),
    ],
    references: read('content/references.yaml', readReferences),
    glossary: read('content/glossary.yaml', readGlossary),
    files,
  };
  read(CLAIMS_FILE, String);
  if (problems.length > 0) throw new InputError(problems);
  return { ...sources, chapters: meetingNeeds(sources.chapters, sources) };
}

/** Reads a report folder's study alone. */
export function loadStudy(root: string): Study {
  return readStudy(readTextFile(join(root, STUDY_FILE), STUDY_FILE), STUDY_FILE);
}
