// A page's content security policy allows what the page had when it was built, and nothing else.
import { hash } from 'node:crypto';
import { parseHtml, tagsBelow } from '../prose/rendered/html-tree.ts';
import { TAG } from '../site/relative-links.ts';
import { markup } from '../support/markup.ts';

const DIRECTIVES: Record<string, string> = {
  script: 'script-src',
  link: 'style-src',
  img: 'img-src',
  iframe: 'frame-src',
  video: 'media-src',
  audio: 'media-src',
  source: 'media-src',
};

const hashOf = (code: string): string => `'sha256-${hash('sha256', code, 'base64')}'`;

/** The code of a tag's event handlers, as a browser reads it. */
function handlersIn(attributes: string): string[] {
  if (!/\son[a-z]+=/i.test(attributes)) return [];
  const tag = `<span ${attributes.replace(/^<[^\s>]+|>$/g, '')}>`.replace(/\r\n?/g, '\n');
  const [{ properties }] = tagsBelow(parseHtml(tag));
  return Object.entries(properties).flatMap(([name, code]) => (/^on/i.test(name) ? [String(code)] : []));
}

/** One of our pages with its policy, which must stand before any script. */
export function withSecurityPolicy(html: string): string {
  const policy: Record<string, string[]> = {
    'default-src': ["'self'"],
    'script-src': ["'self'", "'wasm-unsafe-eval'"],
    'worker-src': ["'self'", 'blob:'],
    'style-src': ["'self'", "'unsafe-inline'"],
    'img-src': ["'self'", 'data:'],
    'font-src': ["'self'", 'data:'],
    'object-src': ["'none'"],
    'base-uri': ["'none'"],
    'form-action': ["'self'"],
  };
  for (const { 0: tag, 1: name, 2: attributes = tag, 3: code } of html.matchAll(TAG)) {
    if (name === 'script' && code) policy['script-src'].push(hashOf(code));
    for (const handler of handlersIn(attributes)) policy['script-src'].push("'unsafe-hashes'", hashOf(handler));
    const [, origin] =
      (attributes.includes(' rel="stylesheet"') ? / href="(https?:\/\/[\w.:-]+)/ : / src="(https?:\/\/[\w.:-]+)/).exec(
        attributes,
      ) ?? [];
    const directive = origin && DIRECTIVES[/\w+/.exec(tag)?.[0] ?? ''];
    if (directive) (policy[directive] ??= ["'self'"]).push(origin);
  }
  const content = Object.entries(policy)
    .map(([name, sources]) => `${name} ${[...new Set(sources)].join(' ')}`)
    .join('; ');
  return html.replace(
    /<meta charset="utf-8">/,
    (charset) =>
      charset +
      markup`<meta http-equiv="Content-Security-Policy" content="${content}">`.source.replaceAll('&#39;', "'"),
  );
}
