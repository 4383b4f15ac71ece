// A site whose links are all relative works under any base path, and an edition keeps working when it is moved.

const TAG = /<[a-z][a-z0-9-]*(?:\s+[^\s"'<>=]+(?:="[^"]*"|='[^']*'|=[^\s>]+)?)*\s*\/?>/gi;
const ATTRIBUTE = /(\s[^\s"'<>=]+)="([^"]*)"/g;
const LINKING = /^\s(href|src|action)$/;

/** The way from a file up to the root of its site. */
export function pathToRoot(file: string): string {
  return '../'.repeat(file.split('/').length - 1) || './';
}

/** A page with `root` in place of the leading slash of each internal address. */
export function rebasePage(html: string, root: string): string {
  const rebase = (whole: string, name: string, value: string): string =>
    LINKING.test(name) && /^\/(?!\/)/.test(value) ? `${name}="${root}${value.slice(1)}"` : whole;
  return html.replace(TAG, (tag) => (tag.includes('="/') ? tag.replace(ATTRIBUTE, rebase) : tag));
}

/** A stylesheet or script from assets/, with the addresses of its neighbors there made relative. */
export function rebaseAsset(source: string): string {
  return source.replace(/(["'`(])\/assets\//g, '$1./');
}
