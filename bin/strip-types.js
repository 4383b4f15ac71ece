// Node will not strip types under node_modules, which is where an installed copy of this package lives.
import { readFileSync } from 'node:fs';
import { enableCompileCache, registerHooks, stripTypeScriptTypes } from 'node:module';
import { transformSync } from 'rolldown/utils';

enableCompileCache();

const { emitWarning } = process;
process.emitWarning = (warning, ...rest) => {
  if (!String(warning).startsWith('stripTypeScriptTypes')) emitWarning(warning, ...rest);
};

const SOURCE = new URL('../src/', import.meta.url).href;
const OPTIONS = { tsconfig: false, typescript: { onlyRemoveTypeImports: true } };

/** Oxc takes a fifth of the time of Node's own stripper, but moves the lines that a stack trace names. */
function strip(text, url) {
  const quick = process.env.CAPACITY_REPORT_DEBUG ? undefined : transformSync('module.ts', text, OPTIONS);
  // It rewrites a few things to call a runtime library, which we do not have.
  const isPlain = quick?.errors.length === 0 && Object.keys(quick.helpersUsed).length === 0;
  return isPlain ? quick.code : stripTypeScriptTypes(text, { sourceUrl: url });
}

registerHooks({
  load(url, context, nextLoad) {
    if (!url.startsWith(SOURCE) || !url.endsWith('.ts')) return nextLoad(url, context);
    return { format: 'module', shortCircuit: true, source: strip(readFileSync(new URL(url), 'utf8'), url) };
  },
});
