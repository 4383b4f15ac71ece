import { InputError, type Problem } from '../../../support/errors.ts';
import { outsideCollar, readCurve, responsiveDemand } from './curve.ts';
import { readFactors } from './factors.ts';
import { onSheet, PlanningSheet, type Figure } from './figures.ts';
import { linesOf, yearOf } from './labels.ts';
import { figuresOfRto } from './regions.ts';
import type { Sheet } from './workbook.ts';

/** A figure, and the document and cells that it came from. */
export interface Sourced {
  value: number;
  source: string;
}

/** What PJM's planning workbook says about the RTO, in ICAP and $/MW-day. A point's `share` is of the requirement. */
export interface Parameters {
  /** "2026/27", if the title gives it. */
  year?: string;
  /** The forecast peak load, with the load that supplies itself. */
  peak: Figure;
  requirement: Sourced;
  netCone: Sourced;
  curve: { share: Sourced; price: Sourced }[];
  poolFactor?: Sourced;
  referenceFactor: Sourced;
  /** What places an auction's cleared MW on the curve, in UCAP. */
  placing: { adjusted: Figure; addback?: Figure; responsive?: Figure; selfSupply?: Figure };
  warnings: Problem[];
}

const PEAK = /^(preliminary |final |updated )?forecast peak load/;
const MARGIN = /^installed reserve margin/;
const inUcap = (name: string): RegExp => new RegExp(`^${name}\\b(?=.*mw[- ]*day).*\\bucap\\b`);
const NET_CONE = inUcap('net cone');
/** The label of the requirement adjusted for FRR. */
export const ADJUSTED = /^reliability requirement,? adjusted for frr/;
/** The label of Gross CONE in UCAP. */
export const GROSS_CONE = inUcap('gross cone');
/** The label of the energy-efficiency addback. */
export const ADDBACK = /^(ee|energy efficiency)( \(ee\))? add[- ]*back/;

/** The sheet of planning parameters, if a workbook has one. */
export function planningSheetOf(sheets: Sheet[]): Sheet | undefined {
  const having = (label: RegExp): Sheet | undefined =>
    sheets.find((sheet) => linesOf(sheet).some((line) => label.test(line.label)));
  // A workbook of results repeats some of the parameters.
  if (/\bresults\b/.test(linesOf(sheets[0])[0]?.label ?? '')) return undefined;
  return (
    having(ADJUSTED) ??
    having(/^point \(?a\)? /) ??
    sheets.find((sheet) => /planning (period )?parameters/.test(linesOf(sheet)[0]?.label ?? ''))
  );
}

/** Net CONE in UCAP. From 2028/29 it has no row of its own. */
export function netConeIn(main: PlanningSheet): Figure | undefined {
  const [gross, offset] = [main.find(GROSS_CONE), main.find(inUcap('(net )?e ?& ?as'))];
  const difference = gross && offset && { value: gross.value - offset.value, cell: `(${gross.cell} − ${offset.cell})` };
  return main.find(NET_CONE) ?? difference;
}

/** The RTO's Net CONE, which may be on another sheet alone. */
function netConeOf(main: PlanningSheet, sheets: Sheet[]): Figure | undefined {
  const [tabled] = sheets.flatMap((sheet) =>
    figuresOfRto(sheet).flatMap((figure) => (NET_CONE.test(figure.heading) ? [onSheet(figure, sheet)] : [])),
  );
  return netConeIn(main) ?? tabled;
}

/** Finds the RTO's parameters by their labels. Throws `InputError` with everything that is missing. */
export function readParameters(sheets: Sheet[], file: string): Parameters {
  const main = new PlanningSheet(planningSheetOf(sheets) ?? sheets[0], file);
  const peak = main.need(PEAK, 'Preliminary Forecast Peak Load');
  const marginName = 'Installed Reserve Margin (IRM)';
  const margin = main.fraction(main.need(MARGIN, marginName), marginName);
  const adjusted = main.need(ADJUSTED, 'Reliability Requirement adjusted for FRR');
  const netCone = main.need(NET_CONE, 'Net CONE, $/MW-Day (UCAP Price)', netConeOf(main, sheets));
  const { pool, reference } = readFactors(main, sheets, margin);
  const points = readCurve(main);
  if (main.problems.length > 0) throw new InputError(main.problems);

  const year = yearOf(main.sheet);
  const sourced = (value: number, cells: string): Sourced => ({
    value,
    source: `PJM ${year ? `${year} ` : ''}planning parameters, ${cells}`,
  });
  const alone = ({ value, cell }: Figure): Sourced => sourced(value, cell.replace(/^\(([^()]*)\)$/, '$1'));
  const inIcap = ({ value, cell }: Figure): Sourced => sourced(value * reference.value, `${cell} × ${reference.cell}`);
  const addback = main.find(ADDBACK);
  const shareOf = ({ value, cell }: Figure): Sourced =>
    sourced(
      (value - (addback?.value ?? 0)) / adjusted.value,
      `${addback?.value ? `(${cell} − ${addback.cell})` : cell} ÷ ${adjusted.cell}`,
    );
  return {
    year,
    peak,
    requirement: sourced(peak.value * (1 + margin.value), `${peak.cell} × (1 + ${margin.cell})`),
    netCone: inIcap(netCone),
    curve: points.map(({ price, level }) => ({ share: shareOf(level), price: inIcap(price) })),
    poolFactor: pool && alone(pool),
    referenceFactor: alone(reference),
    placing: {
      adjusted,
      addback,
      responsive: responsiveDemand(main),
      selfSupply: main.find(/^(preliminary |final )?frr obligation/),
    },
    warnings: outsideCollar(main, points, reference.value, file),
  };
}
