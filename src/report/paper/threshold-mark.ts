import * as Plot from '@observablehq/plot';
import { color, type Results } from 'capacity-report/exhibits';
import { formatNumber } from '../../support/format.ts';

/**
 * A labeled vertical line at a threshold, or nothing if there is none. `tier` keeps labels from colliding, and past
 * `flipsAt` the label goes on the left.
 */
export function thresholdMark(results: Results, id: string, label: string, tier = 0, flipsAt = 0.5): Plot.Markish[] {
  const { cell } = results.find(`thresholds/${id}/sigma`);
  if (cell.value === null) return [];
  const side =
    cell.value > flipsAt ? ({ textAnchor: 'end', dx: -5 } as const) : ({ textAnchor: 'start', dx: 5 } as const);
  const text = `${label}\nσ = ${formatNumber(cell.value, cell)}`;
  return [
    Plot.ruleX([cell.value], { stroke: color('ink'), strokeDasharray: '1 3', insetTop: 36 * tier }),
    Plot.text([cell.value], {
      x: Plot.identity,
      text: () => text,
      frameAnchor: 'top',
      dy: 3 + 36 * tier,
      lineHeight: 1.15,
      fill: color('ink'),
      ...side,
    }),
  ];
}
