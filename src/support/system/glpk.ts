import createGlpk, { type GLPK } from 'glpk.js/node';

let instance: Promise<GLPK> | undefined;

/** The one GLPK instance of this thread. Each instance holds its own memory, so making more would exhaust it. */
export function loadGlpk(): Promise<GLPK> {
  return (instance ??= createGlpk());
}
