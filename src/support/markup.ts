const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&#39;' };

/** HTML or SVG that is safe to insert as it stands. */
export class Markup {
  readonly source: string;

  constructor(source: string) {
    this.source = source;
  }
}

/** What a template may hold. Anything that is not `Markup` is escaped. */
export type Content = Markup | string | number | false | null | undefined | readonly Content[];

/** Text as it may stand in XML or HTML, in an element or a quoted attribute. */
export function escapeXml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => ENTITIES[character]);
}

function serialize(content: Content): string {
  if (content instanceof Markup) return content.source;
  if (Array.isArray(content)) return content.map(serialize).join('');
  if (typeof content === 'number') return String(Math.round(content * 100) / 100);
  return content ? escapeXml(String(content)) : '';
}

/** A template for HTML or SVG in which users' text stays text. Numbers are coordinates, kept to two decimals. */
export function markup(strings: TemplateStringsArray, ...contents: Content[]): Markup {
  return new Markup(strings.reduce((source, string, i) => source + serialize(contents[i - 1]) + string));
}
