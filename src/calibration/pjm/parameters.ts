import { InputError, type Problem } from '../../basics/errors.ts';
import { firstNumberBeside, linesOf, type Line } from './labels.ts';
import type { Sheet } from './workbook.ts';

/** A figure on an ICAP basis, and the cells that it came from. */
export interface Sourced {
  value: number;
  source: string;
}

/** What PJM's planning workbook says about the RTO. Prices are in $/MW-day; a point's `share` is of the requirement. */
export interface Parameters {
  /** "2026/27", if the title gives it. */
  year?: string;
  requirement: Sourced;
  netCone: Sourced;
  curve: { share: Sourced; price: Sourced }[];
  poolFactor?: Sourced;
  referenceFactor: Sourced;
  warnings: Problem[];
}

type Found = Required<Line>;

const LABELS = {
  peak: [/^(preliminary |final |updated )?forecast peak load/, 'Preliminary Forecast Peak Load'],
  margin: [/^installed reserve margin/, 'Installed Reserve Margin (IRM)'],
  adjusted: [/^reliability requirement,? adjusted for frr/, 'Reliability Requirement adjusted for FRR'],
  netCone: [/^net cone\b.*mw-? ?day.*\bucap\b/, 'Net CONE, $/MW-Day (UCAP Price)'],
} as const;
const REFERENCE_FACTOR = /^reference resource .*ucap factor/;
const POINT = /^point \(?([a-z]\d?)\)? (?:ucap )?(price|level)\b(.*)/;
const LATER_POSTING = 'Use the final planning parameters. An early posting can lack it.';

/** The factor that converts prices. Some years have it only on another sheet, a few columns from its label. */
function referenceFactor(sheets: Sheet[], main: Sheet): Found | undefined {
  const line = linesOf(main).find(({ label, value }) => REFERENCE_FACTOR.test(label) && value !== undefined);
  if (line) return line as Found;
  for (const sheet of sheets.filter((other) => other !== main)) {
    const found = firstNumberBeside(sheet, REFERENCE_FACTOR);
    if (found) return { ...found, cell: `${found.cell} of “${sheet.name.trim()}”` };
  }
  return undefined;
}

/** The points of the curve before its adjustment for price-responsive demand. */
function curvePoints(lines: Line[], missing: (what: string) => void): { price: Found; level: Found }[] {
  const end = lines.findIndex(({ label }) => /adjusted for (prd|price.responsive)/.test(label));
  const points = new Map<string, { price?: Line; level?: Line }>();
  for (const line of end < 0 ? lines : lines.slice(0, end)) {
    const [, name, part, unit] = POINT.exec(line.label) ?? [];
    if (!name) continue;
    if (!line.label.includes('ucap') || (part === 'price' && !/mw-? ?day/.test(unit)))
      missing(`“${line.label}” in UCAP and $/MW-day or MW`);
    points.set(name, { [part]: line, ...points.get(name) });
  }
  const complete = [...points].flatMap(([name, { price, level }]) => {
    if (price?.value !== undefined && level?.value !== undefined)
      return [{ price: price as Found, level: level as Found }];
    // A point that only other regions have is blank on both rows.
    if (price?.value !== undefined) missing(`“Point (${name}) UCAP Level, MW”`);
    if (level?.value !== undefined) missing(`“Point (${name}) UCAP Price, $/MW-Day”`);
    return [];
  });
  if (complete.length < 2)
    missing('the Variable Resource Requirement curve: “Point (a) UCAP Price”, “Point (a) UCAP Level” and so on');
  return complete;
}

/** The posted points should already have any collar in them. If they do not, the analyst must know. */
function outsideCollar(lines: Line[], prices: number[], file: string): Problem[] {
  return lines.flatMap(({ label, cell, value }) => {
    const side = /^price (cap|floor)\b.*\bicap/.exec(label)?.[1];
    if (!side || value === undefined) return [];
    const excess = side === 'cap' ? Math.max(...prices) - value : value - Math.min(...prices);
    const fix = 'The points are used as posted. If the collar applies, edit demand_curve.';
    return excess > 0.05 ? [{ place: file, cause: `The curve runs past the price ${side} in cell ${cell}.`, fix }] : [];
  });
}

/** Finds the RTO's parameters by their labels. Throws `InputError` with everything that is missing. */
export function readParameters(sheets: Sheet[], file: string): Parameters {
  const main = sheets.find((sheet) => linesOf(sheet).some(({ label }) => LABELS.margin[0].test(label))) ?? sheets[0];
  const lines = linesOf(main);
  const problems: Problem[] = [];
  const refuse = (cause: string, fix: string): void => void problems.push({ place: file, cause, fix });
  const missing = (what: string): void => refuse(`The RTO has no value for ${what}.`, LATER_POSTING);
  const first = (pattern: RegExp): Line | undefined => lines.find(({ label }) => pattern.test(label));

  const [peak, margin, adjusted, netCone] = Object.values(LABELS).map(([pattern, name]) => {
    const line = first(pattern);
    if (line?.value === undefined) missing(`“${name}”${line ? `, in cell ${line.cell}` : ''}`);
    return line as Found;
  });
  const factor = referenceFactor(sheets, main) as Found;
  if (!factor) missing('“Reference Resource Accredited UCAP Factor”, which converts prices to ICAP');
  const points = curvePoints(lines, missing);
  for (const line of [margin, factor]) {
    if (line?.value <= 0 || line?.value > 1)
      refuse(`Cell ${line.cell} holds ${line.value}, and “${line.label}” must be a fraction.`, 'Check the cell.');
  }
  if (problems.length > 0) throw new InputError(problems);

  const [, from, to] = /\b(20\d\d) ?[/-] ?(?:20)?(\d\d)\b/.exec(lines[0].label) ?? [];
  const year = from && `${from}/${to}`;
  const sourced = (value: number, cells: string): Sourced => ({
    value,
    source: `PJM ${year ? `${year} ` : ''}planning parameters, ${cells}`,
  });
  const inIcap = ({ value, cell }: Found): Sourced => sourced(value * factor.value, `${cell} × ${factor.cell}`);
  const addback = first(/^(ee|energy efficiency) add-? ?back/);
  const shareOf = ({ value, cell }: Found): Sourced =>
    sourced(
      (value - (addback?.value ?? 0)) / adjusted.value,
      `${addback?.value ? `(${cell} − ${addback.cell})` : cell} ÷ ${adjusted.cell}`,
    );
  const pool = first(/^pool-? ?wide .*ucap factor/);
  return {
    year,
    requirement: sourced(peak.value * (1 + margin.value), `${peak.cell} × (1 + ${margin.cell})`),
    netCone: inIcap(netCone),
    curve: points.map(({ price, level }) => ({ share: shareOf(level), price: inIcap(price) })),
    poolFactor: pool?.value ? sourced(pool.value, pool.cell) : undefined,
    referenceFactor: sourced(factor.value, factor.cell),
    warnings: outsideCollar(
      lines,
      points.map(({ price }) => inIcap(price).value),
      file,
    ),
  };
}
