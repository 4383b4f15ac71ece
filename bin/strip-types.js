// Node will not strip types under node_modules, which is where an installed copy of this package lives.
import { readFileSync } from 'node:fs';
import { enableCompileCache, registerHooks, setSourceMapsSupport } from 'node:module';
import { transformSync } from 'rolldown/utils';

const SOURCE = new URL('../src/', import.meta.url).href;
// Stripping moves the lines that a stack trace names.
const sourcemap = Boolean(process.env.CAPACITY_REPORT_DEBUG);

enableCompileCache();
if (sourcemap) setSourceMapsSupport(true, { nodeModules: true });

registerHooks({
  load(url, context, nextLoad) {
    if (!url.startsWith(SOURCE) || !url.endsWith('.ts')) return nextLoad(url, context);
    const options = { tsconfig: false, typescript: { onlyRemoveTypeImports: true }, sourcemap };
    const { code, map, errors } = transformSync(url, readFileSync(new URL(url), 'utf8'), options);
    if (errors.length > 0) throw errors[0];
    const link =
      map && `//# sourceMappingURL=data:application/json;base64,${Buffer.from(JSON.stringify(map)).toString('base64')}`;
    return { format: 'module', shortCircuit: true, source: `${code}\n${link ?? ''}` };
  },
});
