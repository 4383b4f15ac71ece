// glpk.js copies the name of every row and column into GLPK and out again. For thousands of small programs
// that is two fifths of a solve. This calls the same WebAssembly without the names, and gets the same bits.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import type { GLPK, LP, Result } from 'glpk.js/node';
import { loadGlpk } from './glpk.ts';
import { sha256 } from './hash.ts';

// The module's names are minified, so these hold for the one build of it with this hash. Any other goes through glpk.js.
const KNOWN_BUILD = 'acf09a204bbed381';
// prettier-ignore
const EXPORTS = {
  start: 'm', create: 'o', setDirection: 'q', addRows: 'r', addColumns: 's', boundRow: 'v', boundColumn: 'w',
  setCost: 'x', loadMatrix: 'y', sortMatrix: 'z', remove: 'A', status: 'J', objective: 'K', dual: 'M', value: 'N',
  malloc: 'X', simplex: '_',
};
const [MEMORY, CLOCK] = ['l', 'i'];

const [LOWER, DOUBLE, FIXED] = [2, 4, 5];
const [SILENT, NO_TIME_LIMIT, NO_PRESOLVE] = [0, 2 ** 31 - 1, 0];
const MAX_ENTRIES = 2000;

type Calls = Record<keyof typeof EXPORTS, (...numbers: number[]) => number>;

function solverOn(bytes: Buffer<ArrayBuffer>): (program: LP) => Result {
  const module = new WebAssembly.Module(bytes);
  // It asks its host for anything but the time only to report a fault or to get more memory.
  const refuse = (): never => {
    throw new Error('GLPK needs more of its host');
  };
  const host = WebAssembly.Module.imports(module).map(({ name }) => [name, name === CLOCK ? Date.now : refuse]);
  const { exports } = new WebAssembly.Instance(module, { a: Object.fromEntries(host) });
  const glp = Object.fromEntries(Object.entries(EXPORTS).map(([name, short]) => [name, exports[short]])) as Calls;
  glp.start();
  const { buffer } = exports[MEMORY] as WebAssembly.Memory;
  const [rows, columns] = [0, 1].map(() => new Int32Array(buffer, glp.malloc(4 * MAX_ENTRIES), MAX_ENTRIES));
  const coefficients = new Float64Array(buffer, glp.malloc(8 * MAX_ENTRIES), MAX_ENTRIES);

  return ({ name, objective, subjectTo, bounds = [] }) => {
    const problem = glp.create();
    const numbers = new Map<string, number>();
    // Columns are numbered as glpk.js numbers them, since the order decides the pivots.
    const column = (own: string): number => {
      let number = numbers.get(own);
      if (number) return number;
      numbers.set(own, (number = glp.addColumns(problem, 1)));
      glp.boundColumn(problem, number, LOWER, 0, 0);
      return number;
    };
    glp.setDirection(problem, objective.direction);
    for (const term of objective.vars) glp.setCost(problem, column(term.name), term.coef);
    let entries = 0;
    for (const { vars, bnds } of subjectTo) {
      const row = glp.addRows(problem, 1);
      glp.boundRow(problem, row, bnds.type, bnds.lb, bnds.ub);
      for (const term of vars) {
        if (++entries >= MAX_ENTRIES) refuse();
        rows[entries] = row;
        columns[entries] = column(term.name);
        coefficients[entries] = term.coef;
      }
    }
    glp.loadMatrix(problem, entries, rows.byteOffset, columns.byteOffset, coefficients.byteOffset);
    for (const { name: own, type, lb, ub } of bounds)
      glp.boundColumn(problem, column(own), type === DOUBLE && lb === ub ? FIXED : type, lb, ub);
    glp.sortMatrix(problem);
    glp.simplex(problem, SILENT, NO_TIME_LIMIT, NO_PRESOLVE);

    const [vars, dual]: Record<string, number>[] = [{}, {}];
    for (const [own, number] of numbers) vars[own] = glp.value(problem, number);
    subjectTo.forEach((row, i) => (dual[row.name] = glp.dual(problem, i + 1)));
    const result = { status: glp.status(problem), z: glp.objective(problem), vars, dual };
    glp.remove(problem);
    return { name, time: 0, result };
  };
}

/** GLPK for small linear programs, without presolve. At the first that it cannot take, it hands over to glpk.js for good. */
export async function loadDirectGlpk(): Promise<Pick<GLPK, 'solve' | 'version'> & { isDirect(): boolean }> {
  const library = await loadGlpk();
  const bytes = readFileSync(join(dirname(createRequire(import.meta.url).resolve('glpk.js/node')), 'glpk.wasm'));
  let direct = sha256(bytes).startsWith(KNOWN_BUILD) ? solverOn(bytes) : undefined;
  return {
    version: library.version,
    isDirect: () => direct !== undefined,
    solve(program, options) {
      try {
        if (direct) return direct(program);
      } catch {
        direct = undefined;
      }
      return library.solve(program, options);
    },
  };
}
