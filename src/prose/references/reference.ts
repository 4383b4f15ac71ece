import { BadValue, quoted } from '../../support/errors.ts';
import { readEntries } from '../entries.ts';

/** A work that the text cites. */
export interface Reference {
  id: string;
  by: string;
  year?: string;
  text: string;
  doi?: string;
  url?: string;
}

/** A DOI without the address or the "doi:" that it is often copied with. */
export function bareDoi(text: string): string {
  const [, inAddress] = /^(?:https?:\/\/)?(?:dx\.|www\.)?doi\.org\/(.*)/i.exec(text) ?? [];
  return inAddress?.replace(/%[2-7][\da-f]/gi, decodeURIComponent) ?? text.replace(/^doi:?\s*/i, '');
}

const webAddress = (text: string): string | undefined =>
  /^https?:\/\//i.test(text) ? URL.parse(text)?.href : undefined;

function parseUrl(text: string): string {
  if (webAddress(text)) return text;
  throw new BadValue(`${quoted(text)} is not a web address.`, 'Write it in full, as in https://example.org/paper.pdf');
}

/** What follows a work in the list: its DOI and its address, each with where it leads, if anywhere. */
export function linksOf({ doi, url }: Reference): { text: string; href?: string }[] {
  const resolver = doi?.startsWith('10.') && `https://doi.org/${doi.split('/').map(encodeURIComponent).join('/')}`;
  return [
    ...(doi ? [resolver ? { text: `doi:${doi}`, href: resolver } : { text: doi, href: webAddress(doi) }] : []),
    ...(url && !(doi && bareDoi(url) === doi) ? [{ text: url, href: webAddress(url) }] : []),
  ];
}

/** Reads the references, in the order of the file. */
export function readReferences(text: string, file: string): Reference[] {
  return readEntries(text, file, (id, field) => {
    const { by, year, text, doi, url } = field.block(['by', 'year', 'text', 'doi', 'url']);
    return {
      id,
      by: by.text(),
      year: year.optionalText(),
      text: text.text(2000),
      doi: doi.optionalText() && bareDoi(doi.text(2000)),
      url: url.optionalText() && url.parse(parseUrl, 'https://example.org/paper.pdf'),
    };
  });
}
