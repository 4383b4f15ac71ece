// The container of a Word file or a workbook: a zip of parts, with their types and the relationships between them.
import { strToU8, zipSync } from 'fflate';
import { escapeXml } from '../support/markup.ts';

const DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
const EXTENSIONS = {
  rels: 'application/vnd.openxmlformats-package.relationships+xml',
  xml: 'application/xml',
  ...Object.fromEntries(['png', 'jpeg', 'gif'].map((format) => [format, `image/${format}`])),
};

/** The namespace of the container's own parts. */
export const PACKAGE = 'http://schemas.openxmlformats.org/package/2006';

/** The namespace of the relationships within a document. */
export const RELATION = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';

/** A file in the zip, as XML or bytes. It needs a content type unless its extension gives one. */
export type Part = [path: string, content: string | Uint8Array, type?: string];

/** A link from one part to another, or to the web. */
export type Relationship = [id: string, type: string, target: string];

/** The XML of a .rels part. */
export function relationshipsXml(relationships: Relationship[]): string {
  const lines = relationships.map(
    ([id, type, target]) =>
      `<Relationship Id="${id}" Type="${type}" Target="${escapeXml(target)}"${type.endsWith('hyperlink') ? ' TargetMode="External"' : ''}/>`,
  );
  return `<Relationships xmlns="${PACKAGE}/relationships">${lines.join('')}</Relationships>`;
}

/** The zip file. Its bytes depend on the parts alone. */
export function officeZip(parts: Part[]): Uint8Array {
  const types = [
    ...Object.entries(EXTENSIONS).map(
      ([extension, type]) => `<Default Extension="${extension}" ContentType="${type}"/>`,
    ),
    ...parts.map(([path, , type]) => (type ? `<Override PartName="/${path}" ContentType="${type}"/>` : '')),
  ];
  const all: Part[] = [
    ['[Content_Types].xml', `<Types xmlns="${PACKAGE}/content-types">${types.join('')}</Types>`],
    ...parts,
  ];
  // Pictures are compressed already.
  const files = all.map(([path, content]) => [
    path,
    typeof content === 'string' ? strToU8(DECLARATION + content) : [content, { level: 0 }],
  ]);
  // A zip file keeps local time, so a local date gives the same bytes in every time zone.
  return zipSync(Object.fromEntries(files), { mtime: new Date(2000, 0, 1) });
}
