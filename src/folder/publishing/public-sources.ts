// The source files that are published: what the report shows and what a rebuild needs, and no more.
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { writeCalibration } from '../../economics/calibration/write.ts';
import { PACKAGE_ROOT } from '../../support/system/package.ts';
import { realPath } from '../../support/system/paths.ts';
import { EXHIBITS_FOLDER } from '../checking/folder-modules.ts';
import { CLAIMS_FILE, type Sources } from '../reading/sources.ts';
import { HOMES_FILE } from '../reading/zone-homes.ts';
import { filesIn, publicText, usedFiles, type PublicFiles } from '../reading/used-files.ts';

/** A report folder's sources, in the groups that are published or fingerprinted together. */
export interface PublicSources {
  /** The calibration, the study, the years, the settings, the glossary and the cited works. */
  inputs: Record<string, string>;
  chapters: Record<string, string>;
  /** The tests of the claims, and the report's own exhibits, with all that they use. */
  results: PublicFiles;
  /** The project's own pages and components, and its Astro config if that can change the text. */
  pages: PublicFiles;
  /** What else it takes to install and build the project. */
  project: PublicFiles;
}

const CALIBRATION_FILE = 'content/calibration.yaml';
const PROJECT_FILE = /^(package(-lock)?\.json|pnpm-lock\.yaml|yarn\.lock|tsconfig\.json)$/;
// What `init` writes imports nothing else, and a report says the same without it.
const CHANGES_TEXT = /\b(markdown|vite)\b|\b(from|import)\s*\(?\s*["'](?!astro\/config["']|capacity-report["'])/;

/** Whether the project's Astro config can change the text, as a Markdown plugin does. */
export function configChangesText({ root, project }: Sources): boolean {
  const file = project && join(root, project.configFile);
  if (!file || !statSync(file, { throwIfNoEntry: false })?.isFile()) return false;
  return CHANGES_TEXT.test(publicText(readFileSync(file, 'utf8'), project.configFile));
}

function projectFiles(sources: Sources): Pick<PublicSources, 'pages' | 'project'> {
  const { root, project } = sources;
  if (!project) return { pages: {}, project: {} };
  const { configFile, srcDir } = project;
  const inSource = existsSync(join(root, srcDir)) ? readdirSync(join(root, srcDir)) : [];
  const entries = inSource
    .filter((name) => /^(middleware|content\.config)\./.test(name))
    .map((name) => `${srcDir}/${name}`);
  const config = usedFiles(root, [configFile]);
  const pages = usedFiles(root, [
    ...filesIn(root, `${srcDir}/pages`),
    ...filesIn(root, `${srcDir}/middleware`),
    ...entries,
  ]);
  // In the generator's own checkout these files are the generator's, which a site carries as one archive.
  const names = realPath(root) === PACKAGE_ROOT ? [] : readdirSync(root);
  const manifests = usedFiles(
    root,
    names.filter((name) => PROJECT_FILE.test(name)),
  );
  return configChangesText(sources)
    ? { pages: { ...pages, ...config }, project: manifests }
    : { pages, project: { ...manifests, ...config } };
}

/** A folder's sources as they are published. Drafts, comments, and works that are not cited are left out. */
export function publicSources(sources: Sources): PublicSources {
  const { root, files, flags } = sources;
  const settings = Object.keys(files).filter((file) => file.endsWith('.yaml'));
  const inputs: Record<string, string> = {
    ...Object.fromEntries(settings.map((file) => [file, publicText(files[file], file)])),
    ...(HOMES_FILE in files && { [HOMES_FILE]: files[HOMES_FILE] }),
    ...sources.citedFiles,
  };
  if (flags.includes('--set')) inputs[CALIBRATION_FILE] = writeCalibration(sources.calibration);
  const written = sources.chapters.filter(({ borrowed }) => !borrowed);
  const chapters = Object.fromEntries(written.map(({ file, source }) => [file, publicText(source, file)]));
  // Code may name one of the files above, which is published in that form alone.
  const others = (used: PublicFiles): PublicFiles =>
    Object.fromEntries(Object.entries(used).filter(([file]) => !(file in inputs || file in chapters)));
  const { pages, project } = projectFiles(sources);
  return {
    inputs,
    chapters,
    results: others(usedFiles(root, [CLAIMS_FILE, ...filesIn(root, EXHIBITS_FOLDER)])),
    pages: others({ ...usedFiles(root, Object.keys(chapters)), ...pages }),
    project: others(project),
  };
}

/** All the groups as one. */
export function allFiles({ inputs, chapters, results, pages, project }: PublicSources): PublicFiles {
  return { ...project, ...pages, ...results, ...chapters, ...inputs };
}
