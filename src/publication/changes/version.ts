import type { Calibration } from '../../economics/calibration/calibration.ts';
import { readCalibration } from '../../economics/calibration/read.ts';
import type { Study } from '../../economics/study/study.ts';
import type { Figure } from '../../exhibits/figure.ts';
import type { Report } from '../../folder/checking/assess.ts';
import type { PublicSources } from '../../folder/publishing/public-sources.ts';
import type { Sources } from '../../folder/reading/sources.ts';
import { decodeText } from '../../support/yaml/text-file.ts';
import { otherTextHashes, type Snapshot } from './snapshot.ts';

/** A figure's data, as its JSON file has it. */
export type FigureData = Pick<Figure, 'id' | 'title' | 'columns' | 'data'>;

/** One side of a comparison. What is optional is compared only if both sides have it. */
export interface Version {
  snapshot: Snapshot;
  calibration: Calibration;
  /** What its text is known by. Two versions that share any of these have the same text. */
  textHashes: string[];
  fingerprint?: string;
  study?: Study;
  /** The text of each file of data, by its path. Null for one whose values a site may not show. */
  files?: Record<string, string | null>;
  figures?: FigureData[];
}

/** Makes a snapshot ready for comparing. */
export function versionOf(snapshot: Snapshot, textHashes: string[] = []): Version {
  const { calibration } = readCalibration(snapshot.calibration, 'results.json');
  return { snapshot, calibration, textHashes: [snapshot.text, ...textHashes] };
}

/** Whether a published source holds inputs, besides the calibrations that a snapshot has. */
export function isDataFile(path: string): boolean {
  const isSettings = /^content\/(?!(calibration|glossary|references|report)\.)[^/]+\.yaml$/.test(path);
  return isSettings || /\.[ct]sv$|^content\/exhibits\/.*\.(ya?ml|json)$/i.test(path);
}

/** A file's text, or null if it is not text. */
export function dataText(content: string | Uint8Array): string | null {
  try {
    return typeof content === 'string' ? content : decodeText(content);
  } catch {
    return null;
  }
}

/** A report folder with its results. */
export interface SolvedFolder {
  sources: Sources;
  report: Report;
  snapshot: Snapshot;
  published: PublicSources;
}

/** A report folder as it stands. Give its fingerprint only if that does not wait on the rendering of its chapters. */
export function presentVersion({ sources, report, snapshot, published }: SolvedFolder, fingerprint?: string): Version {
  // Only an edition publishes the data that the chapters' and pages' code reads.
  const withheld = Object.keys({ ...published.pages, ...published.project }).map((path) => [path, null] as const);
  const shown = Object.entries({ ...published.results, ...published.inputs });
  const files = [...withheld, ...shown].filter(([path]) => isDataFile(path));
  return {
    ...versionOf(snapshot, otherTextHashes(sources, published)),
    fingerprint,
    study: sources.study,
    files: Object.fromEntries(files.map(([path, content]) => [path, content && dataText(content)])),
    figures: report.figures,
  };
}
