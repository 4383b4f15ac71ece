// Astro has no hook for a build that fails, so the hooks that it and Vite call from the build's start on are watched.
import type { AstroIntegration } from 'astro';
import type { Plugin } from 'vite';

type Hooks = Record<string, unknown>;

/** Has the function under a key, if there is one, wait for `cleanUp` before it passes an error on. */
function watch(owner: object | undefined, key: string, cleanUp: () => Promise<void>): void {
  const hook = (owner as Hooks | undefined)?.[key];
  if (typeof hook !== 'function') return;
  (owner as Hooks)[key] = async function (this: unknown, ...args: unknown[]) {
    try {
      return await hook.apply(this, args);
    } catch (error) {
      await cleanUp();
      throw error;
    }
  };
}

/** Calls `cleanUp` if any integration fails during a build. */
export function watchIntegrations(integrations: AstroIntegration[], cleanUp: () => Promise<void>): void {
  for (const { hooks } of integrations)
    for (const name of Object.keys(hooks)) if (name.startsWith('astro:build:')) watch(hooks, name, cleanUp);
}

/** A plugin that calls `cleanUp` if bundling or rendering fails. Astro does both within Vite's `buildApp`. */
export function watchVite(cleanUp: () => Promise<void>): Plugin {
  return {
    name: 'capacity-report:on-failure',
    configResolved({ builder, plugins }) {
      watch(builder, 'buildApp', cleanUp);
      for (const plugin of plugins) {
        watch(plugin, 'buildApp', cleanUp);
        watch(plugin.buildApp, 'handler', cleanUp);
      }
    },
  };
}
