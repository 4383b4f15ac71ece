// How a command runs Astro: with the folder's own config if it is a project, and otherwise in a root made for the purpose.
import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { stripVTControlCharacters } from 'node:util';
import type { AstroInlineConfig, AstroIntegration } from 'astro';
import { expectReportFolder } from '../folder/reading/calibration-source.ts';
import { InputError, messageOf, Refusal, type Problem } from '../support/errors.ts';
import { explainWriteError, isOutOfRoom } from '../support/system/disk-errors.ts';
import { editionAround } from '../support/system/frozen.ts';
import { DEPENDENCIES, GENERATOR, installedAt } from '../support/system/package.ts';
import { pathFrom, realPath } from '../support/system/paths.ts';
import { workFolder } from '../support/system/work-folder.ts';
import { capacityReport } from './index.ts';
import { COMMAND_HOOK, configFileIn, type Command } from './options.ts';

/** A report folder, and how Astro is to be run on it. */
export interface Project {
  root: string;
  /** Its Astro config, if it has one and its packages are installed. */
  configFile?: string;
  /** Why a config that it has is not used. */
  warnings: Problem[];
}

function installedVersion(root: string): string | undefined {
  try {
    const { resolve } = createRequire(join(root, 'package.json'));
    resolve('astro');
    return JSON.parse(readFileSync(join(resolve(GENERATOR.name), '../../package.json'), 'utf8')).version;
  } catch {
    return undefined;
  }
}

/** Looks at a report folder. An edition's config is never used, since Astro would write beside it. */
export function projectAt(root: string): Project {
  const configFile = editionAround(root) ? undefined : configFileIn(root);
  const version = configFile && installedVersion(root);
  if (version === GENERATOR.version) return { root, configFile, warnings: [] };
  expectReportFolder(root);
  if (!configFile) return { root, warnings: [] };
  const [why, fix] = version
    ? [
        `has capacity-report ${version}, and this command is ${GENERATOR.version}`,
        'Run the project’s own, with npx --no-install, or upgrade it.',
      ]
    : ['has no packages installed', 'Run npm install, if the report needs that file or pages of your own.'];
  return { root, warnings: [{ place: configFile, cause: `This file is not used, because the project ${why}.`, fix }] };
}

/** A root for Astro in a work folder, since it and Vite write caches there. */
export function scratchRoot(parent?: string): string {
  const outer = workFolder(parent);
  // Astro's own dependencies are found one folder up; ours are linked singly, wherever npm hoisted each.
  symlinkSync(dirname(installedAt('astro')), join(outer, 'node_modules'), 'junction');
  const root = join(outer, 'site');
  for (const name of DEPENDENCIES) {
    const link = join(root, 'node_modules', name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(installedAt(name), link, 'junction');
  }
  writeFileSync(join(root, 'package.json'), '{ "type": "module", "private": true }\n');
  // The folder's own may extend one from a package that is not installed.
  writeFileSync(join(root, 'tsconfig.json'), '{}\n');
  return root;
}

/**
 * Astro cannot find the styles of a component that shares no folder with its root. Where the temporary folder shares
 * none with the report, the root goes in the report folder, if that can be written to.
 */
function scratchRootFor(root: string): string {
  const [ownTop, temporaryTop] = [root, tmpdir()].map((path) => realPath(path).split('/')[1]);
  try {
    return scratchRoot(ownTop === temporaryTop || editionAround(root) ? undefined : root);
  } catch {
    return scratchRoot();
  }
}

/** The integration that carries a command to ours, and adds ours if the config lacks it. */
function messenger(command: Command): AstroIntegration {
  return {
    name: 'capacity-report/command',
    hooks: {
      [COMMAND_HOOK]: () => command,
      'astro:config:setup'({ config, updateConfig }) {
        if (!config.integrations.some(({ name }) => name === GENERATOR.name))
          updateConfig({ integrations: [capacityReport()] });
      },
    },
  };
}

/** A failure of Astro's in our words, if it is the user's to mend. */
function explained(error: unknown, { root, configFile }: Project, { output }: Asked): unknown {
  const [first = error] = (error as { errors?: unknown[] }).errors ?? [];
  const { exitCode, id, loc } = first as { exitCode?: number; id?: string; loc?: { file?: string; line?: number } };
  // The project's copy of this package has classes of its own.
  if (exitCode) return first instanceof Refusal ? first : new Refusal(messageOf(first), exitCode);
  if (isOutOfRoom(first)) return explainWriteError(first, output?.name ?? root);
  const file = loc?.file ?? id?.split('?')[0];
  const place = file ? pathFrom(realPath(root), file) + (loc?.line ? `:${loc.line}` : '') : configFile;
  if (!place || process.env.CAPACITY_REPORT_DEBUG) return error;
  const cause = `Astro could not build ${file ? 'this' : 'the project'}: ${stripVTControlCharacters(messageOf(first)).trim()}`;
  return new InputError({ place, cause, fix: 'Correct it. Set CAPACITY_REPORT_DEBUG=1 to see where it was thrown.' });
}

type Asked = Omit<Command, 'cwd' | 'root' | 'fail'>;

async function runAstro<T>(
  project: Project,
  asked: Asked,
  run: (astro: typeof import('astro'), config: AstroInlineConfig) => Promise<T>,
): Promise<T> {
  const { root, configFile, warnings } = project;
  asked.observer.warn(warnings);
  // Neither a build nor the dev server makes any request of its own.
  process.env.ASTRO_TELEMETRY_DISABLED ??= '1';
  const failure = Promise.withResolvers<never>();
  const fail = (error: unknown): Promise<never> => (failure.reject(error), new Promise(() => {}));
  const integrations = [messenger({ ...asked, fail, cwd: process.cwd(), root: configFile ? undefined : root })];
  const config: AstroInlineConfig & { root: string } = configFile
    ? { root: realPath(root), logLevel: 'warn', integrations }
    : {
        root: scratchRootFor(root),
        configFile: false,
        logLevel: 'silent',
        integrations,
        devToolbar: { enabled: false },
        markdown: { syntaxHighlight: false },
        vite: { tsconfig: 'tsconfig.json' },
      };
  // Astro keeps its working files under the current folder.
  process.chdir(config.root);
  const astro = await import(pathToFileURL(createRequire(join(config.root, 'package.json')).resolve('astro')).href);
  return Promise.race([run(astro, config), failure.promise]).catch((error) =>
    Promise.reject(explained(error, project, asked)),
  );
}

/** Has Astro build a report. `outDir` takes the place of a project's own. */
export function buildWithAstro(project: Project, asked: Asked, outDir?: string): Promise<void> {
  return runAstro(project, asked, (astro, config) => astro.build(project.configFile ? { ...config, outDir } : config));
}

/** Has Astro serve a report. Resolves to its address. */
export function serveWithAstro(project: Project, asked: Asked, port: number | undefined): Promise<string> {
  return runAstro(project, asked, async (astro, config) => {
    let base = '/';
    config.integrations?.push({
      name: 'capacity-report/base',
      hooks: { 'astro:config:done': (done) => void (base = done.config.base) },
    });
    const { address } = await astro.dev({ ...config, server: { port } });
    return `http://localhost:${address.port}${base.replace(/\/?$/, '/')}`;
  });
}
