// capacity-report/exhibits: what a table or a figure is made with, whether it is built in or a report's own.
export * as Plot from '@observablehq/plot';
export { regionPrice, type AuctionOutcome } from '../economics/auction/clear.ts';
export { chargeChanges, homeCharge, regionCharge, zonedHomes, zoneOf } from '../economics/auction/homes.ts';
export { auctionOf, reclear, supplyResponse, zonedLab } from '../economics/auction/large-load.ts';
export type { AuctionChanges } from '../economics/calibration/zones/posted-auction.ts';
export { gain, shift } from '../economics/paper/effects.ts';
export type { Lab } from '../economics/study/lab.ts';
export { MANDATE, policyCases } from '../economics/paper/policies.ts';
export { NO_POLICY, type Policy } from '../economics/model/economy.ts';
export { readCsv, type CsvOptions } from './csv/read-csv.ts';
export type { Key } from './drawing/legend.ts';
export {
  DRAWN_STRESSES,
  line,
  lineKey,
  stackedAreas,
  STRESS_AXIS,
  STRESS_LABEL,
  VALUE_AXIS,
  zeroLine,
} from './drawing/marks.ts';
export { color, DASHES, type ColorName } from './drawing/palette.ts';
export { isNarrow, panels, stack, type Panel } from './drawing/panels.ts';
export { tick } from './drawing/tick.ts';
export { defineFigure, defineTable, type FigureExhibit, type TableExhibit } from './exhibit.ts';
export {
  acrossStress,
  effect,
  mention,
  movement,
  range,
  say,
  stress,
  stressText,
  trend,
  type Phrase,
} from './phrase.ts';
export type { Results } from './results.ts';
export { numericCells, type ColumnPlan, type RowPlan } from './table.ts';
