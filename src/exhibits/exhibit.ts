import type { Lab } from '../economics/study/lab.ts';
import type { Need } from '../economics/study/needs.ts';
import type { Unit } from '../support/format.ts';
import type { Markup } from '../support/markup.ts';
import type { Sourced } from './credit.ts';
import type { Phrase } from './phrase.ts';
import type { Results } from './results.ts';
import type { TableSource } from './table.ts';

/** A table, defined once. Its page, downloads, provenance and comparisons all derive from this. */
export interface TableExhibit<Subject = unknown> extends TableSource<Subject> {
  /** Says what to see. It must be true of any results, so it is worded from them. */
  caption(results: Results): Phrase;
}

/** Defines a table. */
export function defineTable<Subject>(exhibit: TableExhibit<Subject>): TableExhibit {
  return exhibit;
}

/** One row of a figure's data. */
export type Datum = Record<string, number | string | null>;

/** The inside of an SVG, and its size. */
export interface Drawing {
  width: number;
  height: number;
  body: Markup;
}

/** A figure, defined once. */
export interface FigureExhibit<Point extends Datum = Datum> extends Sourced {
  id: string;
  title: string;
  /** What the report must have for this figure to be in it. */
  needs?: Need;
  /** Set on a retired figure: the id of the exhibit that replaces it. */
  replacedBy?: string;
  /** The label and unit of each column of its data. */
  columns: Record<string, [string, Unit?]>;
  data(lab: Lab): Point[];
  assumptions(lab: Lab): string;
  /** What it shows, in a line that stands above its title. Citations keep the title, which does not move. */
  headline?(results: Results, data: Point[]): string;
  caption(results: Results, data: Point[]): Phrase;
  /** Called once for wide screens and print, and once for phones. */
  draw(data: Point[], results: Results, width: number): Drawing;
}

/** Defines a figure. */
export function defineFigure<Point extends Datum>(exhibit: FigureExhibit<Point>): FigureExhibit {
  return exhibit;
}
