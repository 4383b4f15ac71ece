// A chapter with everything filled in and numbered. It is read from the page, and the PDF and the Word file print it.
import type { Formula } from './math/formula.ts';

/** An author's picture. */
export interface Picture {
  /** Its file, relative to the report folder. */
  file: string;
  /** Its address below the base path. */
  path: string;
  format: 'png' | 'jpeg' | 'gif' | 'webp' | 'svg';
  /** In CSS pixels, of which there are 96 to the inch. */
  width: number;
  height: number;
  /** The SHA-256 of its bytes. */
  hash: string;
  bytes: Uint8Array;
}

/** How a few words are set. */
export type Style =
  'emphasis' | 'strong' | 'strike' | 'underline' | 'code' | 'sub' | 'sup' | 'highlight' | 'small' | 'plain';

/** Where a link leads. */
export interface Destination {
  /** A full URL if `external`, and otherwise an address below the base path. */
  href: string;
  external?: boolean;
  title?: string;
  /** For a number: the address of its cell. */
  cell?: string;
  /** For a cross-reference, a citation or a term: which it is, and what a reader sees on pointing at it. */
  kind?: 'ref' | 'cite' | 'term';
  preview?: string;
  tex?: string;
}

/** A footnote. They are numbered through the report, as Word numbers them. One that only footnote 7 refers to is 7a. */
export interface Footnote {
  label: string;
  number: string;
  blocks: Block[];
  /** The footnotes that this one is the first to refer to. In print they follow it. */
  inner: Footnote[];
  /** How many times it is referred to. */
  uses: number;
}

/** A part of a sentence. */
export type Inline =
  | { type: 'text'; text: string }
  | { type: 'code'; text: string }
  | { type: 'math'; formula: Formula }
  | { type: 'break' }
  | { type: 'anchor'; id: string }
  | { type: 'checkbox'; checked: boolean }
  | { type: 'picture'; picture: Picture; alt: string; title?: string; width: number }
  | { type: 'note'; note: Footnote; use: number; nested: boolean }
  | { type: 'styled'; style: Style; children: Inline[] }
  | { type: 'link'; to: Destination; children: Inline[] }
  | { type: 'claim'; id: string; failed: boolean; children: Inline[] };

/** A cell of an author's table, at its place in the grid. */
export interface GridCell {
  column: number;
  columns: number;
  rows: number;
  heading: boolean;
  align: 'left' | 'center' | 'right';
  blocks: Block[];
}

/** An author's table. Its cells fill the grid, and the first `headerRows` rows repeat on each page. */
export interface Grid {
  type: 'table';
  columns: number;
  headerRows: number;
  rows: GridCell[][];
}

/** A heading. `ids` are its anchor, then any that it used to have. */
export interface Heading {
  type: 'heading';
  depth: number;
  ids: string[];
  number: string;
  children: Inline[];
}

/** An author's picture or table, numbered with the exhibits. */
export interface Captioned {
  type: 'captioned';
  kind: 'table' | 'figure';
  id: string;
  label: string;
  title: string;
  caption: Block[];
  body: Block[];
  notes: Block[];
}

/** A part of a chapter. */
export type Block =
  | { type: 'paragraph'; children: Inline[] }
  | { type: 'list'; start?: number; numerals?: string; tight: boolean; items: Block[][] }
  | { type: 'quote'; blocks: Block[]; boxed?: boolean }
  | { type: 'listing'; text: string }
  | { type: 'equation'; formula: Formula; numbered?: { id: string; number: string } }
  | { type: 'rule' }
  | { type: 'indented'; blocks: Block[] }
  | { type: 'passage'; id: string; failed: boolean; blocks: Block[] }
  | { type: 'exhibit'; id: string; brief?: boolean }
  | Heading
  | Grid
  | Captioned;

/** A composed chapter. */
export interface Composed {
  blocks: Block[];
  footnotes: Footnote[];
}

/** What marks a claim that has failed, in every format. */
export const FAILED_FLAG = 'No longer holds:';
