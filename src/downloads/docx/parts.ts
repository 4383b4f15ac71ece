// What the text refers to by number (pictures, links, lists, footnotes), and the zip file that holds it all.
import { escape, NAMESPACES, paragraph, property } from './xml.ts';
import { officeZip, PACKAGE, RELATION, relationshipsXml, type Part, type Relationship } from '../office-zip.ts';

const WORD_TYPE = 'application/vnd.openxmlformats-officedocument.wordprocessingml';
const NUMERALS: Record<string, string> = {
  1: 'decimal',
  a: 'lowerLetter',
  A: 'upperLetter',
  i: 'lowerRoman',
  I: 'upperRoman',
};
const EMU_PER_POINT = 12700;
const SEPARATORS = ['separator', 'continuationSeparator'];
const SETTINGS =
  `<w:settings ${NAMESPACES}><w:footnotePr><w:footnote w:id="-1"/><w:footnote w:id="0"/></w:footnotePr><w:compat>` +
  '<w:compatSetting w:name="compatibilityMode" w:uri="http://schemas.microsoft.com/office/word" w:val="15"/></w:compat></w:settings>';

/** The id by which a section refers to the footer. */
export const FOOTER_ID = 'footer';

/** The same for the header, which only a filing has. */
export const HEADER_ID = 'header';

/** Gathers the parts of one Word file. Ids are given out in order of use, so the bytes never vary. */
export class Parts {
  private readonly targets = new Map<string, Relationship>();
  private readonly media = new Map<string, Uint8Array>();
  private readonly lists: string[] = [];
  private readonly footnotes: string[] = [];
  private drawings = 0;

  /** Words that link to the web. */
  link(url: string, runs: string): string {
    const [address, anchor] = url.split(/#(.*)/s);
    return `<w:hyperlink r:id="${this.relate('hyperlink', address)}"${anchor ? ` w:anchor="${escape(anchor)}"` : ''}>${runs}</w:hyperlink>`;
  }

  /** A picture in a line of text, at a size in points. `crop` is the share to cut from its left, top, right and bottom. */
  drawing(name: string, bytes: Uint8Array, [width, height]: number[], alt: string, crop: number[] = []): string {
    this.media.set(name, bytes);
    const cuts = crop.map((share, i) => ` ${'ltrb'[i]}="${Math.round(share * 1e5)}"`).join('');
    const size = `cx="${Math.round(width * EMU_PER_POINT)}" cy="${Math.round(height * EMU_PER_POINT)}"`;
    const about = `id="${++this.drawings}" name="Picture ${this.drawings}" descr="${escape(alt)}"`;
    return (
      `<w:r><w:drawing><wp:inline distT="0" distB="0" distL="0" distR="0"><wp:extent ${size}/><wp:docPr ${about}/>` +
      '<wp:cNvGraphicFramePr><a:graphicFrameLocks noChangeAspect="1"/></wp:cNvGraphicFramePr>' +
      `<a:graphic><a:graphicData uri="http://schemas.openxmlformats.org/drawingml/2006/picture"><pic:pic><pic:nvPicPr><pic:cNvPr ${about}/><pic:cNvPicPr/></pic:nvPicPr>` +
      `<pic:blipFill><a:blip r:embed="${this.relate('image', `media/${name}`)}"/><a:srcRect${cuts}/><a:stretch><a:fillRect/></a:stretch></pic:blipFill>` +
      `<pic:spPr><a:xfrm><a:off x="0" y="0"/><a:ext ${size}/></a:xfrm><a:prstGeom prst="rect"><a:avLst/></a:prstGeom></pic:spPr>` +
      '</pic:pic></a:graphicData></a:graphic></wp:inline></w:drawing></w:r>'
    );
  }

  /** The id of a new list, which has bullets if there is no `start`. */
  list(start: number | undefined, numerals = '1'): number {
    const levels = Array.from({ length: 9 }, (_, level) => {
      const [format, text] = start === undefined ? ['bullet', '•'] : [NUMERALS[numerals], `%${level + 1}.`];
      return `<w:lvl w:ilvl="${level}">${property('w:start', start ?? 1)}${property('w:numFmt', format)}${property('w:lvlText', text)}<w:pPr><w:ind w:left="${360 * (level + 1)}" w:hanging="360"/></w:pPr></w:lvl>`;
    });
    return this.lists.push(
      `<w:abstractNum w:abstractNumId="${this.lists.length + 1}">${levels.join('')}</w:abstractNum>`,
    );
  }

  /** The mark of a new footnote, which Word numbers. `paragraphs` gives its text, which starts with that number. */
  footnote(paragraphs: (number: string) => string): string {
    const mark = (content: string): string =>
      `<w:r><w:rPr>${property('w:rStyle', 'FootnoteReference')}</w:rPr>${content}</w:r>`;
    const id = this.footnotes.length + 1;
    this.footnotes.push(`<w:footnote w:id="${id}">${paragraphs(mark('<w:footnoteRef/>'))}</w:footnote>`);
    return mark(`<w:footnoteReference w:id="${id}"/>`);
  }

  /** The whole file, given the parts that hold its text. */
  zip(own: { document: string; header?: string; footer: string; styles: string; core: string }): Uint8Array {
    const separators = SEPARATORS.map(
      (type, i) =>
        `<w:footnote w:type="${type}" w:id="${i - 1}">${paragraph(`<w:r><w:${type}/></w:r>`, { style: 'Normal' })}</w:footnote>`,
    );
    const uses = this.lists.map((_, i) => `<w:num w:numId="${i + 1}">${property('w:abstractNumId', i + 1)}</w:num>`);
    const parts = {
      ...(own.header && { header: own.header }),
      footer: own.footer,
      styles: own.styles,
      settings: SETTINGS,
      numbering: `<w:numbering ${NAMESPACES}>${this.lists.join('')}${uses.join('')}</w:numbering>`,
      footnotes: `<w:footnotes ${NAMESPACES}>${separators.join('')}${this.footnotes.join('')}</w:footnotes>`,
    };
    const usedBy = (xml: string): Relationship[] => {
      const ids = new Set(xml.match(/(?<= r:\w+=")\w+/g));
      return [...this.targets.values()].filter(([id]) => ids.has(id));
    };
    const ownParts = Object.keys(parts).map((name): Relationship => [name, `${RELATION}/${name}`, `${name}.xml`]);
    const roots: Relationship[] = [
      ['document', `${RELATION}/officeDocument`, 'word/document.xml'],
      ['core', `${PACKAGE}/relationships/metadata/core-properties`, 'docProps/core.xml'],
    ];
    return officeZip([
      ['_rels/.rels', relationshipsXml(roots)],
      ['docProps/core.xml', own.core, 'application/vnd.openxmlformats-package.core-properties+xml'],
      ['word/document.xml', own.document, `${WORD_TYPE}.document.main+xml`],
      ['word/_rels/document.xml.rels', relationshipsXml([...ownParts, ...usedBy(own.document)])],
      ['word/_rels/footnotes.xml.rels', relationshipsXml(usedBy(parts.footnotes))],
      ...Object.entries(parts).map(([name, xml]): Part => [`word/${name}.xml`, xml, `${WORD_TYPE}.${name}+xml`]),
      ...Array.from(this.media, ([name, bytes]): Part => [`word/media/${name}`, bytes]),
    ]);
  }

  private relate(type: string, target: string): string {
    const known = this.targets.get(target) ?? [`rId${this.targets.size + 1}`, `${RELATION}/${type}`, target];
    this.targets.set(target, known);
    return known[0];
  }
}
