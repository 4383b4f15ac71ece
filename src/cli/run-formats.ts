import { formatAmount, formatNumber, formatSetting } from '../support/format.ts';
import type { RunRecord } from '../economics/model/record.ts';

/** A way to print runs one at a time. */
export interface RunFormat {
  row(record: RunRecord, first: boolean): string;
  end: string;
}

// New columns go after all the older ones, so that a script which counts columns keeps working.
const FIRST_COLUMNS = ['sigma', 'theta', 'kappa', 'clearing', 'mu', 'welfare', 'unique'];
const LATER_OF_MARKET = ['curtailable', 'curtailment'];

/** Visits a record's values in the order of the columns. */
function eachColumn(record: RunRecord, visit: (value: unknown, name: string, market?: string) => void): void {
  const { markets } = record;
  for (const name of FIRST_COLUMNS) visit(record[name as keyof RunRecord], name);
  for (const key in markets)
    for (const name in markets[key]) if (!LATER_OF_MARKET.includes(name)) visit(markets[key][name], name, key);
  for (const key in markets) for (const name of LATER_OF_MARKET) visit(markets[key][name], name, key);
  for (const name in record)
    if (name !== 'markets' && !FIRST_COLUMNS.includes(name)) visit(record[name as keyof RunRecord], name);
}

const csv: RunFormat = {
  row(record, first) {
    const [names, values]: unknown[][] = [[], []];
    eachColumn(record, (value) => values.push(value));
    if (first) eachColumn(record, (_, name, market) => names.push(market ? `${market}.${name}` : name));
    return `${first ? `${names.join(',')}\n` : ''}${values.join(',')}\n`;
  },
  end: '',
};

const json: RunFormat = { row: (record, first) => `${first ? '[' : ','}\n  ${JSON.stringify(record)}`, end: '\n]\n' };

const HEADINGS = ['σ', 'θ', 'κ', 'rule', 'market', 'x', 'y', 'd', 'Q', 'price', 'γ', 'μ', 'welfare'];
const WIDTHS = [5, 5, 5, 5, 7, 8, 7, 7, 9, 8, 8, 8, 9];
const tableLine = (cells: string[]): string => `${cells.map((cell, i) => cell.padStart(WIDTHS[i])).join(' ')}\n`;

/** A line for each addition to the paper's model that a run uses. */
function additions(record: RunRecord): string {
  const { thetaFirm, coverage, curtailmentCost, backstopTarget, backstop, topUp, extraSupply, premiumCost } = record;
  const [{ curtailable, curtailment, exempt }] = Object.values(record.markets);
  const line = (label: string, capacity: number, cost: string, amount: number): string =>
    `  ${label}: ${formatAmount(capacity, { unit: 'MW' })}, ${cost} ${formatAmount(amount, { unit: '$M/month' })}\n`;
  return [
    thetaFirm !== undefined && `  Mandate on firm load: ${formatSetting(thetaFirm)}\n`,
    coverage !== undefined &&
      `  Coverage: ${formatSetting(coverage)}, and ${formatAmount(exempt, { unit: 'MW' })} of d is outside the policy\n`,
    curtailmentCost !== undefined && line('Curtailable', curtailable, 'at a cost of', curtailment),
    backstopTarget !== undefined && line('Backstop', backstop, 'with a top-up of', topUp),
    extraSupply > 0 && line('Extra equipment', extraSupply, 'with premiums of', premiumCost),
  ]
    .filter(Boolean)
    .join('')
    .replaceAll('\u00a0', ' ');
}

const table: RunFormat = {
  row(record, first) {
    const { sigma, clearing, mu, welfare, markets } = record;
    const money = (value: number): string => formatNumber(value, { unit: '$M/month' });
    const lines = Object.entries(markets).map(([key, market]) => {
      const amounts = [market.x, market.y, market.d, market.Q, market.price, market.gamma, mu].map((value) =>
        formatNumber(value, { unit: 'MW' }),
      );
      return tableLine([
        ...[sigma, market.theta, market.kappa].map(formatSetting),
        clearing,
        key,
        ...amounts,
        money(market.welfare),
      ]);
    });
    const total = tableLine(HEADINGS.map((heading) => ({ market: 'total', welfare: money(welfare) })[heading] ?? ''));
    return (first ? tableLine(HEADINGS) : '\n') + lines.join('') + total + additions(record);
  },
  end: '\nx, y, d and Q in MW; price, γ and μ in $/MW-month; welfare in $M/month.\n',
};

/** The formats of `solve`. */
export const RUN_FORMATS = { table, json, csv };
