// The numbers of tables and the data of figures that differ. Retired exhibits are no part of the story.
import { isDeepStrictEqual } from 'node:util';
import { DAGGER } from '../../economics/study/years.ts';
import type { Datum } from '../../exhibits/exhibit.ts';
import { asPrinted, formatAmount, formatNumber, formatSetting, type Unit } from '../../support/format.ts';
import { namedRows } from './data-changes.ts';
import type { Snapshot } from './snapshot.ts';
import { splitYear } from './stated.ts';
import type { FigureData, Version } from './version.ts';

/** A result that prints differently, or that only one of the reports has. */
export interface Move {
  address: string;
  label: string;
  before?: string;
  after?: string;
  change?: string;
  /** Where the two sides are for different years, those years. */
  years?: [before?: string, after?: string];
}

/** The results that differ. */
export interface ChangedResults {
  /** By unit, since moves in different units cannot be ranked together; within a unit, the largest first. */
  results: { unit: Unit; moves: Move[] }[];
  /** The results that only the newer report has, and those that only the older one has. */
  added: Move[];
  removed: Move[];
  /** The figures that both have, and whose data differ. A move's address is FIGURE/POINT/COLUMN. */
  figures: { id: string; title: string; moves: Move[] }[];
}

const UNIT_ORDER: Unit[] = ['$M/month', '$/MW-month', 'MW', ''];

function cellMove(before: Snapshot, after: Snapshot, address: string): { unit: Unit; move: Move; size: number }[] {
  const [older, newer] = [before, after].map(({ cells }) => (address in cells ? cells[address] : undefined));
  const [side, cell] = newer ? [after, newer] : [before, before.cells[address]];
  const [was, is] = [older, newer].map((own) => own && (own.value === null ? null : asPrinted(own.value, cell)));
  if (was === is) return [];
  const [from, to] = [was, is].map((value) => (value === undefined ? undefined : formatNumber(value, cell)));
  const change = typeof was === 'number' && typeof is === 'number' ? is - was : undefined;
  const dated = older && newer && [splitYear(before, address, older), splitYear(after, address, newer)];
  const isRedated = dated?.[0].year && dated[0].year.slice(0, 7) !== dated[1].year?.slice(0, 7);
  const move: Move = {
    address,
    label: `${side.titles[address.split('/')[0]]}. ${isRedated ? dated[1].label : cell.label}`,
    before: from,
    after: to,
    change: (change && formatNumber(change, { ...cell, signed: true })) || undefined,
    years: isRedated ? [dated[0].year, dated[1].year] : undefined,
  };
  // A number that appears or vanishes counts at its own size.
  return [{ unit: cell.unit, move, size: Math.abs((is ?? 0) - (was ?? 0)) }];
}

/** A figure's points, by name. A year is the same point once its figures are checked. */
function pointsOf({ columns, data }: FigureData): Map<string, Datum> {
  const written = (value: Datum[string]): string =>
    typeof value === 'number' ? formatSetting(Number(value.toPrecision(6))) : String(value).replace(DAGGER, '');
  const { names } = namedRows(data.map((point) => columns.map(({ id }) => written(point[id]))));
  return new Map(names.map((name, i) => [name, data[i]]));
}

/** A figure's value to four digits, or to all that its whole part has. */
function plotted(value: Datum[string] | undefined, unit: Unit = ''): string | undefined {
  if (typeof value !== 'number') return value ?? undefined;
  const decimals = Math.min(6, Math.max(0, 3 - Math.floor(Math.log10(Math.abs(value)))));
  return formatAmount(value, { unit, decimals }).replace(/(\.\d*[1-9])0+(?!\d)|\.0+(?!\d)/, '$1');
}

function figureMoves(older: FigureData, newer: FigureData): Move[] {
  // Most figures rest on the paper's calibration, and so are the same from one edition to the next.
  if (isDeepStrictEqual([older.columns, older.data], [newer.columns, newer.data])) return [];
  const [was, is] = [older, newer].map(pointsOf);
  const columns = newer.columns.filter(({ id }) => older.columns.some((column) => column.id === id));
  return [...new Set([...is.keys(), ...was.keys()])].flatMap((point) =>
    columns.flatMap(({ id, label, unit }) => {
      const [before, after] = [was, is].map((points) => plotted(points.get(point)?.[id], unit));
      return before === after
        ? []
        : [{ address: `${newer.id}/${point}/${id}`, label: `${point}; ${label}`, before, after }];
    }),
  );
}

/** Compares the tables' numbers as they are printed, and the figures' data. */
export function changedResults(older: Version, newer: Version): ChangedResults {
  const [before, after] = [older.snapshot, newer.snapshot];
  // The table of inputs repeats what is listed as inputs.
  const skipped = ['inputs', ...[before, after].flatMap(({ guide }) => guide?.retired ?? [])];
  const changes = Object.keys({ ...before.cells, ...after.cells })
    .filter((address) => !skipped.includes(address.split('/')[0]))
    .flatMap((address) => cellMove(before, after, address));
  const rank = (unit: Unit): number => (UNIT_ORDER.includes(unit) ? UNIT_ORDER.indexOf(unit) : UNIT_ORDER.length);
  const moves = changes.filter(({ move }) => move.before && move.after);
  const results = [...Map.groupBy(moves, ({ unit }) => unit)]
    .sort(([one], [other]) => rank(one) - rank(other))
    .map(([unit, list]) => ({ unit, moves: list.sort((one, other) => other.size - one.size).map(({ move }) => move) }));
  const lacking = (side: 'before' | 'after'): Move[] => changes.flatMap(({ move }) => (move[side] ? [] : [move]));
  const figures = (newer.figures ?? []).flatMap((figure) => {
    const { id, title } = figure;
    const earlier = older.figures?.find((own) => own.id === id);
    const own = earlier && !skipped.includes(id) ? figureMoves(earlier, figure) : [];
    return own.length > 0 ? [{ id, title, moves: own }] : [];
  });
  return { results, added: lacking('before'), removed: lacking('after'), figures };
}
