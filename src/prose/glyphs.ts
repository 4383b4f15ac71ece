// The characters that the PDF's fonts have, as ranges of code points. A test prints them all, to keep the lists true.
import type { Problem } from '../support/errors.ts';

// Source Sans 3, in all four faces. Running text falls back on it.
const SANS = `
  20-7e a0-181 186 18a 18d-190 192-194 196-197 19a-19b 19e 1a0-1a1 1af-1b1 1b7 1bf-1c3 1cd-1dd 1e2-1e7 1ea-1eb
  1ee-1f0 1f4-1f5 1f7-201 204-205 208-209 20c-20d 218-220 222-223 226-227 237 23a-23e 241-245 248-249 250-27b
  27d-285 287-292 294-295 298-299 29b-29f 2a1-2a8 2b0-2b4 2b7-2b9 2bb-2c1 2c6-2cc 2d0-2de 2e0-2e4 2ed 300-30d
  30f-313 315 318-320 323-32a 32c 32e-332 334 337-33d 340 342-345 34f 357-358 35c 35e-35f 361 374-375 37a 37e
  384-38a 38c 38e-3a1 3a3-3d1 3d5 3d7 3d9 3db 3dd 3e1 3f4 3f7-3f8 400-45f 462-463 472-475 490-493 496-49b 4a0-4a3
  4aa-4ab 4ae-4b3 4b6-4b7 4ba-4bb 4c0-4c4 4c7-4c8 4cf-4d1 4d4-4d9 4e2-4e3 4e6-4e9 4ee-4ef 4f2-4f3 4f6-4f7 1d25
  1d2c 1d2e 1d30-1d31 1d33-1d3a 1d3c 1d3e-1d43 1d47-1d4b 1d4d 1d4f-1d52 1d56-1d58 1d5b 1d6f-1d70 1d79 1d7b 1d7f
  1d9c 1da0 1dac 1dae 1db0 1dbb 1dbf 1dcd 1e02-1e03 1e06-1e07 1e0a-1e11 1e16-1e17 1e1e-1e2b 1e32-1e3b 1e3e-1e49
  1e52-1e53 1e56-1e63 1e66-1e67 1e6a-1e6f 1e72-1e73 1e7e-1e85 1e8e-1e97 1e9e-1ef9 1f00-1f15 1f18-1f1d 1f20-1f45
  1f48-1f4d 1f50-1f57 1f59 1f5b 1f5d 1f5f-1f7d 1f80-1fb4 1fb6-1fc4 1fc6-1fd3 1fd6-1fdb 1fdd-1fef 1ff2-1ff4
  1ff6-1ffe 2007 2009-200b 2010-201e 2020-2023 2026 202f-2033 2035 2039-203a 203c-203f 2044 2047-204a 2070-2071
  2074-208e 20a1 20a3-20a4 20a6-20a7 20a9 20ab-20ac 20ae 20b1-20b2 20b4-20b5 20b8-20ba 20bd 2105 2113 2116-2117
  211e 2120 2122 2126 212e 2150-215e 2189 2190-2199 21a8 21d0-21d3 21e7 2200 2202-2203 2206 220f 2211-2212 2215
  2219-221a 221e-221f 2229 222b 2236-2237 2248 2260-2261 2264-2265 2302-2303 2310 2318 231c-2321 2325-2326 232b
  25a0-25a1 25aa-25ac 25b2-25ba 25bc-25c4 25c6 25c9-25cc 25cf 25d8-25d9 25e6 2610-2611 2615 263a-263c 263f-2642
  2660 2663 2665-2666 266a-266b 2713-2714 2717-2718 2752 275b-2760 2764 27e6-27e9 2c60-2c62 2c65-2c66 2c71 2c7d
  2e18 2e22-2e25 2e3a-2e3b 2e52 a71c a722-a725 a74e-a74f a75a-a75b a764-a765 a779-a787 a789 a7ad-a7ae a7b3 a7b5
  a7f2-a7f4 ab53 ab66-ab67 fb00-fb04 feff 1f10d-1f10f 1f12f 1f16a-1f16f 1f4a9 1f512 1f748 1f916
`;
// What New Computer Modern Math, which comes with Typst, adds to that.
const MATH = `
  1b5 32d 333 33f 34d 3d6 3dc 3f0-3f1 3f5-3f6 900-97f 2000-2006 2008 200c-200d 201f 2024-2025 2027 2034 2036-2038
  203b 2040-2043 2045-2046 204b-2064 20d0-20d8 20db-20df 20e1 20e4-20f0 2100-2104 2106-2112 2114-2115 2118-211d
  211f 2121 2123-2125 2127-212d 212f-214f 219a-21a7 21a9-21cf 21d4-21e6 21e8-21ff 2201 2204-2205 2207-220e 2210
  2213-2214 2216-2218 221b-221d 2220-2228 222a 222c-2235 2238-2247 2249-225f 2262-2263 2266-2301 2304-230f
  2311-2317 2319-231b 2322-2324 2327-232a 232c-23ff 2422-2423 2500-259f 25a2-25a9 25ad-25b1 25bb 25c5 25c7-25c8
  25cd-25ce 25d0-25d7 25da-25e5 25e7-2600 2605-2606 2609 2621 2639 263d-263e 2661-2662 2664 2667 2669 266d-266f
  267e 2680-2689 26a5 26aa-26ae 26b2 2720 272a 2736 273d 275a 2772-2773 279b 27a1 27c0-27e5 27ea-27ff 2900-2b73
  2b76-2b95 2b97-2bff 3012 3016-3017 3030 1d400-1d454 1d456-1d49c 1d49e-1d49f 1d4a2 1d4a5-1d4a6 1d4a9-1d4ac
  1d4ae-1d4b9 1d4bb 1d4bd-1d4c3 1d4c5-1d505 1d507-1d50a 1d50d-1d514 1d516-1d51c 1d51e-1d539 1d53b-1d53e
  1d540-1d544 1d546 1d54a-1d550 1d552-1d6a5 1d6a8-1d7cb 1d7ce-1d7ff 1ee00-1ee03 1ee05-1ee1f 1ee21-1ee22 1ee24
  1ee27 1ee29-1ee32 1ee34-1ee37 1ee39 1ee3b 1ee42 1ee47 1ee49 1ee4b 1ee4d-1ee4f 1ee51-1ee52 1ee54 1ee57 1ee59
  1ee5b 1ee5d 1ee5f 1ee61-1ee62 1ee64 1ee67-1ee6a 1ee6c-1ee72 1ee74-1ee77 1ee79-1ee7c 1ee7e 1ee80-1ee89
  1ee8b-1ee9b 1eea1-1eea3 1eea5-1eea9 1eeab-1eebb 1eef0-1eef1 1f780-1f7d8 1f7e0-1f7eb 1f800-1f80b 1f810-1f847
  1f850-1f859 1f860-1f887 1f890-1f8ad 1f8b0-1f8b1
`;

