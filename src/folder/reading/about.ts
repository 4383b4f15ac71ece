import { BadValue, quoted } from '../../support/errors.ts';
import type { Picture } from '../../prose/document.ts';
import { Field } from '../../support/yaml/field.ts';

/** What the report is called, who publishes it, and where. */
export interface About {
  title: string;
  subtitle: string;
  publisher: string;
  authors: { name: string; affiliation?: string; organization?: boolean }[];
  logo?: Picture;
  /** The built-in exhibits and findings to leave out. */
  omit: string[];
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

function readAuthor(field: Field): About['authors'][number] {
  if (field.tree?.kind !== 'map') return { name: field.text() };
  if (field.child('organization').present)
    return { name: field.block(['organization']).organization.text(), organization: true };
  const { name, affiliation } = field.block(['name', 'affiliation']);
  return { name: name.text(), affiliation: affiliation.optionalText(200) };
}

/** Reads content/report.yaml. `readPicture` fetches the logo. */
export function readAbout(text: string, file: string, readPicture: (url: string) => Picture): About {
  const root = Field.open(text, file);
  const { title, subtitle, publisher, authors, logo, omit, url } = root.block([
    'title',
    'subtitle',
    'publisher',
    'authors',
    'logo',
    'omit',
    'url',
  ]);
  const about = {
    title: title.text(),
    subtitle: subtitle.optionalText(400) ?? '',
    publisher: publisher.text(),
    authors: authors.optionalList(20).map(readAuthor),
    logo: logo.optionalText() ? logo.parse(readPicture, 'logo.png') : undefined,
    omit: omit.optionalList(500).map((item) => item.text()),
    url: url.optionalText() && url.parse(parseSiteUrl, 'https://example.org/report/'),
  };
  root.finish();
  return about;
}
