import { createRequire } from 'node:module';
import type * as Css from 'cssomnom';
import { once } from '../../support/once.ts';

// These are loaded only for a report that has styles of its own.
const load = createRequire(import.meta.url);

/** The library that parses CSS and matches its selectors. */
export const css = once(() => load('cssomnom') as typeof Css);

/** A page in which selectors can be matched. */
export function documentOf(html: string): Document {
  return (load('linkedom') as typeof import('linkedom')).parseHTML(html).document;
}
