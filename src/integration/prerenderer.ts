// A chapter's code can say anything, so the chapters that have any are rendered once ahead of the pages. That settles
// the fingerprint, which every page and download carries, and how many footnotes each of those chapters has.
import { fileURLToPath } from 'node:url';
import type { AstroPrerenderer, HookParameters } from 'astro';
import type { Sources } from '../folder/reading/sources.ts';
import type { AssetReader } from '../publication/page-styles.ts';
import type { Problem } from '../support/errors.ts';
import { assetsIn } from './review.ts';

type PrerendererFactory = Parameters<HookParameters<'astro:build:start'>['setPrerenderer']>[0];

const withoutSlashes = (path: string): string => path.replace(/^\/|\/$/g, '');

/** Astro's own prerenderer, which gives `firstStep` a reader that renders any page of ours that it is asked for. */
export function prerendererWith(firstStep: (read: AssetReader) => Promise<void>, home: URL): PrerendererFactory {
  return (standard: AstroPrerenderer, { outputDirectories }) => ({
    ...standard,
    async getStaticPaths() {
      const found = await standard.getStaticPaths();
      const paths = Array.isArray(found) ? found : found.paths;
      await firstStep(async (address) => {
        if (!address.endsWith('/')) return assetsIn(fileURLToPath(outputDirectories.client))(address);
        const page = paths.find(({ pathname }) => withoutSlashes(pathname) === withoutSlashes(address));
        if (!page) return undefined;
        const request = new Request(new URL(`.${address}`, home));
        const rendered = await standard.render(request, { routeData: page.route });
        return Buffer.from(await (rendered instanceof Response ? rendered : rendered.response).arrayBuffer());
      });
      return found;
    },
  });
}

/** Why the chapters with code were not rendered first: Astro has one prerenderer, and a later integration set its own. */
export function prerendererTaken({ project }: Sources): Problem {
  return {
    place: project?.configFile ?? '',
    key: 'integrations',
    cause:
      'Another integration renders the pages in its own way, so what the chapters’ code says cannot be fingerprinted.',
    fix: 'Remove it, or list capacityReport() after it.',
  };
}
