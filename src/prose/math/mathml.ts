/** An element of the MathML that KaTeX writes. */
export interface MathMl {
  name: string;
  attributes: Record<string, string | undefined>;
  children: MathMl[];
  /** The text directly within it. */
  text: string;
}

const ENTITIES: Record<string, string> = { '&amp;': '&', '&lt;': '<', '&gt;': '>', '&quot;': '"', '&#x27;': "'" };
const unescaped = (text: string): string => text.replace(/&[#\w]+;/g, (entity) => ENTITIES[entity] ?? entity);

/** The formula within KaTeX's output. That is regular enough to need no general XML parser, which is slow to load. */
export function parseMathMl(html: string): MathMl {
  const source = html.slice(html.indexOf('<semantics>') + '<semantics>'.length, html.indexOf('<annotation'));
  const open: MathMl[] = [{ name: 'mrow', attributes: {}, children: [], text: '' }];
  for (const [, closing, name, written, text] of source.matchAll(/<(\/?)(\w+)([^>]*)>|([^<]+)/g)) {
    const parent = open[open.length - 1];
    if (text) parent.text += unescaped(text);
    else if (closing) open.pop();
    else {
      const pairs = Array.from(written.matchAll(/([\w-]+) ?="([^"]*)"/g), ([, key, value]) => [key, unescaped(value)]);
      const element = { name, attributes: Object.fromEntries(pairs), children: [], text: '' };
      parent.children.push(element);
      if (!written.endsWith('/')) open.push(element);
    }
  }
  return open[0];
}

/** An element and all within it. */
export function allElements(element: MathMl): MathMl[] {
  return [element, ...element.children.flatMap(allElements)];
}
