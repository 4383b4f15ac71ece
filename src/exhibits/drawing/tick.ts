import { formatNumber, formatSetting } from '../../support/format.ts';

/** A number on an axis. */
export function tick(value: number): string {
  const size = Math.abs(value);
  if (size >= 1e9) return value.toExponential(1).replace('-', '−');
  if (size >= 1e6) return `${formatSetting(value / 1e6)}M`;
  if (size >= 1e5) return `${formatSetting(value / 1e3)}k`;
  return size >= 1000 ? formatNumber(value, { unit: '', decimals: 0 }) : formatSetting(value);
}
