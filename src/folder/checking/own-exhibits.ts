import { join } from 'node:path';
import { attempt, BadValue, InputError, messageOf, quoted, type Problem } from '../../support/errors.ts';
import type { FigureExhibit, TableExhibit } from '../../exhibits/exhibit.ts';
import { listUserFiles } from '../../support/system/list-files.ts';
import { lineWith, placeIn } from './blame.ts';
import * as shape from './exhibit-shape.ts';
import { codeVersion, EXHIBITS_FOLDER, importFromFolder } from './folder-modules.ts';

/** Tables and figures, as they are defined. */
export interface Catalog {
  tables: TableExhibit[];
  figures: FigureExhibit[];
}

/** Runs some of an exhibit's code. Whatever goes wrong becomes an `InputError` with a file and line. */
type Guard = <T>(part: string, run: () => T) => T;

function guardFor(root: string, file: string): Guard {
  return (part, run) => {
    try {
      return run();
    } catch (error) {
      if (error instanceof InputError) throw error;
      const near = error instanceof shape.BadShape ? error.near : undefined;
      throw new InputError({
        place: (!near && placeIn(root, error)) || `${file}:${lineWith(join(root, file), ...(near ?? []), part)}`,
        cause: error instanceof BadValue ? error.message : `This failed to run: ${messageOf(error)}`,
        fix: error instanceof BadValue ? error.fix : 'Correct the code, or the values that it is given.',
      });
    }
  };
}

function checking<T>(value: T, check: (value: T) => void): T {
  check(value);
  return value;
}

function guardedTable(table: TableExhibit, guard: Guard): TableExhibit {
  return {
    ...table,
    isOwn: true,
    caption: (results) => guard('caption', () => shape.expectCaption(table.caption(results), results)),
    plan(lab) {
      const plan = guard('plan', () => checking(table.plan(lab), shape.expectPlan));
      const columns = plan.columns.map((column) => {
        const check = (value: unknown, subject: unknown): void => {
          const row = plan.rows.find(({ of }) => of === subject);
          shape.expectValue(value, `${table.id}/${row?.id}/${column.id}`, column.id);
        };
        return {
          ...column,
          value: (subject: unknown) =>
            guard(column.id, () => checking(column.value(subject), (own) => check(own, subject))),
          marked: (value: number, subject: unknown) => guard('marked', () => column.marked?.(value, subject) ?? false),
        };
      });
      return { ...plan, columns };
    },
  };
}

function guardedFigure(figure: FigureExhibit, guard: Guard): FigureExhibit {
  const expectText = (text: unknown): void => {
    if (typeof text !== 'string') throw new shape.BadShape('"assumptions" gave no text.', 'Say what is held fixed.');
    shape.expectWords(text, '"assumptions"');
  };
  const { headline } = figure;
  return {
    ...figure,
    isOwn: true,
    data: (lab) =>
      guard('data', () => checking(figure.data(lab), (data) => shape.expectData(data, Object.keys(figure.columns)))),
    assumptions: (lab) => guard('assumptions', () => checking(figure.assumptions(lab), expectText)),
    headline: headline && ((results, data) => guard('headline', () => String(headline(results, data)))),
    caption: (results, data) => guard('caption', () => shape.expectCaption(figure.caption(results, data), results)),
    draw: (...given) => guard('draw', () => checking(figure.draw(...given), shape.expectDrawing)),
  };
}

/** Imports content/exhibits/*.ts. `files` has each one's, by its id. Throws `InputError` with every problem. */
export async function loadOwnExhibits(root: string): Promise<Catalog & { files: Map<string, string> }> {
  // Subfolders, and names that start with _, are for helpers.
  const names = listUserFiles(join(root, EXHIBITS_FOLDER)).filter((name) =>
    /^[^._][^/]*(?<!\.d)\.[cm]?[jt]sx?$/i.test(name),
  );
  const catalog: Catalog = { tables: [], figures: [] };
  const owners = new Map<string, string>();
  const problems: Problem[] = [];
  const version = names.length > 0 ? codeVersion(root) : '';
  for (const name of names) {
    const file = `${EXHIBITS_FOLDER}/${name}`;
    if (!name.endsWith('.ts')) {
      problems.push({
        place: `${file}:1`,
        cause: 'An exhibit’s name must end in .ts.',
        fix: 'Rename it, or start its name with _ if it is a helper.',
      });
      continue;
    }
    const [loading] = await Promise.allSettled([importFromFolder(root, file, version)]);
    const guard = guardFor(root, file);
    attempt(problems, { place: file }, () =>
      guard('export default', () => {
        if (loading.status === 'rejected') throw loading.reason;
        const kind = shape.kindOf(loading.value);
        const { id } = loading.value as TableExhibit;
        if (owners.has(id))
          throw new shape.BadShape(`The id ${quoted(id)} is that of ${owners.get(id)}.`, 'Choose another.', 'id');
        owners.set(id, file);
        if (kind === 'table') catalog.tables.push(guardedTable(loading.value as TableExhibit, guard));
        else catalog.figures.push(guardedFigure(loading.value as FigureExhibit, guard));
      }),
    );
  }
  // A helper's mistake is met once by each exhibit that imports it.
  if (problems.length > 0)
    throw new InputError([...new Map(problems.map((one) => [one.place + one.cause, one])).values()]);
  return { ...catalog, files: owners };
}
