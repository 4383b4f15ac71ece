// A picture is read right through, so that `check` refuses one that the PDF could not show.
import { createRequire } from 'node:module';
import { crc32, inflateSync } from 'node:zlib';
import { BadValue, messageOf } from '../../support/errors.ts';
import type { Picture } from '../../prose/document.ts';

type Size = Pick<Picture, 'width' | 'height'>;

const MAX_PIXELS = 50e6;

function png(bytes: Buffer): Size {
  const data: Buffer[] = [];
  let turned = false;
  for (let at = 8, type = ''; type !== 'IEND';) {
    const end = at + 8 + bytes.readUInt32BE(at);
    type = bytes.toString('latin1', at + 4, at + 8);
    if (crc32(bytes.subarray(at + 4, end)) !== bytes.readUInt32BE(end)) throw new RangeError('a checksum is wrong');
    if (type === 'IDAT') data.push(bytes.subarray(at + 8, end));
    // A browser passes over an EXIF block that follows the pixels.
    if (type === 'eXIf' && data.length === 0) turned = isTurned(bytes.subarray(at + 8, end));
    at = end + 4;
  }
  const [width, height] = [bytes.readUInt32BE(16), bytes.readUInt32BE(20)];
  if (width * height <= MAX_PIXELS) inflateSync(Buffer.concat(data), { maxOutputLength: 9 * width * height + 100 });
  return turned ? { width: height, height: width } : { width, height };
}

/** Whether a picture's EXIF block says to show it on its side. */
function isTurned(exif: Buffer): boolean {
  const little = exif.toString('latin1', 0, 2) === 'II';
  const at = exif.indexOf(Buffer.from(little ? '1201030001000000' : '0112000300000001', 'hex'));
  return at >= 0 && exif[at + (little ? 8 : 9)] >= 5;
}

function jpeg(bytes: Buffer): Size {
  let turned = false;
  for (let at = 2; ; at += bytes[at + 1] === 0xff ? 1 : 2 + bytes.readUInt16BE(at + 2)) {
    const marker = bytes.readUInt8(at + 1);
    if (marker === 0xe1) turned ||= isTurned(bytes.subarray(at + 10, at + 2 + bytes.readUInt16BE(at + 2)));
    if (marker < 0xc0 || marker > 0xc2) continue;
    if (!bytes.includes(Buffer.from([0xff, 0xd9]), at)) throw new RangeError('its end is missing');
    const [height, width] = [bytes.readUInt16BE(at + 5), bytes.readUInt16BE(at + 7)];
    return turned ? { width: height, height: width } : { width, height };
  }
}

function gif(bytes: Buffer): Size {
  if (bytes.at(-1) !== 0x3b) throw new RangeError('its end is missing');
  return { width: bytes.readUInt16LE(6), height: bytes.readUInt16LE(8) };
}

function webp(bytes: Buffer): Size {
  if (bytes.readUInt32LE(4) + 8 > bytes.length) throw new RangeError('its end is missing');
  const kind = bytes.toString('latin1', 12, 16);
  if (kind === 'VP8X') return { width: bytes.readUIntLE(24, 3) + 1, height: bytes.readUIntLE(27, 3) + 1 };
  if (kind === 'VP8 ') return { width: bytes.readUInt16LE(26) & 0x3fff, height: bytes.readUInt16LE(28) & 0x3fff };
  const bits = bytes.readUInt32LE(21);
  return { width: (bits & 0x3fff) + 1, height: ((bits >> 14) & 0x3fff) + 1 };
}

function svg(bytes: Buffer): Size {
  const text = bytes.toString();
  const [unprintable] = /<foreignObject|<script|<(?:image|use)\b[^>]*href=["'](?!data:|#)/.exec(text) ?? [];
  if (unprintable)
    throw new BadValue(
      'This SVG holds HTML, a script or another file, which the PDF cannot show.',
      'Export it as a plain SVG, or as a PNG.',
    );
  // Loaded only for a report that has such a picture.
  const { Resvg } = createRequire(import.meta.url)('@resvg/resvg-js') as typeof import('@resvg/resvg-js');
  const { width, height } = new Resvg(text, { font: { loadSystemFonts: false }, logLevel: 'off' });
  if (!/<svg[^>]*\sxmlns=/.test(text)) throw new RangeError('it lacks xmlns="http://www.w3.org/2000/svg"');
  return { width, height };
}

const FORMATS: [Picture['format'], RegExp, (bytes: Buffer) => Size][] = [
  ['png', /^\x89PNG/, png],
  ['jpeg', /^\xff\xd8/, jpeg],
  ['gif', /^GIF8/, gif],
  ['webp', /^RIFF.{4}WEBP/s, webp],
  ['svg', /<svg[\s>]/, svg],
];

/** A picture's format and size. Throws `BadValue` if it is not one that every format can show. */
export function measurePicture(bytes: Buffer, name: string): Size & Pick<Picture, 'format'> {
  const found = FORMATS.find(([, signature]) => signature.test(bytes.toString('latin1', 0, 4000)));
  if (!found) throw new BadValue(`${name} is not a PNG, JPEG, GIF, WebP or SVG picture.`, 'Save it as one of those.');
  const [format, , measure] = found;
  // A host tells the browser an SVG's type by its name.
  if ((format === 'svg') !== /\.svg$/i.test(name))
    throw new BadValue(`${name} is not the kind of picture that its name says.`, `End its name in .${format}.`);
  try {
    const { width, height } = measure(bytes);
    if (!(width > 0 && height > 0)) throw new RangeError('it has no size');
    if (width * height <= MAX_PIXELS) return { format, width, height };
    throw new BadValue(
      `${name} is ${width} by ${height} pixels.`,
      'Make it smaller: 2,000 across is enough for print.',
    );
  } catch (error) {
    if (error instanceof BadValue) throw error;
    const why = (error as { code?: string }).code?.startsWith('ERR_') ? 'its end is missing' : messageOf(error);
    throw new BadValue(`${name} is damaged: ${why}.`, 'Export it again.');
  }
}
