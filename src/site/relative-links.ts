// Our templates write each address from the site's root. `withBase` makes it one that Astro would write, and after a
// build `relativePage` makes it relative, so that the site works under any path and an edition wherever it is moved.
import { withoutBase } from '../prose/links.ts';

/** Matches a tag, and also a script or a style with all that it holds, so that no code is taken for a tag. */
export const TAG =
  /<(script|style)\b([^>]*)>([^]*?)<\/\1>|<[a-z][a-z0-9-]*(?:\s+[^\s"'<>=]+(?:="[^"]*"|='[^']*'|=[^\s>]+)?)*\s*\/?>/gi;
const ATTRIBUTE = /(\s)([^\s"'<>=]+)="([^"]*)"/g;
const OURS = /^(href|src|action)$/;
// What Astro and an author's own components write besides.
const ANY = /^(href|src|action|poster|srcset|component-url|renderer-url|before-hydration-url)$/;
const isFromRoot = (url: string): boolean => /^\/(?!\/)/.test(url);

function rewriteAddresses(html: string, names: RegExp, rewrite: (url: string) => string): string {
  const inAttribute = (whole: string, space: string, name: string, value: string): string => {
    const isRedirect = names === ANY && name === 'content' && /^\d+;url=/.test(value);
    if (!names.test(name) && !isRedirect) return whole;
    const addresses = isRedirect ? /(?<=;url=).*/ : name === 'srcset' ? /(?<=^|,\s*)[^\s,]+/g : /.+/;
    return `${space}${name}="${value.replace(addresses, (url) => (isFromRoot(url) ? rewrite(url) : url))}"`;
  };
  return html.replace(TAG, (tag, name?: string, attributes = '', code = '') => {
    if (name) return `<${name}${attributes.replace(ATTRIBUTE, inAttribute)}>${code}</${name}>`;
    return /="\/|url=\//.test(tag) ? tag.replace(ATTRIBUTE, inAttribute) : tag;
  });
}

/** Our HTML with Astro's `base`, which ends in a slash, before each address within the site. */
export function withBase(html: string, base: string): string {
  return base === '/' ? html : rewriteAddresses(html, OURS, (url) => base + url.slice(1));
}

/** The way from a file up to the root of its site. */
export function pathToRoot(file: string): string {
  return '../'.repeat(file.split('/').length - 1) || './';
}

function relative(url: string, bases: string[], root: string): string {
  const rest = withoutBase(url, bases);
  return rest !== url || bases.includes('/') ? root + rest.slice(1) : url;
}

/** A page with `root` in the place of whichever of `bases` an address starts with. */
export function relativePage(html: string, bases: string[], root: string): string {
  return rewriteAddresses(html, ANY, (url) => relative(url, bases, root));
}

/** The same for a stylesheet. */
export function relativeStyles(css: string, bases: string[], root: string): string {
  return css.replace(/(?<=url\(["']?)\/(?!\/)[^"')]*/g, (url) => relative(url, bases, root));
}
