// resvg writes four bytes a pixel. Charts have few colors, so a palette makes the files smaller and quicker to pack.
import { constants, crc32, deflateSync } from 'node:zlib';

const SIGNATURE = Buffer.from('89504e470d0a1a0a', 'hex');
const FILTER_UP = 2;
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

/** The image as stretches of one color, none longer than a line. Each has its color's place in `colors`. */
interface Runs {
  count: number;
  places: Int32Array;
  lengths: Int32Array;
  colors: number[];
  /** How many pixels each color has, not counting repeated lines. */
  counts: number[];
  /** For each line, whether it is the same as the one above, and so has no runs. About half of a chart's are. */
  repeats: boolean[];
}

// Kept from one image to the next, since fresh memory is slow to get. Only the little that is used is ever mapped.
let room = new Int32Array(0);

function runsOf(rgba: Buffer, width: number, height: number): Runs {
  const pixels = new Int32Array(rgba.buffer, rgba.byteOffset, width * height);
  if (room.length < 2 * pixels.length) room = new Int32Array(3 * pixels.length);
  const runs: Runs = {
    count: 0,
    places: room,
    lengths: room.subarray(pixels.length),
    colors: [],
    counts: [],
    repeats: [],
  };
  const known = new Map<number, number>();
  for (let line = 0; line < height; line++) {
    const [start, end] = [line * width, (line + 1) * width];
    runs.repeats[line] = line > 0 && rgba.compare(rgba, 4 * (start - width), 4 * start, 4 * start, 4 * end) === 0;
    if (!runs.repeats[line]) addLine(runs, known, pixels.subarray(start, end));
  }
  return runs;
}

function addLine(runs: Runs, known: Map<number, number>, pixels: Int32Array): void {
  const width = pixels.length;
  for (let at = 0; at < width;) {
    const start = at;
    const color = pixels[at];
    while (at < width && pixels[at] === color) at++;
    let place = known.get(color);
    if (place === undefined) {
      known.set(color, (place = runs.colors.push(color) - 1));
      runs.counts.push(0);
    }
    runs.counts[place] += at - start;
    runs.places[runs.count] = place;
    runs.lengths[runs.count++] = at - start;
  }
}

function nearest(palette: Uint8Array, color: number): number {
  const [red, green, blue] = channels(color);
  let best = 0;
  for (let i = 0, least = Infinity; i < palette.length; i += 3) {
    const r = palette[i] - red;
    const g = palette[i + 1] - green;
    const b = palette[i + 2] - blue;
    if (r * r + g * g + b * b >= least) continue;
    least = r * r + g * g + b * b;
    best = i / 3;
  }
  return best;
}

/** The 256 commonest colors, and for every color in the image the index of the nearest of them. */
function paletteOf({ colors, counts }: Runs): { palette: Uint8Array; indexes: Uint8Array } {
  const order = [...colors.keys()].sort((one, other) => counts[other] - counts[one]);
  const palette = Uint8Array.from(order.slice(0, 256).flatMap((place) => channels(colors[place])));
  const indexes = new Uint8Array(colors.length);
  order.forEach((place, i) => (indexes[place] = i < 256 ? i : nearest(palette, colors[place])));
  return { palette, indexes };
}

/** Encodes an opaque RGBA image as a PNG of at most 256 colors. */
export function encodePng(rgba: Buffer, width: number, height: number, dotsPerInch: number): Buffer {
  const runs = runsOf(rgba, width, height);
  const { palette, indexes } = paletteOf(runs);
  const { places, lengths, repeats } = runs;
  const lines = new Uint8Array((width + 1) * height);
  // Each line starts with its filter: none, or the difference from the line above, which for a repeat is all zeros.
  for (let line = 0, i = 0; line < height; line++) {
    const end = (line + 1) * (width + 1);
    if (repeats[line]) lines[end - width - 1] = FILTER_UP;
    for (let at = repeats[line] ? end : end - width; at < end; at += lengths[i++]) {
      const index = indexes[places[i]];
      // Index 0 is the background, and is there already.
      if (index > 0) for (let step = 0; step < lengths[i]; step++) lines[at + step] = index;
    }
  }
  const dotsPerMeter = Math.round(dotsPerInch / 0.0254);
  return Buffer.concat([
    SIGNATURE,
    chunk('IHDR', words(width, height), Buffer.from(INDEXED_8_BIT)),
    chunk('pHYs', words(dotsPerMeter, dotsPerMeter), Buffer.from([1])),
    chunk('PLTE', Buffer.from(palette)),
    chunk('IDAT', deflateSync(lines, { strategy: constants.Z_RLE })),
    chunk('IEND'),
  ]);
}
