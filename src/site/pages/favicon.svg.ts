import { PALETTE } from '../../exhibits/drawing/palette.ts';

/** A capped demand curve. */
export function GET(): Response {
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 32 32"><rect width="32" height="32" rx="5" fill="${PALETTE.ink[0]}"/><path d="M5 9h9l5 10 8 5" fill="none" stroke="${PALETTE.mandate[1]}" stroke-width="3.5"/></svg>`;
  return new Response(svg, { headers: { 'content-type': 'image/svg+xml' } });
}
