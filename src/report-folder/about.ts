import { BadValue, quoted } from '../basics/errors.ts';
import { Field } from '../yaml/field.ts';

/** What the report is called, who publishes it, and where. */
export interface About {
  title: string;
  subtitle: string;
  publisher: string;
  /** The site's address, ending in a slash. */
  url?: string;
}

/** A site's address in its plain form, ending in a slash. Throws `BadValue`. */
export function parseSiteUrl(text: string): string {
  const url = URL.parse(text);
  if (!url || !/^https?:$/.test(url.protocol) || url.search || url.hash || url.username || url.password) {
    throw new BadValue(
      `${quoted(text)} is not a site's address.`,
      'Write it in full and without ? or #, as in https://example.org/report/',
    );
  }
  return url.origin + url.pathname.replace(/\/+/g, '/').replace(/\/?$/, '/');
}

/** Reads content/report.yaml. */
export function readAbout(text: string, file: string): About {
  const root = Field.open(text, file);
  const { title, subtitle, publisher, url } = root.block(['title', 'subtitle', 'publisher', 'url']);
  const about = {
    title: title.text(),
    subtitle: subtitle.optionalText(400) ?? '',
    publisher: publisher.text(),
    url: url.optionalText() && url.parse(parseSiteUrl, 'https://example.org/report/'),
  };
  root.finish();
  return about;
}
