import { InputError, type Problem } from '../../../support/errors.ts';
import { onSheet, type Figure } from './figures.ts';
import { yearOf } from './labels.ts';
import { figuresOfRto, type HeadedFigure } from './regions.ts';
import type { Sheet } from './workbook.ts';

/** One of the RTO's figures, and where it stands. The same figure for each area is below it. */
export interface PlacedFigure extends Figure {
  sheet: Sheet;
  row: number;
  column: number;
}

/** What an auction's results say about the RTO, in UCAP. */
export interface Results {
  /** "2026/27", if the title gives it. */
  year?: string;
  /** In $/MW-day. */
  price: PlacedFigure;
  /** In MW. */
  cleared: PlacedFigure;
  warnings: Problem[];
}

const OTHER_MATTER = /make-?whole|credit|qtu|adder|obligation|offered|uncleared|incremental|summer|winter|times|zonal/;

/** What a heading or a title says that its numbers are. */
function kindOf(text: string): 'price' | 'cleared' | 'other' | undefined {
  if (OTHER_MATTER.test(text)) return 'other';
  if (/price|\$/.test(text)) return 'price';
  return /cleared|\bmws?\b/.test(text) ? 'cleared' : undefined;
}

/** One figure from each sheet that has it. Of several columns, the first with the preferred heading is taken. */
function sightings(sheets: Sheet[], kind: 'price' | 'cleared', preferred: RegExp): PlacedFigure[] {
  const matches = ({ heading, title }: HeadedFigure): boolean =>
    (kindOf(heading) ?? kindOf(title)) === kind && /clear/.test(`${heading} ${title}`);
  const named = (pattern: RegExp): Sheet[] => sheets.filter(({ name }) => pattern.test(name));
  const known = [...new Set([...named(/summary/i), ...named(/resource clearing/i)])];
  return (known.length > 0 ? known : sheets.slice(0, 1)).flatMap((sheet) => {
    const figures = figuresOfRto(sheet).filter(matches);
    const figure = figures.find(({ heading }) => preferred.test(heading)) ?? figures[0];
    return figure ? [{ ...onSheet(figure, sheet), sheet, row: figure.row, column: figure.column }] : [];
  });
}

const prices = (sheets: Sheet[]): PlacedFigure[] => sightings(sheets, 'price', /clearing price/);
const quantities = (sheets: Sheet[]): PlacedFigure[] => sightings(sheets, 'cleared', /total|sell offers cleared/);

/** Whether a workbook holds an auction's results. */
export function isResults(sheets: Sheet[]): boolean {
  return prices(sheets).length > 0 || quantities(sheets).length > 0;
}

/** Finds the RTO's price and cleared MW. Throws `InputError` with whichever is missing. */
export function readResults(sheets: Sheet[], file: string): Results {
  const found = { 'clearing price': prices(sheets), 'cleared MW': quantities(sheets) };
  const problems: Problem[] = [];
  const warnings: Problem[] = [];
  for (const [name, [first, second]] of Object.entries(found)) {
    if (!first || first.value < 0 || (first.value === 0 && name === 'cleared MW')) {
      const fix = 'Use the Base Residual Auction results as PJM posts them, with a row “RTO” on the sheet “Summary”.';
      problems.push({ place: file, cause: `The RTO has no value for the auction’s ${name}.`, fix });
    } else if (second && Math.abs(first.value - second.value) > 0.051) {
      const cause = `The RTO’s ${name} is ${first.value} in ${first.cell}, but ${second.value} in ${second.cell}.`;
      warnings.push({ place: file, cause, fix: 'The first is used. Check that it is the right one.' });
    }
  }
  if (problems.length > 0) throw new InputError(problems);
  const year = sheets.map(yearOf).find(Boolean);
  return { year, price: found['clearing price'][0], cleared: found['cleared MW'][0], warnings };
}
