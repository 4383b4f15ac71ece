// The build's own model code and GLPK, off the main thread. This build of glpk.js is synchronous, as the model expects.
import createGlpk from 'glpk.js/node';
import { Lab } from '../../economics/study/lab.ts';
import { BadValue, messageOf } from '../../support/errors.ts';
import { SCENARIO_FILES } from '../../report/live/scenario-files.ts';
import { caseOf } from '../../report/live/scenario.ts';
import { VIEWS } from '../../report/live/views.ts';
import { glpkSolver } from '../../economics/model/solver.ts';
import type { Reply, Request } from './solver-client.ts';

async function load(modelUrl: string): Promise<{ lab: Lab; flags: string[] }> {
  const [{ calibration, study, years, flags }, glpk] = await Promise.all([
    fetch(modelUrl).then((response) => response.json()),
    createGlpk(),
  ]);
  // No answers are remembered, so memory stays flat however long the reader plays.
  return { lab: new Lab(calibration, study, glpkSolver(glpk), years), flags };
}

let loading: ReturnType<typeof load> | undefined;

async function answer({ modelUrl, view, state, picks, file }: Request): Promise<Reply> {
  const model = await (loading ??= load(modelUrl)).catch(() => undefined);
  if (!model) return { unavailable: true };
  const { lab, flags } = model;
  try {
    return {
      text: file
        ? SCENARIO_FILES[file](caseOf(lab, state, picks))
        : VIEWS[view].render(lab, state, flags, picks).source,
    };
  } catch (error) {
    return { problem: error instanceof BadValue ? `${error.message} ${error.fix}` : messageOf(error) };
  }
}

addEventListener('message', async ({ data }: MessageEvent<Request>) => postMessage(await answer(data)));
