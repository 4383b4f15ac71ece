// A grid of cells that falls into named regions, as in a phase diagram.
import * as Plot from '@observablehq/plot';
import { greatest, min } from 'd3-array';
import { color } from './palette.ts';

/** A cell, by its column and its row. */
export interface RegionCell {
  column: number;
  row: number;
  /** The name of its region. */
  region: string;
}

/** Where a column or a row lies on its axis. Halves are the edges between cells. */
export type Position = (index: number) => number;

/** The least room that a name needs on either side, as a share of the grid's width. */
const ROOM = 0.09;

/** Lines between the regions, which tell them apart without color. */
export function regionBorders(cells: RegionCell[], x: Position, y: Position): Plot.Markish {
  const regions = new Map(cells.map(({ column, row, region }) => [`${column} ${row}`, region]));
  const edges = cells.flatMap(({ column, row, region }) => {
    const differs = (key: string): boolean => (regions.get(key) ?? region) !== region;
    const corner = { x2: x(column + 0.5), y2: y(row + 0.5) };
    return [
      ...(differs(`${column + 1} ${row}`) ? [{ ...corner, x1: corner.x2, y1: y(row - 0.5) }] : []),
      ...(differs(`${column} ${row + 1}`) ? [{ ...corner, x1: x(column - 0.5), y1: corner.y2 }] : []),
    ];
  });
  return Plot.link(edges, { x1: 'x1', x2: 'x2', y1: 'y1', y2: 'y2', stroke: color('ink'), strokeLinecap: 'square' });
}

/** Each region's name, at the cell that is deepest within it. A sliver gets none. */
export function regionNames(cells: RegionCell[], x: Position, y: Position): Plot.Markish {
  const columns = 1 + Math.max(...cells.map(({ column }) => column));
  const rows = 1 + Math.max(...cells.map(({ row }) => row));
  const names = [...Map.groupBy(cells, ({ region }) => region)].flatMap(([region, inside]) => {
    // The nearest cell outside is always one that touches the region, and there are few of those.
    const places = new Set(inside.map(({ column, row }) => `${column} ${row}`));
    const touches = ({ column, row }: RegionCell): boolean =>
      [-1, 1].some((step) => places.has(`${column + step} ${row}`) || places.has(`${column} ${row + step}`));
    const outside = cells.filter((cell) => cell.region !== region && touches(cell));
    // A name is wider than it is tall, so room above and below counts for more.
    const depth = ({ column, row }: RegionCell): number =>
      Math.min(
        Math.min(column + 1, columns - column) / columns,
        (1.5 * Math.min(row + 1, rows - row)) / rows,
        min(outside, (other) => Math.hypot((other.column - column) / columns, (1.5 * (other.row - row)) / rows)) ?? 1,
      );
    const deepest = greatest(inside, depth) as RegionCell;
    return depth(deepest) >= ROOM ? [{ region, x: x(deepest.column), y: y(deepest.row) }] : [];
  });
  return Plot.text(names, {
    x: 'x',
    y: 'y',
    text: 'region',
    lineWidth: 5,
    fontWeight: 600,
    fill: color('ink'),
    stroke: color('paper'),
    strokeWidth: 3.5,
  });
}
