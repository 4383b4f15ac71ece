import type { Picks, State } from '../../report/live/view.ts';
import { siteUrl } from './site-root.ts';

/** A view to render at a state, or with `file`, a download to make of that state. */
export interface Request {
  modelUrl: string;
  view: string;
  state: State;
  picks: Picks;
  file?: string;
}

/** The answer, or why there is none. */
export interface Reply {
  text?: string;
  problem?: string;
  unavailable?: boolean;
}

const waiting: ((reply: Reply) => void)[] = [];
let worker: Worker | undefined;

/** Fails all who wait, and forgets the worker, so that the next request tries again. */
function giveUp(): void {
  worker?.terminate();
  worker = undefined;
  for (const resolve of waiting.splice(0)) resolve({ unavailable: true });
}

function start(): Worker {
  const started = new Worker(new URL('./solver-worker.ts', import.meta.url), { type: 'module' });
  started.addEventListener('message', ({ data }: MessageEvent<Reply>) =>
    data.unavailable ? giveUp() : waiting.shift()?.(data),
  );
  started.addEventListener('error', giveUp);
  return started;
}

/** Asks the page's one solver, which is loaded on first use. Answers come in the order of the requests. */
export function ask(request: Omit<Request, 'modelUrl'>): Promise<Reply> {
  return new Promise((resolve) => {
    waiting.push(resolve);
    try {
      (worker ??= start()).postMessage({ ...request, modelUrl: siteUrl('model.json').href });
    } catch {
      giveUp();
    }
  });
}