const classOf = (ranges: string): string => ranges.replace(/[\da-f]+/g, '\\u{$&}').replace(/\s/g, '');

const outside = (ranges: string): RegExp =>
  new RegExp(`[^${classOf(ranges)}\\s\\p{Default_Ignorable_Code_Point}]`, 'gu');

/** A visible character that no font of the PDF has. */
export const NO_GLYPH = outside(SANS + MATH);

/** A visible character that the one font of drawings lacks. */
export const NOT_DRAWN = outside(SANS);

/** SVG with its numeric character references decoded, except those for ASCII. */
export function drawnWords(svg: string): string {
  const decode = (entity: string, code: string): string => {
    const point = Number(`0${code}`);
    return point > 127 && point <= 0x10ffff ? String.fromCodePoint(point) : entity;
  };
  return svg.replace(/&#(x[\da-f]+|\d+);/gi, decode).normalize();
}

/** A warning for each line of a file that holds such characters. */
export function missingGlyphs(text: string, file: string, lacking = NO_GLYPH): Problem[] {
  return text.split('\n').flatMap((line, i) => {
    const missing = [...new Set(line.normalize().match(lacking))];
    if (missing.length === 0) return [];
    const named = missing.slice(0, 5).map((own) => {
      const code = (own.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0');
      return `${own.replace(/\p{Cc}/u, '?')} (U+${code})`;
    });
    const cause = `The PDF’s fonts lack ${named.join(', ')}${missing.length > 5 ? ' and more' : ''}, so it shows □ there.`;
    return [{ place: `${file}:${i + 1}`, cause, fix: 'Use Latin, Greek or Cyrillic letters, or a PNG picture.' }];
  });
}
