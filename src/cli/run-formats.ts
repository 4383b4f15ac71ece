import { formatNumber, formatSetting } from '../basics/format.ts';
import type { RunRecord } from '../model/record.ts';

/** A way to print runs one at a time. */
export interface RunFormat {
  row(record: RunRecord, first: boolean): string;
  end: string;
}

const csv: RunFormat = {
  row({ markets, ...run }, first) {
    let line = Object.values(run).join(',');
    for (const key in markets) line += `,${Object.values(markets[key]).join(',')}`;
    if (!first) return `${line}\n`;
    const names = Object.entries(markets).flatMap(([key, market]) =>
      Object.keys(market).map((name) => `${key}.${name}`),
    );
    return `${[...Object.keys(run), ...names].join(',')}\n${line}\n`;
  },
  end: '',
};

const json: RunFormat = { row: (record, first) => `${first ? '[' : ','}\n  ${JSON.stringify(record)}`, end: '\n]\n' };

const HEADINGS = ['σ', 'θ', 'κ', 'rule', 'market', 'x', 'y', 'd', 'Q', 'price', 'γ', 'μ', 'welfare'];
const WIDTHS = [5, 5, 5, 5, 7, 8, 7, 7, 9, 8, 8, 8, 9];
const tableLine = (cells: string[]): string => `${cells.map((cell, i) => cell.padStart(WIDTHS[i])).join(' ')}\n`;

const table: RunFormat = {
  row({ sigma, clearing, mu, welfare, markets }, first) {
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
    return (first ? tableLine(HEADINGS) : '\n') + lines.join('') + total;
  },
  end: '\nx, y, d and Q in MW; price, γ and μ in $/MW-month; welfare in $M/month.\n',
};

/** The formats of `solve`. */
export const RUN_FORMATS = { table, json, csv };
