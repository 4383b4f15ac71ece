import { ready, type Deferred } from '../exhibits/deferred.ts';
import type { Figure } from '../exhibits/figure.ts';
import { exhibitPath, type Outline } from '../prose/outline.ts';
import { paperExhibit } from '../report/paper/paper-exhibits.ts';
import type { CaptionedTable, Report } from '../folder/checking/assess.ts';

/** An exhibit's number and addresses. */
interface Placing {
  /** "Table 3" */
  label: string;
  /** "Table 3: Its title" */
  name: string;
  /** Its own address, without a slash or an extension. */
  path: string;
  /** Where it stands in the text. */
  href: string;
}

/** An exhibit with its number and its addresses. */
export type PlacedExhibit = (({ kind: 'table' } & CaptionedTable) | ({ kind: 'figure' } & Figure)) & Placing;

/** The same, before it is computed. */
export type ListedExhibit = Deferred<PlacedExhibit> & Placing & Pick<PlacedExhibit, 'kind'>;

/** All exhibits: the tables by number, then the figures. */
export function listExhibits(
  exhibits: { tables: Deferred<CaptionedTable>[]; figures: Deferred<Figure>[] },
  outline: Outline,
): ListedExhibit[] {
  const number = ({ id }: { id: string }): number => Number(outline.targets[id].number);
  return (['table', 'figure'] as const).flatMap((kind) =>
    exhibits[`${kind}s`]
      .toSorted((one, other) => number(one) - number(other))
      .map(({ id, title, isOwn, compute }) => {
        const { label, href } = outline.targets[id];
        const placing = { kind, label, href, name: `${label}: ${title}`, path: exhibitPath({ kind, id }) };
        return { id, title, isOwn, ...placing, compute: () => ({ ...compute(), ...placing }) as PlacedExhibit };
      }),
  );
}

/** The same for a report that is computed. */
export function placedExhibits({ tables, figures, outline }: Report): PlacedExhibit[] {
  return listExhibits({ tables: tables.map(ready), figures: figures.map(ready) }, outline).map(({ compute }) =>
    compute(),
  );
}

/** What stands under an exhibit on paper: a table's notes, then the assumptions. */
export function printedNotes(exhibit: PlacedExhibit): string {
  return [...(exhibit.kind === 'table' ? exhibit.notes : []), `Assumptions: ${exhibit.assumptions}`].join(' ');
}

/**
 * The line above an exhibit, and the words under it. A figure with a headline leads with that, and its title follows.
 * One that the paper has too ends with its number and name there.
 */
export function headed(exhibit: PlacedExhibit): Pick<PlacedExhibit, 'title' | 'caption'> {
  const headline = exhibit.kind === 'figure' && exhibit.headline;
  const theirs = !exhibit.isOwn && paperExhibit(exhibit.id);
  return {
    title: headline || exhibit.title,
    caption: [
      ...(headline ? [`${exhibit.title}. `] : []),
      ...exhibit.caption,
      ...(theirs ? [` Compare ${theirs.label.replace(' ', '\u00a0')} of Liu and Mays (${theirs.name}).`] : []),
    ],
  };
}
