// Typst writes the tags that screen readers use as plain text, and they come to half of a PDF. Since version 1.5 the
// format can keep objects in compressed streams, which takes a cross-reference stream in place of the table.
import { deflateSync } from 'node:zlib';

// A reader must unpack a whole stream to get at any object in it.
const OBJECTS_A_STREAM = 250;
const [FREE, PLAIN, PACKED] = [0, 1, 2];
const TAG = /^\d+ 0 obj\s*<<\s*\/Type\s*\/StructElem\b/;

// The few with alternative text stay plain, where a simple checker can find them.
const isPacked = (source: string): boolean => TAG.test(source) && !source.includes('/Alt');
const bytesOf = (text: string): Buffer => Buffer.from(text, 'latin1');

function streamObject(number: number, entries: string, content: Buffer): string {
  const packed = deflateSync(content, { level: 3 }).toString('latin1');
  return `${number} 0 obj\n<<${entries} /Filter /FlateDecode /Length ${packed.length}>>\nstream\n${packed}\nendstream\nendobj\n`;
}

/** The same PDF with its tags compressed. One that is not laid out as Typst lays them out comes back as it is. */
export function compactPdf(pdf: Buffer): Buffer {
  const text = pdf.toString('latin1');
  const end = Number(/startxref\s+(\d+)\s+%%EOF\s*$/.exec(text.slice(-60))?.[1]);
  const [, table, trailer] = /^xref\s+0 \d+\s+([\d\sfn]+)trailer\s*<<([^]*)>>\s*startxref/.exec(text.slice(end)) ?? [];
  if (!table) return pdf;
  const offsets = table.trim().split(/\s*\n/);
  const objects = offsets
    .flatMap((line, number) => (line.endsWith('n') ? [{ number, start: parseInt(line) }] : []))
    .sort((one, other) => one.start - other.start)
    .map(({ number, start }, i, all) => ({ number, start, source: text.slice(start, all[i + 1]?.start ?? end) }));

  const places = offsets.map(() => [FREE, 0, 0xffff]);
  let output = text.slice(0, objects[0].start);
  const append = (number: number, source: string): void => {
    places[number] = [PLAIN, output.length, 0];
    output += source;
  };
  const { tags = [], others = [] } = Object.groupBy(objects, ({ source }) => (isPacked(source) ? 'tags' : 'others'));
  for (const { number, source } of others) append(number, source);
  for (let first = 0; first < tags.length; first += OBJECTS_A_STREAM) {
    const [stream, batch] = [places.length, tags.slice(first, first + OBJECTS_A_STREAM)];
    let [index, bodies] = ['', ''];
    batch.forEach(({ number, source }, i) => {
      places[number] = [PACKED, stream, i];
      index += `${number} ${bodies.length} `;
      bodies += source.slice(source.indexOf('<<'), source.lastIndexOf('endobj'));
    });
    append(
      stream,
      streamObject(stream, `/Type /ObjStm /N ${batch.length} /First ${index.length}`, bytesOf(index + bodies)),
    );
  }

  const start = output.length;
  const rows = Buffer.alloc(7 * places.push([PLAIN, start, 0]));
  places.forEach(([kind, where, which], i) => {
    rows.writeUInt8(kind, 7 * i);
    rows.writeUInt32BE(where, 7 * i + 1);
    rows.writeUInt16BE(which, 7 * i + 5);
  });
  const entries = `/Type /XRef /W [1 4 2] ${trailer.replace(/\/Size \d+/, `/Size ${places.length}`)}`;
  return bytesOf(`${output}${streamObject(places.length - 1, entries, rows)}startxref\n${start}\n%%EOF\n`);
}
