import { merged } from '../support/lazy.ts';
import type { Figure } from '../exhibits/figure.ts';
import { exhibitPath } from '../prose/outline.ts';
import type { CaptionedTable, Report } from '../folder/checking/assess.ts';

/** An exhibit with its number and its addresses. */
export type PlacedExhibit = (({ kind: 'table' } & CaptionedTable) | ({ kind: 'figure' } & Figure)) & {
  /** "Table 3" */
  label: string;
  /** "Table 3: Its title" */
  name: string;
  /** Its own address, without a slash or an extension. */
  path: string;
  /** Where it stands in the text. */
  href: string;
};

/** The formats that each kind of exhibit is offered in. */
export const FORMATS = { table: ['pdf', 'xlsx', 'csv', 'json'], figure: ['pdf', 'svg', 'png', 'csv'] };

/** All exhibits: the tables by number, then the figures. */
export function placedExhibits({ tables, figures, outline }: Report): PlacedExhibit[] {
  const number = ({ id }: { id: string }): number => Number(outline.targets[id].number);
  const inOrder = <T extends { id: string }>(list: T[]): T[] =>
    list.toSorted((one, other) => number(one) - number(other));
  const place = <Kind extends 'table' | 'figure', T extends CaptionedTable | Figure>(kind: Kind, exhibit: T) => {
    const { id, title } = exhibit;
    const { label, href } = outline.targets[id];
    return merged(exhibit, { kind, label, href, name: `${label}: ${title}`, path: exhibitPath({ kind, id }) });
  };
  return [
    ...inOrder(tables).map((table) => place('table', table)),
    ...inOrder(figures).map((figure) => place('figure', figure)),
  ];
}

/** What stands under an exhibit on paper: a table's notes, then the assumptions. */
export function printedNotes(exhibit: PlacedExhibit): string {
  return [...(exhibit.kind === 'table' ? exhibit.notes : []), `Assumptions: ${exhibit.assumptions}`].join(' ');
}
