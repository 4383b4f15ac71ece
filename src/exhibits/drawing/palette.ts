/** Every color in a figure, light then dark. Policies keep one color throughout, and differ in lightness too. */
export const PALETTE = {
  ink: ['#1b2430', '#e6e9ee'],
  muted: ['#566170', '#a3adbb'],
  rule: ['#d9dde3', '#39424f'],
  wash: ['#f1f3f5', '#212a35'],
  paper: ['#ffffff', '#141a22'],
  none: ['#6b7480', '#9aa4b1'],
  mandate: ['#b84a08', '#f59a5b'],
  flexibility: ['#0b72b5', '#6db9ee'],
  matched: ['#3d1f66', '#d9c2ff'],
  home: ['#9fb3c8', '#52677f'],
  neighbor: ['#0d7560', '#58c9ae'],
  loss: ['#a3195b', '#f287b7'],
  backstop: ['#7a6200', '#e0c453'],
  customers: ['#0f4c5c', '#7fd0e3'],
  uncollared: ['#33505f', '#a9cbdc'],
} as const;
export type ColorName = keyof typeof PALETTE;

/** Dash patterns, so that the policies' lines can be told apart without color. */
export const DASHES = { none: '2 3', mandate: undefined, flexibility: '7 3', matched: undefined };

/** A color that follows the reader's theme. */
export function color(name: ColorName): string {
  return `var(--${name})`;
}

/** The palette as CSS custom properties. They are plain colors, since older browsers do not know light-dark(). */
export function paletteCss(): string {
  const rules = (paint: (light: string, dark: string) => string): string =>
    Object.entries(PALETTE)
      .map(([name, [light, dark]]) => `--${name}:${paint(light, dark)}`)
      .join(';');
  const dark = rules((_, own) => own);
  return `:root{${rules((light) => light)}}@media screen{:root[data-theme=dark]{${dark}}}@media screen and (prefers-color-scheme:dark){:root:not([data-theme=light]){${dark}}}`;
}

/** An SVG for use outside the site: its colors are fixed to the light theme, and its links within the site are gone. */
export function withFixedColors(svg: string): string {
  return svg
    .replace(/<a href="\/[^"]*">(.*?)<\/a>/g, '$1')
    .replace(/="var\(--(\w+)\)"/g, (_, name: ColorName) => `="${PALETTE[name][0]}"`);
}
