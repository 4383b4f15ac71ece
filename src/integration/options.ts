// What to build: the integration's options, Astro's settings, and any flags of the command that started Astro.
import { existsSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { AstroConfig } from 'astro';
import type { Assessment } from '../folder/checking/assess.ts';
import { parseSiteUrl } from '../folder/reading/about.ts';
import { expectReportFolder, type FolderOptions } from '../folder/reading/calibration-source.ts';
import type { PublishOptions } from '../publication/publication.ts';
import { atPlace } from '../support/errors.ts';
import { pathFrom } from '../support/system/paths.ts';
import type { Observer } from './observer.ts';
import type { OutputFolder } from './output-folder.ts';

/** The same choices as the flags of `capacity-report build`. Paths are from the folder of astro.config.mjs. */
export interface ReportOptions {
  /** The folder that holds content/ and public/. */
  root?: string;
  /** A file to use in place of content/calibration.yaml. */
  calibration?: string;
  /** Changes to single inputs, each as `KEY=VALUE`. */
  set?: string[];
  /** The site's address. Otherwise it is Astro's `site` and `base`, or else `url` in content/report.yaml. */
  url?: string;
  /** Refuse to build if a claim fails, or the text has what an edition may not. */
  strict?: boolean;
  /** Set to false to leave the content security policy out of the report's pages. */
  securityPolicy?: boolean;
}

/** A filing as it is printed, and the edition that it cites unless it is a draft. */
export interface FilingFiles {
  pdf: Uint8Array;
  docx: Uint8Array;
  edition?: string;
}

/** A filing to print, by its path from the report folder. */
export interface FilingOrder {
  file: string;
  printed(files: FilingFiles): void;
}

/** What a command asks of the integration. */
export interface Command extends Pick<ReportOptions, 'calibration' | 'set' | 'url' | 'strict'> {
  /** The folder that the command was started in. */
  cwd: string;
  /** Set for a folder that is no Astro project, and so is not Astro's root. */
  root?: string;
  observer: Observer;
  /** Ends the command with an error. One that a hook threw would be announced by Astro as unhandled. */
  fail(error: unknown): Promise<never>;
  /** Where the site goes, if not to Astro's `outDir`. */
  output?: OutputFolder;
  release?: PublishOptions['release'];
  /** Set by `check`, which builds no site. Given the report, with what rendering its chapters showed. */
  checked?(report: Assessment): void;
  /** Set by `print`, which builds none either. */
  filing?: FilingOrder;
}

/** The hook by which an integration of the command's own tells ours what it asks. */
export const COMMAND_HOOK = 'capacity-report:command';

/** All of that, settled. */
export interface BuildOptions extends FolderOptions, Pick<Command, 'output' | 'release' | 'url' | 'strict'> {
  astroRoot: string;
  /** Astro's `outDir`, and what messages call it. */
  out: { path: string; name: string };
  /** Astro's `base`, with a slash at each end. */
  base: string;
  securityPolicy: boolean;
}

/** The name of a folder's Astro config, if it has one. */
export function configFileIn(folder: string): string | undefined {
  return ['mjs', 'js', 'ts', 'mts']
    .map((ending) => `astro.config.${ending}`)
    .find((name) => existsSync(join(folder, name)));
}

/** What the command asks, if it was the command that started Astro. */
export function commandIn({ integrations }: AstroConfig): Command | undefined {
  const hook = integrations.map(({ hooks }) => hooks[COMMAND_HOOK]).find(Boolean);
  return (hook as (() => Command) | undefined)?.();
}

function urlOf({ url }: ReportOptions, { site, base }: AstroConfig): string | undefined {
  if (url) return atPlace('astro.config.mjs', () => parseSiteUrl(url));
  return site && atPlace('site', () => parseSiteUrl(base === '/' ? site : new URL(base, site).href));
}

/** Settles what to build. A command's flags win over the integration's options. */
export function optionsOf(options: ReportOptions, config: AstroConfig, command?: Command): BuildOptions {
  const [astroRoot, outDir] = [config.root, config.outDir].map((url) => resolve(fileURLToPath(url)));
  const root = command?.root ?? resolve(astroRoot, options.root ?? '.');
  expectReportFolder(root);
  const cwd = command?.cwd ?? process.cwd();
  const base = config.base.replace(/^\/?/, '/').replace(/\/?$/, '/');
  const project = {
    configFile: pathFrom(root, join(astroRoot, configFileIn(astroRoot) ?? '')),
    srcDir: pathFrom(root, fileURLToPath(config.srcDir)),
    bases: [base],
  };
  return {
    root,
    cwd,
    astroRoot,
    base,
    project: command?.root ? undefined : project,
    out: { path: outDir, name: relative(cwd, outDir) },
    calibration:
      command?.calibration ?? (options.calibration && relative(cwd, resolve(astroRoot, options.calibration))),
    set: [...(options.set ?? []), ...(command?.set ?? [])],
    url: command?.url ?? urlOf(options, config),
    strict: command?.strict || options.strict,
    securityPolicy: options.securityPolicy ?? true,
    output: command?.output,
    release: command?.release,
  };
}
