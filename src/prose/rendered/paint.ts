// An inline SVG leaves its page's CSS behind when it is printed, so each shape is given its own paint.
import { quoted } from '../../support/errors.ts';
import { resolved, type Declared } from './cascade.ts';
import { element, isTag, type Element } from './html-tree.ts';
import { GEOMETRY, PAINT, UNPRINTABLE_COLOR } from './known-styles.ts';
import type { Loss, StyleOf } from './style-meanings.ts';

/** A declaration as the printers' SVG library reads it. */
function spelledOut([property, value = '']: [string, string | undefined]): string {
  const inPixels = value.replace(/([\d.]+)rem/g, (_, size) => `${16 * size}px`);
  return `${property.replace(/-line$/, '')}:${inPixels.replace(/currentcolor/i, 'currentColor')}`;
}

/** A drawing that needs no stylesheet, and the first thing that it loses. `color` is that of the text around it. */
export function paintedDrawing(svg: Element, styleOf: StyleOf, color?: string): { drawing: Element; loss?: Loss } {
  const lost: string[] = [];
  function isPrintable([property, value]: [string, unknown]): boolean {
    const isLost = UNPRINTABLE_COLOR.test(String(value)) || /\b(var|calc|untold)\(/.test(String(value));
    if (isLost) lost.push(`${property}: ${value}`);
    return !isLost;
  }

  function paint(node: Element): Element {
    const declared: Declared = { ...(node === svg && color && { color }), ...styleOf(node) };
    const declarations = Object.entries(declared);
    for (const [property, value] of node === svg ? [] : declarations)
      if (GEOMETRY.test(property) && value !== 'none') lost.push(`${property}: ${value}`);
    const painted = declarations.filter(([property]) => PAINT.test(property)).filter(isPrintable);
    // Astro's data attributes differ with the folder that it builds in, and would change the fingerprint.
    const attributes = Object.entries(node.properties)
      .filter(([name]) => !/^(data|style$)/.test(name))
      .map(([name, value]): [string, typeof value] => [
        name,
        typeof value === 'string' ? resolved(value, declared) : value,
      ])
      .filter(isPrintable);
    const written = String(node.properties.style ?? '')
      .split(';')
      .filter((part) => /^\s*\w/.test(part) && !part.includes('var('));
    const style = [...written, ...painted.map(spelledOut)].join(';') || undefined;
    const children = node.children.map((child) => (isTag(child) ? paint(child) : child));
    return element(node.tagName, { ...Object.fromEntries(attributes), style }, children);
  }

  const drawing = paint(svg);
  const fix = 'Use SVG’s own attributes, and colors such as #0b72b5.';
  return {
    drawing,
    loss: lost.length > 0 ? { cause: `Paper does not follow ${quoted(lost[0])} in a drawing.`, fix } : undefined,
  };
}
