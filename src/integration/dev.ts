import { AsyncLocalStorage } from 'node:async_hooks';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import type { HookParameters } from 'astro';
import type { Report } from '../folder/checking/assess.ts';
import { messageOf } from '../support/errors.ts';
import { READING } from '../site/layouts/dev-script.ts';
import { loadDirectGlpk } from '../support/system/direct-glpk.ts';
import { calibrationPath } from '../folder/reading/calibration-source.ts';
import { readSources, type Sources } from '../folder/reading/sources.ts';
import type { Site } from '../site/current.ts';
import { reportMiddleware, type Reading } from './dev-middleware.ts';
import { readDraft, type Draft, type DraftOptions } from './draft.ts';
import { folderState } from './folder-state.ts';

type Server = HookParameters<'astro:server:setup'>['server'];

/** Told of the whole report after each change. `runs` is how many configurations the change had it solve. */
export interface DevObserver {
  refreshed(sources: Sources, report: Report, runs: number): void;
  failed(message: string): void;
}

/** The report's side of a dev server. */
export interface Preview {
  /** The site as the page being printed sees it. */
  site(): Promise<Site>;
  attach(server: Server): void;
  close(): void;
}

// Editors save in several steps.
const SETTLE_MS = 10;
// Watchers miss changes on some disks, and know nothing of what the folder's code imports from elsewhere.
const POLL_MS = 250;
// The rest of the report is checked only while no page is being asked for.
const QUIET_MS = 600;

/** Follows a report folder. Throws `InputError` if it cannot be read to begin with. */
export async function startPreview(options: DraftOptions, observer: DevObserver): Promise<Preview> {
  readSources(options);
  const glpk = await loadDirectGlpk();
  const pageSite = new AsyncLocalStorage<Site>();
  let server: Server | undefined;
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
      const { sources, workings, whole } = await draft;
      for (const exhibit of [...workings.exhibits.tables, ...workings.exhibits.figures]) {
        if (!(await isCurrentWhenQuiet())) return;
        void { ...exhibit };
      }
      const { report } = whole();
      const { solved } = workings.solvers;
      observer.refreshed(sources, report, solved >= counted ? solved - counted : solved);
      counted = solved;
    } catch (error) {
      if (await isCurrentWhenQuiet()) observer.failed(messageOf(error));
    }
  }

  /** The folder as it is now. If that is news, open pages are told to reload. */
  function current(): Reading {
    const state = folderState(options);
    if (state === latest?.state) return latest;
    const read = async (): Promise<Draft> => (lastGood = await readDraft(options, glpk, lastGood));
    const draft = (latest?.draft ?? Promise.resolve()).then(read, read);
    if (latest && server) {
      // Astro remembers which chapters and exhibits there are, until it hears this.
      for (const { name, hot } of Object.values(server.environments))
        if (name !== 'client') hot.send('astro:content-changed', {});
      server.environments.client.hot.send({ type: 'full-reload', path: '*' });
    }
    latest = { state, draft, number: (latest?.number ?? 0) + 1 };
    lastRequest = performance.now();
    void checkTheRest(draft);
    return latest;
  }

  return {
    site: async () => pageSite.getStore() ?? (await current().draft).whole(),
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
      const middleware = reportMiddleware(options.root, current, (site, next) => pageSite.run(site, next));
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
