import { cpSync, existsSync, statSync } from 'node:fs';
import { join, relative } from 'node:path';
import { InputError } from '../basics/errors.ts';

/** Copies public/, less its editions, into a built site. Refuses a file that would replace one of the build's. */
export function copyStaticFiles(root: string, site: string): void {
  const folder = join(root, 'public');
  if (!existsSync(folder)) return;
  cpSync(folder, site, {
    recursive: true,
    dereference: true,
    filter(source, target) {
      const path = relative(folder, source);
      if (path === 'editions' || path === '.gitkeep') return false;
      if (statSync(source).isDirectory() || (!existsSync(target) && path !== 'manifest.json')) return true;
      throw new InputError({
        place: `public/${path}`,
        cause: 'The site has a file of its own at this address.',
        fix: 'Rename or remove yours.',
      });
    },
  });
}
