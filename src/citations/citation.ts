import { addressOf, dateParts, type Imprint } from './imprint.ts';

/** An exhibit, or one number in it. */
export interface Citable {
  /** "Table 3: Its title", and for a number its row, column and value. */
  name: string;
  /** Its address below the base path. */
  path: string;
}

const BLUEBOOK_MONTHS: Record<string, string> = { May: 'May', June: 'June', July: 'July', September: 'Sept.' };
const TEX: Record<string, string> = {
  '\\': '\\textbackslash{}',
  '{': '\\textbraceleft{}',
  '}': '\\textbraceright{}',
  '~': '\\textasciitilde{}',
  '^': '\\textasciicircum{}',
  '<': '\\textless{}',
  '>': '\\textgreater{}',
  '|': '\\textbar{}',
  '−': '$-$',
  '\u00a0': '~',
  σ: '$\\sigma$',
  θ: '$\\theta$',
  κ: '$\\kappa$',
  μ: '$\\mu$',
  γ: '$\\gamma$',
  β: '$\\beta$',
  '₀': '$_0$',
  '₁': '$_1$',
};

function tex(text: string): string {
  return [...text].map((character) => TEX[character] ?? character.replace(/[#$%&_]/, '\\$&')).join('');
}

/** A citation in each style, by the style's name. */
export function citations(imprint: Imprint, { name, path }: Citable): Record<string, string> {
  const { title, publisher, edition, fingerprint } = imprint;
  const { year, month, day } = dateParts(imprint.date);
  const url = addressOf(imprint, path);
  const version = edition ? `edition ${edition}` : `working draft, fingerprint ${fingerprint}`;
  const key = `capacity-report-${edition ?? fingerprint}-${path}`.replace(/[^\w.-]+/g, '-').replace(/-$/, '');
  const fields = {
    author: `{${tex(publisher)}}`,
    title: `{${tex(name)}}`,
    howpublished: `${tex(title)}, ${tex(version)}`,
    year: `${year}`,
    date: imprint.date,
    url,
  };
  return {
    'Bluebook style': `${publisher}, ${name}, ${title}, ${version} (${BLUEBOOK_MONTHS[month] ?? `${month.slice(0, 3)}.`} ${day}, ${year}), ${url}.`,
    APA: `${publisher.replace(/\.$/, '')}. (${year}, ${month} ${day}). ${name}. In ${title} (${version}). ${url}`,
    BibTeX: `@misc{${key},\n${Object.entries(fields)
      .map(([field, value]) => `  ${field} = {${value}}`)
      .join(',\n')}\n}`,
  };
}

/** What a reader must know before citing: that the link is permanent, or that it is not. */
export function citationNotice({ edition, fingerprint }: Imprint): string {
  return edition
    ? `This points at edition ${edition}, which is frozen and will not change.`
    : `This is a working draft, fingerprint ${fingerprint}. It matches no edition, so the numbers at this address may change.`;
}
