// `on-failure.ts` and `check-build.ts` lean on what one version of Astro happens to do.
import { createRequire } from 'node:module';
import { join } from 'node:path';
import type { Problem } from '../support/errors.ts';
import { pinned } from '../support/system/package.ts';

function astroVersionAt(root: string): string | undefined {
  try {
    return createRequire(join(root, 'package.json'))('astro/package.json').version;
  } catch {
    return undefined;
  }
}

/** A warning if the Astro that a project has installed is not the one that this package was tested with. */
export function untestedAstro(root: string): Problem[] {
  const [installed, { astro: tested }] = [astroVersionAt(root), pinned('astro')];
  if (installed === undefined || installed === tested) return [];
  return [
    {
      place: 'package.json',
      key: 'astro',
      cause: `This project has Astro ${installed}, and capacity-report was tested with ${tested}.`,
      fix: `With another, check may misbehave and a failed build may not put the old site back. Run: npm install --save-exact astro@${tested}`,
    },
  ];
}
