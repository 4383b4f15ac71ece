import type { Problem } from '../../../support/errors.ts';
import { POOL_REQUIREMENT } from './factors.ts';
import { figureOn, LATER_POSTING, NEW_LAYOUT, type Figure, type PlanningSheet } from './figures.ts';
import type { Line } from './labels.ts';

/** A point of the Variable Resource Requirement curve, in UCAP. */
export interface CurvePoint {
  price: Figure;
  level: Figure;
}

const POINT = /^point \(?([a-z]\d?)\)? (?:ucap )?(price|level)\b(.*)/;
/** The label of the row that gives price-responsive demand, in MW of load. */
export const NOMINATED = /^nominated prd value/;
const ADJUSTED = /adjusted for (prd|price.responsive)/;

/** The rows of the curve before its adjustment for price-responsive demand, and those of the curve after. */
function bothCurves({ lines }: PlanningSheet): Line[][] {
  const end = lines.findIndex(({ label }) => ADJUSTED.test(label));
  const parts = end < 0 ? [lines, []] : [lines.slice(0, end), lines.slice(end)];
  return parts.map((part) => part.filter(({ label }) => POINT.test(label)));
}

/** The points of the curve before its adjustment for price-responsive demand. */
export function readCurve(main: PlanningSheet): CurvePoint[] {
  const earlier = main.problems.length;
  const rows = new Map<string, { price?: Line; level?: Line }>();
  for (const line of bothCurves(main)[0]) {
    const [, name, part, unit] = POINT.exec(line.label) as string[];
    if (!line.label.includes('ucap') || (part === 'price' && !/mw[- ]*day/.test(unit)))
      main.refuse(`“${line.label}”, in ${line.cell}, is not in UCAP and $/MW-day or MW.`, NEW_LAYOUT);
    rows.set(name, { [part]: line, ...rows.get(name) });
  }
  const points = [...rows].flatMap(([name, row]) => {
    const [price, level] = [figureOn(row.price), figureOn(row.level)];
    // A point that only other regions have is blank, or zero, on both rows.
    if (!price?.value && !level?.value) return [];
    if (price && level) return [{ price, level }];
    const lacking = price ? 'Level, MW' : 'Price, $/MW-Day';
    main.refuse(
      `${main.subject} has no value for “Point (${name}) UCAP ${lacking}”.`,
      row.price && row.level ? LATER_POSTING : NEW_LAYOUT,
    );
    return [];
  });
  if (points.length < 2 && main.problems.length === earlier) {
    main.refuse(
      `${main.subject} has no value for the Variable Resource Requirement curve: “Point (a) UCAP Price”, “Point (a) UCAP Level” and so on.`,
      'Use the final planning parameters. An early posting can lack the curve.',
    );
  }
  // A collar can make two corners one.
  return points.filter(
    ({ price, level }, i) => price.value !== points[i - 1]?.price.value || level.value !== points[i - 1].level.value,
  );
}

/** Price-responsive demand in UCAP MW: how far the adjusted curve lies to the left of the other. */
export function responsiveDemand(main: PlanningSheet): Figure | undefined {
  const [before, after] = bothCurves(main).map((lines) =>
    figureOn(lines.find(({ label }) => /\(?a1?\)? .*level/.test(label))),
  );
  if (before && after?.value) return { value: before.value - after.value, cell: `(${before.cell} − ${after.cell})` };
  const [nominated, perPeak] = [main.find(NOMINATED), main.find(POOL_REQUIREMENT)];
  return (
    nominated && perPeak && { value: nominated.value * perPeak.value, cell: `${nominated.cell} × ${perPeak.cell}` }
  );
}

/** The posted points should already have any collar in them. If they do not, the analyst must know. */
export function outsideCollar({ lines }: PlanningSheet, points: CurvePoint[], factor: number, file: string): Problem[] {
  return lines.flatMap(({ label, cell, value }) => {
    const [, side, basis] = /^price (cap|floor)\b.*\b([iu]cap)/.exec(label) ?? [];
    if (!side || value === undefined) return [];
    const prices = points.map(({ price }) => price.value * (basis === 'icap' ? factor : 1));
    const excess = side === 'cap' ? Math.max(...prices) - value : value - Math.min(...prices);
    const fix = 'The points are used as posted. If the collar applies, edit demand_curve.';
    return excess > 0.05 ? [{ place: file, cause: `The curve runs past the price ${side} in cell ${cell}.`, fix }] : [];
  });
}
