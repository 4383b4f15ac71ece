import { AsyncLocalStorage } from 'node:async_hooks';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import type { IntegrationResolvedRoute } from 'astro';
import type { ViteDevServer } from 'vite';
import type { LinkProblem } from '../prose/links.ts';
import { messageOf } from '../support/errors.ts';
import { READING } from '../site/layouts/dev-script.ts';
import { loadGlpk } from '../support/system/glpk.ts';
import { calibrationPath } from '../folder/reading/calibration-source.ts';
import { readSources } from '../folder/reading/sources.ts';
import type { Site } from '../site/site.ts';
import { reportMiddleware, type Reading } from './dev-middleware.ts';
import type { PageSource } from './astro-settings.ts';
import { forgetChanged } from './chapter-modules.ts';
import { readDraft, type Draft } from './draft.ts';
import { refreshNotes } from './messages.ts';
import type { Observer } from './observer.ts';
import type { BuildOptions } from './options.ts';
import { reviewText } from './review.ts';
import { forgetPages } from './site-module.ts';
import { folderState } from './folder-state.ts';

/** The report's side of a dev server. */
export interface DevServer extends PageSource {
  knowRoutes(routes: IntegrationResolvedRoute[]): void;
  attach(server: ViteDevServer): void;
  close(): void;
}

// Editors save in several steps.
const SETTLE_MS = 10;
// Watchers miss changes on some disks, and know nothing of what the folder's code imports from elsewhere.
const POLL_MS = 250;
// The rest of the report is checked only while no page is being asked for.
const QUIET_MS = 600;

/** Follows a report folder. Throws `InputError` if it cannot be read to begin with. */
export async function startDev(options: BuildOptions, observer: Observer): Promise<DevServer> {
  let { chapters } = readSources(options);
  const glpk = await loadGlpk();
  const pageSite = new AsyncLocalStorage<Site>();
  let server: ViteDevServer | undefined;
  let ownRoutes: RegExp[] = [];
  let latest: (Reading & { state: string }) | undefined;
  let lastGood: Draft | undefined;
  let [lastRequest, counted] = [0, 0];
  let poll: NodeJS.Timeout | undefined;

  async function checkTheRest(draft: Promise<Draft>): Promise<void> {
    const isCurrentWhenQuiet = async (): Promise<boolean> => {
      do await pause(Math.max(1, lastRequest + QUIET_MS - performance.now()), undefined, { ref: false });
      while (performance.now() < lastRequest + QUIET_MS);
      return latest?.draft === draft;
    };
    try {
      const { sources, computation, whole } = await draft;
      for (const exhibit of [...computation.exhibits.tables, ...computation.exhibits.figures]) {
        if (!(await isCurrentWhenQuiet())) return;
        exhibit.compute();
      }
      const { report } = whole();
      const { solved } = computation.solvers;
      const isDead = ({ target }: LinkProblem): boolean =>
        !target || !ownRoutes.some((route) => route.test(`/${target.path}`));
      // A plugin of the project's may read foreign markup, and only a rendered page would show that.
      const { warnings } = options.project ? report : reviewText(report);
      observer.warn([...sources.warnings, ...report.releaseBlockers.filter(isDead), ...warnings]);
      observer.result(refreshNotes(report, solved >= counted ? solved - counted : solved).join('\n'));
      counted = solved;
    } catch (error) {
      if (await isCurrentWhenQuiet()) observer.note(messageOf(error));
    }
  }

  /** The folder as it is now. If that is news, open pages are told to reload. */
  function current(): Reading {
    const state = folderState(options);
    if (state === latest?.state) return latest;
    const read = async (): Promise<Draft> => {
      const draft = await readDraft(options, glpk, lastGood);
      if (server) forgetChanged(server, options.root, chapters, draft.sources.chapters);
      // Astro remembers which chapters and exhibits there are for as long as their routes' modules stand.
      if (server && draft.routes !== lastGood?.routes) forgetPages(server);
      ({ chapters } = draft.sources);
      return (lastGood = draft);
    };
    const draft = (latest?.draft ?? Promise.resolve()).then(read, read);
    if (latest) server?.environments.client.hot.send({ type: 'full-reload', path: '*' });
    latest = { state, draft, number: (latest?.number ?? 0) + 1 };
    lastRequest = performance.now();
    void checkTheRest(draft);
    return latest;
  }

  return {
    site: async () => pageSite.getStore() ?? (await current().draft).siteAt(''),
    chapters: async () => chapters,
    knowRoutes(routes) {
      ownRoutes = routes.filter(({ origin }) => origin === 'project').map(({ patternRegex }) => patternRegex);
    },
    attach(attached) {
      server = attached;
      let settling: NodeJS.Timeout | undefined;
      const look = (): void => void current().draft.catch(() => {});
      const watched = [join(options.root, 'content'), join(options.root, 'public'), calibrationPath(options).path];
      server.watcher.add(watched).on('all', () => {
        clearTimeout(settling);
        settling = setTimeout(look, SETTLE_MS);
      });
      clearInterval(poll);
      poll = setInterval(look, POLL_MS).unref();
      server.environments.client.hot.on(READING, (shown: { number: number }, page) => {
        if (shown.number !== latest?.number) page.send({ type: 'full-reload', path: '*' });
      });
      const middleware = reportMiddleware(options, current, (site, next) => pageSite.run(site, next));
      server.middlewares.use((request, response, next) => {
        lastRequest = performance.now();
        response.once('close', () => (lastRequest = performance.now()));
        middleware(request, response, next);
      });
    },
    close() {
      clearInterval(poll);
      latest = undefined;
    },
  };
}
