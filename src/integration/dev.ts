import { join } from 'node:path';
import { dev } from 'astro';
import { verifyEditions } from '../editions/verify.ts';
import { provideSite } from '../site-data/current.ts';
import { createSolvers, publish, type Publication } from '../site-data/publication.ts';
import { calibrationPath, type FolderOptions } from '../report-folder/calibration-source.ts';
import { loadGlpk } from '../platform/glpk.ts';
import { readSources } from '../report-folder/sources.ts';
import { astroConfig, stageChapters, type VitePlugin } from './astro-config.ts';
import { today } from './build.ts';
import { serveReport } from './dev-middleware.ts';
import { siteOf } from './page-data.ts';
import { scratchRoot, SOURCE_FOLDER, stageSource } from './scratch.ts';

/** Told of each refresh. `runs` is how many configurations it had to solve. */
export interface DevObserver {
  refreshed(publication: Publication, runs: number): void;
  failed(error: unknown): void;
}

// Editors save in several steps.
const SETTLE_MS = 120;

/** Serves the report and reloads it on any change under content/. Resolves to its address. */
export async function serve(options: FolderOptions, port: number, observer: DevObserver): Promise<string> {
  const glpk = await loadGlpk();
  const scratch = scratchRoot();
  let memory = { inputs: '', solvers: createSolvers(glpk) };

  async function refresh(): Promise<Publication> {
    const sources = readSources(options);
    // The solvers remember their answers for as long as the inputs stay the same, so editing prose solves nothing.
    const inputs = JSON.stringify([sources.calibration, sources.study]);
    if (inputs !== memory.inputs) memory = { inputs, solvers: createSolvers(glpk) };
    const { solvers } = memory;
    const before = solvers.solved;
    const publication = await publish(
      sources,
      { url: sources.about.url, date: today(), editions: verifyEditions(options.root) },
      solvers,
    );
    stageChapters(scratch, sources.chapters);
    observer.refreshed(publication, solvers.solved - before);
    return publication;
  }

  let latest = refresh();
  provideSite(Promise.resolve(siteOf(await latest)));

  const watched = [join(options.root, 'content'), calibrationPath(options).path];
  const reloading: VitePlugin = {
    name: 'capacity-report',
    configureServer(server) {
      let timer: NodeJS.Timeout | undefined;
      const reload = (): void => {
        latest = latest.then(refresh, refresh);
        const ready = latest.finally(() =>
          Object.values(server.environments).forEach(({ moduleGraph }) => moduleGraph.invalidateAll()),
        );
        provideSite(ready.then(siteOf));
        void ready.catch(observer.failed).then(() => server.ws.send({ type: 'full-reload' }));
      };
      server.watcher.add([...watched, SOURCE_FOLDER]).on('all', (event, path) => {
        // For those who work on the generator's own components and styles.
        if (event === 'change' && path.startsWith(SOURCE_FOLDER)) stageSource(scratch, path);
        if (!watched.some((own) => path.startsWith(own))) return;
        clearTimeout(timer);
        timer = setTimeout(reload, SETTLE_MS);
      });
      server.middlewares.use(serveReport);
    },
  };

  const { address } = await dev({
    ...astroConfig(scratch, [reloading]),
    publicDir: join(options.root, 'public'),
    server: { port },
  });
  return `http://localhost:${address.port}/`;
}
