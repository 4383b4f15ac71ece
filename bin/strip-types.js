// Node will not strip types under node_modules, which is where an installed copy of this package lives.
import { readFileSync } from 'node:fs';
import { enableCompileCache, registerHooks, stripTypeScriptTypes } from 'node:module';

enableCompileCache();

const { emitWarning } = process;
process.emitWarning = (warning, ...rest) => {
  if (!String(warning).startsWith('stripTypeScriptTypes')) emitWarning(warning, ...rest);
};

registerHooks({
  load(url, context, nextLoad) {
    if (!/^file:[^?]*\.ts(\?|$)/.test(url)) return nextLoad(url, context);
    return { format: 'module', shortCircuit: true, source: stripTypeScriptTypes(readFileSync(new URL(url), 'utf8')) };
  },
});
