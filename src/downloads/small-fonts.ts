// resvg reads a font's whole file again for every letter that it draws, which came to 9 GB in a build. So it is given
// files that have only the letters in use.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { once } from '../support/lazy.ts';
import { workFolder } from '../support/system/work-folder.ts';
import { SANS_FILES } from './fonts.ts';

type HarfBuzz = Record<string, (...pointers: number[]) => number> & { memory: WebAssembly.Memory };

// Nearly every drawing makes do with these, so one pair of files serves.
const USUAL = `${String.fromCodePoint(...Array.from({ length: 95 }, (_, i) => 32 + i))}\u00a0·×±−–—‘’“”…²₀σθκμγΔé≤≥→`;
const WRITABLE = 2;
const NO_HINTING = 1;
// The name that makes the bold face one family with the regular, and the set of names to keep.
const [FAMILY_NAME, NAMES] = [16, 4];

const harfBuzz = once(() => {
  const bytes = readFileSync(createRequire(import.meta.url).resolve('harfbuzzjs/dist/harfbuzz-subset.wasm'));
  const exports = new WebAssembly.Instance(new WebAssembly.Module(bytes)).exports as HarfBuzz;
  exports._initialize();
  return exports;
});

function subset(font: Buffer, letters: string): Uint8Array {
  const hb = harfBuzz();
  const data = hb.malloc(font.length);
  new Uint8Array(hb.memory.buffer).set(font, data);
  const blob = hb.hb_blob_create(data, font.length, WRITABLE, 0, 0);
  const [face, input] = [hb.hb_face_create(blob, 0), hb.hb_subset_input_create_or_fail()];
  hb.hb_subset_input_set_flags(input, NO_HINTING);
  hb.hb_set_add(hb.hb_subset_input_set(input, NAMES), FAMILY_NAME);
  for (const letter of letters) hb.hb_set_add(hb.hb_subset_input_unicode_set(input), letter.codePointAt(0) as number);
  const small = hb.hb_subset_or_fail(face, input);
  const result = hb.hb_face_reference_blob(small);
  const [start, length] = [hb.hb_blob_get_data(result, 0), hb.hb_blob_get_length(result)];
  const bytes = new Uint8Array(hb.memory.buffer).slice(start, start + length);
  for (const own of [result, blob]) hb.hb_blob_destroy(own);
  for (const own of [small, face]) hb.hb_face_destroy(own);
  hb.hb_subset_input_destroy(input);
  hb.free(data);
  return length > 0 ? bytes : font;
}

let made: string[] | undefined;

function usualFiles(): string[] {
  // A dev server may outlive the system's temporary files.
  if (made?.every((file) => existsSync(file))) return made;
  const folder = workFolder();
  return (made = SANS_FILES.map((file, i) => {
    writeFileSync(join(folder, `${i}.ttf`), subset(readFileSync(file), USUAL));
    return join(folder, `${i}.ttf`);
  }));
}

/** The fonts for resvg to draw one of our SVGs with. */
export function fontsFor(svg: string): { loadSystemFonts: false; fontFiles: string[]; defaultFontFamily: string } {
  const others = svg.match(/[^\n -~]|&#(?!39;|160;)/g) ?? [];
  const fontFiles = others.every((letter) => USUAL.includes(letter)) ? usualFiles() : SANS_FILES;
  return { loadSystemFonts: false, fontFiles, defaultFontFamily: 'Source Sans 3' };
}
