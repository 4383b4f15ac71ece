import type { AssetReader } from '../publication/page-styles.ts';
import type { PageSource } from './astro-settings.ts';

/** Our part of a build, between Astro's own turns. The steps are listed in the order in which they are taken. */
export interface BuildSteps {
  pages: PageSource;
  /** Astro is about to empty its output folder. */
  beforeBundling?(): void;
  /** The pages are bundled, and wait for the results. */
  beforeRendering?(): Promise<void>;
  /** Any page can be rendered through `read`, and none is written yet. Only a report with code takes this step. */
  prerenderCodeChapters?(read: AssetReader): Promise<void>;
  /** Astro has written the pages to this folder. */
  afterRendering(pagesFolder: string): Promise<void>;
  /** The project's other integrations have had the whole site to work on. */
  finish?(): void;
}

/** Keeps something to be done when the build ends, well or badly. What was deferred last is done first. */
export type Defer = (cleanUp: () => unknown) => void;
