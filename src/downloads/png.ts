// resvg writes four bytes a pixel. Charts have few colors, so a palette makes the files smaller and quicker to pack,
// which keeps an edition within its size limit.
import { crc32, deflateSync } from 'node:zlib';
import { minIndex } from 'd3-array';

const SIGNATURE = Buffer.from('89504e470d0a1a0a', 'hex');
const INDEXED_8_BIT = [8, 3, 0, 0, 0];

function words(...values: number[]): Buffer {
  const buffer = Buffer.alloc(4 * values.length);
  values.forEach((value, i) => buffer.writeUInt32BE(value, 4 * i));
  return buffer;
}

function chunk(type: string, ...parts: Buffer[]): Buffer {
  const body = Buffer.concat([Buffer.from(type), ...parts]);
  return Buffer.concat([words(body.length - type.length), body, words(crc32(body))]);
}

const channels = (color: number): number[] => [color & 255, (color >> 8) & 255, (color >> 16) & 255];

/** The image as stretches of one color, none longer than a line: color and length, by turns. */
function runsOf(pixels: Int32Array, width: number): number[] {
  const runs: number[] = [];
  for (let lineEnd = width, at = 0; at < pixels.length; lineEnd += width) {
    while (at < lineEnd) {
      const start = at;
      const color = pixels[at];
      while (at < lineEnd && pixels[at] === color) at++;
      runs.push(color, at - start);
    }
  }
  return runs;
}

/** The 256 commonest colors, and for every color in the image the index of the nearest of them. */
function paletteOf(runs: number[]): { palette: number[][]; indexes: Map<number, number> } {
  const counts = new Map<number, number>();
  for (let i = 0; i < runs.length; i += 2) counts.set(runs[i], (counts.get(runs[i]) ?? 0) + runs[i + 1]);
  const colors = [...counts].sort((one, other) => other[1] - one[1]).map(([color]) => color);
  const palette = colors.slice(0, 256).map(channels);
  const nearest = ([red, green, blue]: number[]): number =>
    minIndex(palette, (own) => (own[0] - red) ** 2 + (own[1] - green) ** 2 + (own[2] - blue) ** 2);
  return { palette, indexes: new Map(colors.map((color, i) => [color, i < 256 ? i : nearest(channels(color))])) };
}

/** Encodes an opaque RGBA image as a PNG of at most 256 colors. */
export function encodePng(rgba: Buffer, width: number, height: number, dotsPerInch: number): Buffer {
  const runs = runsOf(new Int32Array(rgba.buffer, rgba.byteOffset, width * height), width);
  const { palette, indexes } = paletteOf(runs);
  const lines = new Uint8Array((width + 1) * height);
  for (let i = 0, at = 0; i < runs.length; i += 2) {
    // Each line starts with a zero, which says that it is not filtered.
    if (at % (width + 1) === 0) at++;
    const index = indexes.get(runs[i]) ?? 0;
    // Index 0 is the background, and is there already.
    if (index > 0) for (let step = 0; step < runs[i + 1]; step++) lines[at + step] = index;
    at += runs[i + 1];
  }
  const dotsPerMeter = Math.round(dotsPerInch / 0.0254);
  return Buffer.concat([
    SIGNATURE,
    chunk('IHDR', words(width, height), Buffer.from(INDEXED_8_BIT)),
    chunk('pHYs', words(dotsPerMeter, dotsPerMeter), Buffer.from([1])),
    chunk('PLTE', Buffer.from(palette.flat())),
    chunk('IDAT', deflateSync(lines, { level: 3 })),
    chunk('IEND'),
  ]);
}
