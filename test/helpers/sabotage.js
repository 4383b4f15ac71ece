// Preloaded into a run, to kill it or fill its disk at a chosen point. SABOTAGE is JSON: { call, path, after, code }.
// It strikes at the `after`th call of a function of node:fs whose name and arguments match those patterns.
import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';

const { call = '', path = '', after = 1, code } = JSON.parse(process.env.SABOTAGE);
let count = 0;
for (const name of ['writeFileSync', 'renameSync', 'linkSync', 'cpSync', 'rmSync', 'mkdtempSync']) {
  const real = fs[name];
  if (!new RegExp(call).test(name)) continue;
  fs[name] = (...given) => {
    const paths = given.slice(0, name === 'writeFileSync' ? 1 : 2).join(' ');
    if (new RegExp(path).test(paths) && ++count >= after) {
      if (!code) process.kill(process.pid, 'SIGKILL');
      throw Object.assign(new Error(code), { code, syscall: 'write' });
    }
    return real(...given);
  };
}
syncBuiltinESMExports();
