import type { Problem } from '../../../support/errors.ts';
import { linesOf, linesOfArea, type Line } from './labels.ts';
import type { Sheet } from './workbook.ts';

/** A number from a workbook, and the cell or the arithmetic on cells that gave it. */
export interface Figure {
  value: number;
  cell: string;
}

/** The advice for a row that is there but empty. */
export const LATER_POSTING = 'Use the final planning parameters. An early posting can lack it.';
/** The advice for a row that is not there. */
export const NEW_LAYOUT =
  'If PJM has renamed the row, give it this label in a copy of the workbook. Or type the figures into a calibration.';

/** The figure on a line, if it holds one. */
export function figureOn(line: Line | undefined): Figure | undefined {
  return line?.value === undefined ? undefined : { value: line.value, cell: line.cell };
}

/** A figure whose address names its sheet. */
export function onSheet({ value, cell }: Figure, { name }: Sheet): Figure {
  return { value, cell: `${cell} of “${name.trim()}”` };
}

/** The RTO's column of the planning parameters, or an area's. It collects what is wrong, so that all is told at once. */
export class PlanningSheet {
  readonly sheet: Sheet;
  readonly lines: Line[];
  /** What messages call the column. */
  readonly subject: string;
  readonly problems: Problem[] = [];
  private readonly file: string;

  constructor(sheet: Sheet, file: string, area?: string) {
    this.sheet = sheet;
    this.lines = area ? linesOfArea(sheet, area) : linesOf(sheet);
    this.subject = area ?? 'The RTO';
    this.file = file;
  }

  /** The first row with a label. Labels repeat further down. */
  line(label: RegExp): Line | undefined {
    return this.lines.find((line) => label.test(line.label));
  }

  find(label: RegExp): Figure | undefined {
    return figureOn(this.line(label));
  }

  /** A figure that must be there, and above zero. After a refusal it is NaN. */
  need(label: RegExp, name: string, figure = this.find(label)): Figure {
    if (figure && figure.value > 0) return figure;
    const line = this.line(label);
    if (figure)
      this.refuse(`“${name}” comes to ${figure.value}, in ${figure.cell}.`, 'It must be above zero. Check the cell.');
    else if (line) this.refuse(`${this.subject} has no value for “${name}”, in cell ${line.cell}.`, LATER_POSTING);
    else this.refuse(`There is no row for “${name}”.`, NEW_LAYOUT);
    return { value: NaN, cell: '' };
  }

  /** Refuses a figure above 1, as a percentage typed without its sign would be. */
  fraction(figure: Figure, name: string): Figure {
    if (figure.value > 1)
      this.refuse(`Cell ${figure.cell} holds ${figure.value}, and “${name}” must be a fraction.`, 'Check the cell.');
    return figure;
  }

  refuse(cause: string, fix: string): void {
    this.problems.push({ place: this.file, cause, fix });
  }
}
