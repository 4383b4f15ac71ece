/** The address of a path below the site's root, wherever the site is served from. */
export function siteUrl(path: string): URL {
  return new URL(path, document.querySelector<HTMLLinkElement>('link[rel=home]')?.href);
}

/** Fetches one of the site's JSON files. */
export async function fetchJson<T>(path: string, init?: RequestInit): Promise<T> {
  const response = await fetch(siteUrl(path), init);
  if (!response.ok) throw new Error(`${path} answered ${response.status}`);
  return response.json();
}

/** The element that the page's markup is known to hold. */
export function part<E extends Element = HTMLElement>(parent: ParentNode, selector: string): E {
  return parent.querySelector(selector) as E;
}
